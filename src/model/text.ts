import { withoutInvisible } from '../common/invisible.js';

const UNTIDY = /[^\x21-\x7e ]|^ | $| {2}/;

/** Text as a person reads it: white space collapsed, invisible joints dropped, accents in one spelling. */
export function collapse(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return withoutInvisible(text).replace(/\s+/g, ' ').trim().normalize('NFC');
}

/** With a keyboard's apostrophes, quotation marks and hyphens in place of a word processor's. */
export function straightened(text: string): string {
  return text
    .replace(/[‘’]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[\u2010\u2011]/g, '-');
}

/** A text as it is, and then as a keyboard and as a word processor would write it. Few people see the difference. */
export function typographicSpellings(text: string): string[] {
  if (!/['"‘’“”„\u2010\u2011]/.test(text) || !/\p{L}/u.test(text)) return [text];
  const straight = straightened(text);
  const curly = straight
    .replace(/(?<=^|\s)'/g, '‘')
    .replace(/(?<=^|\s)"/g, '“')
    .replaceAll("'", '’')
    .replaceAll('"', '”');
  return [...new Set([text, straight, curly])];
}

/** What is left of a text when an input mask's punctuation and capitals are set aside. */
export function essence(text: string): string {
  return text.replace(/[\p{P}\p{Z}\p{Sc}\s+]/gu, '').toLowerCase();
}

/** Joins the parts of a composite key. */
export const KEY_JOINT = ' / ';

/** Another item among these has the same key or identity. */
export function hasDuplicate(identity: string, among: readonly (string | null)[]): boolean {
  return among.indexOf(identity) !== among.lastIndexOf(identity);
}
