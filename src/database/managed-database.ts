import { Unavailable } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { quoteAll } from '../common/wording.js';
import type { Values } from '../model/values.js';
import type { Baseline } from './baseline.js';
import { StatementFailure } from './connection/errors.js';
import { readIgnored } from './ignore.js';
import { type Isolation, noIsolation } from './isolation/isolation.js';
import { RestoreIsolation } from './isolation/restore.js';
import { TransactionIsolation } from './isolation/transaction.js';
import { BlockSequences } from './journal/block-sequences.js';
import { undoLeftovers } from './journal/undo.js';
import type { ScenarioDatabase, WorkerDatabase } from './lifecycle.js';
import { runMigrationCommand } from './migrations/command.js';
import { migrate } from './migrations/migrate.js';
import type { RunLock } from './run-lock.js';
import { ScenarioConnection } from './scenario/connection.js';
import type { DatabaseDeps } from './scenario/deps.js';
import { settingOf } from './settings.js';

const RESTORE_LATER = 'The journal is kept. Once the cause is gone, run: spec-run db restore';

/** One worker's database, from before its application starts until after it has stopped. */
export class ManagedDatabase implements WorkerDatabase {
  private isolation: Isolation;
  private readonly warnings: string[] = [];
  private journalled = false;
  private blocks: BlockSequences | undefined;
  /** spec-run created the database for this worker. */
  removable = false;
  private closing: Promise<string[]> | undefined;

  /** Without a `runLock`, the database is only read. */
  constructor(
    private readonly deps: DatabaseDeps,
    private readonly runLock: RunLock | undefined,
    private readonly baseline: Baseline,
    private readonly run: { shared: boolean; appOutlivesRun: boolean },
  ) {
    this.isolation = noIsolation(deps.settings);
  }

  async prepare(): Promise<void> {
    const { settings, endpoint, root, pool } = this.deps;
    if (!this.runLock) {
      if (settings.migrations !== undefined || this.baseline.pending) {
        this.warnings.push(
          'No migration or baseline was applied, since the database is not marked "disposable: true".',
        );
      }
      return pool.release(await pool.acquire());
    }
    const { runLock } = this;
    await this.asAdmin('prepare', async () => {
      await runLock.refuseLeftovers();
      this.removable = settings.perWorker && (await runLock.isCreatedByUs());
      if (settings.isolation === 'restore') await endpoint.dialect.rollback.refuseUnfit?.(runLock.admin, []);
      const { migrations } = settings;
      if (typeof migrations === 'string') await migrate(runLock.admin, endpoint, root, migrations);
      else if (migrations) await runLock.standingAside(() => runMigrationCommand(migrations, root));
      if (this.baseline.pending && (await this.baseline.hasItsTables(runLock.admin))) await this.loadBaseline(runLock);
    });
    // Workers that share a database hold its lock only in turn, while they migrate.
    if (this.run.shared) await runLock.unlock();
  }

  async install(): Promise<void> {
    const { runLock } = this;
    const { settings, tables } = this.deps;
    tables.forget();
    if (!runLock) return;
    await this.asAdmin('prepare', async () => {
      if (this.baseline.pending) await this.loadBaseline(runLock);
      if (settings.isolation === 'none') return;
      const { ignored, unknown } = await readIgnored(runLock.admin, this.deps);
      if (unknown.length > 0)
        this.warnings.push(`${settingOf(settings)}.ignore names ${quoteAll(unknown)}, but there is no such table.`);
      this.blocks = await BlockSequences.find(runLock.admin, ignored);
      ignored.push(...this.blocks.names);
      this.journalled ||= settings.isolation === 'restore';
      this.isolation = await (settings.isolation === 'restore'
        ? RestoreIsolation.start(runLock.admin, tables, ignored)
        : TransactionIsolation.start(runLock.admin, this.deps, ignored, !this.run.shared));
    });
  }

  async beginScenario(context: ScenarioContext, values: Values): Promise<ScenarioDatabase> {
    const connection = new ScenarioConnection(this.deps, context);
    const history = await this.asAdmin('roll back', () => this.isolation.begin(connection));
    for (const [name, value] of this.baseline.remembered) values.remember(name, value);
    return {
      parts: { ...this.deps, context, values, connection, history, baseline: this.baseline.datasets },
      end: async () => {
        await connection.end();
        await this.asAdmin('roll back', () => history.end());
      },
    };
  }

  close({ undo } = { undo: true }): Promise<string[]> {
    return (this.closing ??= this.finish(undo));
  }

  private async finish(undo: boolean): Promise<string[]> {
    const { runLock, warnings } = this;
    await this.deps.pool.close();
    try {
      if (!runLock || !undo || this.removable) return warnings;
      await this.asAdmin('roll back', async () => {
        warnings.push(...(await this.isolation.close()));
        if (!this.run.appOutlivesRun && !this.run.shared)
          await this.blocks?.setBack({ cautious: this.deps.settings.isolation !== 'restore' });
        if (this.journalled) warnings.push(...((await undoLeftovers(runLock.admin, false)) ?? []));
      });
      return warnings;
    } finally {
      warnings.push(...((await runLock?.release({ remove: undo && this.removable })) ?? []));
    }
  }

  private async loadBaseline({ admin }: RunLock): Promise<void> {
    const undoable = !this.removable && this.deps.settings.isolation !== 'none';
    this.journalled ||= undoable;
    await this.baseline.load(admin, undoable);
  }

  /** If spec-run's own work on the database fails, no further scenario can be trusted. */
  private async asAdmin<T>(doing: string, work: () => Promise<T>): Promise<T> {
    try {
      return await (this.runLock ? this.runLock.admin.namingLockHolders(work) : work());
    } catch (error) {
      if (!(error instanceof StatementFailure || error instanceof Unavailable)) throw error;
      const lead =
        error instanceof StatementFailure
          ? [`Could not ${doing} the database ${this.deps.endpoint.address.shown}.`]
          : [];
      throw new Unavailable(
        [...lead, error.message, ...(this.journalled && doing !== 'prepare' ? [RESTORE_LATER] : [])].join('\n'),
      );
    }
  }
}
