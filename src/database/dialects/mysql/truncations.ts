import type { Watched } from '../../journal/format.js';
import { TableSql, tablesWhere } from '../../journal/table-sql.js';
import type { Session } from '../dialect.js';
import { none } from './cascades.js';
import { stamp } from './catalog.js';

const stamps = new WeakMap<Session, string>();

/** TRUNCATE fires no trigger. It shows in that a baseline row which nobody touched is gone; looking at one is enough. */
export async function journalTruncations(session: Session, tables: Watched[]): Promise<void> {
  // One partition is emptied by ALTER TABLE. Only after such a statement is every row looked at.
  const now = tables.some((table) => table.partitioned) ? await stamp(session) : undefined;
  const altered = now !== stamps.get(session);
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
  for (const table of await tablesWhere(
    session,
    tables.filter(({ compared }) => !compared),
    lostRow,
  )) {
    await session.query(new TableSql(session.dialect, table).fullDiff);
  }
  if (now !== undefined) stamps.set(session, now);
}
