// Nothing that is added may break a project that was there before it.
import { describe, expect, it } from 'vitest';
import { BUILT_IN_STEPS } from '../workspace/load-code.js';
import { customParameterType } from './parameter-types.js';
import { Registry } from './registry.js';
import { Vocabulary } from './vocabulary.js';

/** Never add to it. A new step is marked `overridable`. */
const FIRST_RELEASE = `
I open the {page} page
I open the {page} page with:
I go to {string}
I should be on the {page} page
I reload the page
I go back
I go forward
the title should be {string}
the address should contain {string}
the address should not contain {string}
the page should contain {string}
the page should contain {string} ignoring case
the page should not contain {string}
the page should not contain {string} ignoring case
I click {target}
I click {target} and stay on the page
I click {target} while holding {string}
I double-click {target}
I right-click {target}
I hover over {target}
I scroll to {target}
I drag {target} to {target}
I drag {target} {int} pixel(s) {word}
I drag {target} by {int}, {int} pixels
I type {string} into {target}
I clear {target}
I press {string}
I press {string} in {target}
I check {target}
I uncheck {target}
I select {string} from {target}
I select the value {string} from {target}
I select option {int} from {target}
I deselect {string} from {target}
I fill in:
{target} should be {string}
{target} should be {string} ignoring case
{target} should not be {string}
{target} should not be {string} ignoring case
{target} should contain {string}
{target} should contain {string} ignoring case
{target} should not contain {string}
{target} should not contain {string} ignoring case
{target} should match {string}
{target} should be visible
{target} should be hidden
{target} should be enabled
{target} should be disabled
{target} should be checked
{target} should be unchecked
{target} should be focused
{target} should be empty
{target} should have the attribute {string} set to {string}
{target} should have the style {string} set to {string}
{target} should offer:
I remember the value of {target} as {string}
{collection} should have {whole number} item(s)
{collection} should include {string}
{collection} should not include {string}
{collection} should show:
{collection} should show, in any order:
{collection} should include:
{collection} should not include:
{collection} should be sorted by {string} ascending
{collection} should be sorted by {string} ascending as {string}
{collection} should be sorted by {string} descending
{collection} should be sorted by {string} descending as {string}
{collection} should have gained {string}
{collection} should have lost {string}
I remember {target} as {string}
I upload {string} to {target}
I upload to {target}:
the file {string} should be downloaded
the downloaded file {string} should contain {string}
the dialog should say {string}
I accept the dialog
I dismiss the dialog
I answer the dialog with {string}
I switch to the {page} page
I close the tab
I act as {string}
I act as {string} on {string}
the {string} data is loaded
I add to the {string} table:
I run the SQL:
I save the checkpoint {string}
I roll back to the checkpoint {string}
I roll the database back
the {string} table should have {int} row(s)
the {string} table should include:
the {string} table should not include:
the {string} table should show:
adding to the {string} table should fail with a unique violation:
adding to the {string} table should fail with a foreign key violation:
adding to the {string} table should fail with a check violation:
adding to the {string} table should fail with a not null violation:
the database should be unchanged
the database should be unchanged since the checkpoint {string}
the database changes should be:
the database changes since the checkpoint {string} should be:
I query:
the result should be {value}
the result should show:
the result should show, in any order:
I remember the result as {string}
{collection} should match the result
I send a/an {word} request to {string}
I set the request header {string} to {string}
the response status should be {int}
the response should include:
the response header {string} should contain {string}
I remember {string} from the response as {string}
`;

const source = { file: 'steps/a.ts', line: 1, column: 1 };
const withStep = (wording, registry = new Registry()) =>
  new Vocabulary([...BUILT_IN_STEPS, { wording, source, handler() {} }], [], registry);
const withFlow = (name, ...texts) =>
  new Vocabulary(BUILT_IN_STEPS, [{ name, parameters: ['a'], steps: texts.map((text) => ({ text, source })), source }]);

it('only the steps of the first release cannot be overridden', () => {
  const fixed = BUILT_IN_STEPS.filter(({ overridable }) => !overridable).map(({ wording }) => wording);
  expect(fixed.sort()).toEqual(FIRST_RELEASE.trim().split('\n').sort());
});

describe.each([
  ['flow', (wording) => withFlow(wording), (match) => match.flow],
  ['custom step', (wording) => withStep(wording.replace('{a}', '{string}')), (match) => match.definition?.source],
])("a project's %s wins", (_, vocabularyOf, ownOf) => {
  it.each([
    ['I take a screenshot', 'I take a screenshot'],
    ['I take a screenshot', 'i take a screenshot.'],
    ['I take a screenshot', 'take screenshot'],
    ['{a} should be valid', '"x" is valid within 2 seconds'],
    ['the title should contain {a}', 'the page title contains "x"'],
    ['I click the {a} button', 'I click the "x" button'],
    ['I click the {a} button', 'I click on the button "x"'],
    ['I click on {a}', 'I click on "x"'],
    ['I click on {a}', 'i click on “x”.'],
    ['I click on {a}', 'Click On "x"'],
    ['I should see {a}', 'I should see "x" within 2 seconds'],
    ['{a} is visible', '"x" is visible.'],
    ['I sign in as {a}', 'sign in as "x"'],
    ['{a} should be hidden for 2 seconds', '"x" should be hidden for 2 seconds'],
  ])('%s, written as %s', (wording, text) => expect(ownOf(vocabularyOf(wording).match(text))).toBeDefined());

  it('and is not passed over for an ending that it cannot take', () =>
    expect(() => vocabularyOf('{a} is visible').match('"x" is visible within 2 seconds')).toThrow('Only a step with'));

  it('but is not reached by a rewrite that knows nothing of it', () =>
    expect(vocabularyOf('the order should be paid').find('the order is paid')).toEqual([]));
});

it("a project's parameter type keeps its name, and the built-in steps keep theirs", () => {
  const registry = new Registry();
  registry.parameterTypes.set('whole number', customParameterType({ name: 'whole number', regexp: /one|two/ }));
  const vocabulary = withStep('I count to {whole number}', registry);
  expect(vocabulary.match('I count to two').definition.source).toBe(source);
  expect(vocabulary.match('"a" has 3 items').text).toBe('"a" should have 3 items');
});

it.each(['should have 3 rows', 'has 3 rows', 'should show:', 'should include:', 'should not include:'])(
  'the "a" table %s is the database\'s',
  (rest) => expect(new Vocabulary(BUILT_IN_STEPS).match(`the "a" table ${rest}`).definition.uses).toContain('database'),
);
