import { afterAll, beforeAll, expect, test } from 'vitest';
import { scenario, SETTINGS, SHOP } from '../check/fixture.js';
import { HERE, projectIn, startServer } from './editor.js';

let server;
beforeAll(async () => void (server = await startServer({ initializationOptions: { trusted: true } })));
afterAll(() => server.child.kill());

const MARKED = /⟦(.*?)(?:→(.*?))?⟧/g;
const map = (files, change) => Object.fromEntries(Object.entries(files).map(([file, text]) => [file, change(text)]));
const CART = 'I open the "Cart" page';

/** What stands in ⟦⟧ must change, to the new name or to what follows an arrow, and nothing else may. */
async function expectRenamed(files, newName, save = (text) => text) {
  const editor = projectIn(
    server,
    map(files, (text) => save(text.replace(MARKED, '$1'))),
  );
  const expected = map(files, (text) => text.replace(MARKED, (_, __, own) => own ?? newName).replace(HERE, ''));
  server.messages.length = 0;
  const texts = editor.apply(await editor.ask('rename', { newName }));
  const changed = Object.entries(expected).filter(([file]) => files[file].includes('⟦'));
  expect(map(texts, (text) => text.replace(/\r\n?/g, '\n'))).toEqual(Object.fromEntries(changed));
}

const ELEMENT = {
  'pages/shop.yaml': `${SHOP.replace('key: name', 'key: ⟦name⟧\nready: ["⟦Name⟧"]').replace('  name: .name', `  ⟦na${HERE}me⟧: .name`)}---
page: Profile
url: /profile
elements: { name: "#name", name2: { text: name } }
`,
  'features/a.feature': `Feature: name
  # "name" of "Tea" in "lines"
  Background:
    Given ${CART}
    And "⟦name⟧" of "name" in "lines" should be "name"

  Rule: R
    Scenario: "name"
      When I type "😀 \\"name\\"" into "⟦NAME⟧" of item 1 in "lines"
      And I fill   “⟦name⟧” of ‘name’ in « lines » with “name”.
      And I fill in "name" for "⟦name⟧" of "name" in "lines"
      And I remember "Tea" in "lines" as "tea"
      Then "⟦name⟧" of "tea" should be visible within 2 seconds
      And "lines" should be sorted by "⟦name⟧" ascending
      And "lines" should show:
        | "net" in "price" | ⟦name⟧ |
        | name             | name |
      When I fill in:
        | "remove" of "name" in "lines" | name |
        | “⟦name⟧” of "😀\\|" in "lines"   | name |
      And I look at "⟦name⟧" of "name"
      And I open the "Profile" page
      And I click "name"

    Scenario Outline: <part>
      When I click "<part>" of "<key>" in "lines"
      And I click <target>
      And "lines" should include:
        | <part> |
        | <key>  |
      Examples:
        | key  | part   | target                     |
        | name | ⟦name⟧ | "⟦name⟧" of "x" in "lines" |
        | name | remove | "total"                    |
`,
  'flows/a.yaml': `flow: I look at {part} of {item}
steps:
  - I hover over "\${part}" of "\${item}" in "lines"
  - "I click \\"⟦name⟧\\" of \\"name\\" in \\"lines\\""
  - '"⟦name⟧" of "it''s" in "lines" should be "name"'
  - '"lines" should show':
      # name
      - [remove, ⟦name⟧]
      - [name, name]
---
flow: I am never used
steps: |
  Given ${CART}
  Then "lines" should show:
    | ⟦name⟧ |
    | name |
`,
  'detectors/a.yaml': `detector: D\nwhen: { title: name }\nrecover:\n  - I click "⟦name⟧" of item 1 in "lines"\n`,
};

test.each([
  ['clean files', (text) => text],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ["an old Mac's line endings", (text) => text.replaceAll('\n', '\r')],
  ['a byte-order mark', (text) => (text.includes(HERE) ? text : `\ufeff${text}`)],
  ['UTF-16', (text) => (text.includes(HERE) ? text : Buffer.from(`\ufeff${text}`, 'utf16le'))],
])('an element is renamed wherever it is meant, and nowhere else, in %s', (_, save) =>
  expectRenamed(ELEMENT, 'product title', save),
);

test("a component's element is renamed on every page, and written as YAML needs it", () =>
  expectRenamed(
    {
      'pages/shop.yaml': SHOP.replace(
        '{ search: input }',
        `{ ⟦search→"Ada's, too"⟧: input }\nbusy: '⟦search→Ada''s, too⟧'`,
      ).replace('{ topic: h2 }', '{ search: h2, top: { component: Site header } }'),
      'features/a.feature': scenario(
        CART,
        `I click "⟦se${HERE}arch⟧" in "header"`,
        'I should be on the "Help" page',
        'I click "search"',
        'I click "⟦search⟧" in "top"',
      ),
      'flows/a.yaml': `flow: I look\nsteps:\n  - '"⟦search→Ada''s, too⟧" in "header" should be visible'\n`,
    },
    "Ada's, too",
  ));

