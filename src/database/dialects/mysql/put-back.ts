import { quoteAll } from '../../../common/wording.js';
import { StatementFailure } from '../../connection/errors.js';
import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import type { Logs, Session } from '../dialect.js';
import { RESTORING } from './app-triggers.js';
import { journalCascades } from './cascades.js';

const MOST_PASSES = 12;

/**
 * Entries are marked as taken before their rows are put back, and only those are forgotten. So a write in the meantime,
 * by the application or by a trigger that cannot be stopped, stays in the log and is undone by a further pass.
 */
export async function putBack(logs: Logs, sourceOf: (table: Watched) => string, forget: boolean): Promise<void> {
  const { session } = logs;
  const hasTriggers = logs.tables.some((table) => table.hasTriggers);
  const untaken = (): Promise<Watched[]> => logs.having('NOT taken');
  const settle = async (first: () => Promise<Watched[]>, transactional: boolean): Promise<void> => {
    const handled = new Set<Watched>();
    for (let pass = 0; ; pass++) {
      const all = await (pass === 0 ? first() : untaken());
      const pending = all.filter((table) => !table.nonTransactional === transactional);
      if (pending.length === 0) break;
      if (pass === MOST_PASSES) throw neverSettles(pending);
      await session.each(pending.map(({ log }) => `UPDATE ${log} SET taken = 1`));
      // Again, now that these logs are locked: an entry must not be forgotten before its cascade is known.
      if (transactional) await journalCascades(logs);
      for (const table of pending) {
        // A look at the table shows it as it was when this transaction began, so it is trusted only where it must be.
        await repair(session, table, sourceOf(table), hasTriggers && (handled.has(table) || first === untaken));
        handled.add(table);
      }
    }
    if (forget) await session.each([...handled].map(({ log }) => `DELETE FROM ${log} WHERE taken`));
  };
  try {
    for (let pass = 0; ; pass++) {
      const first = pass === 0 ? (): Promise<Watched[]> => logs.touched() : untaken;
      await session.yielding(() => session.transaction(() => settle(first, true)));
      if (!logs.tables.some((table) => table.nonTransactional)) return;
      // With GTIDs, one transaction may not write to both kinds of table.
      await settle(first, false);
      const left = await untaken();
      if (left.length === 0) return;
      if (pass === MOST_PASSES) throw neverSettles(left);
    }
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
