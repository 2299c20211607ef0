import { expect, test } from 'vitest';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { scratchProject } from '../../test/project.js';
import { finishedDownloads, localFiles } from './files.js';

test.each([
  [['a.csv', 'b.csv.crdownload'], ['a.csv']],
  [['a.csv', 'a.x7Qp.csv.part', 'b.csv'], ['b.csv']],
  [['.org.chromium.Chromium.abc'], []],
  [
    ['a.csv', 'a (1).csv', 'a(2).csv'],
    ['a.csv', 'a (1).csv', 'a.csv', 'a(2).csv', 'a.csv'],
  ],
  [['report (1).csv'], ['report (1).csv']],
])('of %j, %j have arrived', (names, expected) => {
  expect(finishedDownloads(names.map((name) => ({ name }))).map(({ name }) => name)).toEqual(expected);
});

test('a download past the limit is refused without being read', async () => {
  const folder = scratchProject({ 'big.csv': '' });
  truncateSync(join(folder, 'big.csv'), 3 * 2 ** 30);
  const [download] = await localFiles(folder, folder).newDownloadFolder().list();
  await expect(download.read()).rejects.toThrow('it has 3072 MB, and the limit here is 500 MB');
});
