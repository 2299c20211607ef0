import type { Dataset } from '../model/dataset.js';
import type { Model } from '../model/model.js';
import type { Settings } from '../model/settings.js';
import { Values } from '../model/values.js';
import { Baseline } from './baseline.js';
import type { DatabaseEndpoint } from './connection/connect.js';
import { Pool } from './connection/pool.js';
import { FileDatabase } from './file-database.js';
import { eachInTurn } from './in-turn.js';
import { KnownTables } from './known-tables.js';
import { ManagedDatabase } from './managed-database.js';
import { recover } from './recover.js';
import { RunLock, endpointOf } from './run-lock.js';
import type { DatabaseDeps } from './scenario/deps.js';
import { datasetNamed } from './seed/datasets.js';
import { withIncludes } from './seed/includes.js';
import { allDatabases, type DatabaseSettings, isNamed } from './settings.js';
import { refuseSharedDatabases, workersShareDatabase } from './sharing.js';
import { WorkerDatabases } from './worker-databases.js';

/** How long a worker waits for another to finish the migrations. */
const SHARED_WAIT = 60_000;

export interface OpenOptions {
  settings: Settings;
  model: Pick<Model, 'datasets'>;
  env: Readonly<Record<string, string | undefined>>;
}

/** Call before the app starts: creates, locks and migrates each database, and loads the baseline. */
export async function openDatabase({ settings, model, env }: OpenOptions): Promise<WorkerDatabases> {
  refuseSharedDatabases(settings);
  const all = allDatabases(settings);
  const datasets = withIncludes(
    all.flatMap(({ baseline }) => baseline.map((name) => datasetNamed(model.datasets, name))),
  );
  const belongsTo = (database: DatabaseSettings) => (dataset: Dataset) => isNamed(database, dataset.database?.name);
  const values = new Values(env);
  const opened = new WorkerDatabases();
  try {
    // One whose baseline includes another's comes after it.
    for (const database of all.toSorted(
      (a, b) => datasets.findLastIndex(belongsTo(a)) - datasets.findLastIndex(belongsTo(b)),
    )) {
      const own = { ...settings, database };
      const endpoint = await endpointOf(own);
      const baselineOf = (deps: DatabaseDeps): Baseline =>
        new Baseline(deps, datasets.filter(belongsTo(database)), values);
      const open = (): Promise<ManagedDatabase> => openWorker(endpoint, own, model, baselineOf);
      const isNeededNow = database.disposable && (database.migrations !== undefined || database.perWorker);
      opened.all.push(
        await (endpoint.dialect.isFile ? new FileDatabase(endpoint.address, open).prepare(isNeededNow) : open()),
      );
    }
    return opened;
  } catch (error) {
    await opened.close().catch(() => {});
    throw error;
  }
}

async function openWorker(
  endpoint: DatabaseEndpoint,
  settings: Settings,
  model: OpenOptions['model'],
  baselineOf: (deps: DatabaseDeps) => Baseline,
): Promise<ManagedDatabase> {
  const database = settings.database!;
  const shared = workersShareDatabase(settings);
  const pool = new Pool(endpoint, database.disposable ? 'writer' : 'reader');
  const deps = {
    root: settings.root,
    settings: database,
    endpoint,
    pool,
    tables: new KnownTables(),
    datasets: model.datasets,
  };
  const baseline = baselineOf(deps);
  const runLock = database.disposable
    ? await RunLock.open(endpoint, database.perWorker, shared ? SHARED_WAIT : undefined)
    : undefined;
  const worker = new ManagedDatabase(deps, runLock, baseline, {
    shared,
    appOutlivesRun: settings.baseUrl !== undefined && !settings.app,
  });
  try {
    await worker.prepare();
    return worker;
  } catch (error) {
    await worker.close().catch(() => {});
    throw error;
  }
}

/** Rolls back and cleans up after a worker of this very run that was killed. Gives warnings. */
export async function recoverDatabase({ settings }: { settings: Settings }): Promise<string[]> {
  const each = allDatabases(settings).map((database) => ({ ...settings, database }));
  const own = each.filter((one) => one.database.disposable && !workersShareDatabase(one));
  return (await eachInTurn(own, (one) => recover(one, false))).flatMap(({ warnings }) => warnings);
}