test('a name with quotation marks in it is renamed', () =>
  expectRenamed(
    {
      'pages/b.yaml': `page: B\nurl: /b\nelements:\n  '⟦say "hi"⟧': a\n`,
      'features/a.feature': `${scenario('I open the "B" page', `I click "⟦s${HERE}ay \\"hi\\"⟧"`, 'I click "<it>"')}Examples:\n| it |\n| ⟦say "hi"⟧ |\n`,
    },
    'greet',
  ));

test('a feature that is indented with tabs and no-break spaces is renamed in place', () =>
  expectRenamed(
    {
      'pages/shop.yaml': SHOP.replace('  total:', `  ⟦t${HERE}otal⟧:`),
      ...feature(
        `Feature: F\n\tScenario: S\n\t\t* ${CART}\n\u00a0\u200b*\u00a0I fill in\n\t\t|\t⟦total⟧\t|\ttotal\t|\n`,
      ),
    },
    'sum',
  ));

test('a page is renamed', () =>
  expectRenamed(
    {
      'pages/shop.yaml': SHOP.replace('page: Cart', 'page: ⟦Cart⟧').replace('opens: Cart', `opens: ⟦C${HERE}art⟧`),
      'features/a.feature': scenario(
        'I visit the "⟦cart⟧" page',
        'the title should be "Cart"',
        'I switch to the "⟦Cart⟧" page',
        'I go on to "⟦Cart⟧"',
      ),
      'flows/a.yaml': 'flow: I go on to {where}\nsteps:\n  - I open the "${where}" page\n',
    },
    'Basket',
  ));

test('a collection is renamed', () =>
  expectRenamed(
    {
      'pages/shop.yaml': SHOP.replaceAll('collection: Results', 'collection: ⟦Results⟧').replace('⟦R', `⟦R${HERE}`),
      'features/a.feature': scenario(CART, 'I click "results"'),
    },
    'Hits',
  ));

test("a dataset is renamed, in every environment's baseline too", () =>
  expectRenamed(
    {
      'spec-run.yaml': `${SETTINGS}environments:\n  ci: { database: { baseline: [⟦Customers⟧] } }\n`,
      'pages/shop.yaml': SHOP.replace('dataset: Customers', 'dataset: ⟦Customers⟧'),
      'data/a.yaml': 'dataset: More\ninclude: [⟦Customers⟧]\n',
      'features/a.feature': scenario(
        `the "⟦${HERE}Customers⟧" data is loaded`,
        'the "Customers" table should have 1 row',
      ),
    },
    'People',
  ));

test('a flow is reworded, and its arguments move with their parameters', () =>
  expectRenamed(
    {
      'flows/a.yaml': `flow: ⟦I b${HERE}uy {count} of {item}⟧
steps: ['I go to "/\${item}/\${count}"']
---
flow: I buy a lot
steps:
  - ⟦I buy 9 of "Tea"→I order "Tea", 9 times⟧
  - "⟦I buy 9 of \\"Tea\\"→I order \\"Tea\\", 9 times⟧"
`,
      'features/a.feature': `${scenario('⟦Buy 2 of “Hat”→I order “Hat”, 2 times⟧.', 'I buy a lot', '⟦I buy <n> of "<it>"→I order "<it>", <n> times⟧')}Examples:\n| n | it |\n| 1 | Tea |\n`,
    },
    'I order {item}, {count} times',
  ));

test('an element that an anchor shares is renamed for all who share it', () =>
  expectRenamed(
    {
      'pages/b.yaml': `page: B\nurl: /b\nelements:\n  one: { css: a, elements: &both { ⟦i${HERE}t⟧: b } }\n  two: { css: c, elements: *both }\n`,
      'features/a.feature': scenario('I open the "B" page', 'I click "⟦it⟧" in "one"', 'I click "⟦it⟧" in "two"'),
    },
    'that',
  ));

const TOTAL = { 'pages/shop.yaml': SHOP.replace('  total:', `  to${HERE}tal:`) };
const OTHER = { 'pages/b.yaml': 'page: B\nurl: /b\nelements: { total: b }\n' };
const outline = (...steps) => `${scenario(...steps)}Examples:\n| it |\n| total |\n`;
const feature = (text) => ({ 'features/a.feature': text });

