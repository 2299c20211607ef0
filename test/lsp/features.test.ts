import { afterAll, beforeAll, expect, test } from 'vitest';
import { scenario, SHOP } from '../check/fixture.js';
import { edited, projectIn, startServer } from './editor.js';

let server;
beforeAll(async () => void (server = await startServer()));
afterAll(() => server.child.kill());

const CART = 'I open the "Cart" page';
const feature = (...steps) => ({ 'features/a.feature': scenario(...steps) });
const examples = (cell, ...steps) => ({
  'features/a.feature': `${scenario(...steps)}Examples:\n| it |\n| ${cell} |\n`,
});

async function fixes(editor) {
  const { position } = editor.cursor;
  return editor.ask('codeAction', {
    range: { start: position, end: position },
    context: { diagnostics: await editor.marks() },
  });
}

test.each([
  [feature(CART, 'I type "😀" into "tot‸l"'), '"totl"', 'Change "totl" to "total"', 'into "total"'],
  [
    feature(CART, 'I click “remvoe” of "‸remvoe" in "lines"'),
    '“remvoe”',
    'Change "remvoe" to "remove"',
    '“remove” of "remvoe"',
  ],
  [feature(CART, 'I click "‸search"'), '"search"', 'Change to: "search" in "header"', 'click "search" in "header"'],
  [feature('I open the "C‸rat" page'), '"Crat"', 'Change "Crat" to "Cart"', CART],
  [feature('the "‸Custmers" data is loaded'), '"Custmers"', 'Change "Custmers" to "Customers"', '"Customers" data'],
  [
    feature(CART, '"lines" should show:', '| name | ‸prise |'),
    'prise',
    'Change "prise" to "price"',
    '| name | price |',
  ],
  [examples('totl', CART, 'I click "‸<it>"'), '"<it>"', 'Change "totl" to "total"', '| total |'],
  [
    feature(CART, '"total" shuld be ‸visible'),
    '"total" shuld be visible',
    'Change to: "total" should be visible',
    '* "total" should be visible',
  ],
  [examples('total', CART, 'I clik ‸"<it>"'), 'I clik "<it>"', 'Change to: I click "<it>"', '* I click "<it>"'],
  [examples('total', CART, 'I click ‸"<ti>"'), '<ti>', 'Change <ti> to <it>', '"<it>"'],
  [feature('I go to "‸${uniqe}"'), '${uniqe}', 'Change ${uniqe} to ${unique}', '"${unique}"'],
  [
    { 'features/a.feature': `${scenario(CART)}    Whn‸ I go back\n` },
    'Whn I go back',
    'Change to: When I go back',
    '\n    When I go back',
  ],
  [
    { 'flows/a.yaml': 'flow: I pay\nsteps:\n  - I clik‸ "total"\n' },
    'I clik "total"',
    'Change to: I click "total"',
    '- I click "total"',
  ],
  [
    { 'pages/a.yaml': 'page: A\nelements:\n  go: { css: a, opens: ‸Crat }\n' },
    'Crat',
    'Change "Crat" to "Cart"',
    'opens: Cart }',
  ],
  [{ 'pages/a.yaml': 'page: A\n‸ulr: /a\n' }, 'ulr: /a', 'Change "ulr" to "url"', '\nurl: /a'],
  [
    { 'pages/a.yaml': 'page: A\nelements:\n  ‸user: #user\n' },
    '#user',
    'Change to: user: "#user"',
    '\n  user: "#user"',
  ],
])('a mistake is marked and mended: %#', async (files, marked, title, mended) => {
  const editor = projectIn(server, files);
  const errors = async () => (await editor.marks()).filter(({ severity }) => severity === 1);
  expect((await errors()).map(({ text }) => text)).toEqual([marked]);
  const [fix] = await fixes(editor);
  expect(fix?.title).toBe(title);
  const [[file, text]] = Object.entries(editor.apply(fix.edit));
  expect(text).toContain(mended);
  editor.type(file, text);
  expect(await errors()).toEqual([]);
});

