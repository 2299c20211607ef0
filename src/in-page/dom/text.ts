import { collapse } from '../../model/text.js';
import { childrenOf, is, isElement, isFrame, styleOf } from './tree.js';
import { hasInk, isTextVisible, isVisible } from './visibility.js';

const NO_TEXT = /^(script|style|template|noscript)$/;
const WORDLESS_INPUT = /^(hidden|password|checkbox|radio|range|color|file|image)$/;

export interface ReadTextOptions {
  skip?: ReadonlySet<Element>;
  /** With what is in fields, and on input buttons. */
  fields?: boolean;
  /** With the words that a style puts before and after an element. */
  generated?: boolean;
  /** Boxes that stand side by side in a line, as a dropdown's choices do, are words apart. */
  spaced?: boolean;
  /** With what is rendered, but transparent, clipped or out of reach. */
  unseen?: boolean;
}

/** While a failure is being explained, text that nobody sees counts, and is gathered here. */
let unseenTexts: Set<string> | undefined;

export function gatherUnseenText(into: Set<string> | undefined): void {
  unseenTexts = into;
}

export function countsUnseenText(): boolean {
  return unseenTexts !== undefined;
}

/** What a person reads in the element, leaving out what is typed into fields, and the elements in `skip`. */
export function renderedText(element: Element, skip?: ReadonlySet<Element>): string {
  return textOf(element, { skip });
}

export function textOf(element: Element, options: ReadTextOptions): string {
  return hasLayout(element) ? collapse(rawText(element, styleOf(element), options)) : '';
}

function hasLayout(element: Element): boolean {
  if (element.checkVisibility()) return true;
  const parent = element.parentElement;
  return styleOf(element).display === 'contents' && (!parent || hasLayout(parent));
}

function rawText(element: Element, style: CSSStyleDeclaration, options: ReadTextOptions): string {
  const { localName } = element;
  if (localName === 'select' || localName === 'input' || localName === 'textarea') return fieldText(element, options);
  let text = '';
  for (const child of childrenOf(element)) {
    if (child.nodeType === Node.TEXT_NODE) text += ownText(child as Text, element, style, options);
    else if (isElement(child) && !options.skip?.has(child) && hasLayout(child)) text += childText(child, options);
  }
  return options.generated ? generatedText(element, '::before') + text + generatedText(element, '::after') : text;
}

function childText(child: Element, options: ReadTextOptions): string {
  if (child.localName === 'br') return ' ';
  const style = styleOf(child);
  const text = rawText(child, style, options);
  const { display } = style;
  if (display === 'inline' || display === 'contents' || /^(ruby|math)/.test(display)) return text;
  if (display.startsWith('inline') && !options.spaced)
    return text && child.matches('select, input, textarea') ? ` ${text} ` : text.trim();
  return text.trim() === '' && /absolute|fixed/.test(style.position) ? '' : ` ${text} `;
}

function ownText(node: Text, parent: Element, style: CSSStyleDeclaration, { unseen }: ReadTextOptions): string {
  const { data } = node;
  if (!/\S/.test(data)) return data;
  if (style.visibility !== 'visible' || style.contentVisibility === 'hidden') return '';
  if (is(parent, 'details') && !parent.open) return '';
  if (!unseen && !isTextVisible(node, parent)) {
    if (!unseenTexts) return /^\s|\s$/.test(data) && style.display === 'inline' ? ' ' : '';
    unseenTexts.add(collapse(data));
  }
  return transformed(node, parent, style.textTransform);
}

function transformed({ data, previousSibling }: Text, parent: Element, transform: string): string {
  if (transform === 'none') return data;
  // The browser knows each language's capitals, but tells only for a whole element.
  const drawn = parent.childNodes.length === 1 && (parent as HTMLElement).innerText?.trim();
  if (drawn) return data.replace(/\S(.*\S)?/s, () => drawn);
  if (transform === 'uppercase') return data.toUpperCase();
  if (transform === 'lowercase') return data.toLowerCase();
  if (transform !== 'capitalize') return data;
  const before = previousSibling?.nodeType === Node.TEXT_NODE ? previousSibling.nodeValue!.slice(-1) : '';
  const capitals = (before + data).replace(/(?<![\p{L}\p{M}\p{N}_'’])\p{L}/gu, (letter) => letter.toUpperCase());
  return capitals.slice(before.length);
}

function fieldText(field: Element, { fields, unseen }: ReadTextOptions): string {
  if (!is(field, 'select') && (!fields || WORDLESS_INPUT.test((field as HTMLInputElement).type))) return '';
  // The stand-in of a hidden field shows the words itself.
  if (!unseen && !isVisible(field)) return '';
  return is(field, 'select') ? chosenText(field) : (field as HTMLInputElement).value;
}

/** Such words cannot be measured, so they count only where they stand in the line of an element that is seen. */
function generatedText(element: Element, pseudo: string): string {
  const style = element.ownerDocument.defaultView!.getComputedStyle(element, pseudo);
  const { content } = style;
  if (!/"|attr\(/.test(content) || style.display === 'none' || /absolute|fixed/.test(style.position)) return '';
  if (style.visibility !== 'visible' || style.opacity === '0' || style.fontSize === '0px') return '';
  const parts = content.matchAll(/url\(".*?"\)|\/.*|"((?:[^"\\]|\\.)*)"|attr\(([\w-]+)\)/g);
  const words = [...parts]
    .map(([, text = '', name]) =>
      name ? (element.getAttribute(name) ?? '') : text.replace(/\\a ?/g, ' ').replace(/\\(.)/g, '$1'),
    )
    .join('');
  if (!/[\p{L}\p{N}]/u.test(words) || !hasInk(element, style) || !isVisible(element)) return '';
  return style.display === 'inline' ? words : ` ${words} `;
}

export function chosenText(select: HTMLSelectElement): string {
  return [...select.selectedOptions].map((option) => collapse(option.label || option.text)).join(', ');
}

/** An item's text nodes, whether shown or not, so that a hover style cannot change them. Pop-ups are left out. */
export function textNodesOf(element: Element, found: Text[] = []): Text[] {
  const body = isFrame(element) ? element.contentDocument?.body : undefined;
  for (const child of childrenOf(body ?? element)) {
    if (child.nodeType === Node.TEXT_NODE) found.push(child as Text);
    else if (isElement(child) && !NO_TEXT.test(child.localName) && !isPopUp(child)) textNodesOf(child, found);
  }
  return found;
}

function isPopUp(element: Element): boolean {
  return /^(listbox|option|menu|tooltip)$/.test(element.getAttribute('role') ?? '') || is(element, 'select');
}

export function wholeText(element: Element): string {
  let text = '';
  let previous: Text | undefined;
  for (const node of textNodesOf(element)) {
    text += previous && previous.parentNode !== node.parentNode ? ` ${node.data}` : node.data;
    previous = node;
  }
  return collapse(text);
}

/** A label's own words, seen or not, without those of the field inside it, or of what the selectors in `without` match. */
export function labelText(label: Element, ...without: string[]): string {
  const others = label.querySelectorAll(['select', 'textarea', 'button', 'output', ...without].join());
  return textOf(label, { skip: new Set(others), unseen: true });
}
