import { essence } from '../../model/text.js';

const DIALLING_CODE = /^\+\d{1,3}(?=[\s(])/;
/** What an amount is filled up with, where it was typed with decimals, and with none. */
const LAST_ZERO = /(?<=\d[.,]\d)0(?=\D*$)/;
const ZERO_DECIMALS = /(?<=\d)[.,]00?(?=\D*$)/;
const FEWEST_DRAWN_LINES = 5;
const GROUPED_DIGITS = /^\(?\d[\d\s()-]*$/;

/**
 * Whether a field holds what was typed. A mask may add punctuation of its own, put that in place of ours, add a
 * dialling code or decimal zeros, or change capitals. It may not lose, add or reorder a letter or a digit, or just
 * drop a sign.
 */
export function holdsTyped(shown: string, typed: string): boolean {
  if (shown === typed) return true;
  const local = shown.replace(DIALLING_CODE, '');
  if (typed === '') return essence(local) === '';
  const unpadded = shown.replace(/[.,]\d$/.test(typed) ? LAST_ZERO : ZERO_DECIMALS, '');
  const spellings = [shown, local, unpadded].map((text) => text.toLowerCase());
  return spellings.some((text) => essence(text) === essence(typed) && keepsSigns(text, typed));
}

/** Wherever a sign was typed, it still stands, or the mask's own stands between the same digits. */
function keepsSigns(shown: string, typed: string): boolean {
  const shownGaps = gapsOf(shown);
  if (shown.startsWith('-') && !typed.startsWith('-')) return false;
  if (GROUPED_DIGITS.test(typed)) return true;
  const isAllDigits = /^\d+$/.test(essence(typed));
  return [...gapsOf(typed)].every(([place, signs]) => {
    const there = shownGaps.get(place) ?? '';
    return isSubsequence(signs, there) || (isAllDigits && place > 0 && there !== '');
  });
}

/** The punctuation in a text, by how many letters and digits stand before it. */
function gapsOf(text: string): Map<number, string> {
  const gaps = new Map<number, string>();
  let place = 0;
  for (const sign of text) {
    if (essence(sign) === '') gaps.set(place, (gaps.get(place) ?? '') + sign);
    else place++;
  }
  return gaps;
}

function isSubsequence(short: string, long: string): boolean {
  let next = 0;
  for (const sign of long) if (short.startsWith(sign, next)) next += sign.length;
  return next === short.length;
}

/**
 * The words that a field has passed on, where it holds only what follows the last of them. A tag field does so at each
 * comma, space or the like. None where the field's content is not such an ending of the text.
 */
export function wordsPassedOn(shown: string, typed: string): string[] {
  const rest = shown.trim();
  const head = typed.trimEnd().endsWith(rest) ? typed.slice(0, typed.lastIndexOf(rest)) : '';
  const separator = (/[^\p{L}\p{N}\s](?=\s*$)/u.exec(head) ?? /\s$/.exec(head))?.[0];
  return separator === undefined ? [] : head.split(separator).flatMap((word) => word.trim() || []);
}

/** The lines that an editor draws, without white space. Lines of digits alone are its line numbers. */
export function codeLines(drawn: string): string[] {
  return drawn.split('\n').flatMap((line) => line.replace(/[\s\u200b]/g, '').replace(/^\d+$/, '') || []);
}

/** Whether an editor shows the text as whole lines. Of a long text it draws only the end, where the cursor is. */
export function drawsCode(drawn: string, typed: string): boolean {
  const [shown, wanted] = [codeLines(drawn), codeLines(typed)];
  if (wanted.length === 0) return drawn.split('\n').some((line) => line.trim() === typed.trim().split('\n').at(-1));
  const holds = (whole: string[], part: string[]): boolean =>
    `\n${whole.join('\n')}\n`.includes(`\n${part.join('\n')}\n`);
  return holds(shown, wanted) || (shown.length >= FEWEST_DRAWN_LINES && holds(wanted, shown));
}
