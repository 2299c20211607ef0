import { describe, expect, it } from 'vitest';
import { checked, expectOneError, found, scenario, SETTINGS } from './fixture.js';

const login = 'I open the "Login" page';
const cart = 'I open the "Cart" page';
const feature = (...steps) => ({ 'features/a.feature': scenario(...steps) });

describe('a wrong step is one mistake, at its place, with a way out', () => {
  it.each([
    ['a misspelt step', [login, 'I clik "username"'], ':4:7', 'I click "username"'],
    ['no quotation marks', [login, 'I click username'], 'go in quotation marks'],
    ['an open quotation', [login, 'I type "a into "username"'], 'no partner'],
    ["another tool's wording", [login, 'I set "username" to "a"'], 'I type "a" into "username"'],
    ['a fixed wait', ['I wait 5 seconds'], 'No step needs to wait'],
    ['within on an action', [login, 'I click "username" within 5 seconds'], 'Only a step with "should"'],
    ['an unknown page', ['I open the "Logn" page', 'I click "username"'], ':3:18', 'Did you mean "Login"?'],
    ['a page with no address', ['I open the "Help" page'], 'has no address', 'pages/shop.yaml:18'],
    ['a missing placeholder', ['I open the "Order" page'], 'needs a value for "id"'],
    ['a stray placeholder', ['I open the "Order" page with:', '| idd | 7 |'], ':4:9', 'Did you mean "id"?'],
    ['an unknown element', [login, 'I click "usernme"'], ':4:15', 'Did you mean "username"?'],
    ['no page yet', ['I go to "/login"', 'I click "username"'], 'I should be on the "Login" page'],
    [
      "another page's element",
      [login, 'I click "total"', 'I click "total"'],
      'It is on the "Cart" page',
      'opens: Cart',
    ],
    ['an element of a component', [cart, 'I click "search"'], '"search" in "header"'],
    ['an element of an item', [cart, 'I click "title"'], '"title" of item 1 in "results"'],
    ['a key on a list', [cart, 'I click "Fig" in "results"'], 'is a list: it has no key'],
    ['a key step on a list', [cart, '"results" should include "Fig"'], 'is a list'],
    ['half a composite key', [cart, '"people" should not include "Ada"'], '"first / last"'],
    ['a position in a plain element', [cart, 'I click item 1 in "total"'], 'is not a collection'],
    ['item 0', [cart, 'I click item 0 in "results"'], 'count from 1'],
    ['a collection step on an element', [cart, '"total" should have 3 items'], 'is a plain element'],
    ['a collection step on an item', [cart, '"Fig" in "lines" should have 3 items'], 'is one item'],
    ['every item where one is needed', [cart, 'I remember every item in "lines" as "x"'], '"every item"'],
    ['an unknown column', [cart, '"lines" should show:', '| name | nett |', '| a | b |'], ':5:16', '"nett"'],
    ['an unknown column in a chain', [cart, '"lines" should show:', '| "nett" of "price" |'], 'Did you mean "net"?'],
    ['an unknown sort column', [cart, '"lines" should be sorted by "prce" ascending'], 'Did you mean "price"?'],
    ['an unknown sort format', [cart, '"lines" should be sorted by "name" ascending as "txt"'], '"text"'],
    ['an unknown field', [login, 'I fill in:', '| usrname | a |'], ':5:9', 'Did you mean "username"?'],
    ['a heading over fields', [login, 'I fill in:', '| element | value |', '| username | a |'], 'has no heading'],
    ['a missing table', [login, 'I fill in:'], 'needs a table'],
    ['a table that would be passed over', [login, '| a |'], 'takes no table'],
    ['an unknown variable', [login, 'I type "${nobody}" into "username"'], ':4:15', '${nobody} has no value'],
    ['a misspelt variable', [login, 'I remember the value of "heading" as "first"', 'I go to "/${frist}"'], '${first}'],
    ['a variable in a doc string', ['I send a POST request to "/"', '"""', '| ${x}', '"""'], ':5:9'],
    ['an open variable', ['I go to "/${x"'], 'never closed'],
    ['a wrong shift', ['I go to "/${today+3x}"'], '${today+3d}'],
    ['${any} in a text', ['I go to "/${any}"'], 'stand alone'],
    ['an unset secret', ['I go to "/${env.SPEC_RUN_UNSET}"'], 'SPEC_RUN_UNSET is not set'],
    ['a built-in name', [login, 'I remember the value of "heading" as "today"'], 'built in'],
    ['a row that is not loaded', ['I go to "/${alice.id}"'], 'the "Customers" data is loaded'],
    ['an unknown dataset', ['the "Custmers" data is loaded', 'I go to "/${alice.id}"'], 'Did you mean "Customers"?'],
    ['an unknown checkpoint', ['I save the checkpoint "full"', 'I roll back to the checkpoint "ful"'], '"full"'],
    ['an unknown profile', ['I act as "Bob" on "phon"'], 'Did you mean "phone"?'],
    ['a new user with no page', [login, 'I act as "Bob"', 'I click "username"'], 'No page is open'],
    ['a tab that is still open', [login, 'I click "help"', 'I click "username"'], '"Help" has no element'],
    ['an unknown key', ['I press "Entr"'], 'Did you mean "Enter"?'],
    ['a key that cannot be held', [login, 'I click "heading" while holding "Tab"'], 'cannot be held'],
    ['a broken pattern', [login, '"heading" should match "(a"'], 'not a regular expression'],
    ['a missing upload', [login, 'I upload "spec-run.yml" to "username"'], 'There is no file'],
  ])('%s', (_, steps, ...parts) => expectOneError(feature(...steps), 'features/a.feature', ...parts));
});

