import { unzipSync, zipSync } from 'fflate';
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { messageOf, StepFailure } from '../../common/errors.js';
import type { Download } from '../browser.js';
import type { Capabilities } from '../driver/capabilities.js';
import { type DriverEndpoint, request } from '../driver/endpoint.js';
import { type FileExchange, finishedDownloads, refuseLargeDownload } from '../files.js';

interface Listing {
  names: string[];
  files?: { name: string; lastModifiedTime: number; size?: number }[];
}

const refuse = (): Promise<never> =>
  Promise.reject(
    new StepFailure('Appium cannot carry files to or from a device or another machine. Run this scenario without it.'),
  );

export const NO_FILES_IN_APPIUM: FileExchange = {
  send: refuse,
  newDownloadFolder: () => ({ list: refuse, remove: async () => {} }),
};

/** Files travel zipped, through the Grid. */
export function gridFiles(endpoint: DriverEndpoint, sessionId: string, capabilities: Capabilities): FileExchange {
  const ask = <Value>(method: string, path: string, body?: object): Promise<Value> =>
    request(endpoint, method, `/session/${sessionId}/se/${path}`, body);
  const managed = capabilities['se:downloadsEnabled'] === true;

  async function send(path: string): Promise<string> {
    const file = Buffer.from(zipSync({ [basename(path)]: await readFile(path) }, { level: 0 })).toString('base64');
    return ask<string>('POST', 'file', { file }).catch((error: unknown) => {
      throw new StepFailure(`The Grid did not take the file ${basename(path)}: ${messageOf(error)}`);
    });
  }

  async function read(name: string, size?: number): Promise<Buffer> {
    refuseLargeDownload(name, size, 'on a Grid');
    const { contents } = await ask<{ contents: string }>('POST', 'files', { name });
    return Buffer.from(Object.values(unzipSync(Buffer.from(contents, 'base64')))[0] ?? []);
  }

  async function list(): Promise<Download[]> {
    if (!managed) {
      throw new StepFailure(
        'This Grid cannot hand over downloads. Start its nodes with: --enable-managed-downloads true',
      );
    }
    const { names, files } = await ask<Listing>('GET', 'files');
    const ordered =
      files?.sort((a, b) => a.lastModifiedTime - b.lastModifiedTime) ??
      names.map((name) => ({ name, size: undefined }));
    return finishedDownloads(ordered.map(({ name, size }) => ({ name, read: () => read(name, size) })));
  }

  const remove = async (): Promise<void> => void (managed && (await ask('DELETE', 'files')));
  return { send, newDownloadFolder: () => ({ list, remove }) };
}
