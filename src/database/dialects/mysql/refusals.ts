// Which columns a violation concerns. The server tells that only in its message, in which names are always quoted.
import { messageOf } from '../../../common/errors.js';
import type { StatementFailure } from '../../connection/errors.js';
import type { Column, TableInfo } from '../../schema.js';
import type { Session } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { texts } from './information.js';

export async function refusedColumns(
  session: Session,
  table: TableInfo,
  { errorKind, original }: StatementFailure,
): Promise<string | undefined> {
  const message = messageOf(original);
  const lastQuoted = /'([^']*)'[^']*$/.exec(message)?.[1] ?? '';
  if (errorKind === 'not null') return quote(/'(.*?)'(?!\w)/.exec(message)?.[1] ?? '');
  if (errorKind === 'foreign key') {
    const [, on, columns] = /\.(`(?:[^`]|``)*`), CONSTRAINT .*? FOREIGN KEY \((.*?`)\) REFERENCES/.exec(message) ?? [];
    return on === undefined || on === table.sql || !table.stored ? columns : '';
  }
  if (errorKind === 'unique') {
    const parts = await texts(
      session,
      `SELECT column_name FROM information_schema.statistics WHERE table_schema = DATABASE() AND (table_name = ? OR ?)
         AND ? IN (index_name, CONCAT(table_name, '.', index_name))`,
      [table.name, Number(!table.stored), lastQuoted],
    );
    return parts.flat().map(quote).join();
  }
  return checkClause(session, table, /`(.*?)` .*`\.`/.exec(message)?.[1] ?? lastQuoted, message);
}

/** MariaDB names a column's own check TABLE.COLUMN, and ends its message in the table's name. */
async function checkClause(session: Session, table: TableInfo, name: string, message: string): Promise<string> {
  if (table.stored && message.includes('`.`') && !message.includes(`.${table.sql}`)) return '';
  const definition = (await texts(session, `SHOW CREATE TABLE ${table.sql}`))[0]![1]!;
  const leads = [`CONSTRAINT ${quote(name)} CHECK`, `${quote(name.slice(table.name.length + 1))} `];
  const line = definition.split('\n').find((each) => leads.some((lead) => each.trim().startsWith(lead)));
  return /CHECK (\(.*)/.exec(line ?? '')?.[1] ?? '';
}

export async function expressionOf(session: Session, table: TableInfo, column: Column): Promise<string> {
  const found = await texts(
    session,
    'SELECT generation_expression FROM information_schema.columns WHERE table_schema = DATABASE() AND table_name = ? AND column_name = ?',
    [table.name, column.name],
  );
  return String(found);
}
