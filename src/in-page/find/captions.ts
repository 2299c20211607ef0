// Many pages write a field's name beside it, and do not tie the two together.
import { collapse } from '../../model/text.js';
import { renderedText } from '../dom/text.js';
import { is, isElement } from '../dom/tree.js';

const CONTROL = 'input:not([type=hidden]), select, textarea, button';
const LEVELS_TO_CAPTION = 3;
const LONGEST_CAPTION = 80;

type Side = 'previousSibling' | 'nextSibling';

/** The words after a box to tick, or before any other field. Nothing where they might be those of a neighbour. */
export function looseCaptionOf(field: Element): string | undefined {
  const isTick = field.matches('[type=checkbox], [type=radio]');
  const sides: Side[] = isTick ? ['nextSibling', 'previousSibling'] : ['previousSibling', 'nextSibling'];
  for (let at = field, level = 0; at.parentElement && level < LEVELS_TO_CAPTION; at = at.parentElement, level++) {
    const fields = [...at.parentElement.children].filter(
      (child) => holdsControl(child) && !child.matches('button, [type=submit]'),
    );
    // In a run of fields and words, the outermost field shows on which side the words belong.
    const side = sides.find((each) =>
      wordsBeside((each === 'previousSibling' ? fields[0] : fields.at(-1)) ?? at, each, isTick),
    );
    if (side) return wordsBeside(at, side, isTick);
    if (fields.length > 1) break;
  }
  return undefined;
}

function holdsControl(element: Element): boolean {
  return element.matches(CONTROL) || element.querySelector(CONTROL) !== null;
}

function wordsBeside(start: Element, side: Side, isTick: boolean): string | undefined {
  for (let node = start[side]; node; node = node[side]) {
    if (isElement(node) && (holdsControl(node) || node.matches('h1, h2, h3, h4, h5, h6, legend'))) return undefined;
    if (isElement(node) && is(node, 'label') && node.control) return undefined;
    const words = isElement(node)
      ? renderedText(node)
      : node.nodeType === Node.TEXT_NODE
        ? collapse(node.nodeValue!)
        : '';
    if (!/[\p{L}\p{N}]/u.test(words)) continue;
    // What follows a text field is mostly a hint, a unit or an error.
    const isCaption = isTick || side === 'previousSibling' || (isElement(node) && is(node, 'label'));
    return isCaption && words.length <= LONGEST_CAPTION ? words : undefined;
  }
  return undefined;
}
