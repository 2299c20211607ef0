import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchProject, writeFiles } from '../../test/project.js';
import { collapse } from '../model/text.js';
import { emptyProject } from '../workspace/empty.js';
import { Workspace } from '../workspace/workspace.js';
import { KnownModel } from './known-model.js';
import { writeModels } from './write-model.js';

const TRAPS = [
  'null',
  'No',
  'true',
  '1.10',
  '~',
  '#a',
  'a: b',
  'a #b',
  '- a',
  '*a',
  '"',
  "'",
  '\\',
  '“a”',
  '{a}',
  '[a]',
  ',',
  '/',
  ' ',
  'é',
  '🦦',
  'http://a',
];

test("whatever a page's words are, the model reads back with those very words", () => {
  const cwd = scratchProject({ 'spec-run.yaml': '' });
  const words = fc
    .array(fc.oneof(fc.constantFrom(...TRAPS), fc.string({ maxLength: 3 })), { minLength: 1, maxLength: 3 })
    .map((parts) => collapse(parts.join('')))
    .filter((text) => text !== '' && !text.includes('${'));
  const property = fc.property(words, (text) => {
    const button = { name: 'go', noun: 'button', locator: { kind: 'role', value: 'button', name: text } };
    const column = { name: 'go', noun: 'column', locator: { kind: 'column', value: text } };
    const collection = {
      item: { kind: 'css', value: 'tr' },
      elements: [button, column],
      key: [1],
      count: 1,
      examples: [text],
    };
    const elements = [button, { name: 'rows', noun: 'table', locator: { kind: 'label', value: text }, collection }];
    const survey = { url: 'http://shop.test/', title: text, names: [text], elements, reused: [] };
    const [{ name, yaml }] = writeModels([survey], {
      model: new KnownModel(emptyProject(cwd).project.catalogue),
    }).models;
    writeFiles(cwd, { 'pages/draft.yaml': yaml });
    const { model, diagnostics } = new Workspace({ cwd }).project();
    expect(diagnostics).toEqual([]);
    const page = model.pages.get(name);
    expect(page.elements.get('go').locator).toEqual(button.locator);
    expect(page.elements.get('rows').collection.key[0].locator).toEqual(column.locator);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
