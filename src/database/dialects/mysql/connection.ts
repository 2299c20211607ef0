import type { EventEmitter } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import driver, { type Connection as Driver, type FieldPacket, type ResultSetHeader } from 'mysql2';
import type { Address, ServerAddress } from '../../address/address.js';
import type { DriverConnection, StatementResult, Role, TimeLimits, SqlValue } from '../driver.js';
import { type TlsOptions, withEncryption } from '../encryption.js';
import { CONNECT_TIMEOUT, hangUp } from '../network.js';
import { typeOfField } from './kinds.js';

const SETTINGS: Record<Role, string[]> = {
  // The admin connection puts back whatever was there: zero ids, zero dates, rows with no parent.
  admin: [
    `SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES', time_zone = '+00:00', foreign_key_checks = 0`,
    'SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ',
  ],
  writer: [
    `SET sql_mode = CONCAT_WS(',', NULLIF(@@sql_mode, ''), 'STRICT_ALL_TABLES')`,
    'SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED',
  ],
  reader: ['SET SESSION TRANSACTION READ ONLY'],
};

const GEOMETRY = 255;
const TOO_SLOW = 3024;

export class MysqlConnection implements DriverConnection {
  private isMariadb = false;
  private selectLimit = Infinity;
  private longest: number | undefined;
  private failure: Error | undefined;
  private abort: ((error: Error) => void) | undefined;

  private constructor(
    private readonly connection: Driver,
    private readonly address: Address,
  ) {
    connection.on('error', (error) => {
      this.failure ??= error;
      this.abort?.(error);
    });
  }

  /** With no `database`, it is a connection to the server alone. */
  static open(address: Address, database: string | undefined, role: Role): Promise<MysqlConnection> {
    const server = address.server!;
    return withEncryption(server.tls, (tls) =>
      MysqlConnection.setUp(driver.createConnection(optionsFor(server, database, tls)), address, role),
    ).catch(explainSignIn);
  }

  private static async setUp(connection: Driver, address: Address, role: Role): Promise<MysqlConnection> {
    const opened = new MysqlConnection(connection, address);
    try {
      opened.isMariadb = /mariadb/i.test(String((await opened.send('SELECT VERSION()', [])).rows[0]));
      const fresh = opened.isMariadb || role !== 'admin' ? [] : ['/*!80003 SET information_schema_stats_expiry = 0 */'];
      const always = 'SET autocommit = 1, sql_safe_updates = 0, wait_timeout = 604800';
      for (const setting of [always, ...SETTINGS[role], ...fresh]) await opened.send(setting, []);
      return opened;
    } catch (error) {
      await opened.close();
      throw error;
    }
  }

  async query(sql: string, parameters: readonly unknown[], most = Infinity): Promise<StatementResult> {
    if (most !== this.selectLimit && /^\W*(select|with|table)/i.test(sql)) {
      await this.send(`SET sql_select_limit = ${most === Infinity ? 'DEFAULT' : most + 1}`, []);
      this.selectLimit = most;
    }
    const sent = this.send(sql, parameters, most);
    return this.longest === undefined ? sent : this.stoppedInTime(sent, this.longest);
  }

  async limit({ lock, statement }: TimeLimits): Promise<void> {
    const seconds = Math.ceil(lock / 1000);
    const longest = this.isMariadb ? `, max_statement_time = ${statement / 1000}` : '';
    await this.send(`SET lock_wait_timeout = ${seconds}, innodb_lock_wait_timeout = ${seconds}${longest}`, []);
    if (!this.isMariadb) this.longest = statement;
  }

  close(): Promise<void> {
    const { stream } = this.connection as unknown as { stream: Socket };
    const closed = new Promise((resolve) => (stream.closed ? resolve(0) : stream.once('close', resolve)));
    if (this.failure) stream.destroy();
    else this.connection.end(() => {});
    return hangUp(closed, () => stream.destroy());
  }

  /** MySQL's own limit holds only for SELECT, and one that it stops may give a result all the same. */
  private async stoppedInTime(sent: Promise<StatementResult>, longest: number): Promise<StatementResult> {
    let killing: Promise<unknown> | undefined;
    const kill = async (): Promise<void> => {
      const other = await MysqlConnection.open(this.address, undefined, 'reader');
      await other.send(`KILL QUERY ${this.connection.threadId}`, []).finally(() => other.close());
    };
    const timer = setTimeout(() => (killing = kill().catch(() => {})), longest);
    await sent.catch(() => {});
    clearTimeout(timer);
    if (!killing || this.failure) return sent;
    await killing;
    throw Object.assign(new Error('It took too long.'), { errno: TOO_SLOW });
  }

  /** Of a procedure's several results, the last one with columns is kept. */
  private send(sql: string, parameters: readonly unknown[], most = Infinity): Promise<StatementResult> {
    return new Promise((resolve, reject) => {
      if (this.failure) return reject(this.failure);
      this.abort = reject;
      let result: StatementResult = { columns: [], rows: [] };
      let hasShapes = false;
      const command: EventEmitter =
        parameters.length > 0 ? this.connection.execute(sql, parameters.map(bindable)) : this.connection.query(sql);
      command.on('error', reject).on('end', () => resolve(result));
      command.on('fields', (fields?: FieldPacket[]) => {
        if (!fields) return;
        result = { columns: fields.map(typeOfField), rows: [] };
        hasShapes = fields.some((field) => field.columnType === GEOMETRY);
      });
      command.on('result', (row: SqlValue[] | ResultSetHeader) => {
        if (!Array.isArray(row))
          Object.assign(result, { affected: Number(row.affectedRows), insertId: BigInt(row.insertId) });
        else if (result.rows.length <= most) result.rows.push(hasShapes ? row.map(flattened) : row);
      });
    });
  }
}

/** The driver's own words name options that an address does not have. */
function explainSignIn(error: unknown): never {
  if ((error as { code?: string }).code !== 'PUBLIC_KEY_RETRIEVAL_NOT_ALLOWED') throw error;
  throw new Error(
    'the server takes this password only encrypted, and the connection is not.\n' +
      'If the server offers encryption, write sslmode=require. If not, and you trust the network, add allowPublicKeyRetrieval=true to the address.',
  );
}

function optionsFor(server: ServerAddress, database: string | undefined, ssl?: TlsOptions): driver.ConnectionOptions {
  const { host, port, socket, user, password } = server;
  // The driver does not say which IP address it called, so Node would look for "localhost" in the certificate.
  const stream = (): Socket => Object.assign(connect(port ?? 3306, host).setNoDelay(), { _host: host });
  return {
    ...(ssl?.verifyIdentity && isIP(host ?? '') && { stream }),
    host,
    port,
    socketPath: socket,
    user,
    password,
    ssl,
    allowPublicKeyRetrieval: server.mayFetchKey,
    database,
    charset: 'utf8mb4_general_ci',
    flags: ['-LOCAL_FILES', '-IGNORE_SPACE'],
    connectTimeout: CONNECT_TIMEOUT,
    maxPreparedStatements: 50,
    rowsAsArray: true,
    supportBigNumbers: true,
    bigNumberStrings: true,
    dateStrings: true,
    jsonStrings: true,
  };
}

function bindable(value: unknown): string | number | Buffer | null {
  return (typeof value === 'bigint' ? String(value) : (value ?? null)) as string | number | Buffer | null;
}

/** The driver makes objects of geometry. */
function flattened(value: SqlValue): SqlValue {
  return value && typeof value === 'object' && !Buffer.isBuffer(value) ? JSON.stringify(value) : value;
}
