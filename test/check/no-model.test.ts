import { expect, it } from 'vitest';
import { Workspace } from '../../src/workspace/workspace.js';
import { scratchProject } from '../project.js';
import { found, scenario } from './fixture.js';

const go = 'I go to "/"';

async function withOnlyBaseUrl(steps) {
  const cwd = scratchProject({
    'spec-run.yaml': 'baseUrl: http://127.0.0.1:3000',
    'features/a.feature': scenario(...steps),
  });
  const { diagnostics } = await new Workspace({ cwd }).check();
  return diagnostics.map(({ source, cause, fix = '' }) => `${source.line}:${source.column} ${cause} ${fix}`);
}

it('needs no YAML but baseUrl', async () => {
  const steps = [
    go,
    'I type "a" into the "Email" field in the "Sign in" form',
    'I fill in:',
    '| Town | Bath |',
    '| the "Size" dropdown in the dialog | Large |',
    'I check the "Air" radio button in the "Payment" frame',
    'I remember row 2 in the "Orders" table as "mine"',
    'I click the "Remove" button of "mine"',
    'the "Price" cell of the "Tea" row should be "2"',
    'the "Orders" table on the page should show:',
    '| Name | Price |',
    '| Tea  | 2     |',
    'the table should be sorted by "Price" ascending',
    'the "Chores" list should have lost "Milk"',
    'the "Done" button of every item in the list should be hidden',
    'the text "Thank you" should be visible',
  ];
  expect(await withOnlyBaseUrl(steps)).toEqual([]);
});

it('mixes labels with the names of a model', async () => {
  const steps = ['I open the "Cart" page', 'I click the "Remove" button of the item containing "Tea" in "results"'];
  expect(await found({ 'features/a.feature': scenario(...steps) })).toEqual([]);
});

it.each([
  ['no page yet', ['I click the "Save" button'], 'I go to "/"'],
  ['a label with no kind', [go, 'I click "Save"'], 'the "Save" button, link or field'],
  ['a name inside a label', [go, 'I click "Save" in the dialog'], 'the "Save" button, link or field'],
  ['empty words', [go, 'I click the " " button'], 'its words are empty'],
  ['typing into a button', [go, 'I type "a" into the "Save" button'], 'I click the "Save" button'],
  ['ticking a link', [go, 'I check the "Help" link'], 'nothing to tick in a link'],
  ['a row with no table', [go, 'I click row 2'], 'row 2 in the "Orders" table'],
  ['a position in a form', [go, 'I click item 2 in the form'], 'only tables and lists'],
  ['counting a button', [go, 'the "Save" button should have 2 items'], 'tables and lists'],
  ["the database's table", [go, 'the "Orders" table should have 2 rows'], 'on the page'],
])('%s is one mistake, with a way out', async (_, steps, ...parts) => {
  const [mistake, ...more] = await withOnlyBaseUrl(steps);
  expect(more).toEqual([]);
  for (const part of parts) expect(mistake).toContain(part);
  expect(mistake).not.toMatch(/\.yaml:\d|:0\b/);
});
