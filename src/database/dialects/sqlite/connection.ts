import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { DriverConnection, StatementResult, Role, TimeLimits, SqlValue } from '../driver.js';
import { kindOf } from './kinds.js';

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

const Libsql = createRequire(import.meta.url)('libsql/promise') as new (path: string) => Handle;

const MOST_STATEMENTS_KEPT = 500;
const WRITES = /^\s*(insert|update|delete|replace|with)/i;

export class SqliteConnection implements DriverConnection {
  private limits: TimeLimits = { lock: 5000, statement: 60_000 };
  private closed = false;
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
    const result = await this.patiently(sql, parameters.map(bindable), most);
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

  /** libsql has few threads. Were they all to wait for a lock, the connection that holds it could not go on. */
  private async patiently(sql: string, parameters: unknown[], most: number): Promise<StatementResult> {
    const deadline = Date.now() + this.limits.lock;
    const timer = setTimeout(() => this.handle.interrupt(), this.limits.statement);
    try {
      for (;;) {
        let found: IterableIterator<SqlValue[]> | undefined;
        try {
          const statement = this.prepared.get(sql) ?? (await this.handle.prepare(sql));
          this.prepared.set(sql, statement);
          found = await (statement.columns().length > 0 ? statement.raw(true) : statement).iterate(parameters);
          return this.read(statement, found, most);
        } catch (error) {
          const { code = '' } = error as { code?: string };
          const givesUp = !/^SQLITE_BUSY(?!_SNAPSHOT)/.test(code) || Date.now() >= deadline;
          if (givesUp && found && code.startsWith('SQLITE_BUSY')) this.abandon(found);
          if (givesUp) throw error;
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
    return {
      columns: statement.columns().map(({ name, type }) => ({ name, kind: kindOf(type ?? ''), loose: true })),
      rows,
    };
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