test.each([
  [
    '"pay: now"',
    'Add "pay: now" to the page "Cart"',
    '  people: { collection: People }\n  "pay: now": { css: "" }\n---',
  ],
  ['"logo" in "header"', 'Add "logo" to the component "Site header"', '{ search: input, logo: { css: "" } }'],
  ['"size" of "Tea" in "lines"', 'Add "size" to the collection "Cart lines"', '} }\n  size: { css: "" }\n'],
  ['"gross" in "price" of "Tea" in "lines"', 'Add "gross" to the element "price"', '{ net: .net, gross: { css: "" } }'],
])('a missing element is added, and its empty locator is marked: %s', async (target, title, added) => {
  const editor = projectIn(server, feature(CART, `I click ‸${target}`));
  const fix = (await fixes(editor)).find((each) => each.title === title);
  const text = editor.apply(fix.edit)['pages/shop.yaml'];
  expect(text).toContain(added);
  editor.type('pages/shop.yaml', text);
  expect(await editor.marks('features/a.feature')).toEqual([]);
  expect((await editor.marks()).map((mark) => mark.text)).toEqual(['""']);
});

test('hover shows a locator, or the help on a step', async () => {
  const editor = projectIn(server, feature('I open the "Login" page', 'I click "sign ‸in"'));
  expect((await editor.ask('hover')).contents.value).toMatch(
    /pages\/shop.yaml:5[^]*role: button, name: Sign in\nopens: Cart/,
  );
  expect((await editor.ask('hover', { position: { line: 3, character: 9 } })).contents.value).toMatch(
    /I click "element"[^]*Clicks/,
  );
});

test('a definition and references are those of the very element', async () => {
  const editor = projectIn(server, {
    'pages/b.yaml': 'page: B\nurl: /b\nelements: { name: b }\n',
    ...feature('I open the "B" page', 'I click "name"', CART, 'I click "na‸me" of "name" in "lines"'),
  });
  const places = (found) =>
    found.map(
      ({ uri, range }) => `${editor.fileOf(uri)}:${range.start.line + 1} ${editor.at(editor.fileOf(uri), range)}`,
    );
  expect(places(await editor.ask('definition'))).toEqual(['pages/shop.yaml:32 name']);
  expect(places(await editor.ask('references', { context: { includeDeclaration: false } }))).toEqual([
    'pages/shop.yaml:30 name',
    'features/a.feature:6 name',
  ]);
});

test('the outline of a half-typed feature, and of a model', async () => {
  const names = (symbols) =>
    symbols.map(({ name, children }) => (children.length > 0 ? [name, names(children)] : name));
  const text =
    '‸Feature: F\nBackground:\n* I go "\nRule: R\nScenario Outline: S\n* x\n"""\nScenario: no\n"""\nExamples:\n| a\nScenario:';
  const editor = projectIn(server, { 'features/a.feature': text });
  expect(names(await editor.ask('documentSymbol'))).toEqual([
    ['F', ['Background', ['R', [['S', ['Examples']], 'Scenario']]]],
  ]);
  editor.type('pages/shop.yaml', SHOP);
  expect(names(await editor.ask('documentSymbol'))).toContainEqual([
    'Cart lines',
    ['name', 'remove', ['price', ['net']]],
  ]);
});

test.each([
  [
    'features/a.feature',
    'Feature: F\r\nScenario: S\r\n* x:\r\n  |a|b\\|c|\r\n  # note\r\n     | 日本 ||  \r\n* y\r\n"""\r\n|k|\r\n"""',
    '  | a    | b\\|c |\r\n  # note\r\n  | 日本 |      |\r\n* y\r\n"""\r\n|k|',
  ],
  [
    'flows/a.yaml',
    'flow: F\ndescription: |\n  |k|\nsteps: |\n  I fill in:\n    |a|b|\n    |long|c|\n',
    '  |k|\nsteps: |\n  I fill in:\n    | a    | b |\n    | long | c |\n',
  ],
])('the tables of %s are lined up, and nothing else', async (file, text, expected) => {
  const editor = projectIn(server, { [file]: `‸${text}` });
  const format = () => editor.ask('formatting', { options: { tabSize: 2, insertSpaces: true } });
  const formatted = edited(text, await format());
  expect(formatted).toContain(expected);
  editor.type(file, formatted);
  expect(await format()).toEqual([]);
});
