import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packagePath } from '../../common/package-root.js';
import { findSettingsFile } from '../../project/files.js';
import { OwnedProcess } from '../../system/owned-process.js';
import type { RunOptions } from '../worker/protocol.js';

let early: OwnedProcess | undefined;

/** Where a worker process is likely to be needed, lets one load during the check. It starts nothing until it is told to. */
export function forkEarly(options: RunOptions): void {
  const file = findSettingsFile(options.cwd, options.config);
  if (!file || !(existsSync(join(dirname(file), 'steps')) || (options.workers ?? 1) > 1)) return;
  early = workerProcess(options);
  process.once('exit', () => early?.child.kill('SIGKILL'));
}

export function workerProcess(options: RunOptions): OwnedProcess {
  const taken = early;
  early = undefined;
  const args = [packagePath('dist/worker.js'), JSON.stringify(options)];
  return taken ?? new OwnedProcess(process.execPath, args, { ipc: true });
}
