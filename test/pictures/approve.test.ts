import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { specRun } from '../project.js';
import { messagesIn } from '../run/fixture.js';
import { pictureProject } from './fixture.js';

test('a picture fails until it is approved, and a change shows the old, the new and the difference', async () => {
  const folder = pictureProject({ Price: ['plain', '"section" should look like "../Price: tea" within 1 ms'] });
  const first = await specRun(folder);
  expect(first.status, first.output).toBe(1);
  const [, name] = /run: spec-run approve (\S+)/.exec(first.output);
  expect(await specRun(folder, ['approve', name])).toMatchObject({ status: 0, output: /^Approved 1 picture/ });
  expect(readdirSync(join(folder, 'pictures', name))).toEqual([expect.stringMatching(/^chromium-\w+-500x500\.png$/)]);

  const changed = await specRun(folder, ['--format', 'message'], { PRICE: '18.99' });
  expect(changed.output).toMatch(/should look like "..\/Price: tea", but \d+ pixels differ/);
  const attached = messagesIn(folder).flatMap(({ attachment }) => attachment?.fileName ?? []);
  expect(attached).toEqual(expect.arrayContaining(['Approved picture', 'New picture', 'Difference']));

  expect((await specRun(folder)).status).toBe(0);
  expect((await specRun(folder, ['approve'])).output).toContain('nothing to approve');
});
