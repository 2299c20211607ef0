import type { Table } from '../src/index.js';
import { browserSteps, POLARITIES, TEXT_CHECKS } from './define.js';

const step = browserSteps('Pages');

step(
  'I open the {page} page',
  "Goes to the page's url, and waits until it is there and ready. Names now belong to that page.",
  'Given I open the "Cart" page',
  ({ browser }, page: string) => browser.open(page),
  { effect: 'opens page' },
);

step(
  'I open the {page} page with:',
  'The same, with a value for each {placeholder} in the url.',
  'Given I open the "Order" page with:\n  | id | 7 |',
  ({ browser }, page: string, table: Table) => browser.open(page, table.rowsHash()),
  { effect: 'opens page', takes: 'table' },
);

step(
  'I go to {string}',
  'Goes to a path or a whole address. Say which page that is with: I should be on.',
  'When I go to "/cart?coupon=SPRING"',
  ({ browser }, address: string) => browser.goTo(address),
  { effect: 'goes to address' },
);

step(
  'I should be on the {page} page',
  "Waits for the page's url, title, ready and busy. Names now belong to that page.",
  'Then I should be on the "Cart" page',
  ({ browser }, page: string) => browser.shouldBeOn(page),
  { effect: 'lands on page' },
);

step(
  'I reload the page',
  'Loads the page again. Remembered items are still followed.',
  'When I reload the page',
  ({ browser }) => browser.reload(),
);

step('I go back', "The browser's Back button.", 'When I go back', ({ browser }) => browser.go('back'));

step('I go forward', "The browser's Forward button.", 'When I go forward', ({ browser }) => browser.go('forward'));

for (const { should, not } of POLARITIES) {
  step(
    `the title ${should} be {string}`,
    "Checks the tab's whole title.",
    `Then the title ${should} be "Your cart"`,
    ({ browser }, title: string) => browser.shouldHaveTitle(title, { not }),
    { overridable: not },
  );

  step(
    `the title ${should} contain {string}`,
    'Checks part of the title.',
    `Then the title ${should} contain "cart"`,
    ({ browser }, part: string) => browser.shouldHaveTitle(part, { not, part: true }),
    { overridable: true },
  );

  step(
    `the address ${should} be {string}`,
    'Checks the whole address, with what follows its ? and #. A path starts from baseUrl.',
    `Then the address ${should} be "/cart"`,
    ({ browser }, address: string) => browser.shouldHaveAddress(address, { not }),
    { overridable: true },
  );

  step(
    `the address ${should} contain {string}`,
    'Checks part of the address, as typed or with its %20 codes.',
    `Then the address ${should} contain "/cart"`,
    ({ browser }, part: string) => browser.shouldHaveInAddress(part, { not }),
  );
}

step(
  'I remember the address as {string}',
  'Keeps the whole address, for use as ${name}.',
  'When I remember the address as "order page"',
  async ({ browser, values }, name: string) => values.remember(name, await browser.address()),
  { effect: 'remembers value', overridable: true },
);

for (const { should, ending, options } of TEXT_CHECKS) {
  step(
    `the page ${should} contain {string}${ending}`,
    'Looks through all the text that can be seen, in frames too.',
    `Then the page ${should} contain "Thank you"${ending}`,
    ({ browser }, text: string) => browser.shouldContain(text, options),
  );
}

step(
  'the page status should be {int}',
  'Checks the HTTP status that the page came with, after any redirects.',
  'Then the page status should be 404',
  ({ browser }, status: number) => browser.shouldHaveStatus(status),
  { overridable: true },
);

step(
  'there should be no JavaScript errors',
  "No script on this user's pages has thrown an error that nothing caught, since the scenario began.",
  'Then there should be no JavaScript errors',
  ({ browser }) => browser.shouldHaveNoScriptErrors(),
  { overridable: true },
);

step(
  'there should be no broken images',
  'Every image on the page has loaded, in frames too, and those that load on scrolling. Backgrounds are not checked.',
  'Then there should be no broken images',
  ({ browser }) => browser.shouldHaveNoBrokenImages(),
  { overridable: true },
);
