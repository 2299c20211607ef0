import { basename } from 'node:path';
import { writtenDatabases } from '../database/settings.js';
import { findSettingsFile } from '../project/files.js';
import { SavedFiles } from '../run/watch/saved-files.js';
import { Watcher, type WatcherDeps } from '../run/watch/watcher.js';
import { Workspace } from '../workspace/workspace.js';
import { EXIT, explain } from './exit.js';
import { onInterrupt } from './interrupt.js';

/** Ends only when it is interrupted. A mistake in a file is shown, and waits for the next save. */
export async function watch(deps: Omit<WatcherDeps, 'settingsFile' | 'workspace'>): Promise<number> {
  const { options, terminal } = deps;
  const workspace = new Workspace(options);
  const { root, written } = workspace.settings();
  const settingsFile = basename(findSettingsFile(options.cwd, options.config)!);
  const migrations = writtenDatabases(written).flatMap(([, { migrations }]) =>
    typeof migrations === 'string' ? migrations : [],
  );
  const files = new SavedFiles(root, [settingsFile, ...new Set([...migrations, 'migrations'])]);
  const watcher = new Watcher({ ...deps, workspace, settingsFile });
  const stopper = new AbortController();
  onInterrupt(terminal, () => {
    stopper.abort();
    watcher.interrupt();
  });
  for (let saved: string[] = []; !stopper.signal.aborted; saved = await files.next(stopper.signal)) {
    if (saved.length > 0) terminal.say(`\nSaved: ${saved.join(', ')}`);
    for (const problem of await watcher.runAffected(saved).catch((error: unknown) => [error]))
      await explain(problem, root);
    if (!stopper.signal.aborted) terminal.say('\nWatching for saved files. Press Ctrl-C to stop.');
  }
  for (const problem of await watcher.close()) await explain(problem);
  return EXIT.interrupted;
}
