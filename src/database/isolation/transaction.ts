import { StepFailure } from '../../common/errors.js';
import { quoteAll } from '../../common/wording.js';
import type { Session } from '../dialects/dialect.js';
import type { TableChanges } from '../journal/changes.js';
import { resetCounters } from '../journal/counters.js';
import type { Counters, Watched } from '../journal/format.js';
import { watchedTables } from '../journal/plan.js';
import { uncommittedChanges } from '../journal/uncommitted.js';
import type { ScenarioConnection } from '../scenario/connection.js';
import type { DatabaseDeps } from '../scenario/deps.js';
import type { Checkpoint, Isolation, ScenarioHistory } from './isolation.js';

/** Each scenario's steps run in one transaction that is never committed. Nothing is put in the database. */
export class TransactionIsolation implements Isolation {
  private constructor(
    private readonly admin: Session,
    private readonly deps: DatabaseDeps,
    private readonly watched: Watched[],
    private readonly ignored: string[],
    private readonly counters: Counters,
  ) {}

  /** Counters are not part of a transaction. They are set back, unless other workers are using them. */
  static async start(
    admin: Session,
    deps: DatabaseDeps,
    ignored: string[],
    alone: boolean,
  ): Promise<TransactionIsolation> {
    const watched = await watchedTables(admin, { layer: 'scenario', ignored });
    const counters = alone ? await admin.dialect.catalog.counters(admin, ignored) : {};
    return new TransactionIsolation(admin, deps, watched, ignored, counters);
  }

  async begin(connection: ScenarioConnection): Promise<ScenarioHistory> {
    const savepoints = ['spec_run_start'];
    let saved = 0;
    const checkpoint = (savepoint: string, changes: Checkpoint['changes']): Checkpoint => ({
      changes,
      rollBack: async () => {
        if (!savepoints.includes(savepoint))
          throw new StepFailure('That checkpoint was given up by rolling back to an earlier point.');
        await connection.use((session) => session.query(`ROLLBACK TO SAVEPOINT ${savepoint}`));
        savepoints.length = savepoints.indexOf(savepoint) + 1;
      },
    });
    return {
      start: checkpoint('spec_run_start', () => this.changes(connection)),
      save: async () => {
        const savepoint = `spec_run_checkpoint_${saved++}`;
        await connection.use((session) => session.query(`SAVEPOINT ${savepoint}`));
        savepoints.push(savepoint);
        return checkpoint(savepoint, () =>
          Promise.reject(new StepFailure('Changes since a checkpoint need "isolation: restore".')),
        );
      },
      end: async () => {
        if (connection.used) await resetCounters(this.admin, this.counters, this.ignored, { cautious: true });
      },
    };
  }

  async close(): Promise<string[]> {
    const names = this.watched.filter((table) => table.nonTransactional).map(({ name }) => name);
    if (names.length === 0) return [];
    return [
      `The storage engine of ${quoteAll(names)} has no transactions, so what was written there was not undone. Use "isolation: restore".`,
    ];
  }

  private async changes(connection: ScenarioConnection): Promise<TableChanges[]> {
    if (!connection.used) return [];
    const { pool, tables } = this.deps;
    const outside = await pool.acquire();
    try {
      return await connection.use(
        async (inside) => uncommittedChanges(outside, inside, this.watched, await tables.all(inside)),
        true,
      );
    } finally {
      await pool.release(outside);
    }
  }
}
