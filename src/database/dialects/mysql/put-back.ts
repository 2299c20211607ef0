import { quoteAll } from '../../../common/wording.js';
import { StatementFailure } from '../../connection/errors.js';
import type { Watched } from '../../journal/format.js';
import { TableSql, tablesWhere, touchedTables } from '../../journal/table-sql.js';
import type { Session } from '../dialect.js';
import { RESTORING } from './app-triggers.js';
import { journalCascades } from './cascades.js';

const MOST_PASSES = 12;

/**
 * Entries are marked as taken before their rows are put back, and only those are forgotten. So a write in the meantime,
 * by the application or by a trigger that cannot be stopped, stays in the log and is undone by a further pass.
 */
export async function putBack(
  session: Session,
  tables: Watched[],
  sourceOf: (table: Watched) => string,
  forget: boolean,
): Promise<void> {
  const work = async (): Promise<void> => {
    let pending = await touchedTables(session, tables);
    const handled = new Set<Watched>();
    for (let pass = 0; pending.length > 0; pass++) {
      if (pass === MOST_PASSES) throw neverSettles(pending);
      await session.each(pending.map(({ log }) => `UPDATE ${log} SET taken = 1`));
      // Again, now that these logs are locked: an entry must not be forgotten before its cascade is known.
      await journalCascades(session, tables);
      for (const table of pending) {
        await repair(session, table, sourceOf(table), pass > 0);
        handled.add(table);
      }
      pending = await tablesWhere(session, tables, ({ log }) => `SELECT 1 FROM ${log} WHERE NOT taken`);
    }
    if (forget) await session.each([...handled].map(({ log }) => `DELETE FROM ${log} WHERE taken`));
  };
  try {
    await session.transaction(work);
  } finally {
    await session.query(`SET ${RESTORING} = NULL`);
  }
}

async function repair(session: Session, table: Watched, source: string, mayBeRight: boolean): Promise<void> {
  const sql = new TableSql(session.dialect, table);
  if (mayBeRight && (await session.column(`${sql.differences(source, sql.after)} LIMIT 1`)).length === 0) return;
  await session.each([
    `SET ${RESTORING} = ${table.number}`,
    sql.keyed
      ? `DELETE r FROM ${sql.touchedKeys} j STRAIGHT_JOIN ${table.sql} r ON ${sql.isLogged('r', 'j')}`
      : `DELETE FROM ${table.sql}`,
    `INSERT INTO ${table.sql} (${sql.list()}) ${source}`,
  ]);
}

function neverSettles(tables: Watched[]): StatementFailure {
  const reason =
    `${quoteAll(tables.map(({ name }) => name))} changed again each time that it was put back. Either the application keeps ` +
    'writing to it, or triggers do that another account has defined. Define those with the account that spec-run uses.';
  return new StatementFailure('other', reason, 'INSERT', []);
}
