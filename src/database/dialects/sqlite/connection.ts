import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../../common/errors.js';
import type { DriverConnection, StatementResult, Role, TimeLimits, SqlValue } from '../driver.js';
import { kindOf } from './kinds.js';
import { givesRows, selectingBytes, withText } from './text-as-bytes.js';

/** The part of `libsql/promise` that is used. Its statements run off the main thread, so they can be interrupted. */
interface Handle {
  prepare(sql: string): Promise<Prepared>;
  exec(sql: string): Promise<void>;
  defaultSafeIntegers(on: boolean): void;
  interrupt(): void;
  close(): void;
  readonly inTransaction: boolean;
}

interface Prepared {
  columns(): { name: string; type: string | null }[];
  raw(on: boolean): Prepared;
  iterate(parameters: unknown[]): Promise<IterableIterator<SqlValue[]>>;
}

function loadLibsql(): new (path: string) => Handle {
  try {
    return createRequire(import.meta.url)('libsql/promise') as new (path: string) => Handle;
  } catch (error) {
    throw new Error(
      `SQLite cannot be used on this computer (${process.platform}, ${process.arch}), since its native module does not load: ${messageOf(error).split('\n')[0]}\n` +
        'Install spec-run again, on this computer and without --omit=optional. There is no such module for Windows on ARM: use the x64 build of Node.js there. PostgreSQL and MySQL need none.',
      { cause: error },
    );
  }
}

const MOST_STATEMENTS_KEPT = 500;
const WRITES = /^\s*(insert|update|delete|replace|with)/i;

export class SqliteConnection implements DriverConnection {
  private limits: TimeLimits = { lock: 5000, statement: 60_000 };
  private closed = false;
  private encoding: string | undefined;
  /**
   * Every statement is kept. Freeing one while another runs would block the main thread until that has ended, so that
   * no time limit could stop it, and would wipe out its error.
   */
  private readonly prepared = new Map<string, Prepared>();

  private constructor(
    private readonly handle: Handle,
    private readonly role: Role,
  ) {}

  static async open(file: string, role: Role): Promise<SqliteConnection> {
    const Libsql = loadLibsql();
    if (!existsSync(file)) throw Object.assign(new Error('there is no such file.'), { code: 'ENOENT' });
    const handle = new Libsql(`${pathToFileURL(file).href}?mode=${role === 'reader' ? 'ro' : 'rw'}`);
    handle.defaultSafeIntegers(true);
    // Spilling the cache would lock readers out for the rest of a long transaction.
    await handle.exec(`PRAGMA busy_timeout = 25; PRAGMA cache_spill = OFF;
      PRAGMA foreign_keys = ${role === 'admin' ? 'OFF' : 'ON'}; PRAGMA query_only = ${role === 'reader' ? 'ON' : 'OFF'}`);
    return new SqliteConnection(handle, role);
  }

  get isStale(): boolean {
    return this.prepared.size > MOST_STATEMENTS_KEPT;
  }

  async query(sql: string, parameters: readonly unknown[], most = Infinity): Promise<StatementResult> {
    const bound = parameters.map(bindable);
    const result = await (this.role === 'admin'
      ? this.patiently(sql, bound, most)
      : this.withTextAsBytes(sql, bound, most));
    if (this.role === 'admin' || result.columns.length > 0 || !WRITES.test(sql)) return result;
    const [affected, insertId] = (await this.patiently('SELECT changes(), last_insert_rowid()', [], 1)).rows[0]!;
    return { ...result, affected: Number(affected), insertId: BigInt(insertId as number) };
  }

  async limit(limits: TimeLimits): Promise<void> {
    this.limits = limits;
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    // libsql closes the file only once its statements are garbage, so do by hand what closing would do.
    // https://github.com/tursodatabase/libsql-js/issues/228
    if (this.handle.inTransaction) await this.handle.exec('ROLLBACK').catch(() => {});
    if (this.role === 'admin')
      await this.handle.exec('PRAGMA busy_timeout = 200; PRAGMA wal_checkpoint(TRUNCATE)').catch(() => {});
    this.handle.close();
    this.prepared.clear();
  }

