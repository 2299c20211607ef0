import { collapse } from '../../model/text.js';
import { renderedText } from '../dom/text.js';
import { childrenOf, is, isComposed, isElement, type Root } from '../dom/tree.js';

/** The innermost elements whose whole text is `text`. */
export function byText(root: Root, text: string): Element[] {
  const squash = (words: string): string => collapse(words).replaceAll(' ', '').toLowerCase();
  const needle = squash(text);
  const search = (element: Element): Element[] => {
    if (/^(script|style|head|select|textarea)$/.test(element.localName)) return [];
    if (is(element, 'input'))
      return /^(button|submit|reset)$/.test(element.type) && collapse(element.value) === text ? [element] : [];
    const written = element.textContent ?? '';
    const mayHold = isComposed(element) || squash(written).includes(needle);
    if (!mayHold && !element.querySelector('input[value]')) return [];
    const inner = [...childrenOf(element)].filter(isElement).flatMap(search);
    if (inner.length > 0 || !mayHold || is(element, 'slot')) return inner;
    return collapse(written) === text || renderedText(element) === text ? [element] : [];
  };
  const start = isElement(root) ? root : root.body;
  return start ? search(start) : [];
}
