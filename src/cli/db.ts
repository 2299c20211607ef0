import { ProjectErrors, UsageError } from '../common/errors.js';
import { mask } from '../common/secrets.js';
import { quote } from '../common/wording.js';
import { eachInTurn } from '../database/in-turn.js';
import { recover, type Recovery } from '../database/recover.js';
import { allDatabases } from '../database/settings.js';
import type { Settings } from '../model/settings.js';
import { Workspace } from '../workspace/workspace.js';
import { EXIT } from './exit.js';

/** A run may have had more workers than the settings say, so this many are always looked for. */
const WORKERS_LOOKED_FOR = 8;

const OUTCOMES: Record<Recovery['outcome'], (database: string) => string> = {
  absent: (database) => `Nothing to restore: there is no database ${database}.`,
  clean: (database) => `Nothing to restore: no run has left a journal in ${database}.`,
  restored: (database) => `Restored ${database}: its rows are as they were before the run, and the journal is removed.`,
  discarded: (database) => `Discarded the journal in ${database}. Its rows stay as they are.`,
  removed: (database) => `Removed ${database}, which spec-run had created for one of its workers.`,
};

export async function restore(options: { config?: string; env?: string; discard?: boolean }): Promise<number> {
  const { diagnostics, settingsFor } = new Workspace({ ...options, cwd: process.cwd() }).settings();
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new ProjectErrors(errors);
  const databases = allDatabases(settingsFor({ worker: 0, port: 0 }));
  if (databases.length === 0) throw new UsageError('spec-run.yaml names no database, so there is nothing to restore.');
  if (!databases.some(({ disposable }) => disposable))
    throw new UsageError('The database is not marked "disposable: true", so spec-run does not write to it.');
  await eachInTurn([...databases.entries()], async ([at, { disposable }]) => {
    if (!disposable) return;
    await restoreEveryWorker((worker) => {
      const settings = settingsFor({ worker, port: 0 });
      return { ...settings, database: allDatabases(settings)[at] };
    }, options.discard === true);
  });
  return EXIT.passed;
}

async function restoreEveryWorker(settingsOf: (worker: number) => Settings, discard: boolean): Promise<void> {
  const { database, workers } = settingsOf(0);
  const { perWorker } = database!;
  let found = false;
  for (let worker = 0, end = perWorker ? Math.max(workers, WORKERS_LOOKED_FOR) : 1; worker < end; worker++) {
    const { shown, outcome, warnings } = await recover(settingsOf(worker), discard, worker >= workers);
    if (outcome === 'absent' && perWorker) continue;
    if (perWorker) end = Math.max(end, worker + WORKERS_LOOKED_FOR);
    found = true;
    console.log(mask([OUTCOMES[outcome](shown), ...warnings].join('\n')));
  }
  const which = database!.name === undefined ? '' : ` for ${quote(database!.name)}`;
  if (!found) console.log(`Nothing to restore: none of the workers' databases${which} is there.`);
}