  /** For SQL that may read anything. */
  private async withTextAsBytes(sql: string, parameters: unknown[], most: number): Promise<StatementResult> {
    if (!givesRows(sql)) return this.patiently(sql, parameters, most);
    // A statement that was kept would not know that its * now stands for other columns.
    const fresh = /\*(?!\))/.test(sql) ? `${sql}\n-- ${this.prepared.size}` : sql;
    const statement = await this.untilUnlocked(() => this.prepare(fresh));
    const columns = columnsOf(statement);
    const safe =
      columns.length > 0
        ? selectingBytes(
            sql,
            columns.map(({ name }) => name),
            most,
          )
        : undefined;
    if (!safe) return this.patiently(sql, parameters, most);
    this.encoding ??= String((await this.patiently('PRAGMA encoding', [], 1)).rows[0]![0]);
    const { rows } = await this.patiently(safe, parameters, most);
    return { columns, rows: rows.map((row) => withText(row, this.encoding!)) };
  }

  private async prepare(sql: string): Promise<Prepared> {
    const statement = this.prepared.get(sql) ?? (await this.handle.prepare(sql));
    this.prepared.set(sql, statement);
    return statement;
  }

  private async patiently(sql: string, parameters: unknown[], most: number): Promise<StatementResult> {
    let found: IterableIterator<SqlValue[]> | undefined;
    return this.untilUnlocked(async () => {
      found = undefined;
      const statement = await this.prepare(sql);
      found = await (statement.columns().length > 0 ? statement.raw(true) : statement).iterate(parameters);
      return this.read(statement, found, most);
    }).catch((error: { code?: string }) => {
      if (found && error.code?.startsWith('SQLITE_BUSY')) this.abandon(found);
      throw error;
    });
  }

  /** libsql has few threads. Were they all to wait for a lock, the connection that holds it could not go on. */
  private async untilUnlocked<Result>(work: () => Promise<Result>): Promise<Result> {
    const deadline = Date.now() + this.limits.lock;
    const timer = setTimeout(() => this.handle.interrupt(), this.limits.statement);
    try {
      for (;;) {
        try {
          return await work();
        } catch (error) {
          const { code = '' } = error as { code?: string };
          if (!/^SQLITE_BUSY(?!_SNAPSHOT)/.test(code) || Date.now() >= deadline) throw error;
        }
        await pause(5);
      }
    } finally {
      clearTimeout(timer);
    }
  }

  private read(statement: Prepared, found: IterableIterator<SqlValue[]>, most: number): StatementResult {
    const rows: SqlValue[][] = [];
    for (const row of found) if (rows.push(row.map(narrowed)) > most) break;
    if (rows.length > most) this.abandon(found);
    return { columns: columnsOf(statement), rows };
  }

  /** An unfinished statement keeps its locks, and libsql has no way to reset one but this. */
  private abandon(rows: Iterator<unknown>): void {
    this.handle.interrupt();
    try {
      while (!rows.next().done);
    } catch {
      // It has been interrupted, as intended.
    }
  }
}

function columnsOf(statement: Prepared): StatementResult['columns'] {
  return statement.columns().map(({ name, type }) => ({ name, kind: kindOf(type ?? ''), loose: true }));
}

function narrowed(value: SqlValue): SqlValue {
  return typeof value === 'bigint' && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** libsql binds every number as a real, and ends the process on a type that it does not know. */
function bindable(value: unknown): unknown {
  if (typeof value === 'string' || value === null || Buffer.isBuffer(value)) return value;
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? value : String(value);
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value === 'boolean') return BigInt(value);
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return Buffer.from(value);
  return value === undefined ? null : JSON.stringify(value);
}
