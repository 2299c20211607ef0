// Tells the words that every item has, such as "Edit", from those that are one item's data.
import { renderedText, textNodesOf } from '../dom/text.js';
import { holds } from '../dom/tree.js';
import { accessibleName } from '../find/naming.js';
import type { ElementKind } from './kinds.js';
import { steadyClasses } from './selectors.js';
import { codeWords, nameInCode, nameOfIcon, nameOnPage, nounOf } from './words.js';

export const ACTION =
  /^((quick )?edit|delete|remove|view|open|show|details|more|read more|download|select|copy|cancel|alter|change|rename|trash|preview|duplicate|undo|approve|reject|archive|restore|reply)$/i;
/** In an item, such a word says enough: `changelist-date` is its "date". */
const FACT = /^(date|time|size|title|comment|status|author|user|summary|description|email)$/;

const SORTS: [string, RegExp][] = [
  ['time', /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i],
  ['date', /^(\d\d?:\d\d,? )?(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|\d\d? \p{L}+ \d{4}|\p{L}+ \d\d?, \d{4})/u],
  ['price', /^\p{Sc} ?[\d.,]+$|^[\d.,]+ ?\p{Sc}$/u],
  ['email', /^\S+@\S+\.\w+$/],
];

/** Links with the same words: an action leads somewhere else from each item, while an author's name does not. */
export function isAction(links: Element[]): boolean {
  const words = accessibleName(links[0]!);
  const targets = new Set(links.map((link) => link.getAttribute('href') ?? ''));
  const leadsNowhere = [...targets].every((target) => /^(#?$|javascript:)/.test(target));
  return ACTION.test(words) || (links.length > 1 && !/\d/.test(words) && (targets.size > 1 || leadsNowhere));
}

/** Its name repeats something that the item shows elsewhere. */
export function mentionsItem(control: Element, item: Element): boolean {
  const name = accessibleName(control);
  const labels = [...((control as HTMLInputElement).labels ?? [])];
  const isOwn = (node: Text): boolean =>
    !control.matches('[type=checkbox]') && [control, ...labels].some((own) => holds(own, node));
  return textNodesOf(item).some(
    (node) => !isOwn(node) && node.data.trim().length > 1 && name.includes(node.data.trim()),
  );
}

/** What the likes of a button or a link all say; or begin with, as in "Remove Backpack" and "Remove Lamp". */
export function sharedName(likes: Element[], kind: ElementKind): string {
  if (kind === 'text' || kind === 'heading' || (likes.length < 2 && kind !== 'button')) return '';
  const [first, ...others] = likes.map((like) =>
    accessibleName(like) || renderedText(like) ? nameOnPage(like, kind) : '',
  );
  if (first === kind) return '';
  if (kind === 'link') return others.every((other) => other === first) && isAction(likes) ? first! : '';
  const words = first!.split(' ');
  const end = words.findIndex((word, at) => others.some((other) => other.split(' ')[at] !== word));
  return words
    .slice(0, others.length === 0 ? 1 : end < 0 ? undefined : end)
    .join(' ')
    .replace(/ (for|of|to)$/, '');
}

/** Without the word that it shares with its item: in a `.product`, `.product-name` is "name". */
export function nameInItem(element: Element, item: Element, kind: ElementKind): string {
  const itemWords = [...steadyClasses(item), item.getAttribute('data-testid')].flatMap((code) =>
    codeWords(code).split(' '),
  );
  // The wrapper of a bare link or text often bears its name.
  const wrapper = element.parentElement;
  const isWrapped = wrapper && wrapper !== item && wrapper.childElementCount === 1 && holds(item, wrapper);
  const words = (nameInCode(element, true) || (isWrapped ? nameInCode(wrapper, true) : '')).split(' ');
  if (words.length > 1 && words.at(-1) === 'link') words.pop();
  if (words.length > 1 && FACT.test(words.at(-1)!) && isFamilyName(words[0]!, item)) words.splice(0, words.length - 1);
  while (words.length > 1 && itemWords.includes(words[0]!)) words.shift();
  const isTitle = kind === 'heading' || element.matches('b, strong, :is(h2, h3, h4) > a');
  const name = words.join(' ');
  const text = renderedText(element);
  if (kind === 'link' && words.length > 1 && words.at(-1) === text) return text;
  // A row that is headed by a constant, such as PRIMARY, is headed by its sort.
  if (!name && element.matches('th') && /^[A-Z]{5,}$/.test(text)) return 'type';
  const [sort = ''] = (/text|link/.test(kind) && name.length < 3 && SORTS.find(([, looks]) => looks.test(text))) || [];
  return (
    (kind !== 'text' && text === '' && nameOfIcon(element)) ||
    sort ||
    name ||
    (isTitle ? `title${kind === 'link' ? ' link' : ''}` : nounOf(element, kind))
  );
}

/** A word that several of the item's classes have names the list, and not one part. */
function isFamilyName(word: string, item: Element): boolean {
  const classes = new Set([...item.querySelectorAll('[class]')].flatMap(steadyClasses));
  return [...classes].filter((name) => codeWords(name).split(' ')[0] === word).length > 1;
}