describe('a right scenario gets no false alarm', () => {
  it.each([
    ['opens', [login, 'I click "sign in"', '"total" should be "1"']],
    ['Enter', [login, 'I press "Tab" in "sign in"', 'I press "Enter" in "sign in"', '"total" should be "1"']],
    ['staying', [login, 'I click "sign in" and stay on the page', 'I click "username"']],
    ['a dismissed dialog', [login, 'I click "sign in"', 'I dismiss the dialog', 'I click "username"']],
    ['tabs', [login, 'I click "help"', 'I click "topic"', 'I close the tab', 'I click "username"']],
    ['switching', [login, 'I click "help"', 'I switch to the "Login" page', 'I close the tab', 'I click "topic"']],
    ['users', ['I act as "A"', login, 'I act as "B" on "Phone"', cart, 'I act as "a"', 'I click "username"']],
    ['going back', [login, 'I go to "/x"', 'I go back', 'I click "username"']],
    ['case and spacing', ['I open the "login" page', 'I click "SignIn"']],
    ['a remembered item', [cart, 'I remember item 2 in "results" as "pick"', login, 'I click "title" of "pick"']],
    ['a key from a value', [cart, 'I remember the value of "total" as "x"', 'I click "remove" of "${x}" in "lines"']],
    ['a name from a value', [cart, 'I remember the value of "total" as "x"', 'I click "${x}"']],
    ['tables', [cart, '"lines" should show, in any order:', '| name | "net" of "price" |', '| ${any} | ${null} |']],
    [
      'seeded rows',
      [
        'the "customers" data is loaded',
        'I add to the "t" table:',
        '| _as | a |',
        '| bob | ${alice.id} |',
        'I go to "/${bob.id}"',
      ],
    ],
    ['built-in values', ['I go to "/${unique}/${today+3d}/${now}/$${literal}/${env.PATH}"']],
    [
      'within',
      [
        cart,
        '"total" should be "a" ignoring case within 2 seconds',
        '"lines" should show within 1 second:',
        '| name |',
      ],
    ],
  ])('%s', async (_, steps) => expect(await found(feature(...steps))).toEqual([]));
});

