import { createHash } from 'node:crypto';
import { chunks } from '../../../common/chunks.js';
import type { Counters } from '../../journal/format.js';
import { isOwnName } from '../../own-names.js';
import type { Sequence } from '../../schema.js';
import type { Session, Catalog } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { bareName, texts, THEIR_TABLES } from './information.js';
import { countOwnAlteration, stamp } from './status.js';
import { readTables } from './tables.js';

export const SEQUENCE = 'SEQUENCE ';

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
    if (ignored.includes(table)) continue;
    if (next) found[table] = next;
    if (type === 'SEQUENCE' && !(await servesIgnored(session, table, ignored))) {
      Object.assign(found, await countersNamed(session, [SEQUENCE + table]));
    }
  }
  return found;
}

/** Only with = does the server open the one table, and not list them all. */
async function countersNamed(session: Session, names: string[]): Promise<Counters> {
  const found: Counters = {};
  for (const some of chunks(names, 50)) {
    const tables = some.filter((name) => !name.startsWith(SEQUENCE));
    const values = some.map((name) =>
      tables.includes(name)
        ? '(SELECT auto_increment FROM information_schema.tables WHERE table_schema = DATABASE() AND table_name = ?)'
        : `(SELECT next_not_cached_value FROM ${name.slice(SEQUENCE.length)})`,
    );
    const [row] = await texts(
      session,
      `SELECT ${values.join(', ')}`,
      tables.map((sql) => bareName({ sql })),
    );
    some.forEach((name, at) => row![at] && (found[name] = row![at]));
  }
  return found;
}

async function sequences(session: Session): Promise<Sequence[]> {
  const listed = await texts(
    session,
    `SELECT table_name FROM information_schema.tables WHERE ${THEIR_TABLES} AND table_type = 'SEQUENCE'`,
  );
  const found: Sequence[] = [];
  for (const name of listed.flat()) {
    const step = Number(await session.column(`SELECT increment FROM ${quote(name)}`));
    found.push({ name, sql: quote(name), givesBlocks: Math.abs(step) > 1 });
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
  sequences,
  counters,
  countersNamed,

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
      await session.yielding(() => {
        countOwnAlteration(session);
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
