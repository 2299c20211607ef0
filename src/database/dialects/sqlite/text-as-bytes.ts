// libsql ends the process on a text that is not valid UTF-8, which SQLite stores without complaint. So a query is
// made to give each text as bytes, beside a column that says that it was one.
import { isCode, type Token, tokenize } from '../../sql/tokens.js';
import type { SqlValue } from '../driver.js';
import { doubleQuoted } from '../quoting.js';

/** Twice as many must fit SQLite's limit of 2,000. */
const MOST_COLUMNS = 1000;

export function givesRows(sql: string): boolean {
  return /^(\s|--.*|\/\*[^]*?\*\/)*(select|values|with)\b|\breturning\b/i.test(sql);
}

/** `names` are those of the statement's columns. Gives nothing for one that reads no stored text, or is too wide. */
export function selectingBytes(sql: string, names: string[], most: number): string | undefined {
  const outermost = outsideBrackets(sql);
  if (names.length > MOST_COLUMNS || /^(explain|pragma)$/i.test(outermost[0]?.text ?? '')) return undefined;
  const body = sql.slice(0, outermost.find(({ text }) => text === ';')?.offset);
  const at = outermost.findIndex(({ kind, text }) => kind === 'word' && /^returning$/i.test(text));
  if (at >= 0) {
    const list = outermost.slice(at).filter(({ offset }) => offset < body.length);
    return `${body.slice(0, list[0]!.offset)} RETURNING ${returned(body, list, names).map(pairFor).join(', ')}`;
  }
  const numbered = names.map((_, index) => `c${index}`);
  // Materialized, each value is worked out once, and all of the work is done off the main thread.
  const rows = `SELECT * FROM (${body}\n) LIMIT ${most === Infinity ? -1 : most + 1}`;
  return `WITH spec_run_rows (${numbered.join(', ')}) AS MATERIALIZED (${rows}) SELECT ${numbered.map(pairFor).join(', ')} FROM spec_run_rows`;
}

/** A parameter cannot be written twice, and holds a valid text anyway. */
function pairFor(value: string): string {
  if ([...tokenize(value, 'sqlite')].some(({ text }) => text === '?')) return `0, ${value}`;
  return `typeof(${value}) = 'text', iif(typeof(${value}) = 'text', CAST(${value} AS BLOB), ${value})`;
}

/** The expression behind each column of a RETURNING, which is the first of `tokens`. */
function returned(sql: string, tokens: Token[], names: string[]): string[] {
  const items: Token[][] = [];
  for (const token of tokens) {
    if (token === tokens[0] || token.text === ',') items.push([token]);
    else items.at(-1)!.push(token);
  }
  const stars = items.filter(([, first]) => first?.text === '*').length;
  const expressions: string[] = [];
  for (const [lead, ...item] of items) {
    const [name = '', last, beforeLast] = [names[expressions.length], item.at(-1)!, item.at(-2)];
    const isAlias =
      beforeLast !== undefined && beforeLast.text !== '.' && [last.text, last.text.slice(1, -1)].includes(name);
    const end = !isAlias
      ? last.offset + last.text.length
      : /^as$/i.test(beforeLast.text)
        ? beforeLast.offset
        : last.offset;
    if (item[0]!.text !== '*') expressions.push(`(${sql.slice(lead!.offset + lead!.text.length, end)}\n)`);
    else
      expressions.push(
        ...names
          .slice(expressions.length)
          .slice(0, (names.length - items.length + stars) / stars)
          .map(doubleQuoted),
      );
  }
  return expressions;
}

/** `encoding` is the database's own. */
export function withText(pairs: SqlValue[], encoding: string): SqlValue[] {
  return Array.from({ length: pairs.length / 2 }, (_, index) => {
    const value = pairs[2 * index + 1] as SqlValue;
    if (!pairs[2 * index]) return value;
    return encoding === 'UTF-8' ? String(value) : new TextDecoder(encoding).decode(value as Buffer);
  });
}

function outsideBrackets(sql: string): Token[] {
  let depth = 0;
  return [...tokenize(sql, 'sqlite')].filter((token) => {
    if (token.kind === 'sign') depth += Number(token.text === '(') - Number(token.text === ')');
    return depth === 0 && isCode(token);
  });
}
