// What the words of an entry and of an element mean. The lists are English; other languages match word for word.
import type { Locator } from '../../model/locator.js';
import type { PageEntry } from '../protocol/repair.js';
import { firstChoice } from './candidate.js';
import { kindOf, testIdOf } from './fingerprint.js';
import { labelOf } from './texts.js';
import { wordsOf } from './tokens.js';

/** They say what sort of thing it is, or nothing at all. */
const FILLER =
  /^(a|an|the|your|my|our|this|me|now|please|here|changes?|button|btn|link|lnk|field|fld|input|txt|lbl|box|checkbox|chk|dropdown|ddl|js|ui|el|qa|id|test|app|main|enter)$/;

const SYNONYMS: [RegExp, string][] = [
  [/ v \d+$/g, ''],
  [/\b(sign|log) ?(in|on)\b/g, 'login'],
  [/\b(sign|log) ?(out|off)\b/g, 'logout'],
  [/\b(sign ?up|register)\b/g, 'register'],
  [/\be ?mail( address)?\b/g, 'email'],
  [/\buser name\b/g, 'username'],
  [/\b(delete|del)\b/g, 'remove'],
  [/\b(basket|bag)\b/g, 'cart'],
  [/\bqty\b/g, 'quantity'],
  [/\b(pwd|passwd)\b/g, 'password'],
  [/\bprev\b/g, 'previous'],
  [/\bmsg\b/g, 'message'],
];

const OPPOSITES = [
  ['login', 'logout'],
  ['add', 'remove'],
  ['next', 'previous|back'],
  ['show|open|expand', 'hide|close|collapse'],
  ['enable|on', 'disable|off'],
  ['start|play|resume', 'stop|pause'],
  ['accept|approve|allow|yes', 'reject|decline|deny|no'],
  ['save|submit|confirm|ok|send', 'cancel|remove|reset|discard'],
  ['import|upload', 'export|download'],
  ['success|saved|done|welcome', 'error|failed|failure|danger|warning'],
].flatMap(([one, other]) => [
  [one!.split('|'), other!.split('|')],
  [other!.split('|'), one!.split('|')],
]);

export function meaningOf(text: string | null | undefined): string[] {
  const plain = SYNONYMS.reduce((all, [pattern, word]) => all.replace(pattern, word), wordsOf(text).join(' '));
  const words = plain.split(' ').filter(Boolean);
  const telling = words.filter((word) => !FILLER.test(word));
  return [...new Set(telling.length > 0 ? telling : words)];
}

/** A CSS selector as the way to the element, and the part that speaks of the element itself. */
export function splitSelector(css: string): { outer: string; own: string } {
  const own = /(?:\[[^\]]*\]|\([^)]*\)|\\.|[^\s>+~[(])+$/.exec(css.trim())?.[0] ?? css;
  return {
    outer: css
      .trim()
      .slice(0, -own.length)
      .replace(/[\s>+~]+$/, ''),
    own,
  };
}

export function namesInSelector(css: string): string[] {
  const found = css.matchAll(
    /\[(?!type|role)[\w-]+\W?=["']?([^\]"']*)|\[[^\]]*\]|\([^)]*\)|[#.]((?:[\w-]|\\.|[^\0-\x7f])+)/g,
  );
  return [...found].flatMap(([, value, name]) => value ?? name ?? []);
}

/** The texts by which a locator names its element. */
export function textsIn(written: Locator): string[] {
  const locator = firstChoice(written);
  if (locator.kind === 'role') return locator.name ? [locator.name] : [];
  if (locator.kind === 'css' || locator.kind === 'frame') return namesInSelector(splitSelector(locator.value).own);
  if (locator.kind === 'xpath')
    return [...locator.value.matchAll(/(["'])(.*?)\1/g)].map((found) => found[2]!).slice(-1);
  return 'value' in locator && locator.value ? [locator.value] : [];
}

/** Such as "Log in" for "sign in". */
export function sharesMeaning({ name, locator }: PageEntry, element: Element): boolean {
  const wanted = [name, ...textsIn(locator)].flatMap(meaningOf);
  return meaningOf(labelOf(element)).some((word) => wanted.includes(word));
}

/** Such as "Unfollow" for "follow", or an error for a success: the page is in another state, and the locator is right. */
export function isOpposite({ name, locator }: PageEntry, element: Element): boolean {
  const wanted = [name, ...textsIn(locator)].flatMap(meaningOf);
  const code = [element.getAttribute('id'), testIdOf(element)];
  const own = [...code, kindOf(element) ? labelOf(element) : element.getAttribute('class')].flatMap(meaningOf);
  const hasAny = (words: string[], among: string[]): boolean => words.some((word) => among.includes(word));
  const negates = (words: string[], others: string[]): boolean =>
    words.some((word) => !others.includes(word) && others.includes(word.replace(/^(un|de|dis)(?=.{3})/, '')));
  return (
    negates(own, wanted) ||
    negates(wanted, own) ||
    OPPOSITES.some(([one, other]) => hasAny(one!, wanted) && hasAny(other!, own) && !hasAny(other!, wanted))
  );
}
