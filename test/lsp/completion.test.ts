import { afterAll, beforeAll, expect, test } from 'vitest';
import { scenario } from '../check/fixture.js';
import { edited, projectIn, startServer } from './editor.js';

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.child.kill());

const CART = 'I open the "Cart" page';
const FILES = { '.env': 'TOKEN=hunter2\n', 'flows/use.yaml': 'flow: I use {it}\nsteps:\n  - I click "${it}"\n' };
const feature = (...steps) => ({ 'features/a.feature': scenario(...steps) });
const flow = (text) => ({
  'flows/a.yaml': `flow: I pay {sum}\n${text}\n`,
  ...feature('I open the "Login" page', 'I pay 1'),
});
const LOGIN = ['username', 'sign in', 'help', 'heading'];

async function offered(files) {
  const editor = projectIn(server, { ...FILES, ...files });
  const { items } = await editor.ask('completion');
  const { textDocument, position } = editor.cursor;
  const lineWith = (label) => {
    const { textEdit } = items.find((item) => item.label === label) ?? expect.fail(`${label} is not among ${labels}`);
    const lines = edited(editor.text(editor.fileOf(textDocument.uri)), [textEdit]).split('\n');
    return lines[position.line].trim();
  };
  const labels = items.map(({ label }) => label);
  return { labels, lineWith, items };
}

test.each([
  ['pages', feature('I open the "‸'), ['Login', 'Cart', 'Help', 'Order']],
  ['datasets', feature('the "Cu‸'), ['Customers']],
  ["the page's elements", feature('I open the "Login" page', 'I type "x" into "‸"', CART), LOGIN],
  ['those of the page that a click has opened', feature('I open the "Login" page', 'I click "help"', '"‸'), ['topic']],
  ['those in a reworded step', feature('I open the "Login" page', 'I fill “u‸” with “x”'), LOGIN],
  ["an item's elements", feature(CART, 'I click "‸" of "Tea" in "lines"'), ['name', 'remove', 'price']],
  ['what holds the start of a chain', feature(CART, 'I click "remove" of "Tea" in "‸'), ['lines']],
  ['collections, where one is needed', feature(CART, '"‸" should have 2 items'), ['lines', 'results', 'people']],
  [
    "a remembered item's elements",
    feature(CART, 'I remember item 1 in "results" as "hit"', 'I click "‸" of "hit"'),
    ['title'],
  ],
  ['columns to sort by', feature(CART, '"people" should be sorted by "‸'), ['first', 'last']],
  [
    'columns in a half-typed heading',
    feature(CART, '"people" should show:', '| first | ‸', '| Ada |'),
    ['first', 'last'],
  ],
  ['nothing in a cell of values', feature(CART, '"people" should show:', '| first |', '| ‸ |'), []],
  ['fields to fill in', feature('I open the "Login" page', 'I fill in:', '| username | a |', '| ‸'), LOGIN],
  ["elements for a flow's argument", feature('I open the "Login" page', 'I use "‸'), LOGIN],
  [
    'elements in a cell of Examples',
    {
      'features/a.feature': `${scenario('I open the "Login" page', 'I click "<it>"')}Examples:\n| it |\n| help |\n| ‸ |`,
    },
    LOGIN,
  ],
  ['placeholders', { 'features/a.feature': `${scenario('I click "<‸')}Examples:\n| it | that |\n` }, ['it', 'that']],
  [
    'elements in a background, in a broken file',
    {
      'features/a.feature':
        'Feature: F\nBackground:\nGiven I open the "Login" page\nAnd I click "‸\nScenario: S\n| x\nFeature:',
    },
    LOGIN,
  ],
  [
    "elements after a rule's own background",
    {
      'features/a.feature': `Feature: F\nRule: A\nBackground:\n* ${CART}\nRule: B\nBackground:\n* I open the "Login" page\nScenario Outline: S\n* I click "‸`,
    },
    LOGIN,
  ],
  [
    'elements under German keywords',
    { 'features/a.feature': 'Funktionalität: F\nSzenario: S\nWenn I open the "Login" page\nUnd I click "‸' },
    LOGIN,
  ],
  ['in a flow, the elements of the page that it is used on', flow('steps:\n  - I click "‸'), LOGIN],
  ['those in a quoted step of a flow', flow(`steps:\n  - I click "help"\n  - '"‸" should be visible'`), ['topic']],
  ['those in a flow that is one text', flow('steps: |\n  When I click "‸'), LOGIN],
  ["those in a flow's table", flow('steps:\n  - I fill in:\n      us‸'), LOGIN],
  [
    'pages to open',
    { 'pages/a.yaml': 'page: A\nelements:\n  go: { css: a, opens: ‸' },
    ['A', 'Login', 'Cart', 'Help', 'Order'],
  ],
  [
    'elements for a key',
    { 'pages/a.yaml': 'collection: A\nitem: li\nkey: [one, ‸\nelements: { one: a, two: b }' },
    ['one', 'two'],
  ],
  ['datasets to include', { 'data/a.yaml': 'dataset: A\ninclude:\n  - ‸' }, ['A', 'Customers']],
  ['nothing after a whole step', feature('I go back‸'), []],
  ["nothing in another tool's file", { 'compose.yaml': 'include:\n  - ‸' }, []],
  ['nothing in a text', feature(CART, '"total" should be "‸"'), []],
])('it offers %s', async (_, files, labels) => {
  expect((await offered(files)).labels).toEqual(labels);
});

test.each([
  ['I click "rem‸', '"remove" of "…" in "lines"', 'I click "remove" of "…" in "lines"'],
  [
    'I type "😀" into "n‸e" now',
    '"net" in "price" of "…" in "lines"',
    'I type "😀" into "net" in "price" of "…" in "lines" now',
  ],
  ['I click "remove" of ‸', '"…" in "lines"', 'I click "remove" of "…" in "lines"'],
  ['I click "search" in ‸', 'header', 'I click "search" in "header"'],
  ['I cl‸', 'I click "element"', 'I click "element"'],
  ['use‸', 'I use "it"', 'I use "it"'],
  ['"name" of item 1 in "lines" should be vis‸', 'should be visible', '"name" of item 1 in "lines" should be visible'],
  ['I type "${un‸" into "total"', 'unique', 'I type "${unique}" into "total"'],
])('%s is completed with %s', async (typed, label, line) => {
  expect((await offered(feature(CART, typed))).lineWith(label)).toBe(`* ${line}`);
});

test('values are those that are known by that line, and .env gives only its names', async () => {
  const steps = [
    'the "Customers" data is loaded',
    'I remember the address as "before"',
    'I go to "${‸}"',
    'I remember the address as "later"',
  ];
  const { labels, items } = await offered(feature(...steps));
  expect(labels).toEqual(
    expect.arrayContaining(['before', 'alice.name', 'alice.id', 'today', 'fake.email', 'env.TOKEN']),
  );
  expect(labels).not.toContain('later');
  expect(JSON.stringify(items)).not.toContain('hunter2');
  expect((await offered(feature('I go to "${‸'))).labels).not.toContain('alice.name');
  expect((await offered(flow('steps:\n  - I go to "${‸'))).labels[0]).toBe('sum');
  expect((await offered({ 'data/a.yaml': 'dataset: A\ntables:\n  t:\n    - owner: ${‸' })).labels).toContain(
    'alice.id',
  );
});
