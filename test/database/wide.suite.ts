// In a wide schema a rollback looks only where the triggers have left marks, and must miss nothing for that.
import { describe, expect, test } from 'vitest';
import { openWorker, rowsOf, spell } from './harness.js';
import { expectUndone, SHOP } from './undone.js';

const TABLES = ['customers', 'orders', 'items', 'visits'];

export function wideSuite(engine, server) {
  const wide = (count = 50) =>
    server().createDatabase(
      spell(
        engine,
        SHOP + Array.from({ length: count }, (_, at) => `CREATE TABLE w${at} (id $ID, note TEXT);`).join('\n'),
      ),
    );

  describe('a wide schema', () => {
    test('is rolled back, with its counters and checkpoints, and a change to it is noticed', async () => {
      const database = wide();
      const [dump, rows] = [database.dump(), rowsOf(database, TABLES)];
      const worker = await openWorker(database);
      expect(database.dump()).toContain('spec_run_scenario_marks_0');
      const refused = `customers (email) VALUES ('ada@example.test')`;
      const writes = [
        'DELETE FROM customers WHERE id = 1',
        `INSERT INTO w7 (note) VALUES ('x'); UPDATE visits SET seconds = 5`,
        `BEGIN; INSERT INTO customers (email) VALUES ('x'); ROLLBACK`,
        `INSERT INTO ${refused}`,
        {
          sqlite: `INSERT OR IGNORE INTO ${refused}`,
          mariadb: `INSERT IGNORE INTO ${refused}`,
          postgres: `INSERT INTO ${refused} ON CONFLICT DO NOTHING`,
        }[engine],
        engine === 'sqlite' ? 'DELETE FROM items' : 'TRUNCATE items',
        engine === 'mariadb'
          ? `LOCK TABLES orders WRITE, w1 WRITE; INSERT INTO orders () VALUES (); INSERT INTO w1 () VALUES (); UNLOCK TABLES`
          : 'DELETE FROM orders',
      ];
      for (const write of writes) {
        const scenario = await worker.begin();
        if (write === `INSERT INTO ${refused}`) database.trySql(write);
        else database.sql(write);
        await scenario.end();
        expect(rowsOf(database, TABLES), write).toEqual(rows);
        const { step, end } = await worker.begin();
        await step('I add to the "customers" table:', '| email |\n| new |');
        await step('the "customers" table should include:', '| id | email |\n| 4 | new |', 0);
        await end();
      }

      const { step, failure, end } = await worker.begin();
      await step('I add to the "w3" table:', '| note |\n| one |');
      await step('I save the checkpoint "one"');
      await step('I run the SQL:', `INSERT INTO w3 (note) VALUES ('two'); DELETE FROM orders WHERE id = 3`);
      await step(
        'the database changes since the checkpoint "one" should be:',
        '| table | added | removed |\n| w3 | 1 | |\n| orders | | 1 |\n| items | | 1 |',
        0,
      );
      await step('I roll the database back');
      await step('I roll back to the checkpoint "one"');
      await step('I add to the "w3" table:', '| note |\n| three |');
      await step('the "w3" table should show:', '| id | note |\n| 1 | one |\n| 2 | three |', 0);
      database.sql('CREATE INDEX late ON orders (total)');
      expect(await failure('the database should be unchanged')).toMatch(/"(late|orders)" was/);
      database.sql(`DROP INDEX late ${engine === 'mariadb' ? 'ON orders' : ''}`);
      await end();
      expect(await worker.close()).toEqual([]);
      expect(database.dump()).toBe(dump);
    });

    if (engine === 'postgres' && process.env.ALL_TESTS) {
      test("of 1,000 tables fits the server's default limit on locks", () =>
        expectUndone(wide(1000), TABLES, ['DELETE FROM customers']));
    }
  });
}
