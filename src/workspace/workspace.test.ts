import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchProject, writeFiles } from '../../test/project.js';
import { Overlay } from '../project/file-source.js';
import { Workspace } from './workspace.js';

const feature = (...steps) => `Feature: F\n  Scenario: S\n${steps.map((step) => `    * ${step}\n`).join('')}`;
const causes = ({ diagnostics }) => diagnostics.map(({ source, cause }) => `${source.file}:${source.line} ${cause}`);

function editing(saved, unsaved = {}) {
  const cwd = scratchProject({ 'spec-run.yaml': 'baseUrl: http://127.0.0.1:1\n', ...saved });
  const overlay = new Overlay();
  const type = (path, text) => overlay.set(join(cwd, path), text);
  for (const [path, text] of Object.entries(unsaved)) type(path, text);
  return { cwd, type, workspace: new Workspace({ cwd }, overlay) };
}

test('two projects with different custom steps are checked at the same time, from unsaved text', async () => {
  // The wait at the top level gives the other project every chance to register in between.
  const code = (animal) => `import { Before, defineDetector, defineParameterType, When } from 'spec-run';
    defineParameterType({ name: 'animal', regexp: '${animal}' });\nawait new Promise(setImmediate);
    When('I feed the {animal}', () => {});
    Before('@${animal}', () => {});
    defineDetector({ name: '${animal}', when: { status: 500 }, fail: 'No' });`;
  const both = feature('I feed the cat', 'I feed the dog');
  const [cats, dogs] = await Promise.all([
    editing({}, { 'steps/own.ts': code('cat'), 'features/a.feature': both }).workspace.check(),
    editing(
      { 'steps/own.js': 'not saved yet' },
      { 'steps/own.js': code('dog'), 'features/a.feature': both },
    ).workspace.check(),
  ]);
  expect(causes(cats)).toEqual(['features/a.feature:4 There is no step like: I feed the dog']);
  expect(causes(dogs)).toEqual(['features/a.feature:3 There is no step like: I feed the cat']);
  for (const [{ vocabulary }, own, other] of [
    [cats, 'cat', 'dog'],
    [dogs, 'dog', 'cat'],
  ]) {
    expect(vocabulary.detectors.map(({ name }) => name)).toEqual([own]);
    expect([own, other].map((tag) => vocabulary.hooksFor('before', [`@${tag}`]).length)).toEqual([1, 0]);
  }
});

const FILES = {
  'spec-run.yaml': 'baseUrl: http://127.0.0.1:1\ndatabase: { url: "sqlite:a.db", disposable: true }\n',
  'pages/cart.yaml': 'page: Cart\nurl: /cart\nelements: { pay: button }\n',
  'pages/help.yaml': 'page: Help\nurl: /help\n',
  'data/people.yaml': 'dataset: People\ntables: { people: people.csv }\n',
  'data/people.csv': '_as,name\nada,Ada\n',
  'steps/own.ts': `import { When } from 'spec-run'; import { verb } from '../words'; When('I ' + verb, () => {});`,
  'words.ts': `export const verb = 'wave';`,
  'photo.png': '',
  'features/a.feature': feature('I open the "Cart" page', 'I upload "photo.png" to "pay"', 'I wave'),
  'features/b.feature': feature('the "People" data is loaded', 'I open the "Help" page', 'I go to "/${ada.name}"'),
};
const CHECKS = ['prepare checks', 'check features/a.feature', 'check features/b.feature'];

test.each([
  ['features/a.feature', '"Cart"', '"Kart"', ['read features/a.feature', 'check features/a.feature']],
  ['pages/cart.yaml', 'pay', 'buy', ['read pages/cart.yaml', 'model', 'vocabulary', ...CHECKS]],
  ['data/people.csv', 'ada', 'eve', CHECKS],
  ['spec-run.yaml', 'baseUrl', '# baseUrl', ['settings', ...CHECKS]],
  ['words.ts', 'wave', 'nod', ['code', 'vocabulary', 'read features/a.feature', 'read features/b.feature', ...CHECKS]],
])('after a change to %s, only what depends on it is redone', async (path, from, to, redone) => {
  const { cwd, workspace, type } = editing(FILES);
  expect(causes(await workspace.check())).toEqual([]);
  expect((await workspace.check()).redone).toEqual([]);

  type(path, FILES[path].replace(from, to));
  const changed = await workspace.check();
  expect(changed.redone).toEqual(redone);
  expect(causes(changed)).not.toEqual([]);
  expect(causes(await workspace.check())).toEqual(causes(changed));

  type(path, undefined);
  expect(causes(await workspace.check())).toEqual([]);
  writeFiles(cwd, { [path]: FILES[path].replace(from, to) });
  expect(causes(await new Workspace({ cwd }).check())).toEqual(causes(changed));
});

test('a file that comes or goes on the disk is noticed', async () => {
  const { cwd, workspace } = editing({ ...FILES, 'steps/more.ts': `import '../later';` });
  expect(causes(await workspace.check())).toEqual(['steps/more.ts:1 There is no module "../later".']);
  writeFiles(cwd, { 'later.ts': 'export {};' });
  expect(causes(await workspace.check())).toEqual([]);
  rmSync(join(cwd, 'photo.png'));
  const checked = await workspace.check();
  expect(causes(checked)).toEqual(['features/a.feature:4 There is no file "photo.png".']);
  expect(checked.redone).toEqual(['check features/a.feature']);
});
