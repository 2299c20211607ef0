import type { Table } from '../../vocabulary/table.js';
import { inEachDatabase, step } from './step.js';

const about = { topic: 'Database: tables and changes', uses: ['database'], effect: 'none' } as const;

const ROWS = '\n  | status | total |\n  | paid   | 19.90 |';
const CHANGES = '\n  | table  | added | changed | removed |\n  | orders | 1     | 0       | 0       |';
const NO_CHANGES = { heading: ['table'], body: [] };

export const CHECK_STEPS = [
  ...inEachDatabase(
    'the {string} table should have {int} row(s)',
    { ...about, summary: 'Counts the rows of a table or view.', example: 'Then the "orders" table should have 2 rows' },
    (database, table: string, count: number) => database.table(table).shouldHaveRows(count),
  ),

  ...inEachDatabase(
    'the {string} table should include:',
    {
      ...about,
      takes: 'table',
      summary: 'Each of these rows is there. Only the columns named are compared, each by its type.',
      example: `Then the "orders" table should include:${ROWS}`,
    },
    (database, table: string, rows: Table) => database.table(table).shouldInclude(rows),
  ),

  ...inEachDatabase(
    'the {string} table should not include:',
    {
      ...about,
      takes: 'table',
      summary: 'None of these rows is there.',
      example: `Then the "orders" table should not include:${ROWS}`,
    },
    (database, table: string, rows: Table) => database.table(table).shouldNotInclude(rows),
  ),

  ...inEachDatabase(
    'the {string} table should show:',
    {
      ...about,
      takes: 'table',
      summary: 'These rows are there, in any order, and no others.',
      example: `Then the "orders" table should show:${ROWS}`,
    },
    (database, table: string, rows: Table) => database.table(table).shouldShow(rows),
  ),

  ...(['unique', 'foreign key', 'check', 'not null'] as const).flatMap((violation) =>
    inEachDatabase(
      `adding to the {string} table should fail with a ${violation} violation:`,
      {
        ...about,
        effect: 'writes data',
        takes: 'table',
        summary: `A ${violation} constraint on a listed column refuses these rows. None of them stays, even if the database accepts them.`,
        example: `Then adding to the "orders" table should fail with a ${violation} violation:${ROWS}`,
      },
      (database, table: string, rows: Table) => database.table(table).shouldRefuse(rows, violation),
    ),
  ),

  step(
    'the database should be unchanged',
    {
      ...about,
      summary: 'Every row is as it was when the scenario began. Rows that the scenario added count as changes.',
      example: 'Then the database should be unchanged',
    },
    function () {
      return this.database.changesShouldBe(NO_CHANGES);
    },
  ),

  step(
    'the database should be unchanged since the checkpoint {string}',
    {
      ...about,
      effect: 'needs checkpoint',
      summary: 'Every row is as it was at the checkpoint.',
      example: 'Then the database should be unchanged since the checkpoint "before paying"',
    },
    function (checkpoint: string) {
      return this.database.changesShouldBe(NO_CHANGES, checkpoint);
    },
  ),

  step(
    'the database changes should be:',
    {
      ...about,
      takes: 'table',
      summary: 'Counts the rows that differ from when the scenario began. A table that is not listed is unchanged.',
      example: `Then the database changes should be:${CHANGES}`,
    },
    function (changes: Table) {
      return this.database.changesShouldBe(changes);
    },
  ),

  step(
    'the database changes since the checkpoint {string} should be:',
    {
      ...about,
      effect: 'needs checkpoint',
      takes: 'table',
      summary: 'Counts the rows that differ from the checkpoint.',
      example: `Then the database changes since the checkpoint "before paying" should be:${CHANGES}`,
    },
    function (checkpoint: string, changes: Table) {
      return this.database.changesShouldBe(changes, checkpoint);
    },
  ),
];
