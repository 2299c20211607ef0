import { StatementFailure } from '../../connection/errors.js';
import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { JOURNAL } from '../../own-names.js';
import type { Session } from '../dialect.js';
import { isOwner, literal } from './triggers.js';

const MOST_ROWS_REORDERED = 100_000;

/**
 * A row that is put back lands at the end of its table, and pg_dump lists rows as they lie. CLUSTER on each row's place
 * in the baseline moves them back, with no trigger or foreign key taking notice.
 */
export async function reorder(session: Session, table: Watched): Promise<void> {
  const sql = new TableSql(session.dialect, table);
  if (!sql.keyed || !(await isOwner(session, table))) return;
  const [count] = await session.column(
    `SELECT count(*) FROM (SELECT FROM ${table.base} LIMIT ${MOST_ROWS_REORDERED + 1}) b`,
  );
  if (Number(count) > MOST_ROWS_REORDERED) return;
  const order = (rows: string): string =>
    `(SELECT md5(string_agg(ROW(${sql.keyOf('r')})::text, '' ORDER BY r.ctid)) FROM ${rows} r)`;
  if ((await session.column(`SELECT ${order(sql.live)} IS NOT DISTINCT FROM ${order(table.base)}`))[0]) return;
  try {
    await session.transaction(() => cluster(session, sql));
  } catch (error) {
    // The rows are right either way, so this is not worth failing a run for.
    if (!(error instanceof StatementFailure)) throw error;
  }
}

async function cluster(session: Session, sql: TableSql): Promise<void> {
  const { table } = sql;
  const [marked] = await session.column(
    'SELECT quote_ident(relname) FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE indrelid = $1::regclass AND indisclustered',
    [table.sql],
  );
  const types = sql.of(table.base, table.key).map((column) => `${column}%TYPE`);
  const found = sql.of('b', table.key).map((column, at) => `${column} = $${at + 1}`);
  const body = `BEGIN RETURN (SELECT b.ctid FROM ${table.base} b WHERE ${found.join(' AND ')}); END`;
  await session.each([
    `CREATE FUNCTION ${JOURNAL}.place(${types.join(', ')}) RETURNS tid LANGUAGE plpgsql IMMUTABLE AS ${literal(body)}`,
    `CREATE INDEX spec_run_places ON ${table.sql} (${JOURNAL}.place(${sql.keyOf('')}))`,
    'SET LOCAL enable_sort = off',
    `CLUSTER ${table.sql} USING spec_run_places`,
    `DROP FUNCTION ${JOURNAL}.place CASCADE`,
    ...(marked ? [`ALTER TABLE ${table.sql} CLUSTER ON ${marked}`] : []),
  ]);
}
