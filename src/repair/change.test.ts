import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchProject, writeFiles } from '../../test/project.js';
import { saveEdits } from '../project/edits/save-edits.js';
import { Overlay } from '../project/file-source.js';
import { Workspace } from '../workspace/workspace.js';
import { changeFor } from './change.js';
import { planRepairs } from './plan.js';
import { readableIn, readStore, saveRun } from './store.js';
import { allUses, basisOf, digest } from './uses.js';

const css = (value) => ({ kind: 'css', value });
const ROLE = { kind: 'role', value: 'button', name: 'Save, now' };
const PRINT = { element: {}, neighbours: [], others: '', twins: 0, page: { title: '', heading: '' } };

function project(content) {
  const root = scratchProject({ 'spec-run.yaml': 'baseUrl: http://127.0.0.1', 'pages/a.yaml': content });
  const load = (unsaved) => {
    const overlay = new Overlay();
    if (unsaved) overlay.set(unsaved.path, unsaved.text);
    return new Workspace({ cwd: root }, overlay).project();
  };
  const useOf = (key) => allUses(load().model).find((use) => use.key === key);
  return {
    root,
    /** A run that proposes these locators by key, and in which the keys `passing` pass. */
    run(proposed, passing = []) {
      const proposals = Object.entries(proposed).map(([key, locators]) => ({
        key,
        basis: basisOf(useOf(key)),
        locators: [locators].flat(),
        description: 'it',
        from: 'name',
      }));
      const passes = Object.fromEntries(passing.map((key) => [key, { ...PRINT, locator: digest(useOf(key).locator) }]));
      saveRun(root, [{ proposals, passes }]);
    },
    /** Gives the refusals. */
    repair: () =>
      planRepairs(load(), readableIn(readStore(root))).flatMap((planned) => {
        const change = planned.refusal ?? changeFor(planned, load);
        if (typeof change === 'string') return change;
        saveEdits(join(root, change.file), change.text, [change.edit]);
        return [];
      }),
    bytes: () => readFileSync(join(root, 'pages/a.yaml')),
  };
}

const page = (entry) => `# Top\npage: P\nelements:\n  ${entry}\n\n  # Last\n  z:   .z\n`;

test.each([
  ['a: "#old"  # why', css('#new'), 'a: "#new"  # why'],
  ['a: .old', css('#new'), "a: '#new'"],
  ['a: .old # why', ROLE, "a: { role: button, name: 'Save, now' } # why"],
  ['a: .old', css(`[title="it's"]`), 'a: "[title=\\"it\'s\\"]"'],
  ['a: {label: Old, opens: P}', { kind: 'label', value: 'null' }, "a: {label: 'null', opens: P}"],
  ['a: { opens: P, css: .old }', ROLE, "a: { opens: P, role: button, name: 'Save, now' }"],
  ['a: { role: link, opens: P, name: Old }', css('.new'), 'a: { css: .new, opens: P }'],
  ['a: { name: Old, role: link }', css('.new'), 'a: { css: .new }'],
  ['a:\n    css: .old # why\n    opens: P', ROLE, "a:\n    role: button # why\n    name: 'Save, now'\n    opens: P"],
  ['a:\n    role: link\n    name: Old\n    opens: P', css('.new'), 'a:\n    css: .new\n    opens: P'],
  ['a:\n    role: link\n    name: Old # why', css('.new'), 'a:\n    css: .new\n    # why'],
  ['a: >-\n    .old\n    .older', css('.new'), 'a: .new'],
  ['a: { anyOf: [ .x, .y ] }', css('.new'), 'a: { anyOf: [ .new, .x, .y ] }'],
  ['a:\n    anyOf:\n      - .x # why', css('.new'), 'a:\n    anyOf:\n      - .new\n      - .x # why'],
  ['a: &same .old\n  b: *same', css('.new'), 'a: &same .new\n  b: *same'],
  [
    'a: &base { css: .old }\n  b: { <<: *base, optional: true }',
    css('.new'),
    'a: &base { css: .new }\n  b: { <<: *base, optional: true }',
  ],
  ['y: “#y”\n  a: “#old”', css('#new'), 'y: “#y”\n  a: "#new"'],
])('only the locator changes in %j', (before, locator, after) => {
  const { run, repair, bytes } = project(page(before));
  run({ 'p > a': locator });
  expect([repair(), repair()]).toEqual([[], []]);
  expect(bytes().toString()).toBe(page(after));
});

test.each([
  ['CRLF and a byte-order mark', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['no last line break', (text) => Buffer.from(text.trimEnd())],
])('a file with %s stays so', (_, saved) => {
  const text = (entry) => `page: O\n---\n# Crème\npage: P\nelements:\n  b: .b\n  a:\n    ${entry}\n`;
  const { run, repair, bytes } = project(saved(text('css: .old')));
  run({ 'p > a': ROLE, 'p > b': css('.c') });
  expect(repair()).toEqual([]);
  expect(bytes()).toEqual(saved(text("role: button\n    name: 'Save, now'").replace('.b', '.c')));
});

const SHARED = `page: P\nelements: { bar: { component: Bar } }\n---\npage: Q\nelements: { bar: { component: Bar } }\n---\ncomponent: Bar\ncss: nav\nelements: { a: .old }\n`;

test('a shared locator becomes one that was tried on each page', () => {
  const { run, repair, bytes } = project(SHARED);
  run({ 'p > bar > a': [css('.p'), css('.both')], 'q > bar > a': [css('.q'), css('.both')] });
  expect(repair()).toEqual([]);
  expect(bytes().toString()).toBe(SHARED.replace('.old', '.both'));
});

test('proposals that conflict are not made', () => {
  const { run, repair, bytes } = project(SHARED);
  run({ 'p > bar > a': css('.p'), 'q > bar > a': css('.q') });
  expect(repair()).toEqual([expect.stringContaining('locators that conflict: .p and .q')]);
  expect(bytes().toString()).toBe(SHARED);
});

test('a locator that has worked on another page since it broke is kept, also after a run of the failures alone', () => {
  const { run, repair } = project(SHARED);
  run({ 'p > bar > a': css('.new') }, ['q > bar > a']);
  run({ 'p > bar > a': css('.new') });
  expect(repair()).toEqual([expect.stringContaining('still found its element on the "Q" page')]);
  run({ 'p > bar > a': css('.new'), 'q > bar > a': css('.new') });
  expect(repair()).toEqual([]);
});

test.each([
  ['.old', '.mine'],
  ['css: nav', 'css: header'],
  ['a: .old', 'b: .old'],
])('a proposal is refused once %s has become %s', (old, edited) => {
  const { root, run, repair, bytes } = project(SHARED);
  run({ 'p > bar > a': css('.new') });
  writeFiles(root, { 'pages/a.yaml': SHARED.replace(old, edited) });
  expect(repair()).toEqual([expect.stringContaining('has changed since')]);
  expect(bytes().toString()).toBe(SHARED.replace(old, edited));
});

test('an edit that would reach further through an alias is refused', () => {
  const { run, repair } = project(page('a: { role: &r link, name: A }\n  b: { role: *r, name: B }'));
  run({ 'p > a': ROLE });
  expect(repair()).toEqual([expect.stringContaining('Change it by hand')]);
});
