import { UsageError } from '../common/errors.js';
import { quote } from '../common/wording.js';
import type { Settings } from '../model/settings.js';
import { engineOrDefault, ENGINES } from './dialects/engines.js';
import { allDatabases, type DatabaseSettings } from './settings.js';

export function workersShareDatabase({ workers, database }: Settings): boolean {
  return workers > 1 && database !== undefined && !database.perWorker;
}

/** One worker's rollback must never undo another's rows. */
export function refuseSharedDatabases(settings: Settings): void {
  const all = allDatabases(settings);
  const hasBaseline = all.some(({ baseline }) => baseline.length > 0);
  for (const database of all) {
    if (database.disposable && workersShareDatabase({ ...settings, database }))
      refuse(database, settings.workers, hasBaseline);
  }
}

function refuse(database: DatabaseSettings, workers: number, hasBaseline: boolean): void {
  const { hasOneWriter, workerAddress: url } = ENGINES[engineOrDefault(database.url)];
  const harm = sharingHarm(database.isolation, hasBaseline, hasOneWriter);
  if (!harm) return;
  throw new UsageError(
    [
      `${workers} workers would share ${database.name === undefined ? 'one database' : `the database ${quote(database.name)}`}, and ${harm}.`,
      'Run with --workers 1, or give each worker its own database and application in spec-run.yaml:',
      '  baseUrl: http://127.0.0.1:${port}',
      '  app:',
      `    env: { PORT: "\${port}", DATABASE_URL: "${url}" }`,
      ...(database.name === undefined
        ? ['  database:', `    url: ${url}`, '    migrations: migrations']
        : ['  databases:', `    ${database.name}: { url: "${url}", migrations: migrations }`]),
    ].join('\n'),
  );
}

function sharingHarm(isolation: string, hasBaseline: boolean, oneWriter: boolean): string | undefined {
  if (isolation === 'restore') return "one worker's rollback would undo the rows of another";
  if (hasBaseline) return 'each would load the baseline into it';
  return isolation === 'transaction' && oneWriter ? 'SQLite lets only one transaction write at a time' : undefined;
}
