// Markup cuts text where a person sees no cut, as a search does when it marks what it has found.
import { collapse, KEY_JOINT } from '../../model/text.js';
import { textNodesOf } from './text.js';
import { closest, isElement, parentOf, styleOf } from './tree.js';
import { isRendered } from './visibility.js';

const EMPHASIS = 'b, strong, i, em, u, mark, sub, sup';
const BEGINS_WORD = /^[\p{L}\p{N}]/u;
const ENDS_WORD = /[\p{L}\p{N}]$/u;

function isBareWords(node: Node): boolean {
  return node.nodeType === Node.TEXT_NODE && /[\p{L}\p{N}]/u.test(node.nodeValue!);
}

function drawnTexts(element: Element): Text[] {
  return textNodesOf(element).filter((text) => text.data !== '' && isRendered(parentOf(text)!));
}

/** The two are drawn as one word. */
function runsOn(first: Text | undefined, second: Text | undefined): boolean {
  if (!first || !second || !ENDS_WORD.test(first.data) || !BEGINS_WORD.test(second.data)) return false;
  const [before, after] = [linesOf(first).at(-1), linesOf(second)[0]];
  if (!before || !after || before.bottom <= after.top + 1 || after.bottom <= before.top + 1) return false;
  const isInOneBox = blockAround(first) === blockAround(second);
  return isInOneBox && Math.max(after.left - before.right, before.left - after.right) < 1;
}

function linesOf(text: Text): DOMRect[] {
  const range = text.ownerDocument.createRange();
  range.selectNodeContents(text);
  return [...range.getClientRects()];
}

function blockAround(node: Node): Element | undefined {
  return closest(node, (outer) => !/^(inline|contents)$/.test(styleOf(outer).display));
}

/** Its text, with a space wherever two pieces are drawn apart. */
export function spacedText(element: Element): string {
  const texts = drawnTexts(element);
  const isJoined = (text: Text, before?: Text): boolean =>
    !before || !ENDS_WORD.test(before.data) || !BEGINS_WORD.test(text.data) || runsOn(before, text);
  return collapse(texts.map((text, index) => (isJoined(text, texts[index - 1]) ? '' : ' ') + text.data).join(''));
}

/** As "Order 1" is in `<mark>Order 1</mark>2`. */
export function isCutFromWord(element: Element): boolean {
  const block = blockAround(element);
  if (!block || block === element) return false;
  const [all, own] = [drawnTexts(block), drawnTexts(element)];
  const [first, last] = [own[0], own.at(-1)];
  return !!first && (runsOn(all[all.indexOf(first) - 1], first) || runsOn(last, all[all.indexOf(last!) + 1]));
}

/** As "Tea" is in `Green <b>Tea</b>`. */
export function isCutFromPhrase(element: Element): boolean {
  const bare = (node: Node | null): string => (node?.nodeType === Node.TEXT_NODE ? node.nodeValue!.trim() : '');
  for (let at: Element | null = element; at && styleOf(at).display === 'inline'; at = parentOf(at))
    if (ENDS_WORD.test(bare(at.previousSibling)) || BEGINS_WORD.test(bare(at.nextSibling))) return true;
  return isCutFromWord(element);
}

/** Words that share their element with others, as a line before a `br` or a name before a button does. */
export function linesIn(holder: Element): string[] {
  const isApart = (node: Node | null): boolean =>
    !node || (isElement(node) && (node.matches('br, input, img') || styleOf(node).display !== 'inline'));
  const nodes = [...holder.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());
  return nodes.flatMap((node) =>
    isApart(node.previousSibling) && isApart(node.nextSibling) ? collapse(node.nodeValue!) : [],
  );
}

/** Such as "Tea / 2 / Remove". It goes by markup alone, so that a hover style cannot change it. */
export function partedText(item: Element): string {
  const parts: string[] = [];
  let previous: Element | undefined;
  for (const text of textNodesOf(item)) {
    const part = closest(text, (outer) => outer === item || !isInSentence(outer));
    parts.push((part === previous ? parts.pop()! : '') + text.data);
    previous = part;
  }
  return parts.map(collapse).filter(Boolean).join(KEY_JOINT);
}

function isInSentence(element: Element): boolean {
  const isAmongWords = [element.previousSibling, element.nextSibling].some((node) => node && isBareWords(node));
  return element.matches(EMPHASIS) || (isAmongWords && element.matches('span, a'));
}
