import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { JOURNAL, layerObject } from '../../own-names.js';
import type { Session } from '../dialect.js';
import { qualified } from './tables.js';

export function literal(text: string): string {
  return `E'${text.replace(/['\\]/g, '$&$&')}'`;
}

const TRANSITIONS = {
  insert: 'NEW TABLE AS new_rows',
  update: 'OLD TABLE AS old_rows NEW TABLE AS new_rows',
  delete: 'OLD TABLE AS old_rows',
};

/** One trigger call a statement is far quicker than one a row, but misses the rows that arrive through a parent table. */
export async function createTriggers(session: Session, table: Watched, marks?: string): Promise<void> {
  const sql = new TableSql(session.dialect, table);
  const { layer, number, partitioned } = table;
  const keysIn = (rows: string): string =>
    `${sql.intoLog} SELECT ${sql.keyOf('r')} FROM ${rows} r ${sql.keyed ? '' : 'LIMIT 1'}`;
  const log = (side: string): string =>
    partitioned ? `${sql.intoLog} VALUES (${sql.keyOf(side)})` : keysIn(`${side}_rows`);
  const body = `BEGIN
    IF TG_OP = 'TRUNCATE' THEN ${keysIn(table.base)}; END IF;
    IF TG_OP IN ('UPDATE', 'DELETE') THEN ${log('old')}; END IF;
    IF TG_OP IN ('UPDATE', 'INSERT') THEN ${log('new')}; END IF;
    ${marks ? `IF FOUND THEN INSERT INTO ${marks} VALUES (${number}); END IF;` : ''}
    RETURN NULL; END`;
  const routine = `${JOURNAL}.${layerObject(layer, 'record', number)}()`;
  const name = (purpose: string): string => layerObject(layer, purpose, number);
  await session.each([
    // As its definer, so that the application's account needs no right to the journal.
    `CREATE FUNCTION ${routine} RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog AS ${literal(body)}`,
    `CREATE TRIGGER ${name('truncate')} BEFORE TRUNCATE ON ${table.sql} EXECUTE FUNCTION ${routine}`,
    ...Object.entries(TRANSITIONS).map(([event, rows]) => {
      const level = partitioned ? 'FOR EACH ROW' : `REFERENCING ${rows}`;
      return `CREATE TRIGGER ${name(event)} AFTER ${event} ON ${table.sql} ${level} EXECUTE FUNCTION ${routine}`;
    }),
  ]);
  if (!(await isOwner(session, table))) return;
  // Loaders switch ordinary triggers off with session_replication_role.
  const always = ['truncate', ...Object.keys(TRANSITIONS)].map((event) => `ENABLE ALWAYS TRIGGER ${name(event)}`);
  await session.query(`ALTER TABLE ${table.sql} ${always.join(', ')}`);
}

/**
 * While a table keeps its file, and its triggers are those that always fire and have never been altered, no write can
 * pass them by. A subscription's writes do, since they fire no trigger for a whole statement.
 */
export async function fingerprints(session: Session): Promise<Map<string, string>> {
  const { rows } = await session.query(
    `SELECT ${qualified('tgrelid')}, pg_relation_filenode(tgrelid) || ' ' || string_agg(t.xmin::text, ' ' ORDER BY tgname)
     FROM pg_trigger t JOIN pg_proc p ON p.oid = tgfoid
     WHERE pronamespace = '${JOURNAL}'::regnamespace AND tgrelid NOT IN (SELECT srrelid FROM pg_subscription_rel)
     GROUP BY tgrelid HAVING bool_and(tgenabled = 'A')`,
  );
  return new Map(rows as [string, string][]);
}

export async function isOwner(session: Session, table: Watched): Promise<boolean> {
  return (
    (
      await session.column(`SELECT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = $1::regclass`, [table.sql])
    )[0] === true
  );
}
