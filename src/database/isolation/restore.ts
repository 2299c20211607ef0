import { StepFailure } from '../../common/errors.js';
import type { Session } from '../dialects/dialect.js';
import { changesSince } from '../journal/changes.js';
import { Checkpoints } from '../journal/checkpoints.js';
import { Journal, type JournalSnapshot } from '../journal/journal.js';
import { SchemaWatch } from '../journal/schema-watch.js';
import { describeUndone, undoAndRemove } from '../journal/undo.js';
import type { KnownTables } from '../known-tables.js';
import type { Checkpoint, Isolation, ScenarioHistory } from './isolation.js';

/** Undoes what anyone has committed. */
export class RestoreIsolation implements Isolation {
  private journal!: Journal;
  private watch!: SchemaWatch;

  private constructor(
    private readonly admin: Session,
    private readonly tables: KnownTables,
    private readonly ignored: string[],
  ) {}

  static async start(admin: Session, tables: KnownTables, ignored: string[]): Promise<RestoreIsolation> {
    const isolation = new RestoreIsolation(admin, tables, ignored);
    await isolation.install();
    return isolation;
  }

  async begin(): Promise<ScenarioHistory> {
    // The application may have gone on writing after the last scenario was rolled back.
    if ((await this.journal.logs.touched()).length > 0) await this.journal.restore();
    const checkpoints = new Checkpoints(this.journal);
    return {
      start: this.checkpoint(this.journal.baseline),
      save: async () => this.checkpoint(await this.onSameSchema(() => checkpoints.save())),
      end: async () => {
        await checkpoints.clear();
        await this.restore();
      },
    };
  }

  async close(): Promise<string[]> {
    return describeUndone(await undoAndRemove(this.journal));
  }

  private async install(): Promise<void> {
    this.journal = await Journal.install(this.admin, { layer: 'scenario', ignored: this.ignored });
    this.watch = new SchemaWatch(this.journal);
  }

  private checkpoint(moment: JournalSnapshot): Checkpoint {
    return {
      rollBack: () => this.onSameSchema(() => this.journal.goBack(moment)),
      changes: () =>
        this.onSameSchema(async () => changesSince(this.journal, moment, await this.tables.all(this.admin))),
    };
  }

  private async onSameSchema<T>(work: () => Promise<T>): Promise<T> {
    const changes = await this.watch.changes();
    if (changes.length > 0) throw new StepFailure(`The database's schema has changed: ${changes.join('; ')}.`);
    return this.admin.namingLockHolders(work);
  }

  /** A change of schema fails the scenario. The others go on with the new schema, and the rows as they were. */
  private async restore(): Promise<void> {
    if ((await this.watch.changes()).length === 0) return this.journal.restore();
    const report = describeUndone(await undoAndRemove(this.journal));
    this.tables.forget();
    await this.install();
    throw new StepFailure(report.join('\n'));
  }
}
