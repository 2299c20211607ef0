import type { Watched } from '../../journal/format.js';
import { TableSql } from '../../journal/table-sql.js';
import { belongsToLayer, isOwnName, JOURNAL, type Layer } from '../../own-names.js';
import type { Session, Rollback } from '../dialect.js';
import { doubleQuoted as quote } from '../quoting.js';
import { catalog, listTables, uniqueIndexes } from './catalog.js';
import { createMarks } from './marks.js';
import { bareName, createTriggers, withoutTriggers } from './triggers.js';

/** Each key column's type and collation, so that the journal compares keys as the table does. */
async function keyTypes(session: Session, table: Watched): Promise<string[]> {
  const primary = (await uniqueIndexes(session, bareName(table))).find(([part]) => part!.origin === 'pk');
  if (table.rowid || !primary) return ['INTEGER'];
  const { rows } = await session.query('SELECT name, type FROM pragma_table_xinfo(?)', [bareName(table)]);
  return table.key.map((column) => {
    const type = String(rows.find(([name]) => name === column)?.[1]).replace(/^any$/i, '');
    return `${type && quote(type)} COLLATE ${quote(primary.find((part) => part.name === column)!.coll)}`;
  });
}

async function dropAll(session: Session, type: 'table' | 'trigger', layer: Layer): Promise<void> {
  const names = (await session.column('SELECT name FROM sqlite_master WHERE type = ?', [type])).map(String);
  await session.each(names.filter((name) => belongsToLayer(name, layer)).map((name) => `DROP ${type} ${name}`));
}

function digest(expressions: string[]): string {
  // Halving keeps a wide table within the limit on an expression's depth.
  const half = expressions.length >> 1;
  if (half > 0) return `(${digest(expressions.slice(0, half))} || ',' || ${digest(expressions.slice(half))})`;
  const [value] = expressions;
  return `CASE typeof(${value}) WHEN 'text' THEN 't' || hex(${value}) ELSE quote(${value}) END`;
}

export const rollback: Rollback = {
  own: (name) => name,
  join: 'CROSS JOIN',
  digest,
  same(left, right) {
    const exactly = (values: string[]): string => values.map((value) => `+${value} COLLATE BINARY`).join(', ');
    return `(${exactly(left)}) IS (${exactly(right)})`;
  },
  atomically: (session, work) => session.transaction(work),
  hasManifests: (session) => catalog.hasTable(session, JOURNAL),
  createManifests: (session) =>
    session.each([`CREATE TABLE ${JOURNAL} (layer TEXT PRIMARY KEY, version INTEGER, manifest TEXT)`]),
  dropManifests: (session) => session.each([`DROP TABLE IF EXISTS ${JOURNAL}`]),

  async plan(session, tables, all) {
    const listed = await listTables(session);
    const { rows: triggers } = await session.query(
      `SELECT name, lower(tbl_name) FROM sqlite_master WHERE type = 'trigger'`,
    );
    return tables.map((table) => {
      const { type, wr } = listed.find(({ name }) => name === table.name)!;
      const { columns } = all.find(({ sql }) => sql === table.sql)!;
      const taken = columns.map(({ name }) => name.toLowerCase());
      const hidden = !wr && !columns.some((column) => column.automatic);
      const rowid = hidden ? ['rowid', '_rowid_', 'oid'].find((name) => !taken.includes(name)) : undefined;
      const hasTriggers = triggers.some(([name, on]) => !isOwnName(String(name)) && on === table.name.toLowerCase());
      const addressed = rowid ? { rowid, key: [rowid], columns: [rowid, ...table.columns] } : {};
      // The tables behind a full-text or spatial index cannot have triggers. One of them stands for the whole.
      const inner =
        type === 'shadow' ? { compared: true, name: /^(.*)_(content|rowid)$/.exec(table.name)?.[1] ?? '' } : {};
      return { ...table, ...addressed, ...inner, hasTriggers };
    });
  },

  async createLog(session, table) {
    const columns = (await keyTypes(session, table)).map((type, at) => `k${at} ${type}`);
    await session.query(`CREATE TABLE ${table.log} (${columns.join(', ')})`);
  },

  async copyBaseline(session, table) {
    const sql = new TableSql(session.dialect, table);
    const types = await keyTypes(session, table);
    // A column with no type keeps each value exactly as it is given.
    const columns = table.columns.map((column) => `${quote(column)} ${types[table.key.indexOf(column)] ?? ''}`);
    await session.query(`CREATE TABLE ${table.base} (${columns.join(', ')}, PRIMARY KEY (${sql.keyOf('')}))`);
    await session.query(`INSERT INTO ${table.base} SELECT ${sql.list()} FROM ${table.sql}`);
  },

  createMarks,
  async attach(session, { tables, marks }) {
    for (const table of tables) if (!table.compared) await createTriggers(session, table, marks);
  },
  detach: (session, { layer }) => dropAll(session, 'trigger', layer),
  dropTables: (session, layer) => dropAll(session, 'table', layer),

  async createScratch(session, name, like, fill) {
    await session.each([`CREATE TEMP TABLE ${name} AS SELECT * FROM ${like} WHERE 0`, fill]);
    const columns = await session.column('SELECT name FROM pragma_table_info(?)', [name]);
    if (columns.every((column) => /^k\d+$/.test(String(column)))) {
      await session.query(`CREATE INDEX ${name}_keys ON ${name} (${columns.join(', ')})`);
    }
  },

  async putBack(logs, sourceOf, forget) {
    const { session } = logs;
    const repair = async (table: Watched): Promise<void> => {
      const sql = new TableSql(session.dialect, table);
      await session.query(`DELETE FROM ${table.sql} WHERE (${sql.keyOf('')}) IN (SELECT * FROM ${table.log})`);
      await session.query(`INSERT OR ABORT INTO ${table.sql} (${sql.list()}) ${sourceOf(table)}`);
      if (forget) await session.query(`DELETE FROM ${table.log}`);
    };
    await session
      .transaction(async () => {
        const touched = await logs.touched();
        await withoutTriggers(
          session,
          touched.filter((table) => table.hasTriggers),
          async () => {
            for (const table of touched) await repair(table);
          },
        );
      })
      .catch(async (error) => {
        await session.query('PRAGMA writable_schema = RESET');
        throw error;
      });
  },
};
