import { rmSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { collectGarbage } from '../../../system/collect-garbage.js';

const TRIES = 20;

/**
 * For files whose connections are closed. libsql lets go of one only once its statements are garbage, and Windows
 * removes none that is open. https://github.com/tursodatabase/libsql-js/issues/228
 */
export async function removeClosedFiles(
  paths: string[],
  remove = (path: string): void => rmSync(path, { force: true }),
): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return paths.forEach((path) => remove(path));
    } catch (error) {
      if (tries === TRIES || !/^(EBUSY|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
    collectGarbage();
    await pause(tries * 10);
  }
}
