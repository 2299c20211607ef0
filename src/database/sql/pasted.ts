// What a word processor or a chat does to SQL. Engines take such signs for letters of a name, often without a word.
import { INVISIBLE, withoutInvisible } from '../../common/invisible.js';
import type { EngineName } from '../dialects/traits.js';
import { tokenize } from './tokens.js';

const ODD_SPACE = /[\u00a0\u2000-\u200a\u202f\u3000]/g;

export interface SqlSlip {
  offset: number;
  cause: string;
  fix: string;
}

/** Without no-break spaces and invisible marks, outside its texts and quoted names. Every line stays where it was. */
export function plainSql(sql: string, engine: EngineName): string {
  if (sql.search(ODD_SPACE) < 0 && sql.search(INVISIBLE) < 0) return sql;
  const tokens = [...tokenize(sql, engine)];
  return tokens
    .map(({ kind, text }) =>
      /^(space|sign|comment)$/.test(kind) ? withoutInvisible(text).replace(ODD_SPACE, ' ') : text,
    )
    .join('');
}

/** Which of the two marks was meant cannot be told, and they mean different things. */
export function findPastedSign(sql: string, engine: EngineName): SqlSlip | undefined {
  if (!/[‘’‚“”„–—]/.test(sql)) return undefined;
  for (const { kind, text, offset } of tokenize(sql, engine)) {
    const isOpen = kind === 'string' && !text.endsWith("'") && !text.endsWith('"');
    const at = kind === 'sign' || isOpen ? text.search(isOpen ? /[‘’]/ : /[‘’‚“”„–—]/) : -1;
    if (at < 0) continue;
    const fix = /[–—]/.test(text[at]!)
      ? 'Type - in its place, or -- for a comment.'
      : `Type a straight one in its place: ' around a text, and " around a name.`;
    return {
      offset: offset + at,
      cause: `This SQL holds a mark from a word processor (${text[at]}), which the database does not understand.`,
      fix,
    };
  }
  return undefined;
}
