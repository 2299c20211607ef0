import type { Table } from '../../vocabulary/table.js';
import { inEachDatabase, step } from './step.js';

const about = { topic: 'Database: data and rollback', uses: ['database'] } as const;

export const DATA_STEPS = [
  step(
    'the {string} data is loaded',
    {
      ...about,
      effect: 'loads data',
      summary:
        'Loads a dataset and those that it includes, each once. Its named rows become values, such as ${alice.id}.',
      example: 'Given the "Customers" data is loaded',
    },
    function (dataset: string) {
      return this.database.load(dataset);
    },
  ),

  ...inEachDatabase(
    'I add to the {string} table:',
    {
      ...about,
      effect: 'writes data',
      takes: 'table',
      summary: 'Adds all of these rows, or none. A column "_as" gives a row a name.',
      example: 'Given I add to the "customers" table:\n  | _as | name | zip   |\n  | bob | Bob  | 01234 |',
    },
    (database, table: string, rows: Table) => database.table(table).add(rows),
  ),

  ...inEachDatabase(
    'I run the SQL:',
    {
      ...about,
      effect: 'writes data',
      takes: 'template',
      summary: 'Runs one statement or several. Each ${...} is sent as a value, never as part of the SQL.',
      example: 'When I run the SQL:\n  """\n  UPDATE orders SET placed = ${today-30d}\n  """',
    },
    (database, sql: string) => database.run(sql),
  ),

  step(
    'I save the checkpoint {string}',
    {
      ...about,
      effect: 'saves checkpoint',
      summary: 'Notes how the database is now, for the rest of the scenario.',
      example: 'Given I save the checkpoint "before paying"',
    },
    function (name: string) {
      return this.database.saveCheckpoint(name);
    },
  ),

  step(
    'I roll back to the checkpoint {string}',
    {
      ...about,
      effect: 'needs checkpoint',
      summary: 'Undoes what anyone has changed since the checkpoint.',
      example: 'When I roll back to the checkpoint "before paying"',
    },
    function (name: string) {
      return this.database.rollBack(name);
    },
  ),

  step(
    'I roll the database back',
    {
      ...about,
      effect: 'rolls back',
      summary: 'Undoes all that has changed since the scenario began. This happens after each scenario anyway.',
      example: 'When I roll the database back',
    },
    function () {
      return this.database.rollBack();
    },
  ),
];
