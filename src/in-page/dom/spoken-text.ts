import { collapse } from '../../model/text.js';
import { childrenOf, is, isElement, styleOf } from './tree.js';
import { isRendered } from './visibility.js';

/** What a screen reader reads out: text whether it is seen or not, and the names of pictures and icons. */
export function spokenText(element: Element): string {
  return collapse(spoken(element));
}

function spoken(element: Element): string {
  if (!isRendered(element) || element.getAttribute('aria-hidden') === 'true') return '';
  const name = is(element, 'img')
    ? element.alt
    : element.matches('a, button, svg, [role=img], [role=button]') && element.getAttribute('aria-label');
  if (name) return ` ${name} `;
  const parts = [...childrenOf(element)].map((child) =>
    isElement(child) ? spoken(child) : child.nodeType === Node.TEXT_NODE ? child.nodeValue : '',
  );
  return /^(inline|contents)/.test(styleOf(element).display) && !is(element, 'br')
    ? parts.join('')
    : ` ${parts.join('')} `;
}
