// What a step with "should" in it may end in.
import { QUOTED } from '../model/target.js';

export interface Endings {
  /** From `within 30 seconds`, in milliseconds. */
  within?: number;
  /** From `for 2 seconds`. */
  holdFor?: number;
}

const ENDING = /,? (within|for) (\d+(?:\.\d+)?) ?(seconds?|s|minutes?|milliseconds?|ms)(?=(?:,? ignoring case)?:?$)/;

/** The text without its last ending, and then without both. */
export function* withoutEndings(text: string, found: Endings = {}): Generator<{ text: string; endings: Endings }> {
  const [, word, amount, unit = ''] = ENDING.exec(text) ?? [];
  const key = word === 'for' ? 'holdFor' : 'within';
  if (!word || key in found) return;
  const time = Number(amount) * (unit.startsWith('s') ? 1000 : unit.startsWith('min') ? 60_000 : 1);
  const shorter = { text: text.replace(ENDING, ''), endings: { ...found, [key]: time } };
  yield shorter;
  yield* withoutEndings(shorter.text, shorter.endings);
}

/** For a wording, or a step as it is written. */
export function saysShould(text: string): boolean {
  return /\bshould\b/.test(text.replace(new RegExp(QUOTED, 'g'), ''));
}
