import { createHash } from 'node:crypto';
import type { Counters } from '../../journal/format.js';
import { isOwnName } from '../../own-names.js';
import type { Session, Catalog } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { texts, THEIR_TABLES } from './information.js';
import { readTables } from './tables.js';

const SEQUENCE = 'SEQUENCE ';

/** Setting a counter is an ALTER TABLE too. */
const ownAlterations = new WeakMap<Session, number>();

/** The server counts each kind of statement, whoever runs it. While these counts stand still, no schema has changed. */
export async function stamp(session: Session): Promise<string> {
  const counts = await texts(
    session,
    `SHOW GLOBAL STATUS WHERE variable_name REGEXP '^Com_(create|alter|drop|rename)_(table|index|view|trigger|procedure|function|db)$'`,
  );
  const own = ownAlterations.get(session) ?? 0;
  return counts.map(([name, count]) => Number(count) - (name === 'Com_alter_table' ? own : 0)).join();
}

async function describe(session: Session): Promise<Record<string, string>> {
  const parts = await texts(
    session,
    `SELECT 'view', table_name, view_definition FROM information_schema.views WHERE table_schema = DATABASE()
     UNION ALL SELECT LOWER(routine_type), routine_name, routine_definition FROM information_schema.routines WHERE routine_schema = DATABASE()`,
  );
  const triggers = await texts(
    session,
    `SELECT trigger_name, event_object_table, action_timing, event_manipulation, action_statement
     FROM information_schema.triggers WHERE trigger_schema = DATABASE()`,
  );
  for (const [name, ...rest] of triggers) parts.push(['trigger', name!, rest.join()]);
  for (const [name = '', type] of await texts(
    session,
    `SELECT table_name, table_type FROM information_schema.tables WHERE ${THEIR_TABLES}`,
  )) {
    if (isOwnName(name) || !/BASE|VERSIONED/.test(type!)) continue;
    const definition = (await texts(session, `SHOW CREATE TABLE ${quote(name)}`))[0]![1]!.replace(
      /(?<=^\).*) AUTO_INCREMENT=\d+/m,
      '',
    );
    // A table that is dropped and made again the same has lost the journal's triggers.
    const watchers = triggers.filter(([trigger, table]) => table === name && isOwnName(trigger!)).length;
    parts.push(['table', name, `${definition} ${watchers}`]);
  }
  return Object.fromEntries(
    parts
      .filter(([, name]) => !isOwnName(name!))
      .map(([type, name, text]) => [`${type} "${name}"`, createHash('sha256').update(text!).digest('base64')]),
  );
}

async function counters(session: Session, ignored: string[]): Promise<Counters> {
  const found: Counters = {};
  const listed = await texts(
    session,
    `SELECT table_name, table_type, auto_increment FROM information_schema.tables WHERE ${THEIR_TABLES}`,
  );
  for (const [name, type, next] of listed) {
    const table = quote(name!);
    if (next && !ignored.includes(table)) found[table] = next;
    if (type === 'SEQUENCE' && !(await servesIgnored(session, table, ignored))) {
      found[SEQUENCE + table] = String(await session.column(`SELECT next_not_cached_value FROM ${table}`));
    }
  }
  return found;
}

async function servesIgnored(session: Session, sequence: string, ignored: string[]): Promise<boolean> {
  for (const table of ignored) {
    const [created] = (await session.query(`SHOW CREATE TABLE ${table}`)).rows;
    if (String(created).includes(`${sequence})`)) return true;
  }
  return false;
}

export const catalog: Catalog = {
  tables: readTables,
  describe,
  stamp,
  counters,

  async hasTable(session, name) {
    const found = await texts(
      session,
      'SELECT 1 FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = ?',
      [name],
    );
    return found.length > 0;
  },

  // A table's counter never goes below its largest id. A sequence knows of no table, so caution leaves it alone.
  async setCounters(session, wanted, cautious) {
    for (const [name, next] of Object.entries(wanted)) {
      if (name.startsWith(SEQUENCE)) {
        if (!cautious) await session.query(`ALTER ${name} RESTART WITH ${BigInt(next!)}`);
        continue;
      }
      // ALTER TABLE also locks the table's children, which a transaction that waits for the table itself may hold.
      await session.inShortWaits(() => {
        ownAlterations.set(session, (ownAlterations.get(session) ?? 0) + 1);
        return session.query(`ALTER TABLE ${name} AUTO_INCREMENT = ${BigInt(next!)}`);
      });
    }
  },
};

/** While a sequence gives out cached numbers, nothing shows that it is used. Restarting it where it stands ends that. */
export async function dropSequenceCaches(session: Session, ignored: string[]): Promise<void> {
  const sequences = Object.entries(await counters(session, ignored)).filter(([name]) => name.startsWith(SEQUENCE));
  await catalog.setCounters(session, Object.fromEntries(sequences), false);
}
