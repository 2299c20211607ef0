import type { Model } from '../model/model.js';
import type { Settings } from '../model/settings.js';
import { Baseline } from './baseline.js';
import type { DatabaseEndpoint } from './connection/connect.js';
import { Pool } from './connection/pool.js';
import { FileDatabase } from './file-database.js';
import { KnownTables } from './known-tables.js';
import type { WorkerDatabase } from './lifecycle.js';
import { ManagedDatabase } from './managed-database.js';
import { recover } from './recover.js';
import { RunLock, endpointOf } from './run-lock.js';
import { refuseSharedDatabase, workersShareDatabase } from './sharing.js';

/** How long a worker waits for another to finish the migrations. */
const SHARED_WAIT = 60_000;

export interface OpenOptions {
  settings: Settings;
  model: Pick<Model, 'datasets'>;
  env: Readonly<Record<string, string | undefined>>;
}

/** Call before the app starts: creates, locks and migrates the database, and loads the baseline. */
export async function openDatabase(options: OpenOptions): Promise<WorkerDatabase> {
  refuseSharedDatabase(options.settings);
  const endpoint = await endpointOf(options.settings);
  const open = (): Promise<ManagedDatabase> => openWorker(endpoint, options);
  if (!endpoint.dialect.isFile) return open();
  const { disposable, migrations, perWorker } = options.settings.database!;
  return new FileDatabase(endpoint.address, open).prepare(disposable && (migrations !== undefined || perWorker));
}

async function openWorker(endpoint: DatabaseEndpoint, { settings, model, env }: OpenOptions): Promise<ManagedDatabase> {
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
  const baseline = new Baseline(deps, env);
  const runLock = database.disposable
    ? await RunLock.open(endpoint, database.perWorker, shared ? SHARED_WAIT : undefined)
    : undefined;
  const worker = new ManagedDatabase(deps, runLock, baseline, shared);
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
  return settings.database?.disposable && !workersShareDatabase(settings)
    ? (await recover(settings, false)).warnings
    : [];
}
