import { mkdirSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { StepFailure } from '../common/errors.js';
import { removeFolder } from '../system/temporary-folder.js';
import type { Download } from './browser.js';

/** How files get to and from the machine that the browser runs on. */
export interface FileExchange {
  /** The path at which the browser finds a local file. */
  send(path: string): Promise<string>;
  newDownloadFolder(): DownloadFolder;
}

export interface DownloadFolder {
  /** On the browser's machine. Unknown where that machine keeps downloads to itself. */
  path?: Promise<string | undefined>;
  list(): Promise<Download[]>;
  remove(): Promise<void>;
}

const EMPTY_FILE_WAIT = 1500;
const UNFINISHED = /\.(crdownload|part|wkdownload)$|^\.(org\.chromium|com\.google|com\.microsoft)\./;

/** In megabytes. A text in Node.js ends at 512 MB, and a file from a Grid travels as one message, in Base64. */
const LARGEST_READ = { here: 500, 'on a Grid': 64 };

export function refuseLargeDownload(name: string, bytes = 0, place: keyof typeof LARGEST_READ): void {
  if (bytes <= LARGEST_READ[place] * 2 ** 20) return;
  throw new StepFailure(
    `The file "${name}" has arrived, but is too large to read: it has ${Math.ceil(bytes / 2 ** 20)} MB, and the limit ${place} is ${LARGEST_READ[place]} MB.`,
  );
}

/** Leaves out files still arriving, and lists a repeat that was saved as "a (1).csv" under "a.csv" too. */
export function finishedDownloads(files: Download[]): Download[] {
  const names = files.map(({ name }) => name);
  const partials = names.filter((name) => UNFINISHED.test(name));
  // Firefox and WebKit hold the name with an empty file; Firefox writes a.csv as a.RANDOM.csv.part.
  const stem = (name: string): string => `${name.split('.')[0]}.`;
  const arriving = (name: string): boolean =>
    partials.some(
      (partial) =>
        partial === name ||
        partial === `${name}.wkdownload` ||
        (partial.endsWith('.part') && partial.startsWith(stem(name))),
    );
  return files
    .filter(({ name }) => !arriving(name))
    .flatMap((file) => {
      const first = file.name.replace(/ ?\(\d+\)(?=(\.\w+)*$)/, '');
      return first !== file.name && names.includes(first) ? [file, { ...file, name: first }] : [file];
    });
}

function localDownloadFolder(path: string): DownloadFolder {
  mkdirSync(path, { recursive: true });
  const describe = async (name: string): Promise<(Download & { time: number })[]> => {
    const stats = await stat(join(path, name)).catch(() => undefined);
    // Firefox takes the name with an empty file a moment before it shows that more is coming.
    if (stats?.size === 0 && !UNFINISHED.test(name) && Date.now() - stats.mtimeMs < EMPTY_FILE_WAIT) return [];
    const read = async (): Promise<Buffer> => {
      refuseLargeDownload(name, stats?.size, 'here');
      return readFile(join(path, name));
    };
    return [{ name, time: stats?.mtimeMs ?? Infinity, read }];
  };
  const list = async (): Promise<Download[]> => {
    const files = (await Promise.all((await readdir(path)).map(describe))).flat();
    return finishedDownloads(files.sort((a, b) => a.time - b.time));
  };
  return { path: Promise.resolve(path), list, remove: () => removeFolder(path) };
}

/** Each user gets a new folder inside `folder`, unless the session has `downloads` fixed. */
export function localFiles(folder: string, downloads?: string): FileExchange {
  let count = 0;
  return {
    send: async (path) => path,
    newDownloadFolder: () => localDownloadFolder(downloads ?? join(folder, `downloads-${++count}`)),
  };
}
