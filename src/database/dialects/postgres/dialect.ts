import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, sql } from 'kysely';
import { messageOf } from '../../../common/errors.js';
import type { Address } from '../../address/address.js';
import { MIGRATIONS_TABLE } from '../../own-names.js';
import type { Session, Dialect, RowAccess } from '../dialect.js';
import type { Diagnosis, ErrorKind } from '../driver.js';
import { closeTo } from '../narrowing.js';
import { NETWORK_TROUBLE } from '../network.js';
import { doubleQuoted as quote } from '../quoting.js';
import { catalog } from './catalog.js';
import { nativeComparison } from './comparison.js';
import { PostgresConnection } from './connection.js';
import { expressionOf, refusedColumns } from './refusals.js';
import { HIDDEN_ROWS } from './rights.js';
import { rollback } from './rollback.js';
import { qualified } from './tables.js';
import { postgresTraits } from './traits.js';

/** By SQLSTATE. */
const TROUBLES: [RegExp, ErrorKind][] = [
  [/^23505$/, 'unique'],
  [/^(23503|23001)$/, 'foreign key'],
  [/^23514$/, 'check'],
  [/^23502$/, 'not null'],
  [/^(40P01|40001)$/, 'deadlock'],
  [/^55P03$/, 'locked'],
  [/^57014$/, 'too slow'],
  [/^25006$/, 'read only'],
  [/^42501$/, 'denied'],
  [/^3D000$/, 'no such database'],
  [/^(0800.|57P0.|53300)$/, 'unreachable'],
  [NETWORK_TROUBLE, 'unreachable'],
];

/** The driver's own errors have no code. */
const CUT_OFF = /Connection terminated|not queryable|timeout expired/;

/** "spec" and "run" in ASCII. An advisory lock holds for one database. */
const RUN_LOCK = `${0x73706563}, ${0x72756e}`;

function diagnose(error: unknown): Diagnosis {
  const { code = '', detail, routine } = error as { code?: string; detail?: string; routine?: string };
  const message = [messageOf(error) || code, detail].filter(Boolean).join('. ');
  if (routine === 'check_enable_rls') return { errorKind: 'hidden rows', message, advice: HIDDEN_ROWS };
  // A COPY that was refused its rows has the code of a statement that took too long.
  if (routine === 'CopyGetData') return { errorKind: 'other', message };
  const cutOff = !code && CUT_OFF.test(message);
  return {
    errorKind: TROUBLES.find(([pattern]) => pattern.test(code))?.[1] ?? (cutOff ? 'unreachable' : 'other'),
    message,
  };
}

async function lockHolders(session: Session): Promise<string[]> {
  const { rows } =
    await session.query(`SELECT pid, concat_ws(', ', usename, nullif(application_name, '')), state, left(query, 100)
    FROM pg_stat_activity a WHERE datname = current_database() AND pid <> pg_backend_pid()
      AND EXISTS (SELECT FROM pg_locks l WHERE l.pid = a.pid AND granted AND relation >= 16384) ORDER BY xact_start`);
  return rows.map(([pid, who, state, query]) => `connection ${pid} (${who})${state ? `, ${state}: ${query}` : ''}`);
}

/** A schema that the address names is made if it is missing, as Prisma and Flyway do. */
async function migrationsTable(session: Session): Promise<string> {
  const [first] = session.address.server!.schemas ?? [];
  if (first && (await session.column('SELECT current_schema()'))[0] === null)
    await session.query(`CREATE SCHEMA ${first}`);
  // The first release passed over a schema in the address, and kept its records in public.
  const [found] = await session.column(
    `SELECT coalesce(${qualified('to_regclass($1)')}, ${qualified(`to_regclass('public.' || $1)`)}, format('%I.%s', coalesce(current_schema(), 'public'), $1))`,
    [MIGRATIONS_TABLE],
  );
  return String(found);
}

async function onServer(address: Address, statement: string): Promise<void> {
  const connection = await PostgresConnection.open(address, 'postgres', 'writer');
  await connection.query(statement, []).finally(() => connection.close());
}

const rows: RowAccess = {
  readable: ({ name }) => quote(name),
  narrow({ name, kind }, value) {
    const column = sql.id(name);
    if (kind === 'single') return closeTo(name, String(value));
    if (kind === 'json') return sql`${column}::jsonb = ${value}`;
    // Beyond the column's own range, a value is absent rather than an error.
    if (kind === 'integer')
      return /^-?\d{1,18}$/.test(String(value))
        ? sql`${column} = ${value}::bigint`
        : sql`${column} = ${value}::numeric`;
    return sql`${column} = ${value}`;
  },
  nativeComparison,
  refuseHiddenRows: 'SET LOCAL row_security = off',
  refusedColumns,
  expressionOf,
  takeId: async (session, { sequence }) => String(await session.column('SELECT nextval($1)', [sequence])),
  insertModifier: ' OVERRIDING SYSTEM VALUE',
  defaultRow: 'DEFAULT VALUES',
  canReturn: async (_, table) => !table.redirects,
  async advanceCounter(session, table, { name, sequence }) {
    await session.query(
      `SELECT setval($1, top::bigint) FROM (SELECT max(${quote(name)}) AS top FROM ${table.sql}) t, ${sequence} WHERE top >= last_value`,
      [sequence],
    );
  },
  async relaxForeignKeys(session, tables) {
    const { rows: keys } = await session.query(
      `SELECT conrelid::regclass::text, quote_ident(conname), condeferrable, condeferred, connamespace::regnamespace::text
       FROM pg_constraint WHERE contype = 'f' AND conparentid = 0 AND conrelid = ANY ($1::regclass[])`,
      [tables.map((table) => table.sql)],
    );
    const rigid = keys.filter(([, , deferrable]) => !deferrable);
    const alter = (how: string): string[] =>
      rigid.map(([table, name]) => `ALTER TABLE ${table} ALTER CONSTRAINT ${name} ${how}`);
    const set = (when: string): string[] =>
      keys.map(([, name, , , schema]) => `SET CONSTRAINTS ${schema}.${name} ${when}`);
    await session.each([...alter('DEFERRABLE'), ...set('DEFERRED')]);
    return () => session.each([...set('IMMEDIATE'), ...alter('NOT DEFERRABLE')]);
  },
  checkDeferred: 'SET CONSTRAINTS ALL IMMEDIATE',
};

export const postgres: Dialect = {
  ...postgresTraits,
  kysely: {
    createAdapter: () => new PostgresAdapter(),
    createQueryCompiler: () => new PostgresQueryCompiler(),
    createIntrospector: (database) => new PostgresIntrospector(database),
  },
  quote,
  placeholder: (position) => `$${position}`,
  batchSize: 10_000,
  begin: 'BEGIN',
  beginReading: 'BEGIN READ ONLY',
  migrationsTable,
  connect: (address, role) => PostgresConnection.open(address, address.name, role),
  diagnose,
  lockHolders,
  async tryRunLock(session) {
    if (!(await session.column(`SELECT pg_try_advisory_lock(${RUN_LOCK})`))[0]) return undefined;
    return async () => void (await session.query(`SELECT pg_advisory_unlock(${RUN_LOCK})`).catch(() => {}));
  },
  // Unlike the usual template, this one never has a connection that would block the copy.
  createDatabase: (address) => onServer(address, `CREATE DATABASE ${quote(address.name)} TEMPLATE template0`),
  removeDatabase: (address) => onServer(address, `DROP DATABASE ${quote(address.name)} WITH (FORCE)`),
  catalog,
  rows,
  rollback,
};
