import { isOwnName } from '../../own-names.js';
import { type Column, findNamed, type ForeignKey, groupBy, type TableInfo } from '../../schema.js';
import type { Session, Catalog } from '../dialect.js';
import { doubleQuoted as quote } from '../quoting.js';
import { kindOf } from './kinds.js';

export interface Listed {
  name: string;
  type: 'table' | 'view' | 'shadow' | 'virtual';
  /** 1 for WITHOUT ROWID. */
  wr: number;
}

export interface IndexPart {
  index: string;
  origin: string;
  partial: number;
  /** Null for an expression. */
  name: string | null;
  coll: string;
}

export async function listTables(session: Session): Promise<Listed[]> {
  const all = await session.records<Listed>(
    `SELECT name, type, wr FROM pragma_table_list WHERE schema = 'main' ORDER BY name`,
  );
  return all.filter(({ name }) => !name.startsWith('sqlite_') && !isOwnName(name));
}

export async function uniqueIndexes(session: Session, table: string): Promise<IndexPart[][]> {
  const parts = await session.records<IndexPart>(
    `SELECT i.name AS "index", i.origin, i.partial, x.name, x.coll FROM pragma_index_list(?) i, pragma_index_xinfo(i.name) x
     WHERE i."unique" AND x.key ORDER BY i.seq DESC, x.seqno`,
    [table],
  );
  return [...groupBy(parts, (part) => part.index).values()];
}

async function readTable(session: Session, { name, type }: Listed): Promise<TableInfo> {
  type Row = { name: string; type: string; notnull: number; pk: number; hidden: number };
  const stored = type === 'table' || type === 'shadow';
  // A view may be broken, and a virtual table may need a module that only the application has.
  const rows = await session
    .records<Row>('SELECT * FROM pragma_table_xinfo(?) WHERE hidden <> 1', [name])
    .catch((error) => {
      if (stored) throw error;
      return [];
    });
  const indexes = stored ? await uniqueIndexes(session, name) : [];
  const primary = rows.filter((row) => row.pk > 0).sort((a, b) => a.pk - b.pk);
  const isRowid = primary.length === 1 && !indexes.some(([part]) => part!.origin === 'pk');
  const columns = rows.map((row): Column => {
    const automatic = isRowid && row.pk > 0;
    const nullable = !row.notnull && !automatic;
    return {
      name: row.name,
      type: row.type,
      kind: kindOf(row.type),
      nullable,
      generated: row.hidden > 1,
      automatic,
      loose: true,
    };
  });
  const required = ({ name: part, partial }: IndexPart): boolean =>
    !partial && rows.some((row) => row.name === part && row.notnull);
  const key = (primary.length > 0 ? primary : (indexes.find((parts) => parts.every(required)) ?? [])).map(
    (part) => part.name!,
  );
  return { name, sql: quote(name), stored, columns, key, foreignKeys: [] };
}

async function readForeignKeys(session: Session, table: TableInfo, all: TableInfo[]): Promise<ForeignKey[]> {
  type Row = { id: number; table: string; from: string; to: string | null; on_update: string; on_delete: string };
  const rows = await session.records<Row>('SELECT * FROM pragma_foreign_key_list(?) ORDER BY id, seq', [table.name]);
  return [...groupBy(rows, (row) => String(row.id))].flatMap(([name, parts]) => {
    const parent = findNamed(all, parts[0]!.table);
    if (!parent) return [];
    const columns = parts.map((part) => part.from);
    const parentColumns = parts.map(
      ({ to }, at) => findNamed(parent.columns, to ?? parent.key[at] ?? '')?.name ?? 'rowid',
    );
    return {
      name,
      columns,
      parent: parent.sql,
      parentColumns,
      cascades: /CASCADE|SET/.test(parts[0]!.on_delete + parts[0]!.on_update),
    };
  });
}

export const catalog: Catalog = {
  async tables(session) {
    const tables: TableInfo[] = [];
    for (const listed of await listTables(session)) tables.push(await readTable(session, listed));
    for (const table of tables) table.foreignKeys = await readForeignKeys(session, table, tables);
    return tables;
  },

  async hasTable(session, name) {
    return (await session.column(`SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?`, [name])).length > 0;
  },

  async describe(session) {
    type Row = { type: string; name: string; tbl_name: string; sql: string };
    const rows = await session.records<Row>('SELECT type, name, tbl_name, sql FROM sqlite_master');
    const theirs = rows.filter(
      ({ name, tbl_name }) => !name.startsWith('sqlite_') && !isOwnName(name) && !isOwnName(tbl_name),
    );
    // A table that is dropped and made again the same has lost the journal's triggers.
    const watchers = groupBy(
      rows.filter((row) => row.type === 'trigger' && isOwnName(row.name)),
      (row) => row.tbl_name,
    );
    return Object.fromEntries(
      theirs.map(({ type, name, sql }) => [`${type} "${name}"`, `${sql} ${watchers.get(name)?.length ?? 0}`]),
    );
  },

  stamp: async (session) => String(await session.column('PRAGMA schema_version')),

  async counters(session, ignored) {
    if (!(await catalog.hasTable(session, 'sqlite_sequence'))) return {};
    const { rows } = await session.query(`SELECT m.name, CAST(s.seq AS TEXT) FROM sqlite_master m
      LEFT JOIN sqlite_sequence s ON s.name = m.name WHERE m.type = 'table' AND m.sql LIKE '%autoincrement%'`);
    return Object.fromEntries(rows.filter(([name]) => !ignored.includes(quote(String(name)))));
  },

  async countersNamed(session, names) {
    const last = 'SELECT value, (SELECT CAST(seq AS TEXT) FROM sqlite_sequence WHERE name = value) FROM json_each(?)';
    return names.length > 0 ? Object.fromEntries((await session.query(last, [JSON.stringify(names)])).rows) : {};
  },

  // Always cautious: SQLite never gives out an id below the largest in the table.
  async setCounters(session, counters) {
    await session.transaction(async () => {
      for (const [name, last] of Object.entries(counters)) {
        if (last === null) await session.query('DELETE FROM sqlite_sequence WHERE name = ?', [name]);
        else await setSequence(session, name, BigInt(last));
      }
    });
  },
};

async function setSequence(session: Session, name: string, last: bigint): Promise<void> {
  const updated = await session.column('UPDATE sqlite_sequence SET seq = ? WHERE name = ? RETURNING 1', [last, name]);
  if (updated.length === 0) await session.query('INSERT INTO sqlite_sequence (seq, name) VALUES (?, ?)', [last, name]);
}
