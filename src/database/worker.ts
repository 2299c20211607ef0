import { Unavailable } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { quoteAll } from '../common/wording.js';
import type { Values } from '../model/values.js';
import { type Baseline, ignoredTables } from './baseline.js';
import type { Claim } from './claim.js';
import { StatementFailure } from './connection/errors.js';
import { type Isolation, noIsolation, type ScenarioHistory } from './isolation/isolation.js';
import { RestoreIsolation } from './isolation/restore.js';
import { TransactionIsolation } from './isolation/transaction.js';
import { summariseChanges, tabulateChanges } from './journal/change-report.js';
import { undoLeftovers } from './journal/undo.js';
import type { ScenarioDatabase, WorkerDatabase } from './lifecycle.js';
import { migrate } from './migrations.js';
import { Link } from './scenario/link.js';
import { StepsDatabase } from './scenario/steps-database.js';
import type { Surroundings } from './scenario/surroundings.js';
import { findNamed } from './schema.js';

const RESTORE_LATER = 'The journal is kept. Once the cause is gone, run: spec-run db restore';

/** One worker's database, from before its application starts until after it has stopped. */
export class Worker implements WorkerDatabase {
  private isolation: Isolation;
  private readonly warnings: string[] = [];
  private journalled = false;
  /** spec-run created the database for this worker. */
  removable = false;
  private closing: Promise<string[]> | undefined;

  /** Without a `claim`, the database is only read. */
  constructor(
    private readonly surroundings: Surroundings,
    private readonly claim: Claim | undefined,
    private readonly baseline: Baseline,
    private readonly shared: boolean,
  ) {
    this.isolation = noIsolation(claim !== undefined);
  }

  async prepare(): Promise<void> {
    const { settings, endpoint, root, pool } = this.surroundings;
    if (!this.claim) {
      if (settings.migrations !== undefined || this.baseline.pending) {
        this.warnings.push(
          'No migration or baseline was applied, since the database is not marked "disposable: true".',
        );
      }
      return pool.release(await pool.acquire());
    }
    const { claim } = this;
    await this.keeping('prepare', async () => {
      await claim.refuseLeftovers();
      this.removable = settings.perWorker && (await claim.isCreatedByUs());
      if (settings.migrations !== undefined) await migrate(claim.keeper, endpoint, root, settings.migrations);
      if (this.baseline.pending && (await this.baseline.hasItsTables(claim.keeper))) await this.loadBaseline(claim);
    });
    // Workers that share a database hold its lock only in turn, while they migrate.
    if (this.shared) await claim.unlock();
  }

  async arm(): Promise<void> {
    const { claim } = this;
    const { settings, tables } = this.surroundings;
    tables.forget();
    if (!claim) return;
    await this.keeping('prepare', async () => {
      if (this.baseline.pending) await this.loadBaseline(claim);
      if (settings.isolation === 'none') return;
      const known = settings.ignore.length > 0 ? await tables.all(claim.keeper) : [];
      const ignored = ignoredTables(known, settings.ignore);
      const unknown = settings.ignore.filter((name) => !findNamed(known, name));
      if (unknown.length > 0)
        this.warnings.push(`database.ignore names ${quoteAll(unknown)}, but there is no such table.`);
      this.journalled ||= settings.isolation === 'restore';
      this.isolation = await (settings.isolation === 'restore'
        ? RestoreIsolation.start(claim.keeper, tables, ignored)
        : TransactionIsolation.start(claim.keeper, this.surroundings, ignored, !this.shared));
    });
  }

  async beginScenario(context: ScenarioContext, values: Values): Promise<ScenarioDatabase> {
    const link = new Link(this.surroundings, context);
    const history = await this.keeping('roll back', () => this.isolation.begin(link));
    for (const [name, value] of this.baseline.remembered) values.remember(name, value);
    return {
      database: new StepsDatabase({
        ...this.surroundings,
        context,
        values,
        link,
        history,
        baseline: this.baseline.datasets,
      }),
      end: async ({ failed }) => {
        if (failed) await attachChanges(history, context);
        await link.end();
        await this.keeping('roll back', () => history.end());
      },
    };
  }

  close({ undo } = { undo: true }): Promise<string[]> {
    return (this.closing ??= this.finish(undo));
  }

  private async finish(undo: boolean): Promise<string[]> {
    const { claim, warnings } = this;
    await this.surroundings.pool.close();
    try {
      if (!claim || !undo || this.removable) return warnings;
      await this.keeping('roll back', async () => {
        warnings.push(...(await this.isolation.close()));
        if (this.journalled) warnings.push(...((await undoLeftovers(claim.keeper, false)) ?? []));
      });
      return warnings;
    } finally {
      await claim?.release({ remove: undo && this.removable });
    }
  }

  private async loadBaseline({ keeper }: Claim): Promise<void> {
    const undoable = !this.removable && this.surroundings.settings.isolation !== 'none';
    this.journalled ||= undoable;
    await this.baseline.load(keeper, undoable);
  }

  /** If spec-run's own work on the database fails, no further scenario can be trusted. */
  private async keeping<T>(doing: string, work: () => Promise<T>): Promise<T> {
    try {
      return await (this.claim ? this.claim.keeper.namingLockHolders(work) : work());
    } catch (error) {
      if (!(error instanceof StatementFailure || error instanceof Unavailable)) throw error;
      const lead =
        error instanceof StatementFailure
          ? [`Could not ${doing} the database ${this.surroundings.endpoint.address.shown}.`]
          : [];
      throw new Unavailable(
        [...lead, error.message, ...(this.journalled && doing !== 'prepare' ? [RESTORE_LATER] : [])].join('\n'),
      );
    }
  }
}

/** Evidence must not get in the way of the rollback, so what cannot be found out is left out. */
async function attachChanges(history: ScenarioHistory, context: ScenarioContext): Promise<void> {
  const changes = await history.start.changes().catch(() => []);
  if (changes.length === 0) return;
  context.attach(summariseChanges(changes), 'text/plain', 'Database changes');
  context.attach(tabulateChanges(changes), 'text/plain', 'Database rows, before and after');
}
