import { sql as tag } from 'kysely';
import type { Session } from '../dialects/dialect.js';
import type { SqlValue } from '../dialects/driver.js';
import { ROWS_SHOWN } from '../limits.js';
import { groupBy, type TableInfo } from '../schema.js';
import { asText } from '../values/text.js';
import type { Watched } from './format.js';
import type { Journal, JournalSnapshot } from './journal.js';
import { TableSql } from './table-sql.js';

export type TextRow = (string | null)[];

/** An added row has no `before`, and a removed one no `after`. */
export interface RowChange {
  before?: TextRow;
  after?: TextRow;
}

export interface TableChanges {
  table: string;
  added: number;
  changed: number;
  removed: number;
  columns: string[];
  /** The places in `columns` of the key. */
  key: number[];
  /** The first few. */
  rows: RowChange[];
}

export function shownColumns(table: Watched): { columns: string[]; identity: string[]; key: number[] } {
  const columns = table.columns.filter((column) => column !== table.rowid);
  const key = table.identity.map((column) => columns.indexOf(column));
  return { columns, key, identity: key.length > 0 ? table.identity : columns };
}

/** What differs from `since`. A row that was changed and changed back does not. */
export async function changesSince(
  journal: Journal,
  since: JournalSnapshot,
  catalog: TableInfo[],
): Promise<TableChanges[]> {
  const changes: TableChanges[] = [];
  for (const table of await journal.touched()) {
    if (!table.name) continue;
    const sql = journal.sqlOf(table);
    const { columns, identity, key } = shownColumns(table);
    const before = since.sourceOf(table);
    const byRow = `SELECT id, sum(CASE WHEN n > 0 THEN n ELSE 0 END) AS came, sum(CASE WHEN n < 0 THEN -n ELSE 0 END) AS went
      FROM (${sql.differences(before, sql.after, columns, identity)}) d GROUP BY id`;
    const counts = [
      'CASE WHEN went = 0 THEN came ELSE 0 END',
      'CASE WHEN came > 0 AND went > 0 THEN 1 ELSE 0 END',
      'CASE WHEN came = 0 THEN went ELSE 0 END',
    ];
    const { rows } = await journal.session.query(
      `SELECT id, ${counts.join(', ')}, came, went FROM (${byRow}) c ORDER BY 3 DESC, came LIMIT ${ROWS_SHOWN}`,
    );
    if (rows.length === 0) continue;
    // MySQL 5.7 has no window functions, which would give the totals in the same query.
    const totals = `SELECT 0, ${counts.map((count) => `sum(${count})`).join(', ')} FROM (${byRow}) c`;
    const all = rows.length < ROWS_SHOWN ? rows : (await journal.session.query(totals)).rows;
    const [added = 0, changed = 0, removed = 0] = [1, 2, 3].map((at) =>
      all.reduce((sum, row) => sum + Number(row[at]), 0),
    );
    const idsWith = (at: number): SqlValue[] => rows.filter((row) => Number(row[at]) > 0).map((row) => row[0]!);
    const was = await rowsWithIds(journal.session, table, catalog, before, idsWith(5));
    const is = await rowsWithIds(journal.session, table, catalog, sql.after, idsWith(4));
    changes.push({ table: table.name, added, changed, removed, columns, key, rows: pairUp(was, is) });
  }
  return mergePartitions(changes);
}

/** The rows of `source` whose identity has one of these digests, as text. */
export async function rowsWithIds(
  session: Session,
  table: Watched,
  catalog: TableInfo[],
  source: string,
  ids: SqlValue[],
): Promise<Map<string, TextRow>> {
  if (ids.length === 0) return new Map();
  const { quote, rows: access } = session.dialect;
  const { columns, identity } = shownColumns(table);
  const known = catalog.find(({ sql }) => sql === table.sql)?.columns;
  const typed = columns.map((name) => known?.find((column) => column.name === name));
  const selected = typed.map((column, at) => (column ? access.readable(column) : quote(columns[at]!))).join(', ');
  const id = tag.raw(new TableSql(session.dialect, table).digest('r', identity));
  const { rows } = await session.run(
    tag`SELECT ${id}, ${tag.raw(selected)} FROM (${tag.raw(source)}) r WHERE ${id} IN (${tag.join(ids)})`,
    1000,
  );
  return new Map(rows.map(([digest, ...row]) => [String(digest), row.map((value, at) => asText(value, typed[at]))]));
}

export function pairUp(was: Map<string, TextRow>, is: Map<string, TextRow>): RowChange[] {
  const rows = [...new Set([...was.keys(), ...is.keys()])].map((id) => ({ before: was.get(id), after: is.get(id) }));
  const label = ({ before, after }: RowChange): string => String((before ?? after)?.slice(0, 2));
  return rows.sort((a, b) => label(a).localeCompare(label(b), 'en', { numeric: true }));
}

export function mergePartitions(changes: TableChanges[]): TableChanges[] {
  return [...groupBy(changes, ({ table }) => table).values()].map((parts) =>
    parts.reduce((whole, part) => ({
      ...whole,
      added: whole.added + part.added,
      changed: whole.changed + part.changed,
      removed: whole.removed + part.removed,
      rows: [...whole.rows, ...(String(part.columns) === String(whole.columns) ? part.rows : [])].slice(0, ROWS_SHOWN),
    })),
  );
}
