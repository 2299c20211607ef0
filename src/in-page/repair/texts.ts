// The words in and around an element. Passing steps read them, so each walk is short and asks for no style or layout.
import { is, isElement, parentOf, type Root } from '../dom/tree.js';
import { wordsOf } from './tokens.js';

const MOST_NODES = 60;
const ENOUGH_TEXT = 80;

/** What a person may have typed or chosen, and what is no text. */
const UNREAD = `script, style, template, noscript, textarea, select, [role=textbox], [role=searchbox], [role=combobox],
  [contenteditable]:not([contenteditable=false])`;

function isUnread(element: Element): boolean {
  return element.matches(UNREAD) || (element as HTMLElement).isContentEditable === true;
}

/** The text at the start of a node or, with `backwards`, the last piece of it that has letters. */
function edgeText(start: Node, { backwards = false, onePiece = false } = {}): string {
  let [text, budget] = ['', MOST_NODES];
  const isDone = (): boolean => budget <= 0 || (onePiece ? text !== '' : text.length >= ENOUGH_TEXT);
  const visit = (node: Node): void => {
    budget--;
    if (node.nodeType === Node.TEXT_NODE) {
      const piece = node.nodeValue!.trim();
      if (piece && (!onePiece || /\p{L}/u.test(piece))) text += `${piece} `;
    }
    if (!isElement(node) || node.matches(UNREAD)) return;
    const hasOwnText = node.firstChild !== null;
    const parent = hasOwnText ? node : (node.shadowRoot ?? node);
    for (let child = backwards ? parent.lastChild : parent.firstChild; child && !isDone();) {
      visit(child);
      child = backwards ? child.previousSibling : child.nextSibling;
    }
  };
  visit(start);
  return text.trim();
}

export function ownText(element: Element): string {
  if (isUnread(element)) return '';
  // A web component's control shows what its host holds.
  const slot = element.getRootNode() === element.ownerDocument ? null : element.querySelector('slot:not([name])');
  const slotted = (slot as HTMLSlotElement | null)?.assignedNodes().slice(0, 5) ?? [];
  return (
    edgeText(element) ||
    slotted
      .map((node) => edgeText(node))
      .join(' ')
      .trim()
  );
}

function labelsOf(element: Element): Element[] {
  const id = element.getAttribute('aria-labelledby')?.split(' ')[0];
  const referred = id ? (element.getRootNode() as Document).getElementById?.(id) : null;
  const isField = element.matches('input, select, textarea');
  return referred ? [referred] : isField ? [...((element as HTMLInputElement).labels ?? [])] : [];
}

/** What a control is called. */
export function labelOf(element: Element): string {
  const [label] = labelsOf(element);
  const isButton = is(element, 'input') && /^(button|submit|reset)$/.test(element.type);
  return (
    element.getAttribute('aria-label') ||
    (label && ownText(label)) ||
    (isButton ? element.getAttribute('value') : ownText(element)) ||
    (element.matches('[alt]') ? element : element.querySelector('[alt]'))?.getAttribute('alt') ||
    ''
  );
}

export function hintOf(element: Element): string {
  const heading = is(element, 'td') ? element.closest('table')?.rows[0]?.cells[element.cellIndex] : undefined;
  if (heading && heading !== element) return ownText(heading);
  return element.getAttribute('placeholder') ?? element.getAttribute('title') ?? '';
}

/** The nearest words on one side, inside `root`. A wrapper does not change them, nor does the element's own label. */
export function wordsBeside(element: Element, root: Root, backwards: boolean): string[] {
  const labels: Node[] = labelsOf(element);
  let budget = MOST_NODES;
  for (let at: Element | null = element; at && at !== root; at = parentOf(at)) {
    const parent = parentOf(at);
    if (parent && (labels.includes(parent) || isUnread(parent))) continue;
    for (let node: Node | null = at; (node = backwards ? node.previousSibling : node.nextSibling);) {
      if (budget-- === 0) return [];
      const text = labels.includes(node) ? '' : edgeText(node, { backwards, onePiece: true });
      if (text) return lettersOf(text).slice(0, 3);
    }
  }
  return [];
}

export function lettersOf(text: string): string[] {
  return wordsOf(text).filter((word) => !/^\d/.test(word));
}
