import { StepFailure } from '../common/errors.js';
import { quote, quoteAll } from '../common/wording.js';
import { comparable } from './comparable.js';
import type { Email } from './email.js';
import { WEB_ADDRESS } from './links.js';

/** Not part of a word, or of a longer number such as 2031-05-17 or 1234.50. Chinese and Japanese set no space around one. */
const CODE = /(?<![\p{sc=Latin}\d_]|\d[.,:/-])\d{4,8}(?![\p{sc=Latin}\d_]|[.,:/-]\d)/gu;

/** The one code in the email's text, or else in its subject. With `after`, the first that follows those words. */
export function codeIn({ text, subject }: Pick<Email, 'text' | 'subject'>, after?: string): string {
  const inText = codesIn(text, after);
  const [code, ...others] = new Set(inText.length > 0 ? inText : codesIn(subject, after));
  const where = after === undefined ? '' : ` after ${quote(after)}`;
  if (code === undefined) throw new StepFailure(`The email has no code of 4 to 8 digits${where}.`);
  if (others.length === 0) return code;
  throw new StepFailure(
    `The email has more than one number${where} that could be the code: ${quoteAll([code, ...others])}.\n` +
      'Name it by the words before it, as in: I remember the code after "Your code is" in the email as "code"',
  );
}

function codesIn(text: string, after: string | undefined): string[] {
  const words = comparable(text.replace(WEB_ADDRESS, ' ')).split(' ');
  const prose = words.filter((word) => !/\w@\w/.test(word)).join(' ');
  if (after === undefined) return prose.match(CODE) ?? [];
  // Only punctuation may come between, or the year in the footer would stand in for a code that is missing.
  const next = new RegExp(String.raw`^[^\p{L}\p{N}]{0,20}(${CODE.source})`, 'u');
  const [, ...rests] = prose.split(comparable(after));
  return rests.flatMap((rest) => next.exec(rest)?.[1] ?? []);
}
