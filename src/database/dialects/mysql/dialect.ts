import { createHash, randomUUID } from 'node:crypto';
import { MysqlAdapter, MysqlIntrospector, MysqlQueryCompiler, sql } from 'kysely';
import { messageOf } from '../../../common/errors.js';
import type { Address } from '../../address/address.js';
import type { Session, Dialect, RowAccess } from '../dialect.js';
import type { Diagnosis, ErrorKind } from '../driver.js';
import { closeTo } from '../narrowing.js';
import { NETWORK_TROUBLE } from '../network.js';
import { backQuoted as quote } from '../quoting.js';
import { beginBulk } from './bulk.js';
import { catalog } from './catalog.js';
import { nativeComparison } from './comparison.js';
import { MysqlConnection } from './connection.js';
import { serverVersion, texts } from './information.js';
import { isGeometry } from './kinds.js';
import { expressionOf, refusedColumns } from './refusals.js';
import { rollback } from './rollback.js';
import { mysqlTraits } from './traits.js';

/** By the servers' error numbers. */
const TROUBLES: Partial<Record<ErrorKind, number[]>> = {
  unique: [1062, 1586],
  'foreign key': [1216, 1217, 1451, 1452],
  check: [3819, 4025],
  'not null': [1048, 1364],
  deadlock: [1213, 1020],
  locked: [1205],
  'too slow': [1969, 3024],
  'read only': [1792, 1836],
  denied: [1044, 1142, 1143, 1227],
  'no such database': [1049],
  unreachable: [1040, 1053, 1927, 4031],
};

const FORBIDDEN_IN_XA = 1399;
const FORBIDDEN_BY_OPTION = 1290;
const BINARY_LOG_IS_ON = 1419;

const TRUST_CREATORS =
  "The server's binary log is on, so only an administrator may create the triggers that spec-run needs. " +
  'Have one run "SET GLOBAL log_bin_trust_function_creators = 1", or start the server with --skip-log-bin.';

function diagnose(error: unknown): Diagnosis {
  const { errno = 0, code = '', fatal } = error as { errno?: number; code?: string; fatal?: boolean };
  if (errno === FORBIDDEN_IN_XA) {
    return {
      errorKind: 'other',
      message: `this would implicitly commit, which "isolation: transaction" does not allow.`,
    };
  }
  const message = messageOf(error) || code;
  if (errno === BINARY_LOG_IS_ON) return { errorKind: 'denied', message, advice: TRUST_CREATORS };
  if (errno === FORBIDDEN_BY_OPTION && /read.only/.test(message)) return { errorKind: 'read only', message };
  const known = (Object.keys(TROUBLES) as ErrorKind[]).find((errorKind) => TROUBLES[errorKind]!.includes(errno));
  const cutOff = NETWORK_TROUBLE.test(code) || code === 'PROTOCOL_CONNECTION_LOST' || (fatal && !code);
  return { errorKind: known ?? (cutOff ? 'unreachable' : 'other'), message };
}

/** Only an account with the PROCESS right may see which connections have a transaction open. */
async function lockHolders(session: Session): Promise<string[]> {
  const others = `SELECT id, user, host, command, time, info FROM information_schema.processlist
    WHERE db = DATABASE() AND id <> CONNECTION_ID()`;
  const open = await texts(
    session,
    `${others} AND id IN (SELECT trx_mysql_thread_id FROM information_schema.innodb_trx)`,
  ).catch(() => []);
  const suspects = open.length > 0 ? open : await texts(session, others);
  const lines = suspects.map(
    ([id, user, host, command, time, info]) =>
      `connection ${id} (${user} from ${host}), ${command === 'Sleep' ? 'idle' : `running ${info!.slice(0, 100)}`} for ${time}s`,
  );
  if (lines.length === 0) return ['a connection of another account, which only one with the PROCESS right can see'];
  return lines.map((line, at) => (at > 0 && open.length === 0 ? `or ${line}` : line));
}

async function onServer(address: Address, statement: string): Promise<void> {
  const connection = await MysqlConnection.open(address, undefined, 'writer');
  try {
    await connection.limit({ lock: 30_000, statement: 600_000 });
    await connection.query(statement, []);
  } finally {
    await connection.close();
  }
}

const rows: RowAccess = {
  readable({ name, kind, type }) {
    if (isGeometry({ name, kind, type })) return `ST_AsText(${quote(name)})`;
    return kind === 'single' ? `${quote(name)} + 0e0` : quote(name);
  },
  narrow({ name, kind, type, padded }, value) {
    const column = sql.id(name);
    if (kind === 'single' || kind === 'double') return closeTo(name, String(value));
    if (kind === 'bits') return sql`${column} + 0 = ${BigInt(`0x${value.toString('hex')}`)}`;
    if (kind === 'json') return undefined;
    if (!padded || !Buffer.isBuffer(value)) return sql`${column} = ${value}`;
    return sql`${column} = ${Buffer.concat([value], Math.max(value.length, Number(/\d+/.exec(type))))}`;
  },
  nativeComparison,
  refusedColumns,
  expressionOf,
  writable: (column, placeholder) => (isGeometry(column) ? `ST_GeomFromText(${placeholder})` : placeholder),
  async advanceCounter(session, table, { name, sequence }) {
    const [top] = await session.column(`SELECT max(${quote(name)}) FROM ${table.sql}`);
    // It never moves a sequence back.
    if (top !== null) await session.query(`DO SETVAL(${sequence}, ${BigInt(String(top))})`);
  },
  insertModifier: '',
  defaultRow: '() VALUES ()',
  canReturn: async (session, table) =>
    table.stored && /^(10\.([5-9]|1\d)|1[1-9]|[2-9]\d)\..*mariadb/i.test(await serverVersion(session)),
  beginBulk,
  async relaxForeignKeys(session) {
    await session.query('SET foreign_key_checks = 0');
    return () => session.each(['SET foreign_key_checks = 1']);
  },
};

export const mysql: Dialect = {
  ...mysqlTraits,
  kysely: {
    createAdapter: () => new MysqlAdapter(),
    createQueryCompiler: () => new MysqlQueryCompiler(),
    createIntrospector: (database) => new MysqlIntrospector(database),
  },
  quote,
  placeholder: () => '?',
  batchSize: 10_000,
  begin: 'START TRANSACTION',
  beginReading: 'START TRANSACTION READ ONLY',
  uncommittable() {
    const id = `'${randomUUID()}'`;
    return { begin: `XA START ${id}`, rollBack: [`XA END ${id}`, `XA ROLLBACK ${id}`] };
  },
  connect: (address, role) => MysqlConnection.open(address, address.name, role),
  diagnose,
  lockHolders,
  async tryRunLock(session) {
    const name = `spec-run ${createHash('sha256').update(session.address.name).digest('base64')}`;
    if (Number(await session.column('SELECT GET_LOCK(?, 0)', [name])) !== 1) return undefined;
    return async () => void (await session.query('DO RELEASE_LOCK(?)', [name]).catch(() => {}));
  },
  createDatabase: (address) => onServer(address, `CREATE DATABASE ${quote(address.name)} CHARACTER SET utf8mb4`),
  removeDatabase: (address) => onServer(address, `DROP DATABASE ${quote(address.name)}`),
  catalog,
  rows,
  rollback,
};
