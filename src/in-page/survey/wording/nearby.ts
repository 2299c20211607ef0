// What the words around an element say about it, where its own say too little or are data.
import { collapse } from '../../../model/text.js';
import { renderedText } from '../../dom/text.js';
import { is, isElement } from '../../dom/tree.js';
import { LANDMARK, NAMED_LANDMARK, pageHeading } from '../kinds.js';

function textOf(node: Node | null): string {
  return node?.nodeType === Node.TEXT_NODE ? collapse(node.nodeValue!) : '';
}

function spaced(address: string): string {
  return address.replace(/[_+-]|%20/g, ' ');
}

/** The "bots" of "Hide bots", where only the verb is a link. */
export function objectOfVerb(link: Element): string {
  if (!/^(show|hide|add|edit|remove|delete|view|change|enable|disable)$/i.test(renderedText(link))) return '';
  const after = link.nextSibling ?? (link.previousSibling ? null : link.parentElement!.nextSibling);
  return /^(\p{L}+(?: \p{L}+){0,2})(?: ?[|·,.)]|$)/u.exec(textOf(after))?.[1] ?? '';
}

/** It is named after the record that the page is about, as "Tea" is on "Move Tea" at `/move/Tea`. */
export function linksToSubject(link: Element): boolean {
  if (!is(link, 'a') || link.pathname === location.pathname || link.closest(LANDMARK)) return false;
  const [words, heading] = [renderedText(link), pageHeading(link.ownerDocument)];
  const endsInWords = (path: string): boolean => spaced(path).endsWith(`/${spaced(words)}`);
  return (
    words !== '' && [link.pathname, location.pathname].every(endsInWords) && !!heading?.textContent.includes(words)
  );
}

export function followsBackArrow(link: Element): boolean {
  return /^[←‹«<]$/.test(textOf(link.previousSibling));
}

/** The "Member of:" before a run of links to records, each of which has its name in its address. */
export function captionOfLinks(holder: Element): string {
  const isList = holder.matches('ul, ol') && textOf(holder.previousSibling).endsWith(':');
  if (!isList && !textOf(holder.firstChild).endsWith(':')) return '';
  const nodes = [...(isList ? holder.parentElement! : holder).childNodes];
  const lead = isList ? nodes.slice(0, nodes.indexOf(holder as ChildNode)) : nodes.slice(0, 1);
  const caption = isList ? collapse(lead.map((node) => node.textContent).join('')) : textOf(lead[0] ?? null);
  if (!/^\p{L}+( \p{L}+){0,3}:$/u.test(caption) || holder.closest(`${LANDMARK}, ${NAMED_LANDMARK}, li, tr`)) return '';
  const isRecord = (item: Element): boolean => {
    const [link, words] = [isList ? item.firstElementChild : item, collapse(item.textContent)];
    return !!link && is(link, 'a') && /\p{L}/u.test(words) && spaced(link.href).includes(spaced(words));
  };
  const isRun = [...holder.childNodes]
    .slice(isList ? 0 : 1)
    .every((node) => (isElement(node) ? isRecord(node) : /^[,.]?$/.test(textOf(node))));
  return isRun && holder.childElementCount > 0 ? caption : '';
}

/** The label of the checkbox that this field is a detail of. */
export function labelOfOption(field: Element): string {
  for (let at: Element | null = field, level = 0; at && level < 3; at = at.parentElement, level++) {
    const before = at.previousElementSibling;
    if (!before || !is(before, 'label') || !before.control?.matches('[type=checkbox]')) continue;
    const isOwnBox = at !== field && at.parentElement!.querySelectorAll('[type=checkbox]').length === 1;
    return isOwnBox ? renderedText(before) : '';
  }
  return '';
}

/** A label may go on with an explanation, on a line of its own. */
export function firstLineOfLabel(field: Element): string {
  const [first = '', second] = ((field as HTMLInputElement).labels?.[0]?.innerText ?? '').trim().split(/\n+/);
  return second && !field.matches('select, textarea') && second.split(' ').length > 3 ? first : '';
}

/** What a dropdown asks for before a choice is made: the "size" of "Choose a size…". */
export function promptOf(field: Element): string {
  const first = is(field, 'select') ? field.options[0]?.text : '';
  return /^\W*(?:please )?(?:choose|select|pick) (?:an? |the |your )?(?!one\b)(\p{L}.*)/iu.exec(first ?? '')?.[1] ?? '';
}
