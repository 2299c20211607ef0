// Turns a text, or a name in the code, into the words of a name.
import { collapse } from '../../../model/text.js';
import { withoutData } from '../changing.js';
import { spelledOut } from './compounds.js';
import { SIGNS } from './nouns.js';

const MOST_WORDS = 7;
const JOINT = /^(and|as|at|by|for|from|if|in|of|on|or|that|to|when|which|with|without)$/;
const LOOSE_END = /( (a|an|and|as|at|by|for|from|in|is|of|on|or|that|the|this|to|with|your))+$/;
const NOISE =
  /^(js|btn|txt|lbl|ddl|chk|tbl|div|mw|wp|ui|oo|ctl|wrapper|container|inner|element|widget|mui|root|htmlform)$/;

/** Lower-case words, without counts, asides and punctuation. */
export function plainWords(text: string | null | undefined): string {
  const whole = collapse(text ?? '');
  const lead = whole.replace(/(?<=\S) ?[([][^)\]]*[)\]]/g, '').split(/(?<=\p{L}{3})(?:[.!?] |: (?=.* ))/u)[0]!;
  const words = lead.toLowerCase().match(/[\p{L}\p{M}\p{N}]+(?:['’-][\p{L}\p{M}]+)*/gu) ?? [];
  if (words.length <= MOST_WORDS) return SIGNS[whole] ?? words.join(' ').slice(0, 60).trim();
  // A long label is cut where a phrase ends.
  const end = words.slice(0, MOST_WORDS).findLastIndex((word, at) => at > 1 && JOINT.test(word));
  return words
    .slice(0, end < 0 ? 5 : end)
    .join(' ')
    .slice(0, 60)
    .trim()
    .replace(LOOSE_END, '');
}

/** The same, without today's data. */
export function steadyWords(text: string | null | undefined): string {
  const [whole, steady] = [collapse(text ?? ''), withoutData(collapse(text ?? ''))];
  return steady === whole ? plainWords(whole) : plainWords(steady).replace(LOOSE_END, '');
}

/** From a name in the code, such as `wpFirstName` or `order_total`. */
export function codeWords(code: string | null | undefined): string {
  const last = (code ?? '').replace(/^.*(__|\[(?=[a-z]))|^(ql|cm|ag|el|rc|bs)-/i, '');
  const words: string[] =
    last
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  const kept = words.filter((word) => word.length > 1 && !NOISE.test(word));
  return plainWords([...new Set(kept.flatMap(spelledOut))].join(' '));
}
