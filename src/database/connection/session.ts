import { setTimeout as pause } from 'node:timers/promises';
import { DummyDriver, Kysely, type RawBuilder } from 'kysely';
import { Unavailable } from '../../common/errors.js';
import { duration } from '../../common/wording.js';
import type { Address } from '../address/address.js';
import type {
  DriverConnection,
  DatabaseDriver,
  Role,
  StatementResult,
  TimeLimits,
  SqlValue,
} from '../dialects/driver.js';
import { LONGEST_STATEMENT } from '../limits.js';
import { hasErrorKind, StatementFailure } from './errors.js';

const DEADLOCK_ATTEMPTS = 6;
/** How long after its own time limit a server may stay silent before it is given up. */
const SILENCE = 10_000;

/** One connection, with time limits, nested transactions, and errors in a tester's words. */
export class SessionOf<Dialect extends DatabaseDriver<SessionOf<Dialect>>> {
  readonly dialect: Dialect;
  readonly address: Address;
  /** How many transactions and savepoints are open. */
  depth = 0;
  /** SQL that someone else wrote has run, and may have changed the connection's settings. */
  tainted = false;
  lost: Unavailable | undefined;
  private limits: TimeLimits = { lock: 0, statement: LONGEST_STATEMENT };
  private undo: string[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private readonly compiler: Kysely<unknown>;

  constructor(
    endpoint: { dialect: Dialect; address: Address },
    private readonly connection: DriverConnection,
    private readonly role: Role,
  ) {
    ({ dialect: this.dialect, address: this.address } = endpoint);
    this.compiler = new Kysely({ dialect: { ...this.dialect.kysely, createDriver: () => new DummyDriver() } });
  }

  get reusable(): boolean {
    return !this.tainted && !this.connection.isStale;
  }

  async query(sql: string, parameters: readonly unknown[] = [], most?: number): Promise<StatementResult> {
    try {
      return await this.send(() => this.connection.query(sql, parameters, most));
    } catch (error) {
      throw this.explain(error, sql, parameters);
    }
  }

  async copyIn(sql: string, rows: string): Promise<void> {
    await this.send(() => this.connection.copyIn!(sql, rows)).catch((error) =>
      Promise.reject(this.explain(error, sql, [])),
    );
  }

  run(statement: RawBuilder<unknown>, most?: number): Promise<StatementResult> {
    const { sql, parameters } = statement.compile(this.compiler);
    return this.query(sql, parameters, most);
  }

  async records<Row>(sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return asRecords(await this.query(sql, parameters)) as Row[];
  }

  async column(sql: string, parameters: readonly unknown[] = []): Promise<SqlValue[]> {
    return (await this.query(sql, parameters)).rows.map((row) => row[0] ?? null);
  }

  async each(statements: readonly string[]): Promise<void> {
    for (const statement of statements) await this.query(statement);
  }

  async limit(limits: TimeLimits): Promise<void> {
    if (limits.lock === this.limits.lock && limits.statement === this.limits.statement) return;
    await this.apply(limits);
    this.limits = limits;
  }

  /** Starts a transaction, or a savepoint inside one. */
  async begin(statement = this.dialect.begin, undo = ['ROLLBACK']): Promise<void> {
    await this.query(this.depth === 0 ? statement : `SAVEPOINT spec_run_${this.depth}`);
    if (this.depth++ === 0) this.undo = undo;
  }

  async commit(): Promise<void> {
    await this.query(this.depth === 1 ? 'COMMIT' : `RELEASE SAVEPOINT spec_run_${this.depth - 1}`);
    this.depth--;
  }

  async rollBack(): Promise<void> {
    const savepoint = `SAVEPOINT spec_run_${--this.depth}`;
    // After a deadlock, or an interrupted statement, the engine has rolled back by itself.
    for (const statement of this.depth === 0 ? this.undo : [`ROLLBACK TO ${savepoint}`, `RELEASE ${savepoint}`]) {
      await this.query(statement).catch(() => {});
    }
  }

  /** All or nothing. The whole of `work` runs again if it was chosen to end a deadlock. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.retryingDeadlocks(async () => {
      await this.begin();
      try {
        const result = await work();
        await this.commit();
        return result;
      } catch (error) {
        await this.rollBack();
        throw error;
      }
    });
  }

  /** Whatever `work` writes is undone. */
  async rehearse<T>(work: () => Promise<T>, begin?: string): Promise<T> {
    await this.begin(begin);
    try {
      return await work();
    } finally {
      await this.rollBack();
    }
  }

  async retryingDeadlocks<T>(work: () => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await work();
      } catch (error) {
        if (this.depth > 0 || attempt === DEADLOCK_ATTEMPTS || !hasErrorKind(error, 'deadlock')) throw error;
        await pause(10 * 2 ** attempt * (0.5 + Math.random()));
      }
    }
  }

  /**
   * Lets go and tries again rather than wait for a lock, since in a deadlock the server may give up the application's
   * transaction. Where that leads nowhere, it queues for a second at a time.
   */
  async yielding(work: () => Promise<unknown>): Promise<void> {
    const start = Date.now();
    let lock: number | undefined;
    try {
      for (let wait = 2; ; wait = Math.min(wait * 2, 50)) {
        const wanted = Date.now() - start < this.limits.lock / 2 ? 0 : 1000;
        if (lock !== wanted) await this.apply({ ...this.limits, lock: (lock = wanted) });
        try {
          return void (await work());
        } catch (error) {
          if (!hasErrorKind(error, 'locked', 'deadlock') || Date.now() - start >= this.limits.lock) throw error;
        }
        await pause(wait * (0.5 + Math.random()));
      }
    } finally {
      await this.apply(this.limits);
    }
  }

  /** Where `work` gives up on a lock, the failure names who may hold it. */
  async namingLockHolders<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof StatementFailure) || error.errorKind !== 'locked') throw error;
      const holders = await this.dialect.lockHolders(this).catch(() => []);
      const lines = holders.length > 0 ? ['It is held by:', ...holders.map((holder) => `  ${holder}`)] : [];
      error.message = [error.reason, ...lines].join('\n') + error.message.slice(error.reason.length);
      throw error;
    }
  }

  async close(): Promise<void> {
    await this.queue;
    this.lost ??= new Unavailable(`The connection to ${this.address.shown} is closed.`);
    await this.connection.close();
  }

  private apply(limits: TimeLimits): Promise<void> {
    return this.send(() => this.connection.limit(limits)).catch((error) =>
      Promise.reject(this.explain(error, 'SET', [])),
    );
  }

  private send<T>(work: () => Promise<T>): Promise<T> {
    const sent = this.queue.then(async () => {
      if (this.lost) throw this.lost;
      let timer: NodeJS.Timeout | undefined;
      const silent = new Promise<never>((_, reject) => {
        timer = setTimeout(() => reject(this.lose('it does not answer')), this.limits.statement + SILENCE);
      });
      return Promise.race([work(), silent]).finally(() => clearTimeout(timer));
    });
    this.queue = sent.catch(() => {});
    return sent;
  }

  private lose(cause: string): Unavailable {
    void this.connection.close();
    return (this.lost ??= new Unavailable(`The database ${this.address.shown} has gone away: ${cause}`));
  }

  private explain(error: unknown, sql: string, parameters: readonly unknown[]): Error {
    if (this.lost) return this.lost;
    const { errorKind, message, advice } = this.dialect.diagnose(error);
    if (errorKind === 'unreachable') return this.lose(message);
    const says = `The database says: ${message}`;
    const reasons: Partial<Record<typeof errorKind, string>> = {
      locked: `Waited ${duration(this.limits.lock)} for a lock that another connection holds.`,
      'too slow': `The statement was stopped after ${duration(this.limits.statement)}.`,
      denied: `${says}\nThe account needs every right on this database, as its owner has.`,
      'read only':
        this.role === 'reader'
          ? `The database is only read. Set "disposable: true" under database if it may be written. (${message})`
          : `${says}\nThis database takes no writes. If it is a replica, give the address of its primary.`,
    };
    const reason = advice ? `${says}\n${advice}` : (reasons[errorKind] ?? says);
    return new StatementFailure(errorKind, reason, sql, parameters, error);
  }
}

export function asRecords({ columns, rows }: StatementResult): Record<string, SqlValue>[] {
  return rows.map((row) => Object.fromEntries(columns.map(({ name }, at) => [name, row[at] ?? null])));
}
