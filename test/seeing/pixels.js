// Judges whether a thing is seen from a screenshot, with none of the product's code: the thing is the only red on the page.
import { PNG } from 'pngjs';

/** Runs in the page. */
export function show({ page, html }) {
  document.body.style.cssText = page;
  document.body.innerHTML = html;
  scrollTo(0, 0);
}

/**
 * Runs in the page. Scrolls, in the directions that a person can, to where the screenshot is best taken. It knows nothing
 * of clips: it tries many positions, and asks the browser at each whether points on the thing would hit it.
 */
export function scrollAsAPerson() {
  const thing = document.getElementById('thing');
  const axes = [];
  for (let box = thing; box !== document.documentElement; box = box.parentElement) {
    const scroller = box === document.body ? document.documentElement : box;
    for (const [overflow, property] of [
      ['overflowY', 'scrollTop'],
      ['overflowX', 'scrollLeft'],
    ]) {
      const allowed = box === document.body ? /auto|scroll|visible/ : /auto|scroll/;
      if (!allowed.test(getComputedStyle(box)[overflow])) continue;
      const [least, most] = [-1e6, 1e6].map((far) => ((scroller[property] = far), scroller[property]));
      scroller[property] = 0;
      if (most > least) axes.push({ scroller, property, least, most });
    }
  }
  const parts = () => {
    if (!thing.firstChild) return thing.getBoundingClientRect();
    const range = document.createRange();
    range.selectNodeContents(thing);
    return range.getBoundingClientRect();
  };
  const hits = () => {
    const { left, top, right, bottom } = parts();
    const [x0, y0, x1, y1] = [
      Math.max(left, 0),
      Math.max(top, 0),
      Math.min(right, innerWidth),
      Math.min(bottom, innerHeight),
    ];
    // Text that spills out of a box of no width is painted, but cannot be hit.
    let count = x1 - x0 > 1 && y1 - y0 > 1 ? 0.5 : 0;
    for (const across of count > 0 ? [0, 0.25, 0.5, 0.75, 1] : []) {
      for (const down of [0, 0.25, 0.5, 0.75, 1]) {
        const [x, y] = [x0 + 1.5 + (x1 - x0 - 3) * across, y0 + 1.5 + (y1 - y0 - 3) * down];
        if (document.elementsFromPoint(x, y).includes(thing)) count++;
      }
    }
    return count;
  };
  const middle = (box) => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  /** The ends, and the positions that bring the thing to an edge or the middle of each box around it. */
  const worthTrying = ({ scroller, property, least, most }) => {
    scroller[property] = least;
    const from = middle(parts());
    scroller[property] = most;
    const to = middle(parts());
    const axis = Math.abs(to[0] - from[0]) > Math.abs(to[1] - from[1]) ? 0 : 1;
    const marks = [0, [innerWidth, innerHeight][axis] / 2];
    for (let box = thing.parentElement; box !== document.body; box = box.parentElement) {
      const { left, top, right, bottom } = box.getBoundingClientRect();
      const [start, end] = axis ? [top, bottom] : [left, right];
      marks.push(start + 5, (start + end) / 2, end - 5);
    }
    const speed = (to[axis] - from[axis]) / (most - least);
    const aimed = speed === 0 ? [] : marks.map((mark) => least + (mark - from[axis]) / speed);
    const even = Array.from({ length: 9 }, (_, step) => least + ((most - least) * step) / 8);
    return [...new Set([...aimed, ...even].map((at) => Math.round(Math.min(most, Math.max(least, at)))))];
  };
  let best = { count: hits(), at: axes.map(() => 0) };
  let budget = 6000;
  const search = (depth) => {
    if (depth === axes.length) {
      const count = hits();
      if (count > best.count) best = { count, at: axes.map(({ scroller, property }) => scroller[property]) };
      return budget--;
    }
    for (const position of worthTrying(axes[depth])) {
      if (best.count >= 6 || budget <= 0) return;
      axes[depth].scroller[axes[depth].property] = position;
      search(depth + 1);
    }
  };
  // The browser's own way comes first. It also scrolls boxes that a person cannot, so those are put back.
  const byBrowser = (align) => {
    thing.scrollIntoView({ block: align, inline: align });
    for (let box = thing; box; box = box.parentElement) {
      for (const property of ['scrollTop', 'scrollLeft']) {
        if (!axes.some((axis) => axis.scroller === box && axis.property === property)) box[property] = 0;
      }
    }
    search(axes.length);
  };
  for (const align of ['nearest', 'center']) if (best.count < 6) byBrowser(align);
  if (thing.checkVisibility({ visibilityProperty: true }) || getComputedStyle(thing).display === 'contents') search(0);
  axes.forEach(({ scroller, property }, index) => (scroller[property] = best.at[index]));
}

/** Runs in the page. A screenshot may show the frame before the scrolling, until a new one has been drawn. */
export function untilDrawn() {
  return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(() => resolve())));
}

/** The size of the rectangle around all that is red. */
export function paintedIn(screenshot) {
  const { width, data } = PNG.sync.read(screenshot);
  let [left, top, right, bottom] = [Infinity, Infinity, -1, -1];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at] - data[at + 2] < 8) continue;
    const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return right < 0 ? { width: 0, height: 0 } : { width: right - left + 1, height: bottom - top + 1 };
}

/** A sliver of a pixel or two may be called either. */
export function verdictOn({ width, height }) {
  if (width === 0) return 'unseen';
  return Math.min(width, height) <= 2 ? 'sliver' : 'seen';
}

/** The request that a step sends for `"thing" should be visible` and for its value. */
export const READ_THING = {
  segments: [{ kind: 'element', locator: { kind: 'css', value: '#thing' } }],
  read: { kind: 'facts', text: true },
  wait: 0,
  maxWait: 0,
};

export function isSeenBySpecRun({ isText }, { outcome }) {
  return isText ? outcome.found.value === '██' : outcome.found.visible;
}
