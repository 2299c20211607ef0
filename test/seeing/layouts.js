// Random nestings of the styles that decide whether something can be seen. A seed always gives the same layout.
import fc from 'fast-check';

const px = (...values) => fc.constantFrom(...values).map((value) => `${value}px`);
const one = (...values) => fc.constantFrom(...values);
const rule = (name, value) => value.map((chosen) => `${name}:${chosen}`);
const rules = (...parts) => fc.tuple(...parts).map((all) => all.join(';'));

const SIZE = px(0, 0, 20, 60, 60, 140, 140, 300, 900);
const OFFSET = px(-9999, -700, -240, -80, -20, 0, 0, 20, 80, 240, 700);
const OVERFLOW = one('hidden', 'hidden', 'auto', 'auto', 'scroll', 'clip', 'visible');

const STYLES = [
  [4, rules(rule('overflow', OVERFLOW), rule('width', SIZE), rule('height', SIZE))],
  [2, rules(rule('overflow-x', OVERFLOW), rule('overflow-y', OVERFLOW))],
  [2, rules(rule('width', SIZE), rule('height', SIZE))],
  [
    1,
    rules(rule('max-height', px(0, 20)), one('overflow:hidden'), one('padding:8px', 'border:2px solid', 'padding:0')),
  ],
  [
    4,
    rules(
      rule('position', one('absolute', 'absolute', 'relative', 'fixed')),
      fc.tuple(one('left', 'right'), OFFSET).map((pair) => pair.join(':')),
      fc.tuple(one('top', 'top', 'bottom'), px(-700, -80, 0, 0, 0, 20, 80, 700)).map((pair) => pair.join(':')),
    ),
  ],
  [1, one('position:relative', 'position:absolute', 'position:fixed', 'contain:paint', 'will-change:transform')],
  [1, fc.tuple(one('margin-left', 'margin-right', 'margin-top'), OFFSET).map((pair) => pair.join(':'))],
  [
    3,
    one(
      ...['translateX(100%)', 'translateX(-100%)', 'translateY(-100%)', 'translateY(240px)', 'translateX(0)'].map(
        (move) => `transform:${move}`,
      ),
      ...['scale(0)', 'scaleY(0)', 'scale(0.5)', 'scale(2)', 'scaleX(-1)'].map((scale) => `transform:${scale}`),
      ...['transform:rotate(90deg)', 'rotate:180deg', 'scale:0.5', 'translate:-240px'],
      ...['transform:rotateY(180deg);backface-visibility:hidden', 'transform:rotateY(180deg)'],
    ),
  ],
  [1, one('opacity:0', 'opacity:0.6', 'opacity:0.9', 'filter:opacity(0)', 'color:transparent')],
  [1, one('visibility:hidden', 'visibility:visible', 'display:none', 'display:contents', 'display:inline-block')],
  [
    2,
    one(
      ...['inset(50%)', 'inset(0)', 'inset(0 0 100% 0)', 'inset(0 50% 0 0)', 'inset(0 0 0 40px)', 'circle(0)'].map(
        (shape) => `clip-path:${shape}`,
      ),
      'clip-path:polygon(0 0, 100% 0, 100% 40px, 0 40px)',
      'position:absolute;clip:rect(0 0 0 0)',
      'position:absolute;clip:rect(0 60px 60px 0)',
      'position:absolute;width:1px;height:1px;overflow:hidden;clip:rect(1px 1px 1px 1px)',
    ),
  ],
  [2, one('direction:rtl', 'direction:rtl', 'direction:ltr', 'writing-mode:vertical-rl')],
  [1, one('display:flex', 'display:flex;flex-direction:row-reverse', 'display:flex;flex-direction:column-reverse')],
];

const style = (most) =>
  fc
    .array(fc.oneof(...STYLES.map(([weight, arbitrary]) => ({ weight, arbitrary }))), { maxLength: most })
    .map((all) => all.join(';'));

const FILLER = one(
  '',
  '',
  '',
  '<div style="flex:none;width:20px;height:160px"></div>',
  '<div style="flex:none;width:500px;height:20px"></div>',
);

const LAYOUT = fc.record({
  page: one('', '', '', '', 'direction:rtl', 'overflow-x:hidden', 'direction:rtl;overflow-x:hidden'),
  boxes: fc.array(fc.record({ css: style(2), before: FILLER, after: FILLER }), { minLength: 1, maxLength: 4 }),
  own: style(1),
  isText: fc.boolean(),
});

/** The thing is a box, or a word. Whichever it is, nothing else has a colour, so nothing can cover it. */
export function layoutFor(seed) {
  const [{ page, boxes, own, isText }] = fc.sample(LAYOUT, { seed, numRuns: 1, unbiased: true });
  const thing = isText
    ? `<div id="thing" style="flex:none;${own}">██</div>`
    : `<div id="thing" style="flex:none;width:40px;height:20px;background:#f00;${own}"></div>`;
  const html = boxes.reduceRight(
    (inner, { css, before, after }) => `<div style="${css}">${before}${inner}${after}</div>`,
    thing,
  );
  return { seed, page, html, isText };
}

/** The docs state this limit: browsers differ on a part that is turned in 3D inside a box that is turned away. */
export function isStatedLimit({ html }) {
  return /backface-visibility:hidden.*rotateY/.test(html);
}

export const VIEWPORT = { width: 520, height: 400 };

export const BLANK_PAGE = `<!doctype html><meta charset="utf-8"><style>
  * { scrollbar-width: none; border-color: transparent !important; overflow-anchor: none }
  body { margin: 0; color: #f00; font: 20px/1 monospace }
</style><body>`;
