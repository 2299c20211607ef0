import { StepFailure } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import type { SessionSource } from '../connection/kysely.js';
import type { Session } from '../dialects/dialect.js';
import type { StatementResult, TimeLimits } from '../dialects/driver.js';
import { LONGEST_STATEMENT } from '../limits.js';
import { settingOf } from '../settings.js';
import { COMMIT_FIX, commitHazard, runsOthers } from '../sql/nature.js';
import type { DatabaseDeps } from './deps.js';

const PLAIN_STATEMENT = /^\s*(select|insert|update|delete|with)\b(?![^]*(@\w+\s*:=|into\s+(@|temp)|set_config|_lock))/i;

/** A scenario's way to the database. Its steps share one connection; under `transaction` isolation, one transaction. */
export class ScenarioConnection implements SessionSource {
  readonly transactional: boolean;
  private own: Promise<Session> | undefined;
  private readonly turns: (() => void)[] = [];
  private changedSchema = false;
  private ended = false;

  constructor(
    private readonly deps: DatabaseDeps,
    private readonly context: ScenarioContext,
  ) {
    const { disposable, isolation } = deps.settings;
    this.transactional = disposable && isolation === 'transaction';
  }

  get used(): boolean {
    return this.own !== undefined;
  }

  /** With the current step's time limits. `bulk` work may take as long as it needs, but waits no longer for a lock. */
  async use<T>(work: (session: Session) => Promise<T>, bulk = false): Promise<T> {
    const session = await this.session();
    await session.limit(this.limits(bulk));
    return session.namingLockHolders(() => work(session));
  }

  requireConsent(): void {
    if (this.deps.settings.disposable) return;
    throw new StepFailure(
      'This step writes to the database, which is only read. If its data may be changed and rolled back, ' +
        `set "disposable: true" under ${settingOf(this.deps.settings)} in spec-run.yaml.`,
    );
  }

  /** In a transaction there is one connection, so callers take turns. */
  async acquire(): Promise<Session> {
    if (!this.ended) await this.context.untilSettled();
    if (!this.transactional && !this.ended) return this.deps.pool.acquire();
    const session = await this.session();
    await new Promise<void>((resolve) => this.turns.push(resolve) === 1 && resolve());
    return session;
  }

  async release(session: Session): Promise<void> {
    if (!this.transactional) return this.deps.pool.release(session);
    this.turns.shift();
    this.turns[0]?.();
  }

  /** Runs a statement that someone else wrote. It is `repeatable` unless it is part of a transaction of theirs. */
  async execute(
    session: Session,
    sql: string,
    parameters: readonly unknown[],
    most?: number,
    repeatable = true,
  ): Promise<StatementResult> {
    const { name } = session.dialect;
    const hazard = this.transactional ? commitHazard(sql, name) : undefined;
    if (hazard) throw new StepFailure(`${hazard} ${COMMIT_FIX}`);
    const plain = PLAIN_STATEMENT.test(sql);
    if (!plain) session.tainted = true;
    await session.limit(this.limits(false));
    const run = (): Promise<StatementResult> => session.query(sql, parameters, most);
    try {
      // In PostgreSQL a failure would otherwise spoil the rest of the scenario's transaction.
      if (this.transactional && !/^\s*(savepoint|release|rollback)/i.test(sql)) return await session.transaction(run);
      return await (repeatable && !runsOthers(sql, name) ? session.retryingDeadlocks(run) : run());
    } finally {
      if (!plain && /\b(create|alter|drop|rename)\b/i.test(sql)) this.noteSchemaChange();
    }
  }

  /** Rolls back whatever is still open. */
  async end(): Promise<void> {
    this.ended = true;
    const session = await this.own?.catch(() => undefined);
    if (session) await this.deps.pool.release(session);
    await this.deps.pool.reset();
    if (this.changedSchema) this.deps.tables.forget();
  }

  private noteSchemaChange(): void {
    this.changedSchema = true;
    this.deps.tables.forget();
  }

  private limits(bulk: boolean): TimeLimits {
    const lock = Math.max(this.context.timeout, 1000);
    // A little longer than the wait for a lock, whose failure says more.
    return { lock, statement: bulk ? LONGEST_STATEMENT : Math.ceil(lock / 1000) * 1000 + 1000 };
  }

  private async session(): Promise<Session> {
    if (this.ended) throw new StepFailure('The scenario is over, so the database can no longer be used.');
    return (this.own ??= this.open());
  }

  private async open(): Promise<Session> {
    const session = await this.deps.pool.acquire();
    if (!this.transactional) return session;
    const special = session.dialect.uncommittable?.();
    await session.limit(this.limits(false));
    await session.namingLockHolders(() => session.begin(special?.begin, special?.rollBack));
    await session.query('SAVEPOINT spec_run_start');
    return session;
  }
}
