import { chunks } from '../../../common/chunks.js';
import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { belongsToLayer, JOURNAL, type Layer } from '../../own-names.js';
import type { Session, Rollback } from '../dialect.js';
import { catalog } from './catalog.js';
import { createMarks } from './marks.js';
import { putBack } from './put-back.js';
import { reorder } from './reorder.js';
import { refuseUnfit } from './rights.js';
import { qualified, THEIR_SCHEMAS } from './tables.js';
import { createTriggers, fingerprints } from './triggers.js';

/** Everything of the journal is in one schema, but for the triggers. */
const own = (name: string): string => `${JOURNAL}.${name}`;

/** By default the server has room for 6,400 locks among all its connections, and a table's journal takes a dozen. */
const MOST_TABLES_AT_ONCE = 50;

const asText = (values: string[]): string => `ROW(${values.join(', ')})::text`;

async function dropAll(session: Session, layer: Layer, what: 'TABLE' | 'FUNCTION', listing: string): Promise<void> {
  const names = (await session.column(listing, [JOURNAL])).map(String).filter((name) => belongsToLayer(name, layer));
  for (const some of chunks(names, MOST_TABLES_AT_ONCE))
    await session.query(`DROP ${what} ${some.map(own).join(', ')} CASCADE`);
}

const DETAILS = `SELECT ${qualified('c.oid')} AS sql,
    EXISTS (SELECT FROM pg_inherits WHERE c.oid IN (inhrelid, inhparent)) AS partitioned,
    relhasrules OR EXISTS (SELECT FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal) AS "hasTriggers",
    (SELECT json_agg(attname) FROM pg_attribute WHERE attrelid = c.oid AND attidentity = 'a' AND NOT attisdropped) AS fixed
  FROM pg_class c WHERE relkind = 'r' AND relnamespace IN ${THEIR_SCHEMAS}`;

/** A publication of all tables takes in the logs, and forbids deleting from one that does not say what tells its rows apart. */
async function allowDeleting(session: Session, { log }: Watched): Promise<void> {
  await session.query(`ALTER TABLE ${log} REPLICA IDENTITY FULL`);
}

export const rollback: Rollback = {
  own,
  only: 'ONLY ',
  join: 'JOIN',
  digest: (values) => `md5(${asText(values)})`,
  same: (left, right) => `(${asText(left)} = ${asText(right)})`,
  atomically: (session, work) => session.transaction(work),
  mostTablesAtOnce: MOST_TABLES_AT_ONCE,
  refuseUnfit,
  hasManifests: (session) => catalog.hasTable(session, own(JOURNAL)),
  createManifests: (session) =>
    session.each([
      `CREATE SCHEMA ${JOURNAL} CREATE TABLE ${JOURNAL} (layer text PRIMARY KEY, version integer, manifest text)`,
    ]),
  dropManifests: (session) => session.each([`DROP SCHEMA IF EXISTS ${JOURNAL} CASCADE`]),

  async plan(session, tables, all) {
    type Details = { sql: string; partitioned: boolean; hasTriggers: boolean; fixed: string | null };
    const details = await session.records<Details>(DETAILS);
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
    await allowDeleting(session, table);
  },
  createMarks,

  async copyBaseline(session, table) {
    const sql = new TableSql(session.dialect, table);
    await session.query(`CREATE TABLE ${table.base} AS SELECT ${sql.list()} FROM ${sql.live}`);
    if (sql.keyed)
      await session.each([
        `CREATE UNIQUE INDEX ON ${table.base} (${sql.keyOf('')})`,
        `ANALYZE ${table.base} (${sql.keyOf('')})`,
      ]);
  },

  async attach(session, { tables, marks }) {
    for (const table of tables) await createTriggers(session, table, marks);
  },
  // The triggers go with their functions.
  detach: (session, { layer }) =>
    dropAll(session, layer, 'FUNCTION', 'SELECT proname FROM pg_proc WHERE pronamespace = $1::regnamespace'),
  dropTables: (session, layer) =>
    dropAll(session, layer, 'TABLE', 'SELECT tablename FROM pg_tables WHERE schemaname = $1'),
  createScratch: (session, name, like, fill) =>
    session.each([`CREATE TEMP TABLE ${name} (LIKE ${like})`, fill, `ANALYZE ${name}`]),
  putBack,
  fingerprints,
  reorder,
};
