// Which columns a violation concerns. SQLite's message gives columns, an expression, or the name of an index or a check.
import { messageOf } from '../../../common/errors.js';
import type { StatementFailure } from '../../connection/errors.js';
import type { Column, TableInfo } from '../../schema.js';
import { isCode, tokenize } from '../../sql/tokens.js';
import type { Session } from '../dialect.js';
import { doubleQuoted as quote } from '../quoting.js';

export async function refusedColumns(
  session: Session,
  table: TableInfo,
  { errorKind, original }: StatementFailure,
): Promise<string | undefined> {
  const said = /constraint failed: ([^]*)/.exec(messageOf(original))?.[1];
  if (said === undefined) return undefined;
  if (errorKind === 'check') {
    const definition = await definitionOf(session, table.name);
    return bracketsAfter(definition, ['CONSTRAINT', said], 'CHECK') ?? (definition.includes(said) ? said : '');
  }
  const index = /^index '(.*)'$/.exec(said)?.[1];
  if (index !== undefined) return bracketsAfter(await definitionOf(session, index), ['ON'], table.name) ?? '';
  const isNamed = ({ name }: Column): boolean =>
    `, ${said}, `.includes(`${table.stored ? `, ${table.name}` : ''}.${name}, `);
  return table.columns
    .filter(isNamed)
    .map(({ name }) => quote(name))
    .join();
}

export async function expressionOf(session: Session, table: TableInfo, column: Column): Promise<string> {
  const definition = await definitionOf(session, table.name);
  return (
    bracketsAfter(definition, [',', column.name], 'AS') ?? bracketsAfter(definition, ['(', column.name], 'AS') ?? ''
  );
}

async function definitionOf(session: Session, name: string): Promise<string> {
  return String(await session.column('SELECT sql FROM sqlite_master WHERE name = ?', [name]));
}

/** What stands in the brackets after the first `word` that follows the words of `lead`. */
function bracketsAfter(sql: string, lead: string[], word: string): string | undefined {
  const tokens = [...tokenize(sql, 'sqlite')].filter(isCode);
  const is = (at: number, wanted: string): boolean => {
    const { kind, text = '' } = tokens[at] ?? {};
    return (kind === 'name' || kind === 'string' ? text.slice(1, -1) : text).toLowerCase() === wanted.toLowerCase();
  };
  const start = tokens.findIndex((_, at) => lead.every((each, step) => is(at + step, each)));
  const open = tokens.findIndex(({ text }, at) => at > start && text === '(' && is(at - 1, word));
  if (start < 0 || open < 0) return undefined;
  let depth = 0;
  const close = tokens.slice(open).find(({ text }) => (depth += Number(text === '(') - Number(text === ')')) === 0);
  return sql.slice(tokens[open]!.offset, close?.offset);
}
