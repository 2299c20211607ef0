import type { Table, Target } from '../src/index.js';
import { browserSteps } from './define.js';

const step = browserSteps('Collections', { everyItem: true });

const ROWS = '\n  | name     | quantity |\n  | Backpack | 2        |\n  | Lamp     | ${any}   |';
const withRows = { effect: 'names columns', takes: 'table' } as const;

step(
  '{collection} should have {whole number} item(s)',
  'Counts its visible items. The number may be worked out, as in "${n + 1}".',
  'Then "lines" should have 3 items',
  ({ browser }, target: Target, count: number) => browser.collection(target).shouldHaveCount(count),
);

for (const bound of ['at least', 'at most', 'more than', 'less than'] as const) {
  const words = bound.replace('less', 'fewer');
  step(
    `{collection} should have ${words} {whole number} item(s)`,
    'Sets a limit to their number.',
    `Then "lines" should have ${words} 3 items`,
    ({ browser }, target: Target, count: number) => browser.collection(target).shouldHaveCount(count, bound),
    { overridable: true },
  );
}

step(
  'I remember the number of items in {collection} as {string}',
  'Keeps the count, for use as ${name}.',
  'When I remember the number of items in "lines" as "n"',
  async ({ browser, values }, target: Target, name: string) =>
    values.remember(name, String(await browser.collection(target).count())),
  { effect: 'remembers value', everyItem: false, overridable: true },
);

step(
  '{collection} should include {string}',
  'The map has exactly one item with this key.',
  'Then "lines" should include "Backpack"',
  ({ browser }, target: Target, key: string) => browser.collection(target).shouldInclude(key),
  { effect: 'names key' },
);

step(
  '{collection} should not include {string}',
  'The map has no item with this key.',
  'Then "lines" should not include "Lamp"',
  ({ browser }, target: Target, key: string) => browser.collection(target).shouldInclude(key, { not: true }),
  { effect: 'names key' },
);

step(
  '{collection} should show:',
  'It has exactly these items, in this order. The heading names elements of an item.',
  `Then "lines" should show:${ROWS}`,
  ({ browser }, target: Target, table: Table) => browser.collection(target).shouldShow(table),
  withRows,
);

step(
  '{collection} should show, in any order:',
  'It has exactly these items.',
  `Then "lines" should show, in any order:${ROWS}`,
  ({ browser }, target: Target, table: Table) => browser.collection(target).shouldShow(table, { order: 'any' }),
  withRows,
);

step(
  '{collection} should include:',
  'It has these items, and maybe others.',
  `Then "lines" should include:${ROWS}`,
  ({ browser }, target: Target, table: Table) => browser.collection(target).shouldShow(table, { order: 'subset' }),
  withRows,
);

step(
  '{collection} should not include:',
  'It has none of these items.',
  `Then "lines" should not include:${ROWS}`,
  ({ browser }, target: Target, table: Table) => browser.collection(target).shouldShowNoneOf(table),
  withRows,
);

for (const direction of ['ascending', 'descending'] as const) {
  step(
    `{collection} should be sorted by {string} ${direction}`,
    'Reads the values as dates, amounts or text, whichever they are.',
    `Then "lines" should be sorted by "price" ${direction}`,
    ({ browser }, target: Target, element: string) => browser.collection(target).shouldBeSorted(element, direction),
    { effect: 'sorts by' },
  );

  step(
    `{collection} should be sorted by {string} ${direction} as {string}`,
    'Says how to read them: "text", "numbers with a decimal point", "numbers with a decimal comma", "day-month-year dates" or "month-day-year dates".',
    `Then "orders" should be sorted by "date" ${direction} as "day-month-year dates"`,
    ({ browser }, target: Target, element: string, format: string) =>
      browser.collection(target).shouldBeSorted(element, direction, format),
    { effect: 'sorts by' },
  );
}

for (const how of ['gained', 'lost'] as const) {
  step(
    `{collection} should have ${how} {string}`,
    'Compares it with the look before the latest action.',
    `Then "lines" should have ${how} "Lamp"`,
    ({ browser }, target: Target, key: string) => browser.collection(target).shouldHave(how, key),
  );
}

step(
  'I remember {target} as {string}',
  'Gives this very item a name, and follows it from then on.',
  'When I remember item 2 in "results" as "my pick"',
  ({ browser }, target: Target, name: string) => browser.element(target).rememberAs(name),
  { effect: 'remembers item', everyItem: false },
);
