import type { Target } from '../../model/target.js';
import type { Cell } from '../../model/values.js';
import type { Table } from '../../vocabulary/table.js';
import { inEachDatabase, step } from './step.js';

const about = { topic: 'Database: queries', uses: ['database'], effect: 'none' } as const;

const ROWS = '\n  | name     | price |\n  | Backpack | 19.90 |';

export const QUERY_STEPS = [
  ...inEachDatabase(
    'I query:',
    {
      ...about,
      takes: 'template',
      summary: 'Runs a query or calls a procedure, and keeps its rows as "the result". Each ${...} is sent as a value.',
      example: 'When I query:\n  """\n  SELECT name, price FROM products ORDER BY name\n  """',
    },
    (database, sql: string) => database.query(sql),
  ),

  step(
    'the result should be {value}',
    {
      ...about,
      summary: 'Checks a result of one row and one column. While it waits, the query is run again.',
      example: 'Then the result should be "5"',
    },
    function (value: Cell) {
      return this.database.result.shouldBe(value);
    },
  ),

  step(
    'the result should show:',
    {
      ...about,
      takes: 'table',
      summary: 'The result is these rows and no others; in this order, if the query has an ORDER BY.',
      example: `Then the result should show:${ROWS}`,
    },
    function (rows: Table) {
      return this.database.result.shouldShow(rows);
    },
  ),

  step(
    'the result should show, in any order:',
    {
      ...about,
      takes: 'table',
      summary: 'The result is these rows and no others.',
      example: `Then the result should show, in any order:${ROWS}`,
    },
    function (rows: Table) {
      return this.database.result.shouldShow(rows, { order: 'any' });
    },
  ),

  step(
    'I remember the result as {string}',
    {
      ...about,
      effect: 'remembers value',
      summary: 'Keeps a result of one row and one column as a ${value}.',
      example: 'When I remember the result as "order"',
    },
    function (name: string) {
      this.values.remember(name, this.database.result.value());
    },
  ),

  step(
    '{collection} should match the result',
    {
      ...about,
      uses: ['browser', 'database'],
      summary:
        "The items are the result's rows, in order. Its columns are named after elements; a shown $19.90 fits 19.9.",
      example: 'Then "products" should match the result',
    },
    function (collection: Target) {
      const { fits, ...rows } = this.database.result.forPage();
      return this.browser.collection(collection).shouldShow(rows, { order: 'same', fits });
    },
  ),
];
