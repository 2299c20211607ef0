import { describe, expect, it } from 'vitest';
import { BUILT_IN_STEPS } from '../workspace/load-code.js';
import { MaskedStep } from './masked.js';
import { rewrite, REWRITES } from './rewrites.js';
import { Vocabulary } from './vocabulary.js';

const vocabulary = new Vocabulary(BUILT_IN_STEPS);

const ORDINALS = ['second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];

const EXAMPLES = [
  [`"a" shouldn't be empty`, '"a" should not be empty'],
  [`I can't see "a"`, 'the page should not contain "a"'],
  [`I'm on "/a"`, 'I go to "/a"'],
  ['"a" must be valid', '"a" should be valid'],
  ['"a" should no longer be visible', '"a" should not be visible'],
  ['click "a"', 'I click "a"'],
  ['I Click "a"', 'I click "a"'],
  ['I click_button "a"', 'I click the "a" button'],
  ['send a POST request to "/a"', 'I send a POST request to "/a"'],
  ['run the SQL', 'I run the SQL:'],
  ['I see "a"', 'the page should contain "a"'],
  ['I expect "a" not to be visible', '"a" should not be visible'],
  ['I expect "a" to contain "b"', '"a" should contain "b"'],
  ['"a" is not checked', '"a" should not be checked'],
  ['there are no JavaScript errors', 'there should be no JavaScript errors'],
  ['I verify that "a" is enabled', '"a" should be enabled'],
  ['"a" does not contain "b"', '"a" should not contain "b"'],
  ['"a" has 3 items', '"a" should have 3 items'],
  ['the "a" table has 3 rows', 'the "a" table should have 3 rows'],
  ['"a" contains "b" ignoring case', '"a" should contain "b" ignoring case'],
  ['"a" shows:', '"a" should show:'],
  ['I clear the "a" text box', 'I clear the "a" field'],
  ['I clear the input "a"', 'I clear the "a" field'],
  ['I check the "a" check box', 'I check the "a" checkbox'],
  ['I check the "a" radio', 'I check the "a" radio button'],
  ['I select "a" from the "b" select', 'I select "a" from the "b" dropdown'],
  ['I click "a" inside the "b" iframe', 'I click "a" in the "b" frame'],
  ['I click the menu item labelled "a"', 'I click the "a" menu item'],
  ['I click "a" link', 'I click the "a" link'],
  ['I click the 2nd item in "a"', 'I click item 2 in "a"'],
  ...ORDINALS.map((word, index) => [`I click the ${word} row in "a"`, `I click row ${index + 2} in "a"`]),
  ['I select the first option from "a"', 'I select option 1 from "a"'],
  ['I click last item in "a"', 'I click the last item in "a"'],
  ['each item in "a" is visible', 'every item in "a" should be visible'],
  ['the current URL contains "a"', 'the address should contain "a"'],
  ['the page title is "a"', 'the title should be "a"'],
  ['Page Should Contain "a"', 'the page should contain "a"'],
  ['I accept the alert', 'I accept the dialog'],
  ['cookie "a" exists', 'the cookie "a" should exist'],
  ['the "a" cookie is "b"', 'the cookie "a" should be "b"'],
  ['the response status code is 200', 'the response status should be 200'],
  ['I should not see "a" in "b"', '"b" should not contain "a"'],
  ['I should see the "a" button', 'the "a" button should be visible'],
  ['I should not see an "a" element', '"a" should not be visible'],
  ['I should not be on "/a"', 'the address should not be "/a"'],
  ['the page should have no content "a"', 'the page should not contain "a"'],
  ['the page has the text "a"', 'the page should contain "a"'],
  ['I click the "a"', 'I click "a"'],
  ['the value of "a" equals "b"', '"a" should be "b"'],
  ['"a" is displayed', '"a" should be visible'],
  ['"a" disappears', '"a" should be hidden'],
  ['"a" is unticked', '"a" should be unchecked'],
  ['the "a" checkbox is not selected', 'the "a" checkbox should not be checked'],
  ['"a" is readonly', '"a" should be read-only'],
  ['"a" is blank', '"a" should be empty'],
  ['"a" is in the viewport', '"a" should be in view'],
  ['"a" has focus', '"a" should be focused'],
  ['"a" should contain the text "b"', '"a" should contain "b"'],
  ['"a" has class "b"', '"a" should have the class "b"'],
  ['"a" is greater than "1"', '"a" should be more than "1"'],
  ['"a" has less than 3 items', '"a" should have fewer than 3 items'],
  ['"a" has exactly 3 items', '"a" should have 3 items'],
  ['the "a" table on the page should have at least 5 rows', 'the "a" table on the page should have at least 5 items'],
  ['"a" has no items', '"a" should have 0 items'],
  ['"a" is sorted by "b" in descending order', '"a" should be sorted by "b" descending'],
  ['I visit "https://example.test"', 'I go to "https://example.test"'],
  ['I am on the "a" page', 'I open the "a" page'],
  ['I go to the "a" page with:', 'I open the "a" page with:'],
  ['I refresh the page', 'I reload the page'],
  ['I move backward one page', 'I go back'],
  ['I close the current tab', 'I close the tab'],
  ['I double click on "a"', 'I double-click "a"'],
  ['I press the "a" button', 'I click the "a" button'],
  ['I follow the "a" link', 'I click the "a" link'],
  ['I hover on "a"', 'I hover over "a"'],
  ['I scroll "a" into view', 'I scroll to "a"'],
  ['I scroll down to the bottom of the page', 'I scroll to the bottom'],
  ['I drag and drop "a" onto "b"', 'I drag "a" to "b"'],
  ['I fill in "a" in "b" with "c"', 'I type "c" into "a" in "b"'],
  ['I fill in "a" for "b"', 'I type "a" into "b"'],
  ['I enter "a" in "b" in "c"', 'I type "a" into "b" in "c"'],
  ['I paste "a" in "b"', 'I paste "a" into "b"'],
  ['I fill in the following:', 'I fill in:'],
  ['I untick "a"', 'I uncheck "a"'],
  ['I choose the "a" radio button', 'I check the "a" radio button'],
  ['I unselect the "a" checkbox', 'I uncheck the "a" checkbox'],
  ['I choose "a" from "b"', 'I select "a" from "b"'],
  ['I unselect the "a" option from "b"', 'I deselect "a" from "b"'],
  ['I attach the file "a" to "b"', 'I upload "a" to "b"'],
  ['I hit the "Enter" key', 'I press "Enter"'],
  ['I save the text of "a" as "b"', 'I remember the value of "a" as "b"'],
  ['I store the URL as "a"', 'I remember the address as "a"'],
  ['I confirm the dialog', 'I accept the dialog'],
  ['I cancel the dialog', 'I dismiss the dialog'],
  ['I delete all cookies', 'I clear the cookies'],
  ['take screenshot', 'I take a screenshot'],
  ['I resize window to 800 by 600', 'I resize the window to 800x600'],
];

describe('a rewrite', () => {
  it.each(EXAMPLES)('%s', (written, text) =>
    expect(vocabulary.match(written)).toMatchObject({ text, rewritten: true }),
  );

  it('has an example that needs it', () => {
    const examples = EXAMPLES.map(([written]) => new MaskedStep(written.replace(/:$/, '')).words);
    const idle = REWRITES.filter((rule) => {
      const others = REWRITES.filter((other) => other !== rule);
      return examples.every((words) => rewrite(words, others) === rewrite(words));
    });
    expect(idle.map(({ template }) => template)).toEqual([]);
  });

  it.each(['"I click on $& the URL is \\"0\\""', '"1"', '"$<text> {text}"', '"${Total_Sum}"'])(
    'leaves %s as it is',
    (text) => expect(vocabulary.match(`I fill in "0" with ${text}`).text).toBe(`I type ${text} into "0"`),
  );

  it('counts its offsets in the text that it gives', () => {
    const { text, arguments: given } = vocabulary.match('fill in ‘Name’ with ‘Ada’.');
    expect(given.map(({ offset }) => text.slice(offset))).toEqual(['"Ada" into "Name"', '"Name"']);
  });
});

it.each([
  'I choose "a"',
  'I follow "a"',
  'I am on "Login"',
  'I set "a" to "b"',
  'I should see the "a"',
  'I make sure "a" is checked',
  'I check option "a"',
  'I wait until "a" is visible',
  '"a" is loaded',
  '"a" should not exist',
  '"a" should have the text "b"',
  'the "a" table is empty',
  'the "a" table contains:',
  'the alert should contain "a"',
  'the page should contain element "a"',
  'the page contains the "a" element',
  'the status code should be 200',
])('what could mean two things is no step: %s', (text) => expect(vocabulary.find(text)).toEqual([]));
