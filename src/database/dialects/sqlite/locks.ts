import { closeSync, openSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { SqliteConnection } from './connection.js';
import { removeClosedFiles } from './remove-files.js';

/** The lock is that of an empty database beside the file: the system drops it when its process dies. */
export async function tryRunLock(file: string): Promise<(() => Promise<void>) | undefined> {
  const path = `${realpathSync(file)}-spec-run-lock`;
  const inode = (): number | undefined => statSync(path, { throwIfNoEntry: false })?.ino;
  if (inode() === undefined) closeSync(openSync(path, 'a'));
  const opened = inode();
  let lock: SqliteConnection | undefined;
  try {
    lock = await SqliteConnection.open(path, 'writer');
    await lock.limit({ lock: 0, statement: 60_000 });
    for (const statement of ['PRAGMA journal_mode = MEMORY', 'BEGIN IMMEDIATE']) await lock.query(statement, []);
  } catch (error) {
    await lock?.close();
    if (/^(SQLITE_BUSY|ENOENT)/.test(String((error as { code?: string }).code))) return undefined;
    throw error;
  }
  // The run before may have removed the file between the opening and the locking.
  if (inode() !== opened) return lock.close().then(() => undefined);
  return async () => {
    // While it is still locked, so that no other run locks a file that is about to go. Windows waits until it is closed.
    const isRemoved = await rm(path, { force: true }).then(
      () => true,
      () => false,
    );
    await lock.close();
    if (!isRemoved) await removeClosedFiles([path]).catch(() => {});
  };
}

/** The processes with a lock on the file. Only Linux tells. */
export function lockHolders(file: string): string[] {
  const inodes = [file, `${file}-shm`].map((path) => statSync(path, { throwIfNoEntry: false })?.ino);
  const locks = [...readFileSync('/proc/locks', 'utf8').matchAll(/(READ|WRITE) +(\d+) \w+:\w+:(\d+)/g)].filter(
    ([, , pid, inode]) => Number(pid) !== process.pid && inodes.includes(Number(inode)),
  );
  const writers = locks.filter(([, kind]) => kind === 'WRITE');
  const pids = new Set((writers.length > 0 ? writers : locks).map(([, , pid]) => pid));
  return [...pids].map((pid) => `process ${pid} (${readFileSync(`/proc/${pid}/comm`, 'utf8').trim()})`);
}
