import { TableSql } from '../../journal/table-sql.js';
import { belongsToLayer, JOURNAL, type Layer } from '../../own-names.js';
import type { Session, Rollback } from '../dialect.js';
import { catalog } from './catalog.js';
import { putBack } from './put-back.js';
import { reorder } from './reorder.js';
import { qualified } from './tables.js';
import { createTriggers } from './triggers.js';

/** Everything of the journal is in one schema, but for the triggers. */
const own = (name: string): string => `${JOURNAL}.${name}`;

const asText = (values: string[]): string => `ROW(${values.join(', ')})::text`;

async function dropAll(session: Session, layer: Layer, what: 'TABLE' | 'FUNCTION', listing: string): Promise<void> {
  const names = (await session.column(listing, [JOURNAL])).map(String).filter((name) => belongsToLayer(name, layer));
  if (names.length > 0) await session.query(`DROP ${what} ${names.map(own).join(', ')} CASCADE`);
}

const DETAILS = `SELECT ${qualified('c.oid')} AS sql,
    EXISTS (SELECT FROM pg_inherits WHERE c.oid IN (inhrelid, inhparent)) AS partitioned,
    relhasrules OR EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal) AS "hasTriggers",
    (SELECT json_agg(attname) FROM pg_attribute WHERE attrelid = c.oid AND attidentity = 'a' AND NOT attisdropped) AS fixed
  FROM pg_class c WHERE c.oid = ANY ($1::regclass[])`;

export const rollback: Rollback = {
  own,
  only: 'ONLY ',
  join: 'JOIN',
  digest: (values) => `md5(${asText(values)})`,
  same: (left, right) => `(${asText(left)} = ${asText(right)})`,
  atomically: (session, work) => session.transaction(work),
  hasManifests: (session) => catalog.hasTable(session, own(JOURNAL)),
  createManifests: (session) =>
    session.each([
      `CREATE SCHEMA ${JOURNAL}`,
      `CREATE TABLE ${own(JOURNAL)} (layer text PRIMARY KEY, version integer, manifest text)`,
    ]),
  dropManifests: (session) => session.each([`DROP SCHEMA IF EXISTS ${JOURNAL} CASCADE`]),

  async plan(session, tables, all) {
    type Details = { sql: string; partitioned: boolean; hasTriggers: boolean; fixed: string | null };
    const details = await session.records<Details>(DETAILS, [tables.map(({ sql }) => sql)]);
    return tables
      .filter(({ columns }) => columns.length > 0)
      .map((table) => {
        const { fixed, ...found } = details.find(({ sql }) => sql === table.sql)!;
        const name = all.find(({ sql }) => sql === table.sql)!.partOf ?? table.name;
        return { ...table, ...found, name, fixed: JSON.parse(fixed ?? '[]') };
      });
  },

  async createLog(session, table) {
    const sql = new TableSql(session.dialect, table);
    const shape = `SELECT ${sql.keyOf('')} FROM ${sql.live} WITH NO DATA`;
    await session.query(`CREATE TABLE ${table.log} (${sql.logColumns.join(', ')}) AS ${shape}`);
  },

  async copyBaseline(session, table) {
    const sql = new TableSql(session.dialect, table);
    await session.query(`CREATE TABLE ${table.base} AS SELECT ${sql.list()} FROM ${sql.live}`);
    if (sql.keyed)
      await session.each([
        `CREATE UNIQUE INDEX ON ${table.base} (${sql.keyOf('')})`,
        `ANALYZE ${table.base} (${sql.keyOf('')})`,
      ]);
  },

  async attach(session, { tables }) {
    for (const table of tables) await createTriggers(session, table);
  },
  // The triggers go with their functions.
  detach: (session, { layer }) =>
    dropAll(session, layer, 'FUNCTION', 'SELECT proname FROM pg_proc WHERE pronamespace = $1::regnamespace'),
  dropTables: (session, layer) =>
    dropAll(session, layer, 'TABLE', 'SELECT tablename FROM pg_tables WHERE schemaname = $1'),
  createScratch: (session, name, like, fill) =>
    session.each([`CREATE TEMP TABLE ${name} (LIKE ${like})`, fill, `ANALYZE ${name}`]),
  putBack,
  reorder,
};
