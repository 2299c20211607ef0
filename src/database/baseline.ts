import { StepFailure, UsageError } from '../common/errors.js';
import type { Dataset } from '../model/dataset.js';
import type { Values } from '../model/values.js';
import { connect } from './connection/connect.js';
import type { Session } from './dialects/dialect.js';
import { readIgnored } from './ignore.js';
import { Journal } from './journal/journal.js';
import type { DatabaseDeps } from './scenario/deps.js';
import { findNamed } from './schema.js';
import { loadDatasets, tablesIn } from './seed/datasets.js';
import type { Remembered } from './seed/seed.js';

/** The datasets that are there in every scenario. */
export class Baseline {
  datasets: Dataset[] = [];
  remembered: Remembered = new Map();

  /** `values` are shared with the baselines of the worker's other databases, so that a row can refer to one there. */
  constructor(
    private readonly deps: DatabaseDeps,
    private readonly wanted: Dataset[],
    private readonly values: Values,
  ) {}

  get pending(): boolean {
    return this.datasets.length < this.wanted.length;
  }

  /** Not where the application has yet to create them. */
  async hasItsTables(admin: Session): Promise<boolean> {
    const tables = await this.deps.tables.all(admin);
    return tablesIn(this.wanted).every((name) => findNamed(tables, name));
  }

  /** If it is `undoable`, a journal of its own takes it out again when the run ends. */
  async load(admin: Session, undoable: boolean): Promise<void> {
    const { endpoint, tables } = this.deps;
    const known = await tables.all(admin);
    const { ignored } = await readIgnored(admin, this.deps);
    const only = [...new Set(tablesIn(this.wanted).flatMap((name) => findNamed(known, name)?.sql ?? []))];
    const journal = undoable ? await Journal.install(admin, { layer: 'run', ignored, only }) : undefined;
    const session = await connect(endpoint, 'writer');
    try {
      this.remembered = await loadDatasets(session, this.deps, this.wanted, this.values);
      this.datasets = this.wanted;
    } catch (error) {
      throw error instanceof StepFailure
        ? new UsageError(`The baseline could not be loaded.\n${error.message}`)
        : error;
    } finally {
      await session.close();
    }
    await journal?.pause();
  }
}
