import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { sql, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely';
import { messageOf } from '../../../common/errors.js';
import type { Dialect, RowAccess } from '../dialect.js';
import type { ErrorKind } from '../driver.js';
import { closeTo } from '../narrowing.js';
import { doubleQuoted as quote } from '../quoting.js';
import { catalog } from './catalog.js';
import { SqliteConnection } from './connection.js';
import { lockHolders, tryRunLock } from './locks.js';
import { expressionOf, refusedColumns } from './refusals.js';
import { removeClosedFiles } from './remove-files.js';
import { rollback } from './rollback.js';
import { sqliteTraits } from './traits.js';

const TROUBLES: [RegExp, ErrorKind][] = [
  [/^SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY|ROWID)/, 'unique'],
  [/^SQLITE_CONSTRAINT_FOREIGNKEY/, 'foreign key'],
  [/^SQLITE_CONSTRAINT_CHECK/, 'check'],
  [/^SQLITE_CONSTRAINT_NOTNULL/, 'not null'],
  [/^SQLITE_(BUSY|LOCKED)/, 'locked'],
  [/^SQLITE_INTERRUPT/, 'too slow'],
  [/^SQLITE_READONLY$/, 'read only'],
  [/^ENOENT/, 'no such database'],
];

const rows: RowAccess = {
  // libsql cuts a text at a zero byte, and cannot read one that is not valid UTF-8.
  readable: ({ name }) =>
    `CASE WHEN typeof(${quote(name)}) = 'text' AND length(CAST('a' AS BLOB)) = 1 THEN CAST(${quote(name)} AS BLOB) ELSE ${quote(name)} END`,
  narrow({ name, kind }, value) {
    const column = sql.id(name);
    if (kind === 'text' || kind === 'integer') return sql`${column} = ${value}`;
    if (kind === 'decimal' || kind === 'double') return closeTo(name, String(value));
    if (kind === 'untyped' && !/^(true|false|0x.*)$/i.test(String(value).trim())) {
      return sql`(CAST(${column} AS TEXT) = ${value} OR ${closeTo(name, String(value)) ?? sql`0`})`;
    }
    if (kind === 'binary') return sql`CAST(${column} AS BLOB) = ${value}`;
    if (kind === 'date' || kind === 'datetime') return sql`date(${column}) IS date(${value})`;
    if (kind === 'boolean' && /^[01]$/.test(String(value))) {
      return sql`lower(${column}) IN (${sql.join(value === '1' ? ['1', 'true', 't', 'yes', 'y'] : ['0', 'false', 'f', 'no', 'n'])})`;
    }
    return undefined;
  },
  refusedColumns,
  expressionOf,
  insertModifier: '',
  defaultRow: 'DEFAULT VALUES',
  canReturn: async (_, table) => table.stored,
  async relaxForeignKeys(session) {
    await session.query('PRAGMA defer_foreign_keys = ON');
    return () => session.each(['PRAGMA defer_foreign_keys = OFF']);
  },
};

export const sqlite: Dialect = {
  ...sqliteTraits,
  kysely: {
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (database) => new SqliteIntrospector(database),
  },
  quote,
  placeholder: () => '?',
  batchSize: 5000,
  begin: 'BEGIN IMMEDIATE',
  beginReading: 'BEGIN',
  connect: ({ name }, role) => SqliteConnection.open(name, role),
  diagnose(error) {
    const code = String((error as { code?: string }).code);
    return { errorKind: TROUBLES.find(([pattern]) => pattern.test(code))?.[1] ?? 'other', message: messageOf(error) };
  },
  lockHolders: async ({ address }) => lockHolders(address.name),
  tryRunLock: ({ address }) => tryRunLock(address.name),
  async createDatabase({ name }, forWorker) {
    if (forWorker) mkdirSync(dirname(name), { recursive: true });
    writeFileSync(name, '', { flag: 'wx' });
  },
  removeDatabase: ({ name }) => removeClosedFiles(['-wal', '-shm', '-journal', ''].map((ending) => name + ending)),
  catalog,
  rows,
  rollback,
};
