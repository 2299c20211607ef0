import { packagePath } from '../../common/package-root.js';
import { OwnedProcess } from '../../system/owned-process.js';
import type { RunOptions } from '../worker/protocol.js';

let early: OwnedProcess | undefined;

/** Lets a worker process that is likely to be needed load during the check. It starts nothing until it is told to. */
export function forkEarly(options: RunOptions): void {
  early = workerProcess(options);
  process.once('exit', () => early?.child.kill('SIGKILL'));
}

export function workerProcess(options: RunOptions): OwnedProcess {
  const taken = early;
  early = undefined;
  const args = [packagePath('dist/worker.js'), JSON.stringify(options)];
  return taken ?? new OwnedProcess(process.execPath, args, { ipc: true });
}
