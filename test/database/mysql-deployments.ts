import { describe, expect, onTestFinished, test } from 'vitest';
import { SessionOf } from '../../src/database/connection/session.js';
import { openWorker, rowsOf, spell } from './harness.js';
import { expectUndone, SHOP } from './undone.js';

const TABLES = ['customers', 'orders', 'items', 'visits'];

/** Calls `meanwhile` once, after spec-run's first statement that fits `after`, whatever came of it, or before one that fits `before`. */
function interleave({ before, after }, meanwhile) {
  const { query } = SessionOf.prototype;
  const undo = () => void (SessionOf.prototype.query = query);
  onTestFinished(undo);
  const met = { times: 0 };
  const call = () => (undo(), met.times++, meanwhile());
  SessionOf.prototype.query = async function (sql, ...rest) {
    if (before?.test(sql)) await call();
    return query.call(this, sql, ...rest).finally(() => after?.test(sql) && call());
  };
  return met;
}

export function mysqlDeployments(server, { isMysql }) {
  const shop = (more = '') => server().createDatabase(spell('mariadb', SHOP + more));
  function setGlobal(database, name, value) {
    const before = database.asAdministrator(`SELECT @@${name}; SET GLOBAL ${name} = ${value}`);
    onTestFinished(() => void database.asAdministrator(`SET GLOBAL ${name} = ${before}`));
  }

  describe(isMysql ? 'MySQL' : 'MariaDB', () => {
    test('rolls back InnoDB and MyISAM tables together', () =>
      expectUndone(
        shop('CREATE TABLE hits (id INT PRIMARY KEY) ENGINE = MyISAM'),
        [...TABLES, 'hits'],
        ['DELETE FROM orders; INSERT INTO hits VALUES (1)'],
      ));

    test('stops a write that takes too long, and goes on', async () => {
      const { failure, step } = await (await openWorker(shop())).begin();
      expect(await failure('I run the SQL:', 'UPDATE customers SET visits = 1 + SLEEP(100)', 0)).toContain(
        'stopped after 2s',
      );
      await step('the database should be unchanged');
    });

    test('a server that is read only is said to be so', async () => {
      const database = shop();
      setGlobal(database, 'read_only', 1);
      await expect(openWorker(database)).rejects.toThrow('If it is a replica');
    });

    if (isMysql) {
      test('with the binary log on, names the setting that is needed, before it migrates', async () => {
        const database = shop();
        const dump = database.dump();
        setGlobal(database, 'log_bin_trust_function_creators', 0);
        const opening = openWorker(database, { migrations: 'db', files: { 'db/1.sql': 'CREATE TABLE more (n INT)' } });
        await expect(opening).rejects.toThrow(/^(?![^]*every right)[^]*SET GLOBAL log_bin_trust_function_creators/);
        expect(database.dump()).toBe(dump);
      });
      return;
    }

    test('works where every table must have a primary key', async () => {
      const database = shop();
      setGlobal(database, 'innodb_force_primary_key', 1);
      await expectUndone(database, TABLES, ['DELETE FROM customers; DELETE FROM visits']);
      const { step } = await (await openWorker(database)).begin();
      await step('I run the SQL:', 'DELETE FROM items; DELETE FROM visits WHERE seconds = 1');
      await step('I save the checkpoint "a"');
      await step('I roll the database back');
      await step('I roll back to the checkpoint "a"');
      await step('the "visits" table should have 1 row', undefined, 0);
    });

    /** A scenario has made this change. Gives its end, and the checks that it was all undone. */
    async function afterChange(change) {
      const database = shop();
      const rows = rowsOf(database, TABLES);
      const worker = await openWorker(database);
      const scenario = await worker.begin();
      database.sql(change);
      const app = database.connect();
      onTestFinished(app.close);
      const expectBaseline = async () => {
        await worker.begin();
        expect(rowsOf(database, TABLES)).toEqual(rows);
        expect(await worker.close()).toEqual([]);
      };
      return { database, app, end: scenario.end, expectBaseline };
    }

    test('a cascade that begins just before the logs are locked is undone', async () => {
      const { database, end, expectBaseline } = await afterChange('UPDATE customers SET visits = 1');
      const met = interleave({ before: /SET taken = 1/ }, () => database.sql('DELETE FROM customers WHERE id = 1'));
      await end();
      expect(met.times).toBe(1);
      await expectBaseline();
    });

    // The client ends at its first error, so a deadlock fails these.
    test('a late transaction that writes to the same tables in another order is not given up', async () => {
      const { app, end, expectBaseline } = await afterChange(
        'UPDATE customers SET visits = 1; UPDATE visits SET seconds = 2',
      );
      await app.send('BEGIN; SELECT * FROM visits FOR UPDATE');
      let late;
      interleave(
        { before: /^DELETE FROM `visits`/ },
        () => void (late = app.send('UPDATE customers SET visits = 2 WHERE id = 1; COMMIT')),
      );
      await end();
      await expect(late).resolves.toBeDefined();
      await expectBaseline();
    });

    test("a late transaction that holds a table's child is not given up while the counter is set back", async () => {
      const { app, end, expectBaseline } = await afterChange(`INSERT INTO customers (email) VALUES ('new')`);
      await app.send('BEGIN; SELECT count(*) FROM orders; SELECT count(*) FROM customers');
      const met = interleave({ after: /^ALTER TABLE `customers`/ }, () =>
        app.send('UPDATE customers SET visits = 2; COMMIT'),
      );
      await end();
      expect(met.times).toBe(1);
      await expectBaseline();
    });
  });
}
