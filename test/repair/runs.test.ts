import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hash } from '../../src/in-page/repair/tokens.js';
import { scratchProject, specRun } from '../project.js';
import { feature, read } from '../run/fixture.js';
import { repair, startSite } from './fixture.js';

const MODEL = `page: One
url: /one
elements:
  bar: { component: Bar }
  note: '#note'
  echo: '#echo'
  password: '#password'
  alarm: '#alarm'
  gone: '#gone'
---
page: Two
url: /two
elements:
  bar: { component: Bar }
---
component: Bar
css: nav
elements:
  help: '#help'
`;

const bar = (id) => `<nav><a id="${id}" href="/help">Help</a></nav>`;
const FIELDS = `<textarea id="note">marmalade</textarea><input id="password" type="password"><p id="echo">swordfish</p>`;

test('shards keep no secret, warn of a check that a stale locator passes, and keep a locator that works elsewhere', async () => {
  const pages = { one: `${bar('help')}${FIELDS}<p id="alarm">Fire</p><p id="gone">Flood</p>`, two: bar('help') };
  const folder = scratchProject({
    'spec-run.yaml': `baseUrl: ${await startSite(pages)}\ntimeout: 30s`,
    '.env': 'WORD=swordfish',
    'pages/all.yaml': MODEL,
    'features/first.feature': feature({
      Shown: [
        'I open the "One" page',
        ...['"help" in "bar"', '"note"', '"echo"', '"alarm"', '"gone"'].map((name) => `${name} should be visible`),
      ],
      Typed: ['I open the "One" page', 'I type "${env.WORD}" into "password"'],
    }),
    'features/second.feature': feature({
      One: [
        'I open the "One" page',
        '"alarm" should be hidden',
        '"gone" should be hidden',
        '"help" in "bar" should be visible within 0.05 seconds',
      ],
      Two: ['I open the "Two" page', '"help" in "bar" should be visible'],
    }),
  });
  expect(await specRun(folder, ['features/first.feature', '--workers', '2'])).toMatchObject({ status: 0 });
  const stored = read(folder, '.spec-run/locators.json');
  const { passes } = JSON.parse(stored);
  expect(Object.keys(passes).sort()).toEqual(
    ['alarm', 'bar', 'bar > help', 'echo', 'gone', 'note', 'password'].map((name) => `one > ${name}`),
  );
  expect(passes['one > alarm'].element.words).toBe(hash('fire'));
  for (const text of ['Fire', 'swordfish', 'marmalade', hash('swordfish'), hash('marmalade')])
    expect(stored).not.toContain(text);
  expect(read(folder, '.spec-run/.gitignore')).toBe('*\n');

  pages.one = `${bar('get-help')}${FIELDS}<p id="siren">Fire</p>`;
  const shards = await Promise.all(
    ['1/2', '2/2'].map((shard) => specRun(folder, ['features/second.feature', '--shard', shard])),
  );
  const output = shards.map((each) => each.output).join('');
  expect(output).toContain(
    'A check passed while nothing matched css: #alarm, for "alarm". But the page shows <p id="siren">',
  );
  expect(output).not.toContain('#gone');
  expect(output).toContain('"help" in "bar" most likely means the link "Help"');
  expect(readdirSync(join(folder, '.spec-run')).sort()).toEqual([
    '.gitignore',
    'locators-1-of-2.json',
    'locators-2-of-2.json',
  ]);
  expect(repair(folder, ['--yes'])).toEqual({
    status: 1,
    output: expect.stringContaining('The old locator still found its element on the "Two" page'),
  });
  expect(read(folder, 'pages/all.yaml')).toBe(MODEL.replace('#alarm', '#siren'));
});
