import { describe, expect, test } from 'vitest';
import { openWorker, rowsOf, spell } from './harness.js';
import { expectUndone, SHOP } from './undone.js';

const triggers = {
  sqlite: `CREATE TRIGGER note_order AFTER INSERT ON orders BEGIN
      INSERT INTO audit (what) VALUES ('ordered; né'); UPDATE orders SET total = total + 1 WHERE id = NEW.id; END;
    CREATE TRIGGER keep_audit BEFORE DELETE ON audit BEGIN SELECT RAISE(ABORT, 'append only'); END;
    CREATE INDEX made_after_the_triggers ON orders (total);`,
  mariadb: `SET sql_mode = 'ANSI_QUOTES'; SET NAMES utf8mb3;
    CREATE TRIGGER add_fee BEFORE INSERT ON "orders" FOR EACH ROW SET NEW.total = NEW.total + 1;
    SET sql_mode = DEFAULT; SET NAMES utf8mb4;
    CREATE TRIGGER note_order AFTER INSERT ON orders FOR EACH ROW INSERT INTO audit (what) VALUES ('ordered; né');
    SET NAMES latin1;
    CREATE TRIGGER a_first AFTER INSERT ON orders FOR EACH ROW PRECEDES note_order SET @seen = 'é';
    CREATE TRIGGER keep_audit BEFORE DELETE ON audit FOR EACH ROW SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'append only';`,
  postgres: `CREATE FUNCTION note() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      INSERT INTO audit (what) VALUES ('ordered; né'); NEW.total = NEW.total + 1; RETURN NEW; END $$;
    CREATE TRIGGER note_order BEFORE INSERT ON orders FOR EACH ROW EXECUTE FUNCTION note();
    CREATE RULE keep_audit AS ON DELETE TO audit DO INSTEAD NOTHING;`,
};

