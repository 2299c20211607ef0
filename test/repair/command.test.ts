import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject, specRun } from '../project.js';
import { feature, read } from '../run/fixture.js';
import { repair, startSite } from './fixture.js';

const FILE = '.spec-run/locators.json';
const MODEL = "page: Profile\nurl: /profile\nelements:\n  town: '#town'\n  save: { role: button, name: Save }\n";
/** As the first release wrote it, with a proposal for each element. Never write it anew. */
const VERSION_1 = readFileSync(packagePath('test/repair/stored/version-1.json'), 'utf8');

const projectWith = (stored, baseUrl = 'http://127.0.0.1') =>
  scratchProject({
    'spec-run.yaml': `baseUrl: ${baseUrl}\ntimeout: 30s`,
    'pages/profile.yaml': MODEL,
    'features/a.feature': feature({
      Saving: ['I open the "Profile" page', '"save" should be visible within 0.05 seconds'],
    }),
    [FILE]: stored,
  });

test('the proposals in a file of version 1 are made one by one, on consent', () => {
  const folder = projectWith(VERSION_1);
  expect(repair(folder)).toEqual({
    status: 0,
    output: expect.stringMatching(/Nothing was changed\.\nNo answer came for 2 changes.*--yes/),
  });
  expect(read(folder, 'pages/profile.yaml')).toBe(MODEL);
  expect(repair(folder, [], 'no\nperhaps\r\nY\r\n').output).toContain('Changed 1 locator.');
  expect(read(folder, 'pages/profile.yaml')).toBe(MODEL.replace('name: Save', 'name: Keep'));
});

test('the passes in a file of version 1 find an element again', async () => {
  const profile =
    '<h1>Profile</h1><label>Town <input id="town"></label><button>Save all</button><button>Cancel</button>';
  const { output } = await specRun(projectWith(VERSION_1, await startSite({ profile })));
  expect(output).toContain('when it last passed, "save" most likely means the button "Save all"');
});

test.each([
  [VERSION_1.slice(0, 200), 'is damaged. Run the scenarios again'],
  ['{ "version": 2 }', 'was written by a newer spec-run'],
])('a file that cannot be read is refused: %#', (stored, words) => {
  expect(repair(projectWith(stored), ['--yes'])).toEqual({
    status: 2,
    output: expect.stringContaining(`${FILE} ${words}`),
  });
});
