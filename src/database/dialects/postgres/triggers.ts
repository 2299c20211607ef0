import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { JOURNAL, layerObject } from '../../own-names.js';
import type { Session } from '../dialect.js';

export function literal(text: string): string {
  return `E'${text.replace(/['\\]/g, '$&$&')}'`;
}

const TRANSITIONS = {
  insert: 'NEW TABLE AS new_rows',
  update: 'OLD TABLE AS old_rows NEW TABLE AS new_rows',
  delete: 'OLD TABLE AS old_rows',
};

/** One trigger call a statement is far quicker than one a row, but misses the rows that arrive through a parent table. */
export async function createTriggers(session: Session, table: Watched): Promise<void> {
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

export async function isOwner(session: Session, table: Watched): Promise<boolean> {
  return (
    (
      await session.column(`SELECT pg_has_role(relowner, 'USAGE') FROM pg_class WHERE oid = $1::regclass`, [table.sql])
    )[0] === true
  );
}

/** Inside a transaction: switches off the application's triggers and rules on these tables, and on their children. */
export async function withoutAppTriggers(
  session: Session,
  tables: Watched[],
  all: Watched[],
  work: () => Promise<void>,
): Promise<void> {
  const { rows } = await session.query(
    `WITH reached AS (SELECT unnest($1::regclass[]) AS id UNION SELECT conrelid FROM pg_constraint
       WHERE confrelid = ANY ($1::regclass[]) AND conrelid IN (SELECT pg_partition_ancestors(w) FROM unnest($2::regclass[]) w UNION SELECT unnest($2::regclass[])))
     SELECT tgrelid::regclass::text, 'TRIGGER ' || quote_ident(tgname), tgenabled FROM pg_trigger JOIN reached ON id = tgrelid
       WHERE NOT tgisinternal AND tgenabled IN ('O', 'A') AND (SELECT pronamespace FROM pg_proc WHERE oid = tgfoid) <> '${JOURNAL}'::regnamespace
     UNION ALL SELECT ev_class::regclass::text, 'RULE ' || quote_ident(rulename), ev_enabled FROM pg_rewrite JOIN reached ON id = ev_class
       WHERE ev_enabled IN ('O', 'A')`,
    [tables, all].map((some) => some.map(({ sql }) => sql)),
  );
  await session.each(rows.map(([table, what]) => `ALTER TABLE ONLY ${table} DISABLE ${what}`));
  await work();
  await session.each(
    rows.map(([table, what, when]) => `ALTER TABLE ONLY ${table} ENABLE ${when === 'A' ? 'ALWAYS ' : ''}${what}`),
  );
}
