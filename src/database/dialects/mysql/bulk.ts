// Journalling row by row takes several times as long as a large seed itself. So the seed only marks the table's log,
// and the table is compared with its baseline when the log is next read.
import type { Watched } from '../../journal/format.js';
import { readManifests } from '../../journal/manifest.js';
import { TableSql } from '../../journal/table-sql.js';
import { layerObject } from '../../own-names.js';
import type { TableInfo } from '../../schema.js';
import type { Logs, Session } from '../dialect.js';

/** The value of `cascades` in the entry that stands for a whole seed. */
const MARK = 2;

/** The comparison reads the whole table, so that may be only this many times as large as the seed. */
const LARGEST_SHARE = 3;

/** Set in the session that seeds the table. */
export function loadingFlag({ number }: Watched): string {
  return `@spec_run_loading_${number}`;
}

export async function beginBulk(session: Session, { sql }: TableInfo, rows: number): Promise<() => Promise<void>> {
  const armed = (await readManifests(session)).find(({ state }) => state === 'armed');
  const table = armed?.tables.find((some) => some.sql === sql);
  const tooLarge = `SELECT 1 FROM ${sql} LIMIT 1 OFFSET ${rows * LARGEST_SHARE}`;
  if (!table || (await session.column(tooLarge)).length > 0) return async () => {};
  const noKey = new TableSql(session.dialect, table).logColumns.map(() => 'NULL');
  await session.each([
    `CALL ${layerObject(table.layer, 'record', table.number)}(${noKey}, ${MARK})`,
    `SET ${loadingFlag(table)} = 1`,
  ]);
  return () => session.each([`SET ${loadingFlag(table)} = NULL`]);
}

export async function journalBulkSeeds(logs: Logs): Promise<void> {
  const { session } = logs;
  const isMark = `k0 IS NULL AND cascades = ${MARK}`;
  for (const table of await logs.having(isMark)) {
    await session.each([new TableSql(session.dialect, table).fullDiff, `DELETE FROM ${table.log} WHERE ${isMark}`]);
  }
}
