// Words as short hashes. Thousands of words share each hash, so they can be compared but not read back.
const LENGTH = 3;
const LONGEST_TEXT = 200;

/** Is stored in place of a feature that held a secret. */
export const MASKED = '***';

export function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x01000193);
  return ((sum >>> 0) % 36 ** LENGTH).toString(36).padStart(LENGTH, '0');
}

/** Long numbers are left out: they are data, and one as short as a PIN could be found again from its hash. */
export function wordsOf(text: string | null | undefined): string[] {
  const parted = (text ?? '').slice(0, LONGEST_TEXT).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return (parted.toLowerCase().match(/[\p{L}\p{M}]+|\d+/gu) ?? []).filter((word) => !/^\d{3}/.test(word));
}

export function toTokens(words: readonly string[]): string {
  return [...new Set(words)].map(hash).join('');
}

export function splitTokens(tokens = ''): string[] {
  return tokens.match(/.{3}/g) ?? [];
}

export function sharedTokens(one = '', other = ''): number {
  let shared = 0;
  for (let at = 0; at < one.length; at += LENGTH) {
    const token = one.slice(at, at + LENGTH);
    let found = other.indexOf(token);
    while (found > 0 && found % LENGTH !== 0) found = other.indexOf(token, found + 1);
    if (found >= 0) shared++;
  }
  return shared;
}

export function countTokens(tokens = ''): number {
  return tokens.length / LENGTH;
}

/** Dice's coefficient: from 0 to 1. */
export function similarity(one = '', other = ''): number {
  return one && other ? (2 * sharedTokens(one, other)) / countTokens(one + other) : 0;
}

/** Words were only added, or only taken away. */
export function isNested(one = '', other = ''): boolean {
  return one !== '' && other !== '' && sharedTokens(one, other) >= Math.min(countTokens(one), countTokens(other));
}
