// Readable names, from what the page says or else from what its authors called things.
import { collapse } from '../../model/text.js';
import { labelText, renderedText } from '../dom/text.js';
import { closest, is, parentOf, queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { placeholderOf } from '../find/locate.js';
import { accessibleName, labelTextsOf, roleOf } from '../find/naming.js';
import { HEADING, type ElementKind } from './kinds.js';
import { steadyClasses, steadyId } from './selectors.js';

const MOST_WORDS = 5;
const LOOSE_END = /( (a|an|and|as|at|by|for|from|in|is|of|on|or|that|the|this|to|with|your))+$/;
const NOISE = /^(js|btn|txt|lbl|ddl|chk|tbl|div|mw|wp|ui|oo|ctl|wrapper|container|inner)$/;
const TAG_NOUNS: Record<string, string> = {
  ul: 'list',
  ol: 'list',
  nav: 'navigation',
  aside: 'sidebar',
  img: 'image',
  output: 'result',
  time: 'time',
};
const ROLE_NOUNS: Record<string, string> = {
  banner: 'header',
  contentinfo: 'footer',
  complementary: 'sidebar',
  alertdialog: 'dialog',
  grid: 'table',
};
const SIGNS: Record<string, string> = {
  '×': 'close',
  '✕': 'close',
  '+': 'plus',
  '-': 'minus',
  '−': 'minus',
  '#': 'number',
  '?': 'help',
  '«': 'previous',
  '‹': 'previous',
  '»': 'next',
  '›': 'next',
};

/** Lower-case words, without counts, asides and punctuation. */
export function plainWords(text: string | null | undefined): string {
  const whole = collapse(text ?? '');
  const lead = whole.replace(/(?<=\S) ?[([][^)\]]*[)\]]/g, '').split(/(?<=\p{L}{3})[.!?:] /u)[0]!;
  const words = lead.toLowerCase().match(/[\p{L}\p{M}\p{N}]+(?:['’-][\p{L}\p{M}]+)*/gu) ?? [];
  const kept = words.slice(0, MOST_WORDS).join(' ').slice(0, 40).trim();
  return SIGNS[whole] ?? (words.length > MOST_WORDS ? kept.replace(LOOSE_END, '') : kept);
}

/** From a name in the code, such as `wpFirstName` or `order_total`. */
export function codeWords(code: string | null | undefined): string {
  const last = (code ?? '').replace(/^.*(__|\[(?=[a-z]))/i, '');
  const words =
    last
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return plainWords(words.filter((word) => word.length > 1 && !NOISE.test(word)).join(' '));
}

export function nounOf(element: Element, kind?: ElementKind): string {
  if (kind === 'field' && is(element, 'input') && /^(checkbox|radio)$/.test(element.type)) return element.type;
  if (kind === 'field' && is(element, 'select')) return 'dropdown';
  if (kind) return kind === 'text' ? (TAG_NOUNS[element.localName] ?? kind) : kind;
  const role = element.getAttribute('role');
  const tag = /^(div|span)$/.test(element.localName) ? 'section' : codeWords(element.localName);
  return role ? (ROLE_NOUNS[role] ?? role) : (TAG_NOUNS[element.localName] ?? (tag || 'section'));
}

export function nameInCode(element: Element, inItem = false): string {
  const attributes = ['data-testid', 'data-test', 'data-cy', 'data-qa', 'data-field', 'itemprop', 'name'];
  const id = inItem && element.getRootNode() === element.ownerDocument ? undefined : steadyId(element);
  const codes = [...attributes.map((name) => element.getAttribute(name)), id, ...steadyClasses(element)];
  return codes.map(codeWords).find(Boolean) ?? '';
}

export function nameOnPage(element: Element, kind: ElementKind): string {
  if (kind === 'heading') return 'heading';
  if (kind === 'button' || kind === 'link') {
    const shown = plainWords(roleOf(element) ? accessibleName(element) : renderedText(element));
    return (/\p{L}/u.test(shown) ? shown : /^\d+$/.test(shown) && `${kind} ${shown}`) || nameInCode(element) || kind;
  }
  const label = plainWords(labelTextsOf(element)[0]);
  const title = plainWords(element.getAttribute('title'));
  if (kind === 'text' || kind === 'frame')
    return (
      label ||
      (kind === 'frame' && title) ||
      nameInCode(element) ||
      (element.getAttribute('role') ?? nounOf(element, kind))
    );
  const seen = label || plainWords(rowHeading(element)) || plainWords(placeholderOf(element)) || title;
  const own = element.matches('input, select, textarea') ? '' : plainWords(accessibleName(element));
  return seen || own || nameInCode(element) || (element.getAttribute('type') ?? nounOf(element, kind));
}

/** In a form that is laid out as a table, the cell before a field is its label. */
function rowHeading(field: Element): string {
  const cell = closest(field, (outer) => is(outer, 'td'));
  const before = cell?.previousElementSibling;
  return before && !before.querySelector('input, select') && cell.querySelector('input, select, textarea') === field
    ? renderedText(before)
    : '';
}

export function nameOfRadioGroup(radio: Element): string {
  const group = closest(radio, (outer) => outer.matches('fieldset, [role=radiogroup]'));
  const others =
    group &&
    queryAll(group, 'input, select').some((other) => other.getAttribute('name') !== radio.getAttribute('name'));
  return (group && !others && plainWords(captionOf(group))) || codeWords(radio.getAttribute('name')) || 'choice';
}

/** For what holds other things: a table, a list, a form, a part of the page. */
export function nameOfHolder(holder: Element): string {
  const noun = nounOf(holder);
  if (/^(header|footer)$/.test(noun)) return noun;
  const id = codeWords(holder.getAttribute('data-testid') ?? steadyId(holder));
  const own = holder.matches('table, ul, ol') ? '' : headingIn(holder);
  return (
    plainWords(captionOf(holder)) ||
    id ||
    plainWords(own) ||
    plainWords(headingBefore(holder)) ||
    nameInCode(holder) ||
    noun
  );
}

export function captionOf(holder: Element): string {
  const caption = holder.querySelector(':scope > caption, :scope > legend');
  return labelTextsOf(holder)[0] ?? (caption ? labelText(caption) : '');
}

function headingIn(holder: Element): string {
  const [heading, second] = queryAll(holder, HEADING).filter(isVisible);
  return heading && !second ? renderedText(heading) : '';
}

export function headingBefore(holder: Element): string {
  for (let at: Element | null = holder, level = 0; at && level < 4; at = parentOf(at), level++) {
    const before = at.previousElementSibling;
    if (before?.matches(HEADING) && isVisible(before)) return renderedText(before);
    if (before && isVisible(before)) return '';
  }
  return '';
}
