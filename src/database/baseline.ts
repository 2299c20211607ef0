import { StepFailure, UsageError } from '../common/errors.js';
import { quote, likelyMeant } from '../common/wording.js';
import type { Dataset } from '../model/dataset.js';
import { Values } from '../model/values.js';
import { connect } from './connection/connect.js';
import type { Session } from './dialects/dialect.js';
import { Journal } from './journal/journal.js';
import type { DatabaseDeps } from './scenario/deps.js';
import { findNamed, type TableInfo } from './schema.js';
import { withIncludes } from './seed/dataset-rows.js';
import { datasetNamed, loadDatasets, tablesIn } from './seed/datasets.js';
import type { Remembered } from './seed/seed.js';

/** The datasets that are there in every scenario. */
export class Baseline {
  datasets: Dataset[] = [];
  remembered: Remembered = new Map();
  private readonly wanted: Dataset[];

  constructor(
    private readonly deps: DatabaseDeps,
    private readonly env: Readonly<Record<string, string | undefined>>,
  ) {
    const { settings, datasets } = deps;
    this.wanted = withIncludes(settings.baseline.map((name) => datasetNamed(datasets, name)));
  }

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
    const { endpoint, tables, settings } = this.deps;
    const known = await tables.all(admin);
    const ignored = ignoredTables(known, settings.ignore);
    const only = [...new Set(tablesIn(this.wanted).flatMap((name) => findNamed(known, name)?.sql ?? []))];
    const journal = undoable ? await Journal.install(admin, { layer: 'run', ignored, only }) : undefined;
    const session = await connect(endpoint, 'writer');
    try {
      const { loaded, remembered } = await loadDatasets(session, this.deps, this.wanted, [], new Values(this.env));
      [this.datasets, this.remembered] = [loaded, remembered];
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

/** Their quoted names. A name that looks like a slip is refused, since the table that was meant would be rolled back. */
export function ignoredTables(tables: TableInfo[], ignore: string[]): string[] {
  return ignore.flatMap((name) => {
    const table = findNamed(tables, name);
    if (table) return tables.filter((some) => some === table || some.partOf === table.name).map(({ sql }) => sql);
    const meant = likelyMeant(
      name,
      tables.map((known) => known.name).filter((known) => !ignore.includes(known)),
    );
    if (meant)
      throw new UsageError(
        `database.ignore names ${quote(name)}, but there is no such table. Did you mean ${quote(meant)}?`,
      );
    return [];
  });
}
