import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import type { Logs } from '../dialect.js';
import { none } from './cascades.js';
import { countsOf } from './status.js';

const counts = new WeakMap<Logs, { truncations?: string; alterations?: string }>();

/** TRUNCATE fires no trigger. It shows in that a baseline row which nobody touched is gone; looking at one is enough. */
export async function journalTruncations(logs: Logs): Promise<void> {
  const { session, tables } = logs;
  const before = counts.get(logs) ?? {};
  // One partition is emptied by ALTER TABLE. Only after such a statement is every row looked at.
  const alterations = tables.some((table) => table.partitioned)
    ? await countsOf(session, 'Com_alter_table')
    : undefined;
  const truncations = logs.marks && (await countsOf(session, 'Com_truncate'));
  const altered = alterations !== before.alterations;
  if (logs.marks && !altered && truncations === before.truncations) return;
  const lostRow = (table: Watched): string => {
    const sql = new TableSql(session.dialect, table);
    const inPart = table.partitioned && altered;
    if (!sql.keyed) {
      const fewer = inPart
        ? `(SELECT count(*) FROM ${table.sql}) < (SELECT count(*) FROM ${table.base})`
        : none(table.sql);
      return `SELECT 1 FROM ${table.base} WHERE ${none(table.log)} AND ${fewer}`;
    }
    const untouched = `SELECT ${sql.keyOf('b')} FROM ${table.base} b WHERE ${none(`${table.log} x WHERE ${sql.isLogged('b', 'x')}`)}`;
    return `SELECT 1 FROM (${untouched} ${inPart ? '' : 'LIMIT 1'}) b WHERE ${none(`${table.sql} l WHERE ${sql.sameKey('l', 'b')}`)}`;
  };
  const followed = tables.filter(({ compared }) => !compared);
  for (const table of await logs.where(followed, lostRow)) {
    logs.mark(table);
    await session.query(new TableSql(session.dialect, table).fullDiff);
  }
  counts.set(logs, { truncations, alterations });
}
