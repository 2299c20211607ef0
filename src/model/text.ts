const UNTIDY = /[^\x21-\x7e ]|^ | $| {2}/;

/** Text as a person reads it: white space collapsed, invisible joints dropped, accents in one spelling. */
export function collapse(text: string): string {
  if (!UNTIDY.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize('NFC');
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
