import { StepFailure } from '../../common/errors.js';
import { quote, suggest } from '../../common/wording.js';
import type { Dataset } from '../../model/dataset.js';
import { nameKey } from '../../model/names.js';
import { changesAre, readExpectedChanges } from '../checks/change-checks.js';
import { eventually } from '../checks/eventually.js';
import type { Rows } from '../checks/expected.js';
import type { AnyKysely } from '../connection/kysely.js';
import type { Database, DatabaseTable, QueryResult } from '../database.js';
import type { Checkpoint } from '../isolation/isolation.js';
import { datasetNamed, loadDatasets } from '../seed/datasets.js';
import { withIncludes } from '../seed/includes.js';
import { isNamed, noSuchDatabase } from '../settings.js';
import { changesIn, tableFinder } from './history.js';
import type { LatestQuery } from './latest-query.js';
import type { ScenarioParts } from './parts.js';
import { StepsAccess } from './steps-access.js';

/** One moment, in every database that has it. */
interface Moment {
  name?: string;
  checkpoints: Map<ScenarioParts, Checkpoint>;
  loaded: Dataset[];
}

export class StepsDatabase implements Database {
  private loaded: Dataset[];
  private readonly start: Moment;
  private readonly saved = new Map<string, Moment>();
  private readonly each: StepsAccess[];
  private latest: LatestQuery | undefined;

  constructor(private readonly all: ScenarioParts[]) {
    this.loaded = all.flatMap(({ baseline }) => baseline);
    this.start = { checkpoints: new Map(all.map((parts) => [parts, parts.history.start])), loaded: this.loaded };
    this.each = all.map((parts) => new StepsAccess(parts, (latest) => (this.latest = latest)));
  }

  get kysely(): AnyKysely {
    return this.named().kysely;
  }

  get result(): QueryResult {
    if (!this.latest) throw new StepFailure('There is no result yet. Put an "I query:" step before this one.');
    return this.latest;
  }

  named(name?: string): StepsAccess {
    const found = this.each.find(({ parts }) => isNamed(parts.settings, name));
    if (found) return found;
    const { cause, fix } = noSuchDatabase(
      name,
      this.all.flatMap(({ settings }) => settings.name ?? []),
    );
    throw new StepFailure(`${cause} ${fix}`);
  }

  table(name: string): DatabaseTable {
    return this.named().table(name);
  }

  async run(sql: string): Promise<void> {
    return this.named().run(sql);
  }

  async query(sql: string): Promise<void> {
    return this.named().query(sql);
  }

  /** Datasets that follow each other into one database are loaded as one seed. */
  async load(name: string): Promise<void> {
    const { context, datasets, values } = this.all[0]!;
    const partsOf = ({ database }: Dataset): ScenarioParts => this.named(database?.name).parts;
    const wanted = withIncludes([datasetNamed(datasets, name)]);
    for (const dataset of wanted) partsOf(dataset).connection.requireConsent();
    await context.untilSettled();
    for (const missing = wanted.filter((dataset) => !this.loaded.includes(dataset)); missing.length > 0;) {
      const parts = partsOf(missing[0]!);
      const other = missing.findIndex((dataset) => partsOf(dataset) !== parts);
      const some = missing.splice(0, other < 0 ? missing.length : other);
      await parts.connection.use((session) => loadDatasets(session, parts, some, values), true);
      this.loaded = [...this.loaded, ...some];
    }
  }

  async saveCheckpoint(name: string): Promise<void> {
    await this.all[0]!.context.untilSettled();
    const checkpoints = new Map<ScenarioParts, Checkpoint>();
    for (const parts of this.covered('disposable')) checkpoints.set(parts, await parts.history.save());
    this.saved.set(nameKey(name), { name, checkpoints, loaded: this.loaded });
  }

  async rollBack(name?: string): Promise<void> {
    const { checkpoints, loaded } = this.momentNamed(name);
    await this.all[0]!.context.untilSettled();
    for (const parts of this.covered('disposable')) await checkpoints.get(parts)!.rollBack();
    this.loaded = loaded;
  }

  async changesShouldBe(changes: Rows, name?: string): Promise<void> {
    const { context } = this.all[0]!;
    const { checkpoints } = this.momentNamed(name);
    const expected = readExpectedChanges(changes, await tableFinder(changes.body.length > 0 ? this.all : []));
    const since = name === undefined ? 'the scenario began' : `the checkpoint ${quote(name)}`;
    await context.untilSettled();
    await eventually(context, async () => {
      // One that is only read has no checkpoint, and its start says why its changes are not known.
      const found = this.covered('all').map((parts) => changesIn(parts, checkpoints.get(parts) ?? parts.history.start));
      await Promise.allSettled(found);
      return changesAre((await Promise.all(found)).flat(), expected, since);
    });
  }

  /** Not those that `ignore: "*"` leaves out. Where none is left, all are asked, and so say why they cannot be. */
  private covered(which: 'all' | 'disposable'): ScenarioParts[] {
    const some = this.all.filter(
      ({ settings }) => !settings.ignore.includes('*') && (settings.disposable || which === 'all'),
    );
    return some.length > 0 ? some : this.all;
  }

  private momentNamed(name: string | undefined): Moment {
    const moment = name === undefined ? this.start : this.saved.get(nameKey(name));
    if (moment) return moment;
    const names = [...this.saved.values()].map((each) => each.name!);
    const advice = suggest(name!, names) || `Save it first: I save the checkpoint ${quote(name!)}`;
    throw new StepFailure(`This scenario has no checkpoint ${quote(name!)}. ${advice}`);
  }
}