export function rollbackSuite(engine, server, { isMysql }) {
  const shop = (more = '') => server().createDatabase(spell(engine, SHOP + more));
  const only = (...engines) => (engines.includes(engine) ? test : () => {});

  const TABLES = ['customers', 'orders', 'items', 'visits'];

  describe('restore', () => {
    test('undoes cascades, changed keys, swapped unique values and tables with no key', () =>
      expectUndone(shop(), TABLES, [
        `INSERT INTO customers (email) VALUES ('new@example.test'); INSERT INTO orders (customer_id) VALUES (4)`,
        'DELETE FROM customers WHERE id = 1',
        'UPDATE orders SET id = 50 WHERE id = 1',
        'UPDATE orders SET id = 9 WHERE id = 1; UPDATE orders SET id = 1 WHERE id = 3; UPDATE orders SET id = 3 WHERE id = 9',
        'UPDATE orders SET customer_id = 3 WHERE id = 1; DELETE FROM customers WHERE id = 3',
        `DELETE FROM customers WHERE id = 1; INSERT INTO customers VALUES (1, 'ada@example.test', 0)`,
        `UPDATE customers SET email = 'x' WHERE id = 1; UPDATE customers SET email = 'ada@example.test' WHERE id = 2;
         UPDATE customers SET email = 'bob@example.test' WHERE id = 1`,
        `UPDATE customers SET email = 'ADA@example.test' WHERE id = 1`,
        `DELETE FROM visits WHERE page = 'cart'; INSERT INTO visits VALUES ('home', 1)`,
        {
          sqlite: 'DELETE FROM items; DELETE FROM visits',
          mariadb: 'TRUNCATE items; TRUNCATE visits',
          postgres: 'TRUNCATE customers, visits RESTART IDENTITY CASCADE',
        }[engine],
        engine === 'postgres'
          ? `INSERT INTO customers (email) VALUES ('ada@example.test') ON CONFLICT (email) DO UPDATE SET visits = 3`
          : `REPLACE INTO customers (email) VALUES ('ada@example.test')`,
      ]));

    test('gives every scenario the same next id, and leaves the application its own ids and row counts', async () => {
      const database = shop();
      const worker = await openWorker(database);
      const [id, count] = {
        sqlite: ['last_insert_rowid()', 'changes()'],
        mariadb: ['LAST_INSERT_ID()', 'ROW_COUNT()'],
        postgres: ['lastval()', '1'],
      }[engine];
      for (let round = 0; round < 2; round++) {
        const scenario = await worker.begin();
        expect(database.sql(`INSERT INTO customers (email) VALUES ('new'); SELECT ${id}, ${count}`)).toBe('4|1');
        await scenario.end();
      }
    });

    test("keeps the application's triggers working in scenarios, and out of the rollback", async () => {
      const database = shop(`CREATE TABLE audit (id $ID, what VARCHAR(40)); ${triggers[engine]}`);
      await expectUndone(
        database,
        [...TABLES, 'audit'],
        ['DELETE FROM customers', 'INSERT INTO orders (customer_id, total) VALUES (2, 1.5)'],
      );
      await openWorker(database);
      expect(
        database.sql(
          `INSERT INTO orders (total) VALUES (1.25); SELECT total, what FROM orders, audit WHERE orders.id = 4`,
        ),
      ).toBe('2.25|ordered; né');
    });

    test('copes with generated columns, cycles, binary keys and awkward names', () => {
      const odd = engine === 'mariadb' ? '`a "b``c` ' : '"a ""b`c" ';
      const bytes = (hex) => (engine === 'postgres' ? `'\\x${hex}'` : `x'${hex}'`);
      const schema = `
        CREATE TABLE teams (id INT PRIMARY KEY, lead_id INT, twice INT GENERATED ALWAYS AS (id * 2) STORED ${engine === 'sqlite' ? ', FOREIGN KEY (lead_id) REFERENCES people (id)' : ''});
        CREATE TABLE people (id INT PRIMARY KEY, team_id INT NOT NULL, FOREIGN KEY (team_id) REFERENCES teams (id));
        ${engine === 'sqlite' ? '' : 'ALTER TABLE teams ADD FOREIGN KEY (lead_id) REFERENCES people (id);'}
        CREATE TABLE ${odd} (${odd} $BYTES PRIMARY KEY, k0 DOUBLE PRECISION, big BIGINT);
        INSERT INTO teams (id) VALUES (0); INSERT INTO people VALUES (7, 0); UPDATE teams SET lead_id = 7;
        INSERT INTO ${odd} VALUES (${bytes('00ff')}, 0.1, 9007199254740993), (${bytes('00')}, 1e300, NULL);`;
      return expectUndone(
        server().createDatabase(spell(engine, schema)),
        ['teams', 'people', odd],
        [
          'UPDATE teams SET lead_id = NULL; DELETE FROM people; DELETE FROM teams',
          'INSERT INTO teams (id) VALUES (2); INSERT INTO people VALUES (8, 2); UPDATE teams SET lead_id = 8',
          `UPDATE ${odd} SET ${odd} = ${bytes('0000')}, big = big - 1 WHERE big > 0`,
        ],
      );
    });

    test('undoes a write that arrives between two scenarios', async () => {
      const database = shop();
      const worker = await openWorker(database);
      await (await worker.begin()).end();
      database.sql('DELETE FROM customers');
      await (await worker.begin()).step('the "items" table should have 3 rows', undefined, 0);
    });

    test('never touches an ignored table, even one whose rows point at a row that is rolled back', async () => {
      const database = shop(
        'CREATE TABLE job_log (id $ID, customer_id INT, FOREIGN KEY (customer_id) REFERENCES customers (id) ON DELETE CASCADE);',
      );
      const worker = await openWorker(database, { ignore: ['JOB_LOG'] });
      for (const round of [1, 2]) {
        const scenario = await worker.begin();
        database.sql(`INSERT INTO job_log (customer_id) VALUES (1)`);
        await scenario.step('the database should be unchanged');
        database.sql(`INSERT INTO customers (email) VALUES ('new'); INSERT INTO job_log (customer_id) VALUES (4)`);
        await scenario.end();
        expect(database.sql('SELECT count(*), max(id) FROM job_log; SELECT count(*) FROM customers')).toBe(
          `${round * 2}|${round * 2}\n3`,
        );
      }
      await worker.close();
      await expect(openWorker(database, { ignore: ['job_logs'] })).rejects.toThrow('Did you mean "job_log"?');
    });

    test('reports a change of schema, puts the rows back, and goes on', async () => {
      const database = shop();
      const worker = await openWorker(database);
      const first = await worker.begin();
      database.sql(
        'ALTER TABLE customers ADD COLUMN note VARCHAR(9); CREATE TABLE extra (n INT); DROP TABLE visits; DELETE FROM orders',
      );
      const { message } = await first.end().catch((error) => error);
      for (const part of [
        'table "customers" was changed',
        'table "extra" was created',
        'table "visits" was dropped',
        'rows of "visits" could not be put back',
      ]) {
        expect(message).toContain(part);
      }
      const second = await worker.begin();
      await second.step('the "items" table should have 3 rows');
      database.sql(`UPDATE customers SET note = 'x'; INSERT INTO extra VALUES (1)`);
      await second.end();
      expect(database.sql('SELECT count(note) FROM customers; SELECT count(*) FROM extra')).toBe('0\n0');
      database.sql('DROP TABLE extra; CREATE TABLE extra (n INT)');
      expect(String(await worker.close())).toContain('table "extra" was changed');
      expect(database.dump()).not.toContain('spec_run');
    });

    test('names the connection that blocks the rollback, and can finish once it has gone', async () => {
      const database = shop();
      const dump = database.dump();
      const worker = await openWorker(database, { timeout: '1s' });
      const scenario = await worker.begin();
      const app = database.connect();
      const id = await app.send(
        `UPDATE customers SET visits = 1; BEGIN; UPDATE customers SET visits = 2; SELECT ${{ sqlite: 0, mariadb: 'CONNECTION_ID()', postgres: 'pg_backend_pid()' }[engine]}`,
      );
      const error = await scenario.end().catch((thrown) => thrown);
      expect(error.name).toBe('Unavailable');
      expect(error.message).toMatch(
        engine === 'sqlite' ? /held by:\s+process \d+ \(sqlite3\)/ : new RegExp(`held by:[^]*connection ${id} `),
      );
      await app.close();
      await worker.close();
      expect(database.dump()).toBe(dump);
    });

    test('rolls back to checkpoints in any order, with their counters', async () => {
      const database = shop();
      const { step, failure, end } = await (await openWorker(database)).begin();
      const state = () => rowsOf(database, TABLES);
      const states = { start: state() };
      const writes = {
        one: `DELETE FROM customers WHERE id = 2; INSERT INTO customers (email) VALUES ('d'); INSERT INTO visits VALUES ('one', 1)`,
        two: `DELETE FROM customers WHERE id IN (1, 4); INSERT INTO customers (email) VALUES ('e'); DELETE FROM visits`,
      };
      for (const [name, write] of Object.entries(writes)) {
        database.sql(write);
        await step(`I save the checkpoint "${name}"`);
        states[name] = state();
      }
      await step('the database should be unchanged since the checkpoint "two"');
      await step(
        'the database changes since the checkpoint "one" should be:',
        `
        | table     | added | changed | removed |
        | customers | 1     | 0       | 2       |
        | orders    |       |         | 2       |
        | items     | 0     | 0       | 2       |
        | visits    | 0     | 0       | \${any} |`,
      );
      for (const name of ['one', 'start', 'two', 'one']) {
        await step(name === 'start' ? 'I roll the database back' : `I roll back to the checkpoint "${name}"`);
        expect(state(), name).toEqual(states[name]);
      }
      expect(database.sql(`INSERT INTO customers (email) VALUES ('f'); SELECT max(id) FROM customers`)).toBe('5');
      expect(await failure('I roll back to the checkpoint "onee"')).toContain('Did you mean "one"?');
      await end();
      expect(state()).toEqual(states.start);
    });

    test('counts net changes, and attaches the rows before and after to a failed scenario', async () => {
      const database = shop();
      const { step, failure, end, attached } = await (await openWorker(database)).begin();
      database.sql('UPDATE customers SET visits = 1; UPDATE customers SET visits = 0');
      await step('the database should be unchanged');
      database.sql(
        `UPDATE customers SET email = 'Ada@example.test' WHERE id = 1; DELETE FROM orders WHERE id = 3; INSERT INTO visits VALUES ('home', 1)`,
      );
      const counts =
        '| table | added | changed | removed |\n| customers | 0 | 1 | 0 |\n| orders | 0 | 0 | 1 |\n| visits | 1 | 0 | 0 |';
      await step('the database changes should be:', `${counts}\n| items | 0 | 0 | 1 |`);
      expect(await failure('the database changes should be:', counts)).toContain('"items" has 1 removed, not 0.');
      const lines = [
        'customers: 0 added, 1 changed, 0 removed',
        'items: 0 added, 0 changed, 1 removed',
        'orders: 0 added, 0 changed, 1 removed',
        'visits: 1 added, 0 changed, 0 removed',
      ];
      expect(await failure('the database should be unchanged')).toContain(`began:\n  ${lines.join('\n  ')}\nWaited`);
      await end(true);
      expect(attached['Database changes']).toBe(lines.join('\n'));
      expect(attached['Database rows, before and after']).toContain(
        [
          '  |        | id | email            | visits |',
          '  | before | 1  | ada@example.test | 0      |',
          '  | after  | 1  | Ada@example.test | 0      |',
        ].join('\n'),
      );
    });

    test('finds a write that passed the triggers by, when the run ends', async () => {
      const database = shop();
      const dump = database.dump();
      const worker = await openWorker(database);
      const write = 'UPDATE customers SET visits = 7 WHERE id = 2';
      const always = ['truncate', 'insert', 'update', 'delete'].map(
        (each) => `ENABLE ALWAYS TRIGGER spec_run_scenario_${each}_0`,
      );
      database.sql(
        {
          sqlite: `.dbconfig enable_trigger off\n${write}`,
          mariadb: `SET @spec_run_loading_0 = 1; ${write}`,
          postgres: `ALTER TABLE customers DISABLE TRIGGER USER; ${write}; ALTER TABLE customers ${always}`,
        }[engine],
      );
      expect(String(await worker.close())).toContain('"customers" were changed in a way that the journal cannot see');
      expect(database.dump()).toBe(dump);
    });

    for (const mode of ['WAL', 'DELETE']) {
      only('sqlite')(`works beside an application that holds the file open in ${mode} mode`, async () => {
        const database = shop(
          `PRAGMA journal_mode = ${mode}; CREATE TABLE audit (id $ID, what TEXT); ${triggers.sqlite}`,
        );
        const app = database.connect();
        await app.send('SELECT 1 FROM customers WHERE 0');
        const worker = await openWorker(database);
        for (let round = 0; round < 2; round++) {
          const scenario = await worker.begin();
          await app.send('INSERT INTO orders (total) VALUES (1)');
          await scenario.step('the "audit" table should have 1 row', undefined, 0);
          await scenario.end();
        }
        await worker.close();
        expect(await app.send('SELECT count(*) FROM orders; PRAGMA journal_mode; PRAGMA integrity_check')).toBe(
          `3\n${mode.toLowerCase()}\nok`,
        );
        await app.close();
      });
    }

    only('sqlite')('sees what REPLACE displaces through any unique index, and restores full-text tables', () =>
      expectUndone(
        server().createDatabase(`
          CREATE TABLE users (name TEXT PRIMARY KEY COLLATE NOCASE, email TEXT, code ANY, live INT) STRICT;
          CREATE UNIQUE INDEX by_email ON users (lower(email) DESC) WHERE live = 1;
          CREATE TABLE tags (tag TEXT COLLATE NOCASE PRIMARY KEY, n UNIQUE) WITHOUT ROWID;
          CREATE VIRTUAL TABLE docs USING fts5 (body);
          INSERT INTO users VALUES ('ada', 'Ada@x', '007', 1), ('bob', 'bob@x', 7.0, 1), ('cy', CAST(x'ff00fe' AS TEXT), x'07', 0);
          INSERT INTO tags VALUES ('a', 1), ('b', 2); INSERT INTO docs VALUES ('red lamp');`),
        ['users', 'tags', `docs('lamp')`],
        [
          `REPLACE INTO users VALUES ('new', 'ADA@X', 1, 1)`,
          `REPLACE INTO users VALUES ('BOB', 'other', 1, 1); DELETE FROM users WHERE live = 0`,
          `UPDATE OR REPLACE users SET email = 'BOB@x' WHERE name = 'ada'; DELETE FROM users WHERE name = 'ada'`,
          `REPLACE INTO tags VALUES ('A', 2)`,
          `DELETE FROM docs; INSERT INTO docs VALUES ('blue lamp')`,
        ],
      ),
    );

    only('mariadb')('restores binary text, MyISAM, partitions, sequences and ON UPDATE timestamps', () =>
      expectUndone(
        server().createDatabase(`SET sql_mode = '';
          CREATE TABLE page (id INT UNSIGNED PRIMARY KEY AUTO_INCREMENT, title VARBINARY(255) NOT NULL UNIQUE, touched BINARY(14), body MEDIUMBLOB,
            kind ENUM('a', 'b'), share FLOAT, born DATE, flags BIT(9), changed TIMESTAMP(6) DEFAULT NOW(6) ON UPDATE NOW(6)) DEFAULT CHARSET = binary;
          CREATE TABLE searchindex (id INT UNSIGNED NOT NULL AUTO_INCREMENT UNIQUE, body MEDIUMTEXT, FULLTEXT (body)) ENGINE = MyISAM;
          CREATE TABLE cache (name BLOB NOT NULL, n INT, PRIMARY KEY (name(10)));
          CREATE TABLE parts (id INT PRIMARY KEY) PARTITION BY RANGE (id) (PARTITION low VALUES LESS THAN (10), PARTITION high VALUES LESS THAN MAXVALUE);
          ${isMysql ? '' : 'CREATE SEQUENCE numbers; DO NEXTVAL(numbers);'}
          INSERT INTO page (title, touched, body, kind, share, born, flags) VALUES ('Main_Page', '20240101000000', x'ff00', 'nonsense', 0.1234567, '0000-00-00', 300);
          INSERT INTO searchindex VALUES (1, 'welcome'); INSERT INTO cache VALUES ('a long name of a key', 1); INSERT INTO parts VALUES (1), (20);`),
        ['page', 'searchindex', 'cache', 'parts'],
        [
          `UPDATE page SET touched = '20250101000000'; REPLACE INTO cache VALUES ('a long name too', ${isMysql ? 2 : 'NEXTVAL(numbers)'})`,
          `BEGIN; REPLACE INTO searchindex VALUES (1, 'other'), (5, 'more'); ROLLBACK`,
          'ALTER TABLE parts TRUNCATE PARTITION high',
          'TRUNCATE page; TRUNCATE searchindex',
          'LOCK TABLES page WRITE; DELETE FROM page; UNLOCK TABLES',
        ],
      ),
    );

    only('mariadb')('outlasts triggers that another account has defined, and leaves them as they are', () => {
      const database = shop('CREATE TABLE audit (id $ID, what VARCHAR(40));');
      database.asAdministrator(`CREATE TRIGGER add_fee BEFORE INSERT ON orders FOR EACH ROW SET NEW.total = NEW.total + 1;
        CREATE TRIGGER count_order AFTER INSERT ON orders FOR EACH ROW UPDATE customers SET visits = visits + 1 WHERE id = NEW.customer_id;
        CREATE TRIGGER note AFTER DELETE ON customers FOR EACH ROW INSERT INTO audit (what) VALUES (OLD.email)`);
      return expectUndone(
        database,
        [...TABLES, 'audit'],
        ['UPDATE orders SET total = 0', 'DELETE FROM customers WHERE id = 1'],
      );
    });

    only('postgres')(
      'restores partitions, identities, other schemas and references to columns that are not the key',
      () =>
        expectUndone(
          server().createDatabase(`CREATE SCHEMA "Other One";
          CREATE TABLE "Other One".codes (id INT PRIMARY KEY, code TEXT UNIQUE, serial INT GENERATED ALWAYS AS IDENTITY, data JSON, tags TEXT[]);
          CREATE TABLE events (id INT GENERATED ALWAYS AS IDENTITY, day DATE, code TEXT REFERENCES "Other One".codes (code) ON UPDATE CASCADE ON DELETE SET NULL,
            PRIMARY KEY (id, day)) PARTITION BY RANGE (day);
          CREATE TABLE early PARTITION OF events FOR VALUES FROM (MINVALUE) TO ('2030-01-01'); CREATE TABLE late PARTITION OF events DEFAULT;
          COMMENT ON CONSTRAINT events_code_fkey ON events IS 'it''s kept';
          CREATE TABLE base (n INT); CREATE TABLE heir (m INT) INHERITS (base);
          INSERT INTO "Other One".codes VALUES (1, 'a', DEFAULT, '{"a":  1}', '{x}'), (2, 'b', DEFAULT, NULL, NULL);
          INSERT INTO events (day, code) VALUES ('2020-01-01', 'a'), ('2040-01-01', 'b'); INSERT INTO base VALUES (1); INSERT INTO heir VALUES (-2, 3);
          ALTER TABLE heir ADD CHECK (n > 0) NOT VALID;`),
          ['"Other One".codes', 'events', 'base'],
          [
            `UPDATE events SET day = '2050-01-01'; INSERT INTO events (day) VALUES ('2021-01-01')`,
            `UPDATE "Other One".codes SET code = code || 'x'`,
            `UPDATE "Other One".codes SET serial = DEFAULT, data = '{"a": 1}'`,
            `DELETE FROM "Other One".codes WHERE id = 1; INSERT INTO "Other One".codes (id, code) VALUES (5, 'a')`,
            'TRUNCATE events; UPDATE base SET n = 9',
          ],
        ),
    );

    only('postgres', 'mariadb')("needs no further rights for the application's own account", async () => {
      const database = shop();
      const other = server().createDatabase();
      database.asAdministrator(
        engine === 'postgres'
          ? `GRANT SELECT, UPDATE ON customers TO ${other.name}`
          : `GRANT SELECT, UPDATE ON customers TO ${other.name}@'%'`,
      );
      const scenario = await (await openWorker(database)).begin();
      server().database(database.name, other.name).sql('UPDATE customers SET visits = 5');
      await scenario.end();
      expect(database.sql('SELECT sum(visits) FROM customers')).toBe('0');
    });
  });
}
