// Tells today's data, such as a count, a date or a user's name, from the words that a page always has.
import { escapeRegExp } from '../../common/escape-regexp.js';
import { collapse } from '../../model/text.js';
import { textNodesOf } from '../dom/text.js';
import { parentOf } from '../dom/tree.js';

const DAY_OR_MONTH =
  '(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?)';
/** A small number after one of these is part of a name: "Address line 2", "Last 7 days". */
const NUMBERED =
  'line|step|option|level|address|phone|part|heading|tab|item|button|link|field|question|section|slide|chapter|last|next|past|top';
const NUMBER = `(?:\\b${DAY_OR_MONTH}\\.?,? )*[\\p{Sc}#(]?(?<![\\p{L}\\d])(?!(?<=\\b(?:${NUMBERED}) )\\d\\d?(?!\\d))\\d+(?:[.,:/-]\\d+)*(?:st|nd|rd|th|[ap]m|k)?(?![\\p{L}\\d])[%)+]?(?: (?:${DAY_OR_MONTH}|[ap]m)\\b)?`;
const EMAIL = '[\\w.+-]+@[\\w-]+(?:\\.[\\w-]+)+';
const GREETED =
  /\b(?:(?:[Hh]ello|Hi|Hey|Howdy|Welcome(?: back)?|Good (?:morning|afternoon|evening))(?:, (?=\p{L})| (?=\p{Lu}))|(?:[Ss]igned|[Ll]ogged) in as:? |(?:[Ll]og|[Ss]ign) ?(?:out|off) \()(?!(?:to|back|and|please|there|world)\b)([\p{L}][\p{L}\d_.@-]*[\p{L}\d](?: \p{Lu}\p{L}+){0,2})/u;
const USER_MARK =
  /(^|\s|\b(?:current|my|logged|nav|navbar|header|topbar|site|\w{2})[-_]?)(user[-_]?(name|page|link|menu|info|button|dropdown)?|(account|profile|display)[-_]?(name|menu)|whoami)(\s|$)/i;
const USER_PATH =
  /(?:\b(?:users?|profiles?|members?|people|authors?|u)[:/]|\b(?:user|username|author)=|\/[~@])([^/?&#]+)/i;
const NO_NAME =
  /\b(accounts?|profiles?|settings|preferences|log|sign|login|logout|users?|username|name|my|your|me|menu|help|register|new|add|create|edit|list|all|search|import|export|invite|roles|groups|password)\b/i;
/** As a user's name, these stand alone. Among other words they mean what they say. */
const ORDINARY = /^(admin|administrator|user|test|tester|guest|demo|root|editor|manager|customer|staff)$/i;
/** These choose a view of the application, and not a record. */
export const VIEW_PARAMETER = /^(action|page|view|tab|mode|do|route|section|module|cmd|op|task|type|sort|order|lang)$/i;

let names: string[] = [];
let pattern = patternFor([]);

function patternFor(words: string[]): RegExp {
  const whole = words
    .toSorted((a, b) => b.length - a.length)
    .map((word) =>
      ORDINARY.test(word)
        ? `(?<=^|[,:(=/] ?|\\bas )${word}(?![\\p{L}\\d]| \\p{L})`
        : `(?<![\\p{L}\\d])${escapeRegExp(word).replace(/\\-/g, '-').replaceAll(' ', '(?:[ _+-]|%20)')}(?:['’]s)?(?![\\p{L}\\d])`,
    );
  return new RegExp([EMAIL, ...whole, NUMBER].join('|'), 'giu');
}

/** Learns the names of users from the page, beside what was typed on the way to it. */
export function learnData(typed: string[]): void {
  const body = document.body;
  const shown = body ? textNodesOf(body).flatMap((node) => userNamedBy(node) ?? []) : [];
  const greeted = GREETED.exec(document.title)?.[1] ?? [];
  names = [...new Set([typed, shown, greeted].flat())].filter((name) => name.length > 1).slice(0, 200);
  pattern = patternFor(names);
}

function userNamedBy(node: Text): string | undefined {
  const text = collapse(node.data);
  const parent = parentOf(node);
  if (!parent || text.length > 80 || !/\p{L}/u.test(text) || parent.matches('script, style, option')) return undefined;
  const greeted = GREETED.exec(`${collapse(parent.textContent.slice(0, 120))}`)?.[1];
  if (greeted) return NO_NAME.test(greeted) ? undefined : greeted;
  if (text.split(' ').length > 3 || NO_NAME.test(text) || parent.closest('label, th')) return undefined;
  const inPath = USER_PATH.exec(parent.closest('a')?.getAttribute('href') ?? '')?.[1];
  if (inPath?.replace(/[_+-]|%20/g, ' ').toLowerCase() === text.toLowerCase()) return text;
  for (let at: Element | null = parent; at && collapse(at.textContent).length <= text.length + 2; at = parentOf(at)) {
    const code = ['id', 'class', 'data-testid'].map((name) => at!.getAttribute(name) ?? '').join(' ');
    if (USER_MARK.test(code) || (at.matches('a, button, summary') && at.querySelector('[class*=avatar i]')))
      return text;
  }
  return undefined;
}

/** The runs of words between the data. */
export function steadyParts(text: string): string[] {
  return text.split(pattern).map(collapse);
}

export function isChanging(text: string): boolean {
  return text.search(pattern) >= 0;
}

export function withoutData(text: string): string {
  return isChanging(text) ? collapse(steadyParts(text).join(' ')) : text;
}

export function isUserName(text: string): boolean {
  return names.some((name) => name.toLowerCase() === text.toLowerCase()) || GREETED.test(text);
}

/** What the page's own address says that it shows, as "shop" in `?db=shop`. */
export function subjectsOfAddress(): string[] {
  return [...new URLSearchParams(location.search)]
    .filter(([name, value]) => value.length > 2 && !VIEW_PARAMETER.test(name))
    .flatMap(([name, value]) =>
      /^(q|search|query)$/.test(name) ? [value, value[0]!.toUpperCase() + value.slice(1)] : value,
    );
}

/** The title of a record's page is that record's, and changes with it. */
export function isSteadyTitle(title: string): boolean {
  const isOfRecord = /[/=](\d+|[\da-f-]{16,})([/&?#]|$)/i.test(location.pathname + location.search + location.hash);
  const hasDay = /\b(mon|tues|wednes|thurs|fri|satur|sun)day\b/i.test(title);
  const namesSubject = subjectsOfAddress().some((subject) => title.includes(subject));
  return !isOfRecord && !hasDay && !namesSubject && !/\d/.test(title) && !isChanging(title);
}
