// Measuring each cell of a long table costs several times as much as reading it. So the table is measured as a whole,
// and the style sheets are asked which elements they could hide. Only those are then judged one by one.
import { encloses } from './box.js';
import { perPass } from './pass.js';
import { regionsOf } from './region.js';
import { forEachRule } from './style-rules.js';
import { isComposed, styleOf } from './tree.js';

const TEXT_HOLDERS = 'tr,td,th,span,div,p,a,b,i,em,strong,ul,ol,li,dd,dt,time,code,small,h1,h2,h3,h4,h5,h6';
/** The browser's own style sheet cannot be read, so only elements that it is known to leave alone are plain. */
const STYLED_BY_BROWSER = `:not(${TEXT_HOLDERS}), [hidden], [popover], [part]`;
const MAY_HIDE = new RegExp(
  `(^|; )(-webkit-)?(${[
    '(all|opacity|filter|clip-path|overflow(-[xy]|-inline|-block)?|contain|(content-|backface-)?visibility):',
    '(transform|translate|scale|rotate|zoom|text-transform|text-indent):',
    'margin[a-z-]*: [^;]*(-|\\d{3})',
    '(display|position): (none|contents|absolute|relative|fixed|inherit|var)',
  ].join('|')})`,
);
/** Letters may lose their colour or their size. Most pages set both, through variables, so this is told apart. */
const MAY_BLANK =
  /(^|; )(color|-webkit-text-fill-color|font|font-size): (?!rgb\(|#|[a-z]+;(?<!transparent;)|[1-9]\d+px)/;

interface Survey {
  holder: Element;
  /** Elements that a style may hide, and all inside them. */
  suspects: Set<Element>;
  mayBeBlank: boolean;
}

const surveys = perPass((): Survey[] => []);

export function surveyText(holder: Element): void {
  if (surveys(null).some((survey) => survey.holder === holder) || !showsAllInside(holder)) return;
  const classes = new Set([...holder.querySelectorAll('[class]')].map((element) => element.getAttribute('class')!));
  const words = [...classes].join(' ');
  const survey: Survey = { holder, suspects: new Set(), mayBeBlank: false };
  const consider = (css: string, find: () => Iterable<Element>): void => {
    if (MAY_HIDE.test(css)) for (const element of find()) suspect(element, survey);
    else if (!survey.mayBeBlank && MAY_BLANK.test(css)) survey.mayBeBlank = [...find()].length > 0;
  };
  const hasReadAll = forEachRule(holder.getRootNode() as Document, (selector, style) => {
    if (mayMatch(selector, words)) consider(style.cssText, () => holder.querySelectorAll(selector));
  });
  if (!hasReadAll) return;
  for (const element of holder.querySelectorAll<HTMLElement>('[style]'))
    consider(element.style.cssText, () => [element]);
  for (const element of holder.querySelectorAll(STYLED_BY_BROWSER)) suspect(element, survey);
  for (const { effect } of holder.getAnimations({ subtree: true })) suspect((effect as KeyframeEffect).target!, survey);
  surveys(null).push({ ...survey, mayBeBlank: survey.mayBeBlank || !hasPlainLetters(holder) });
}

function showsAllInside(holder: Element): boolean {
  const { visibility, textTransform, contentVisibility } = styleOf(holder);
  if (visibility !== 'visible' || textTransform !== 'none' || contentVisibility === 'hidden') return false;
  if (isComposed(holder) || !holder.checkVisibility() || holder.localName === 'details') return false;
  const { own, content, transparent } = regionsOf(holder);
  const { width, height } = holder.getBoundingClientRect();
  const range = holder.ownerDocument.createRange();
  range.selectNodeContents(holder);
  const all = range.getBoundingClientRect();
  // Scroll ranges are rounded to whole pixels.
  const within = { left: all.left + 1, top: all.top + 1, right: all.right - 1, bottom: all.bottom - 1 };
  // In Firefox a range measures only the outermost boxes in it, so what spills out of those is asked for as well.
  const spills = own === content && (holder.scrollWidth > width + 2 || holder.scrollHeight > height + 4);
  return !transparent && !spills && width > 1 && height > 1 && encloses(content, within);
}

/** Spares a search for the many rules that end in a class that is not there. */
function mayMatch(selector: string, classes: string): boolean {
  if (/[([\\]/.test(selector)) return true;
  return selector.split(',').some((part) => classes.includes(/\.([\w-]+)[^ >+~]*$/.exec(part)?.[1] ?? ''));
}

function suspect(element: Element, { suspects }: Survey): void {
  if (suspects.has(element)) return;
  suspects.add(element);
  if (element.firstElementChild) for (const inner of element.querySelectorAll('*')) suspects.add(inner);
}

function hasPlainLetters(element: Element): boolean {
  const { webkitTextFillColor, fontSize } = styleOf(element);
  return webkitTextFillColor.startsWith('rgb(') && parseFloat(fontSize) > 4;
}

/** Its own text is known to be seen, just as it is written. */
export function isPlain(element: Element): boolean {
  for (const { holder, suspects, mayBeBlank } of surveys(null)) {
    if (holder.contains(element) && !suspects.has(element)) return !mayBeBlank || hasPlainLetters(element);
  }
  return false;
}

/** The element's whole text, where that is known without asking how it is rendered. */
export function plainText(element: Element): string | undefined {
  const isWords = !element.firstElementChild && isPlain(element) && !element.hasAttribute('role');
  return (isWords && element.textContent?.trim()) || undefined;
}

/** It, or its first part, is plain and has words, so it is visible. */
export function hasPlainText(element: Element): boolean {
  if (surveys(null).length === 0) return false;
  let part = element;
  while (part.firstElementChild) part = part.firstElementChild;
  return plainText(part) !== undefined;
}
