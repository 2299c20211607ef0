import { StepFailure } from '../../common/errors.js';
import { quote, suggest } from '../../common/wording.js';
import type { Dataset } from '../../model/dataset.js';
import { nameKey } from '../../model/names.js';
import { changesAre, readExpectedChanges } from '../checks/change-checks.js';
import { eventually } from '../checks/eventually.js';
import type { Rows } from '../checks/expected.js';
import { type AnyKysely, createKysely } from '../connection/kysely.js';
import type { Database, DatabaseTable, QueryResult } from '../database.js';
import type { Checkpoint } from '../isolation/isolation.js';
import { datasetNamed, loadDatasets } from '../seed/datasets.js';
import { onlyReads } from '../sql/nature.js';
import { LatestQuery } from './latest-query.js';
import type { ScenarioParts } from './parts.js';
import { prepareScript, runScript } from './script.js';
import { StepsTable } from './steps-table.js';

export class StepsDatabase implements Database {
  private loaded: Dataset[];
  private readonly checkpoints = new Map<string, { name: string; checkpoint: Checkpoint; loaded: Dataset[] }>();
  private latest: LatestQuery | undefined;
  private builder: AnyKysely | undefined;

  constructor(private readonly parts: ScenarioParts) {
    this.loaded = parts.baseline;
  }

  get kysely(): AnyKysely {
    return (this.builder ??= createKysely(this.parts.endpoint.dialect, this.parts.connection));
  }

  get result(): QueryResult {
    if (!this.latest) throw new StepFailure('There is no result yet. Put an "I query:" step before this one.');
    return this.latest;
  }

  async load(name: string): Promise<void> {
    const { connection, values, datasets } = this.parts;
    connection.requireConsent();
    const wanted = [datasetNamed(datasets, name)];
    await this.parts.context.untilSettled();
    const { loaded } = await connection.use(
      (session) => loadDatasets(session, this.parts, wanted, this.loaded, values),
      true,
    );
    this.loaded = [...this.loaded, ...loaded];
  }

  table(name: string): DatabaseTable {
    return new StepsTable(this.parts, name);
  }

  async run(sql: string): Promise<void> {
    const { connection, values } = this.parts;
    connection.requireConsent();
    await this.parts.context.untilSettled();
    await connection.use((session) => runScript(prepareScript(sql, session, connection, values), session, connection));
  }

  async query(sql: string): Promise<void> {
    const { connection, values, context, endpoint } = this.parts;
    const { name } = endpoint.dialect;
    this.latest = undefined;
    await context.untilSettled();
    this.latest = await connection.use((session) => {
      const statements = prepareScript(sql, session, connection, values);
      // The connection refuses writes too, but a statement such as SET could lift that.
      const harmless = ({ sql: text }: { sql: string }): boolean => onlyReads(text, name) || /^call\b/i.test(text);
      if (!statements.every(harmless)) connection.requireConsent();
      return LatestQuery.run(statements, session, connection, context);
    });
  }

  async saveCheckpoint(name: string): Promise<void> {
    await this.parts.context.untilSettled();
    this.checkpoints.set(nameKey(name), { name, checkpoint: await this.parts.history.save(), loaded: this.loaded });
  }

  async rollBack(name?: string): Promise<void> {
    const { checkpoint, loaded } = this.checkpointNamed(name);
    await this.parts.context.untilSettled();
    await checkpoint.rollBack();
    this.loaded = loaded;
  }

  async changesShouldBe(changes: Rows, name?: string): Promise<void> {
    const { connection, tables, settings, context } = this.parts;
    const { checkpoint } = this.checkpointNamed(name);
    const known = changes.body.length > 0 ? await connection.use((session) => tables.all(session)) : [];
    const expected = readExpectedChanges(changes, known, settings.ignore);
    const since = name === undefined ? 'the scenario began' : `the checkpoint ${quote(name)}`;
    await context.untilSettled();
    await eventually(context, async () => changesAre(await checkpoint.changes(), expected, since));
  }

  private checkpointNamed(name: string | undefined): { checkpoint: Checkpoint; loaded: Dataset[] } {
    if (name === undefined) return { checkpoint: this.parts.history.start, loaded: this.parts.baseline };
    const saved = this.checkpoints.get(nameKey(name));
    if (saved) return saved;
    const names = [...this.checkpoints.values()].map((each) => each.name);
    const advice = suggest(name, names) || `Save it first: I save the checkpoint ${quote(name)}`;
    throw new StepFailure(`This scenario has no checkpoint ${quote(name)}. ${advice}`);
  }
}
