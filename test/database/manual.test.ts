import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject, specRun } from '../project.js';

test('the examples in docs/guides/database.md pass', async () => {
  const blocks = readFileSync(packagePath('docs/guides/database.md'), 'utf8').matchAll(
    /^`(\S+)`:\n\n```\w+\n([^]*?)^```/gm,
  );
  const folder = scratchProject(Object.fromEntries([...blocks].map(([, name, text]) => [name, text])));
  expect(await specRun(folder)).toMatchObject({ status: 0, output: expect.stringContaining('3 scenarios: 3 passed') });
});
