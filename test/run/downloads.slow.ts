// The specs for downloads on the other ways to reach a browser, and a PDF that unpacks to gigabytes.
import { constants, deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readPdf } from '../../src/downloads/pdf/read-pdf.js';
import { copyProject } from '../delays/projects.js';
import { pdf } from '../documents.js';
import { scratchProject, specRun } from '../project.js';

async function runSpecs(settings, ...args) {
  const folder = scratchProject();
  copyProject('specs', folder, { settings });
  return specRun(folder, ['features/downloads.feature', ...args]);
}

test.for([['browser: { protocol: classic }', '--workers', '2'], ['grid: local']])(
  'downloads are read with %s',
  { timeout: 300_000 },
  async (given) => {
    expect((await runSpecs(...given)).output).toContain('2 passed, 0 failed');
  },
);

test('WebKit fails by name', { timeout: 300_000 }, async () => {
  const { output } = await runSpecs('', '--browser', 'webkit');
  expect(output).toContain('cannot save downloads');
  expect(output).toContain('0 passed, 2 failed');
});

test('a PDF that unpacks without end is refused', { timeout: 120_000 }, async () => {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const content = `\x78\x9c${megabyte.toString('latin1').repeat(4000)}`;
  await expect(readPdf(pdf([content], { filter: '/Filter /FlateDecode' }))).rejects.toThrow(
    'unpacks to more than 100 MB',
  );
});
