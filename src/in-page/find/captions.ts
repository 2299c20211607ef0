// Many pages write a field's name beside it, and do not tie the two together.
import { collapse } from '../../model/text.js';
import type { Box } from '../dom/box.js';
import { perPass } from '../dom/pass.js';
import { renderedText } from '../dom/text.js';
import { is, isElement, styleOf } from '../dom/tree.js';

const CONTROL = 'input:not([type=hidden]), select, textarea, button';
const BUTTON = 'button, [type=submit], [type=button], [type=reset]';
const LEVELS_TO_CAPTION = 3;
const LONGEST_CAPTION = 80;

type Side = 'previousSibling' | 'nextSibling';

interface Caption {
  words: string;
  box: Box;
  isLabel: boolean;
}

/** The words on the field's line, or else over it. Nothing where they might be those of a neighbour. */
export function looseCaptionOf(field: Element): string | undefined {
  const isTick = field.matches('[type=checkbox], [type=radio]');
  for (let at = field, level = 0; at.parentElement && level < LEVELS_TO_CAPTION; at = at.parentElement, level++) {
    const fields = fieldsIn(at.parentElement);
    if (!fields.includes(at)) return undefined;
    const caption = captionInLine(at, fields, isTick) ?? captionInColumn(at, fields);
    if (caption) return caption.words.length <= LONGEST_CAPTION ? caption.words : undefined;
    if (fields.length > 1) break;
  }
  return undefined;
}

/** In a run of fields and words, the outermost fields show on which side the words belong. */
function captionInLine(field: Element, fields: Element[], isTick: boolean): Caption | undefined {
  const inLine = (caption?: Caption): Caption | undefined =>
    caption && sharesLine(caption.box, boxOf(field)) ? caption : undefined;
  const run = fields.filter((other) => other === field || sharesLine(boxOf(other), boxOf(field)));
  const leading = inLine(wordsBeside(run[0]!, 'previousSibling'));
  const trailing = inLine(wordsBeside(run.at(-1)!, 'nextSibling'));
  // What follows a text field is mostly a hint, a unit or an error.
  if (trailing && (isTick || (trailing.isLabel && !leading?.isLabel))) return inLine(wordsBeside(field, 'nextSibling'));
  return leading && inLine(wordsBeside(field, 'previousSibling'));
}

function captionInColumn(field: Element, fields: Element[]): Caption | undefined {
  const leading = wordsBeside(fields[0]!, 'previousSibling');
  const isUnder = wordsBeside(fields.at(-1)!, 'nextSibling')?.isLabel && !leading?.isLabel;
  const caption = wordsBeside(field, isUnder ? 'nextSibling' : 'previousSibling');
  if (!caption || (isUnder ? !caption.isLabel : !leading && !caption.isLabel)) return undefined;
  const [own, { box }] = [boxOf(field), caption];
  const isTaken = fields.some((other) => sharesLine(boxOf(other), box));
  return !isTaken && box.left < own.right && own.left < box.right ? caption : undefined;
}

/** The children that are, or hold, a field that is drawn. */
const fieldsIn = perPass((parent: Element): Element[] =>
  [...parent.children].filter(
    (child) =>
      (holdsControl(child) || child.matches('[role], [contenteditable], output')) &&
      !child.matches(`${BUTTON}, [role=alert], [role=status]`) &&
      boxOf(child).bottom > boxOf(child).top,
  ),
);

const boxOf = perPass((element: Element): Box => element.getBoundingClientRect());

function sharesLine(one: Box, other: Box): boolean {
  const overlap = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
  return overlap > Math.min(one.bottom - one.top, other.bottom - other.top) / 3;
}

function holdsControl(element: Element): boolean {
  return element.matches(CONTROL) || element.querySelector(CONTROL) !== null;
}

/** The nearest words, as far as they run on. */
function wordsBeside(start: Element, side: Side): Caption | undefined {
  const nodes: Node[] = [];
  for (let node = start[side]; node; node = node[side]) {
    const element = isElement(node) ? node : undefined;
    if (element && (holdsControl(element) || element.matches('h1, h2, h3, h4, h5, h6, legend'))) break;
    if (element && is(element, 'label') && element.control) break;
    const standsApart = element && (element.matches('br, label') || styleOf(element).display !== 'inline');
    if (standsApart && nodes.length > 0) break;
    if (nodes.length > 0 || /[\p{L}\p{N}]/u.test(wordsOf(node))) nodes.push(node);
    if (standsApart && nodes.length > 0) break;
  }
  const [nearest] = nodes;
  if (!nearest) return undefined;
  if (side === 'previousSibling') nodes.reverse();
  const range = start.ownerDocument.createRange();
  range.setStartBefore(nodes[0]!);
  range.setEndAfter(nodes.at(-1)!);
  const words = collapse(nodes.map(wordsOf).join(''));
  return { words, box: range.getBoundingClientRect(), isLabel: is(nearest, 'label') };
}

function wordsOf(node: Node): string {
  return isElement(node) ? renderedText(node) : node.nodeType === Node.TEXT_NODE ? node.nodeValue! : '';
}
