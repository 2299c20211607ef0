import type { Table, Target } from '../src/index.js';
import { browserSteps, POLARITIES, TEXT_CHECKS } from './define.js';

const step = browserSteps('Checking an element', { everyItem: true });

for (const { should, ending, options } of TEXT_CHECKS) {
  step(
    `{target} ${should} be {string}${ending}`,
    "Compares its whole value: its text, a field's content, or a dropdown's choice.",
    `Then "heading" ${should} be "Your cart"${ending}`,
    ({ browser }, target: Target, text: string) => browser.element(target).shouldBe(text, options),
  );
}

for (const { should, ending, options } of TEXT_CHECKS) {
  step(
    `{target} ${should} contain {string}${ending}`,
    'Looks for a part of its value.',
    `Then "notice" ${should} contain "saved"${ending}`,
    ({ browser }, target: Target, text: string) => browser.element(target).shouldContain(text, options),
  );
}

for (const { should, not } of POLARITIES) {
  step(
    `{target} ${should} match {string}`,
    'Tries a regular expression on its value. Use ^ and $ to match the whole.',
    `Then "order number" ${should} match "^A-\\d+$"`,
    ({ browser }, target: Target, pattern: string) => browser.element(target).shouldMatch(pattern, { not }),
    { effect: 'matches pattern', overridable: not },
  );
}

for (const relation of ['the amount', 'more than', 'less than', 'at least', 'at most'] as const) {
  step(
    `{target} should be ${relation} {string}`,
    'Compares amounts or dates as a page prints them, so "$1,200.00" is more than "999".',
    `Then "total" should be ${relation} "59.70"`,
    ({ browser }, target: Target, wanted: string) => browser.element(target).shouldCompare(relation, wanted),
    { effect: 'compares', overridable: true },
  );

  step(
    `{target} should be ${relation} {string} as {string}`,
    'Says how to read a value that has two readings: "numbers with a decimal point", "numbers with a decimal comma", "day-month-year dates" or "month-day-year dates".',
    `Then "total" should be ${relation} "1200" as "numbers with a decimal comma"`,
    ({ browser }, target: Target, wanted: string, format: string) =>
      browser.element(target).shouldCompare(relation, wanted, format),
    { effect: 'compares', overridable: true },
  );
}

step(
  '{target} should have the attribute {string} set to {string}',
  'Compares an attribute, as the HTML has it.',
  'Then "help" should have the attribute "href" set to "/help"',
  ({ browser }, target: Target, name: string, value: string) =>
    browser.element(target).shouldHaveAttribute(name, value),
);

step(
  '{target} should have the attribute {string} containing {string}',
  'Looks for a part of an attribute.',
  'Then "help" should have the attribute "href" containing "help"',
  ({ browser }, target: Target, name: string, part: string) =>
    browser.element(target).shouldHaveAttribute(name, part, { part: true }),
  { overridable: true },
);

for (const { should, not } of POLARITIES) {
  step(
    `{target} ${should} have the attribute {string}`,
    'Looks for an attribute, whatever it is set to.',
    `Then "help" ${should} have the attribute "target"`,
    ({ browser }, target: Target, name: string) =>
      browser.element(target).shouldHaveAttribute(name, undefined, { not }),
    { overridable: true },
  );

  step(
    `{target} ${should} have the class {string}`,
    'Looks for a whole class name, so "active" is not found in "inactive".',
    `Then the "Billing" tab ${should} have the class "active"`,
    ({ browser }, target: Target, name: string) => browser.element(target).shouldHaveClass(name, { not }),
    { overridable: true },
  );
}

step(
  '{target} should have the style {string} set to {string}',
  'Compares a style as the browser has worked it out. A colour may be written in any way.',
  'Then "notice" should have the style "color" set to "red"',
  ({ browser }, target: Target, name: string, value: string) => browser.element(target).shouldHaveStyle(name, value),
);

step(
  '{target} should offer:',
  'Lists all the options that can be chosen, in order. A blank or disabled first option may be left out.',
  'Then "size" should offer:\n  | Small |\n  | Large |',
  ({ browser }, target: Target, table: Table) => browser.element(target).shouldOffer(table.raw().flat()),
  { takes: 'table' },
);

for (const { should, not } of POLARITIES) {
  step(
    `{target} ${should} offer {string}`,
    'Looks for one option among those that can be chosen.',
    `Then "size" ${should} offer "Large"`,
    ({ browser }, target: Target, text: string) => browser.element(target).shouldOfferOption(text, { not }),
    { effect: 'selects', overridable: true },
  );
}

for (const verb of ['be', 'contain']) {
  step(
    `the validation message of {target} should ${verb} {string}`,
    "Reads the error that the page ties to an invalid field, or else the browser's own, whose words differ between browsers.",
    `Then the validation message of "postcode" should ${verb} "Enter five digits"`,
    ({ browser }, target: Target, text: string) =>
      browser.element(target).shouldHaveValidationMessage(text, { part: verb === 'contain' }),
    { overridable: true },
  );
}

step(
  'I remember the value of {target} as {string}',
  'Keeps its value, for use as ${name}.',
  'When I remember the value of "total" as "before"',
  async ({ browser, values }, target: Target, name: string) =>
    values.remember(name, await browser.element(target).value()),
  { effect: 'remembers value', everyItem: false },
);