it('lists every mistake in one go, in order', async () => {
  const errors = await found(feature(login, 'I click "one"', 'I clik "heading"', 'I click "two"'));
  expect(errors.map((error) => error.split(' ')[0])).toEqual(
    [':4:15', ':5:7', ':6:15'].map((at) => `features/a.feature${at}`),
  );
});

it('says which scenarios an unset variable stops', async () => {
  const text = `${scenario(login)}  Scenario: T\n    * I go to "/\${env.SPEC_RUN_UNSET}"\n`;
  const { diagnostics, project } = await checked({ 'features/a.feature': text });
  const second = project.features[0].document.feature.children[1].scenario;
  expect(diagnostics.map((diagnostic) => diagnostic.scenarios)).toEqual([new Set([second.id])]);
});

it('needs a baseUrl for a path, and none for a whole address', async () => {
  await expectOneError({ 'spec-run.yaml': '', ...feature(login, 'I go to "http://127.0.0.1/"') }, ':3:18', '"baseUrl"');
});

it('warns once when a scenario opens a page under transaction isolation', async () => {
  const files = {
    'spec-run.yaml': SETTINGS.replace('disposable', 'isolation: transaction, disposable'),
    'features/a.feature': scenario(login, 'I click "heading"'),
    'features/b.feature': scenario('I send a GET request to "/"'),
  };
  const warnings = (await found(files, 'warning')).filter((warning) => warning.startsWith('features'));
  expect(warnings).toEqual([expect.stringMatching(/^features\/a.feature:3:7 .*cannot see the rows.*restore/)]);
});

it('needs a database, and consent to write to it', async () => {
  const steps = feature('the "Customers" data is loaded');
  await expectOneError({ 'spec-run.yaml': '', ...steps }, 'needs a database');
  await expectOneError({ 'spec-run.yaml': 'database: { url: "sqlite:a.db" }', ...steps }, 'disposable: true');
});

it('knows the rows of the baseline and of CSV files, and reads those files', async () => {
  const files = {
    'spec-run.yaml': SETTINGS.replace('disposable', 'baseline: [Stock], disposable'),
    'data/stock.yaml': 'dataset: Stock\ninclude: Customers\ntables: { products: p.csv }',
    ...feature('I go to "/${lamp.id}/${alice.id}"'),
  };
  expect(await found({ ...files, 'data/p.csv': '_as,name\nlamp,Lamp\n' })).toEqual([]);
  await expectOneError({ ...files, 'data/p.csv': '_as,name\nlump,Lamp\n' }, 'Did you mean ${lump.id}?');
  await expectOneError({ ...files, 'data/p.csv': '_as,name\nlamp,"Lamp\n' }, 'data/p.csv:2');
});

it('finds SQL that would end the transaction, and passes over comments', async () => {
  const sql = 'Feature: F\nScenario: S\n* I run the SQL:\n"""\ndelete from a; -- ${gone}\n  commit\n"""\n';
  const settings = SETTINGS.replace('disposable', 'isolation: transaction, disposable');
  expect(await found({ 'features/a.feature': sql })).toEqual([]);
  await expectOneError({ 'spec-run.yaml': settings, 'features/a.feature': sql }, 'a.feature:6:3', 'COMMIT');
});

it('warns of what nothing uses', async () => {
  const extra = 'component: Spare\ncss: a\n---\ncollection: Idle\nitem: a\n---\nflow: I idle\nsteps: [I go back]\n';
  const warnings = await found({ ...feature(login), 'pages/z.yaml': extra }, 'warning');
  expect(warnings.map((warning) => /The (.*) is not used/.exec(warning)[1])).toEqual([
    'page "Order"',
    'dataset "Customers"',
    'component "Spare"',
    'collection "Idle"',
    'flow "I idle"',
  ]);
});