test.each([
  ['a name that is taken', {}, 'Lines', 'There is already "lines", at pages/shop.yaml:14'],
  ['a name that no step could hold', {}, 'a|b', 'holds "|"'],
  [
    'line endings that editors count otherwise',
    feature(scenario(CART, 'I click "total"').replaceAll('\n', '\r\r\n')),
    'sum',
    'was not renamed',
  ],
  ['an empty name', {}, ' ', 'is empty'],
  [
    "a remembered item's name",
    feature(scenario(CART, 'I remember "Tea" in "lines" as "sum"', 'I click "total"')),
    'sum',
    'features/a.feature:5 would change',
  ],
  [
    'a cell that is also a value',
    feature(outline(CART, '"<it>" should be "<it>"')),
    'sum',
    'features/a.feature:4 would change its meaning. A cell',
  ],
  [
    'a cell that means two elements',
    { ...OTHER, ...feature(outline(CART, 'I click "<it>"', 'I open the "B" page', 'I click "<it>"')) },
    'sum',
    'features/a.feature:6 would change',
  ],
  [
    "a flow's step that means two elements",
    {
      ...OTHER,
      'flows/a.yaml': 'flow: I pay\nsteps:\n  - I click "total"',
      ...feature(scenario(CART, 'I pay', 'I open the "B" page', 'I pay')),
    },
    'sum',
    'flows/a.yaml:3 would change',
  ],
  [
    'an argument that is also a value',
    {
      'flows/a.yaml': 'flow: I use {it}\nsteps:\n  - I click "${it}"\n  - I go to "/${it}"',
      ...feature(scenario(CART, 'I use "total"')),
    },
    'sum',
    'flows/a.yaml:4 would change',
  ],
  [
    'a name in parts',
    feature(`${scenario(CART, 'I click "to<it>"')}Examples:\n| it |\n| tal |\n`),
    'sum',
    'features/a.feature:4 the name is not written in one piece',
  ],
  [
    'an unknown page',
    { ...OTHER, 'flows/a.yaml': 'flow: I pay\nsteps:\n  - I click "total"' },
    'sum',
    'flows/a.yaml:3 the page is not known',
  ],
  [
    'a step that is not known',
    feature(scenario(CART, 'I frobnicate "total"')),
    'sum',
    'features/a.feature:4 mentions it, in a step that is not known',
  ],
  [
    'a feature that cannot be read',
    feature(`${scenario(CART, 'I click "total"')}"""\n`),
    'sum',
    'features/a.feature:4 mentions it, and is not read',
  ],
  [
    'YAML that cannot be read',
    { 'flows/a.yaml': 'flow: I pay\nsteps: [[{\n  - I click "total"' },
    'sum',
    'flows/a.yaml:3 mentions it',
  ],
])('a rename is refused for %s', async (_, files, newName, message) => {
  await expect(projectIn(server, { ...TOTAL, ...files }).ask('rename', { newName })).rejects.toThrow(message);
});

test('a flow keeps its parameters, and cannot take the wording of a step', async () => {
  const editor = projectIn(server, {
    'flows/a.yaml': `flow: I ${HERE}pay {it}\nsteps: [I go back]`,
    ...feature(scenario('I pay "total"')),
  });
  await expect(editor.ask('rename', { newName: 'I pay' })).rejects.toThrow('the same parameters: {it}');
  await expect(editor.ask('rename', { newName: 'I click {it}' })).rejects.toThrow('ambiguous');
});

test('what only a person can judge is left alone, and listed', async () => {
  await expectRenamed(
    {
      'pages/shop.yaml': SHOP.replace('  name: .name', `  ⟦n${HERE}ame⟧: .name`).replace('key: name', 'key: ⟦name⟧'),
      'steps/a.js': `import { When } from 'spec-run';\nWhen('I wave {string} at {target}', { effect: 'none' }, function () {\n  this.browser.element('name');\n});\n`,
      ...feature(
        scenario(
          CART,
          'I wave "name" at "⟦name⟧" of "x" in "lines"',
          'I remember the address as "a"',
          'I click "${a}" of "x" in "lines"',
          'I click "${a}" in "header"',
          '"lines" should match the result',
        ),
      ),
    },
    'title',
  );
  expect(server.messages.join().split('\n').slice(1)).toEqual([
    'features/a.feature:4 gives the old name to a custom step.',
    'features/a.feature:6 takes a name from a value, which may be the old one.',
    'features/a.feature:8 compares with a query, whose column must have the new name.',
    'steps/a.js:3 is code that mentions it.',
  ]);
});

test("a query's column must be given the new name first", async () => {
  const files = (columns) => ({
    'pages/shop.yaml': SHOP.replace('  price:', `  ⟦p${HERE}rice⟧:`),
    ...feature(
      scenario(
        CART,
        'I query:',
        '"""',
        `"""SELECT ${columns} FROM t`,
        '"""',
        '"lines" should match the result',
      ).replace('"""SELECT', 'SELECT'),
    ),
  });
  await expect(expectRenamed(files('name, t.price'), 'cost')).rejects.toThrow('The query at features/a.feature:4');
  await expectRenamed(files('name, price AS cost'), 'cost');
  await expectRenamed(files('name'), 'cost');
  expect(server.messages).toEqual([]);
});

test('a key or a value cannot be renamed', async () => {
  const editor = projectIn(server, feature(scenario(CART, `I click "remove" of "T${HERE}ea" in "lines"`)));
  await expect(editor.ask('prepareRename')).rejects.toThrow('Only an element');
});
