import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { openWorker, spell } from './harness.js';

const SCHEMA = `
  CREATE TABLE things (id $ID, name VARCHAR(40), big BIGINT, price DECIMAL(12,2), ratio FLOAT, day DATE, moment $DATETIME,
    clock TIME, data $JSON, flag BOOLEAN, raw $BYTES, code CHAR(5));
  CREATE TABLE owners (id INT PRIMARY KEY, email VARCHAR(40) NOT NULL UNIQUE, age INT CHECK (age >= 0), thing_id INT,
    FOREIGN KEY (thing_id) REFERENCES things (id));
  INSERT INTO owners (id, email, age) VALUES (1, 'ada', 36), (2, 'bob', 36), (3, 'cy', NULL);`;

/** Each column: what is stored, other spellings of it, and what it must not be taken for. */
const VALUES = {
  name: ['Zoë 😀', [], ['zoë 😀', 'Zoe 😀', 'Zoë 😁', '']],
  big: ['9007199254740993', ['+9007199254740993'], ['9007199254740992', '']],
  price: ['19.90', ['19.9', '019.900'], ['19.91', '19.900000001', '${null}']],
  ratio: ['0.1', ['0.10', '1e-1'], ['0.1000001']],
  day: ['2031-03-09', ['9 March 2031'], ['2031-03-08']],
  moment: [
    '2031-03-09 02:30:00.000120',
    ['2031-03-09T02:30:00.00012', '2031-03-09T03:30:00.00012+01:00'],
    ['2031-03-09 02:30:00', '2031-03-09'],
  ],
  clock: ['09:30', ['09:30:00', '9:30 AM'], ['21:30']],
  data: [
    '{"b": [1.50, null], "a": 9007199254740993}',
    ['{"a":9007199254740993,"b":[1.5,null]}'],
    ['{"a":9007199254740992,"b":[1.5,null]}', '{"a":"9007199254740993","b":[1.5,null]}'],
  ],
  flag: ['true', ['1', 'yes'], ['false', '']],
  raw: ['0x00ff', ['0x00FF'], ['0x00', '']],
  code: ['ab', [], ['AB']],
};

export function checksSuite(engine, server, { isMysql }) {
  const begin = async (more = '', options = {}) => {
    const database = server().createDatabase(spell(engine, SCHEMA + more));
    return { ...database, ...(await (await openWorker(database, options)).begin()) };
  };

  describe('checks', () => {
    test('compare by the type of the column, in any time zone', async () => {
      // The stored moment does not exist there: the clocks go forward.
      vi.stubEnv('TZ', 'America/New_York');
      onTestFinished(vi.unstubAllEnvs);
      const { step, failure } = await begin();
      await step(
        'I add to the "things" table:',
        `| ${Object.keys(VALUES).join(' | ')} |\n| ${Object.values(VALUES)
          .map(([stored]) => stored)
          .join(' | ')} |`,
      );
      for (const [column, [stored, same, different]] of Object.entries(VALUES)) {
        await step('I query:', `SELECT ${column} FROM things`);
        for (const value of [stored, ...same, '${any}']) {
          for (const check of ['"things" table should include', '"things" table should show', 'result should show']) {
            await step(`the ${check}:`, `| ${column} |\n| ${value} |`, 0);
          }
          await failure('the "things" table should not include:', `| ${column} |\n| ${value} |`);
        }
        for (const value of different) {
          await step('the "things" table should not include:', `| ${column} |\n| ${value} |`, 0);
          expect(await failure('the "things" table should include:', `| ${column} |\n| ${value} |`)).toContain(
            'does not include this row',
          );
          expect(await failure('the result should show:', `| ${column} |\n| ${value} |`)).toContain('Not expected');
        }
      }
      expect(await failure('the "things" table should not include:', '| price |\n| 19,90 |')).toContain(
        '"19,90" is not a number',
      );
    });

    test("read views, and moments in the server's own time zone", async () => {
      const type = { sqlite: 'TIMESTAMP', mariadb: 'TIMESTAMP NULL', postgres: 'TIMESTAMPTZ' }[engine];
      const zone = engine === 'postgres' ? `ALTER ROLE CURRENT_USER SET timezone = 'Asia/Kolkata';` : '';
      const { step, failure, end, attached } =
        await begin(`${zone} CREATE TABLE logins (moment ${type}, password VARCHAR(9));
        CREATE VIEW ages AS SELECT upper(email) AS who, age * 1.5 AS more FROM owners`);
      await step('the "ages" table should include:', '| who | more |\n| ADA | 54.00 |\n| CY | |', 0);
      await failure('the "ages" table should include:', '| who |\n| ada |');
      await step('I add to the "logins" table:', '| moment | password |\n| 2031-03-09 08:00:00 | hunter22 |');
      const instant = engine === 'postgres' ? '2031-03-09T02:30:00Z' : '2031-03-09T08:00';
      for (const moment of ['2031-03-09 08:00:00', instant])
        await step('the "logins" table should include:', `| moment |\n| ${moment} |`, 0);
      await failure('the "logins" table should include:', '| moment |\n| 2031-03-09 02:30:00 |');
      await end(true);
      expect(Object.values(attached).join()).toMatch(/^(?![^]*hunter22)[^]*password[^]*\| \*+ \|/);
    });

    test('say what is missing, what is there, and what was meant', async () => {
      const { step, failure } = await begin();
      await step('the "Owners" table should have 3 rows');
      expect(await failure('the "owners" table should have 1 row')).toContain('The "owners" table has 3 rows, not 1.');
      expect(await failure('the "owner" table should have 0 rows')).toContain('Did you mean "owners"?');
      expect(await failure('the "owners" table should not include:', '| emial |\n| x |')).toContain(
        'Did you mean "email"?',
      );
      expect(await failure('the "owners" table should include:', '| email |')).toContain('no rows to look for');
      await step('the "owners" table should include:', '| email | age |\n| ${any} | 36 |\n| ada | 36 |\n| cy | |', 0);
      await failure('the "owners" table should include:', '| email |\n| ada |\n| ada |');
      await failure(
        'the "owners" table should include:',
        '| email | age |\n| ${any} | 36 |\n| ada | ${any} |\n| bob | 36 |',
      );
      expect(await failure('the "owners" table should include:', '| email | age |\n| cy | 20 |')).toMatch(
        /nearest that it has:\n.*\n {2}\| cy +\| \$\{null\} \|/,
      );
      expect(await failure('the "owners" table should show:', '| email |\n| cy |\n| ada |\n| dan |')).toContain(
        'Missing:\n  | email |\n  | dan   |\nNot expected:\n  | email |\n  | bob   |',
      );
    });

    test('wait for the application', async () => {
      const { step, connect } = await begin();
      const app = connect();
      await step('I query:', 'SELECT count(*) FROM owners');
      await app.send(`BEGIN; INSERT INTO owners (id, email) VALUES (4, 'dan')`);
      const waiting = [
        step('the result should be "4"'),
        step('the database changes should be:', '| table | added |\n| owners | 1 |'),
      ];
      await app.send('COMMIT');
      await Promise.all(waiting);
      const gone = step('the "owners" table should not include:', '| id |\n| 4 |');
      await app.send('DELETE FROM owners WHERE id = 4');
      await Promise.all([gone, app.close()]);
    });

    test('queries bind their values, and respect an ORDER BY', async () => {
      const { step, failure, values, sql } = await begin();
      expect(await failure('the result should be "1"')).toContain('no result yet');
      values.remember('text', `x'); DROP TABLE owners; -- ? $1 \\`);
      values.remember('n', '1');
      await step(
        'I run the SQL:',
        `UPDATE owners SET email = \${text} WHERE id = \${n}; -- \${unknown}\nUPDATE owners SET email = 'it''s \${n} $\${n}', age = \${null} WHERE id = 2;`,
      );
      await step('the "owners" table should include:', "| email | age |\n| ${text} | 36 |\n| it's 1 $${n} | |", 0);
      await step(
        'I query:',
        `SELECT id, age FROM owners WHERE email <> '?' GROUP BY id, age HAVING count(*) >= \${n} ORDER BY id DESC`,
      );
      await step('the result should show:', '| ID |\n| 3 |\n| 2 |\n| 1 |');
      await step('the result should show, in any order:', '| id |\n| 1 |\n| 2 |\n| 3 |');
      expect(await failure('the result should show:', '| id |\n| 1 |\n| 2 |\n| 3 |')).toContain('but in this order');
      expect(await failure('the result should be "3"')).toContain('has 2 columns');
      await step('I query:', 'SELECT sum(id) * 0.1 + 0.1 FROM owners');
      await step('the result should be "0.70"', undefined, 0);
      expect(await failure('the result should be "0.71"')).toMatch(/The result is "0.7\d*", not "0.71"/);
      await step('I query:', 'SELECT max(id) FROM owners');
      await step('I remember the result as "last"');
      expect(values.get('last')).toBe('3');
      expect(await failure('I run the SQL:', 'UPDATE owners SET nope = 1 WHERE email = ${text}')).toMatch(
        /nope[^]*\nStatement: UPDATE owners SET nope = 1 WHERE email = (\?|\$1)\nParameters: "x'\)/,
      );
      expect(await failure('I run the SQL:', 'BEGIN; DELETE FROM owners')).toContain('does not end it');
      expect(sql('SELECT count(*) FROM owners')).toBe('3');
    });

    test('fetch no more than the limit, and filter a larger table in SQL', async () => {
      const digits = `(SELECT 0 AS n ${[1, 2, 3, 4, 5, 6, 7, 8, 9, 10].map((n) => `UNION SELECT ${n}`).join(' ')})`;
      const { step, failure } = await begin(
        `INSERT INTO things (big, name) SELECT a.n + 11 * (b.n + 11 * (c.n + 11 * d.n)), 'same' FROM ${digits} a, ${digits} b, ${digits} c, ${digits} d`,
      );
      await step('the "things" table should include:', '| big | name |\n| 14640 | same |\n| ${any} | same |', 0);
      await step('the "things" table should not include:', '| big |\n| 14641 |', 0);
      expect(await failure('the "things" table should show:', '| big |\n| 1 |')).toContain('has 14641 rows, not 1');
      expect(await failure('I query:', 'SELECT * FROM things')).toContain('more than 10,000 rows');
      await step('I run the SQL:', 'DELETE FROM things');
      await step('the database changes should be:', '| table | removed |\n| things | 14641 |', 0);
    });

    test('tell the four violations apart, and leave no row', async () => {
      const { step, failure } = await begin();
      const rows = {
        unique: '| id | email |\n| 8 | new |\n| 9 | ada |',
        'foreign key': '| id | email | thing_id |\n| 9 | new | 5 |',
        check: '| id | email | age |\n| 9 | new | -1 |',
        'not null': '| id | email |\n| 9 | ${null} |',
      };
      const adding = (kind) => `adding to the "owners" table should fail with a ${kind} violation:`;
      for (const [kind, table] of Object.entries(rows)) {
        await step(adding(kind), table);
        expect(await failure(adding(kind === 'check' ? 'unique' : 'check'), table)).toContain(
          `but it failed with a ${kind} violation`,
        );
        expect(await failure(adding(kind), '| id | email |\n| 9 | fine |')).toContain('but the database accepted it');
      }
      await step(adding('unique'), '| id | email |\n| 1 | new |');
      await step('the database should be unchanged', undefined, 0);
    });

    test('a violation counts only if it concerns a column that the step lists', async () => {
      const { step, failure } = await begin(`
        CREATE TABLE people (id INT PRIMARY KEY, name VARCHAR(9) NOT NULL, note VARCHAR(9), code INT DEFAULT 1 UNIQUE, owner_id INT DEFAULT 99,
          size INT DEFAULT -1, email VARCHAR(9), folded VARCHAR(9) GENERATED ALWAYS AS (lower(email)) STORED UNIQUE,
          CONSTRAINT positive CHECK (size > 0), FOREIGN KEY (owner_id) REFERENCES owners (id));
        INSERT INTO people (id, name, owner_id, size, email) VALUES (1, 'a', 1, 1, 'ada');`);
      const fine = { id: 2, name: 'b', note: '${null}', code: 2, owner_id: 1, size: 1 };
      const adding = (kind, row) => [
        `adding to the "people" table should fail with a ${kind} violation:`,
        `| ${Object.keys(row).join(' | ')} |\n| ${Object.values(row).join(' | ')} |`,
      ];
      const faults = {
        'not null': ['name', '${null}'],
        unique: ['code', 1],
        'foreign key': ['owner_id', 99],
        check: ['size', -1],
      };
      for (const [kind, [column, value]] of Object.entries(faults)) {
        await step(...adding(kind, { ...fine, [column]: value }));
        const without = Object.fromEntries(Object.entries(fine).filter(([name]) => name !== column));
        const isUntold = engine === 'sqlite' && kind === 'foreign key';
        expect(await failure(...adding(kind, without))).toContain(
          isUntold ? 'names no column' : `refused is "${column}", which the step does not list`,
        );
      }
      await step(...adding('unique', { ...fine, email: 'ADA' }));
    });

    test('stop a statement that takes too long, and name who holds a lock', async () => {
      const { failure, step, connect, end } = await begin();
      const endless = {
        sqlite: 'WITH RECURSIVE n (x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM n) SELECT count(*) FROM n',
        mariadb: isMysql ? 'SELECT SLEEP(1000)' : 'SELECT count(*) FROM seq_1_to_100000000000 WHERE seq % 2',
        postgres: 'SELECT pg_sleep(1000)',
      };
      // Garbage that is collected while the statement runs must not keep it from being stopped.
      await step('I query:', 'SELECT 1');
      setFlagsFromString('--expose-gc');
      const collecting = setTimeout(runInNewContext('gc'), 500);
      onTestFinished(() => clearTimeout(collecting));
      expect(await failure('I query:', endless[engine], 0)).toContain('The statement was stopped after 2s.');
      const app = connect();
      await app.send('BEGIN; UPDATE owners SET age = 1');
      expect(await failure('I run the SQL:', 'UPDATE owners SET age = 2', 0)).toMatch(
        /for a lock[^]*held by:\n {2}(connection|process) \d+/,
      );
      await app.close();
      await step('I add to the "things" table:', '| name |\n| still works |');
      await end();
    });

    test('custom steps get kysely, whose session settings do not reach the next scenario', async () => {
      const database = server().createDatabase(spell(engine, SCHEMA));
      const worker = await openWorker(database);
      const first = await worker.begin();
      const { kysely } = first.database;
      const failing = kysely.transaction().execute(async (inside) => {
        await inside.deleteFrom('owners').execute();
        throw new Error('changed my mind');
      });
      await expect(failing).rejects.toThrow('changed my mind');
      await Promise.all(
        [1, 2, 3, 4, 5, 6, 7].map((n) =>
          kysely
            .insertInto('things')
            .values({ big: 9007199254740990n + BigInt(n), flag: true })
            .execute(),
        ),
      );
      expect((await kysely.updateTable('owners').set({ age: 1 }).executeTakeFirst()).numUpdatedRows).toBe(3n);
      expect(
        String((await kysely.selectFrom('things').select('big').orderBy('big', 'desc').executeTakeFirst()).big),
      ).toBe('9007199254740997');
      const birthday = (inside) =>
        inside
          .updateTable('owners')
          .set((row) => ({ age: row('age', '+', 1) }))
          .execute();
      await Promise.all([1, 2, 3, 4, 5].map(() => kysely.transaction().execute(birthday)));
      expect(database.sql('SELECT DISTINCT age FROM owners')).toBe('6');
      await first.step('I run the SQL:', 'CREATE TEMPORARY TABLE owners (n INT)');
      await first.end();
      await (await worker.begin()).step('the "owners" table should have 3 rows', undefined, 0);
    });

    if (engine === 'sqlite') return;

    test('procedures can be called, and are not called again while a check waits', async () => {
      const { step, failure, sql, values } = await begin();
      const body = 'BEGIN UPDATE owners SET age = age + years WHERE id = 1; IF years > 0 THEN SELECT age';
      const define = {
        mariadb: `CREATE PROCEDURE grow (years INT) ${body} FROM owners WHERE id = 1; END IF; END; DO 1`,
        postgres: `CREATE PROCEDURE grow (years INT, INOUT now INT = 0) LANGUAGE plpgsql AS $$ ${body} INTO now FROM owners WHERE id = 1; END IF; END $$`,
      };
      values.remember('years', '2');
      await step('I run the SQL:', `${define[engine]}; CALL grow(\${years})`);
      await step('I query:', 'CALL grow(${years})');
      await step('the result should be "40"');
      await failure('the result should be "42"', undefined, 60_000);
      expect(sql('SELECT age FROM owners WHERE id = 1')).toBe('40');
    });

    test('a statement that loses a deadlock is run again', async () => {
      const { step, connect, sql, asAdministrator, name } = await begin();
      // The step must be the one to lose. MariaDB gives up whoever has written less, PostgreSQL whoever looks first.
      if (engine === 'postgres') asAdministrator(`ALTER DATABASE ${name} SET deadlock_timeout = '10min'`);
      const app = connect();
      await app.send('SELECT 1');
      if (engine === 'postgres') asAdministrator(`ALTER DATABASE ${name} SET deadlock_timeout = '10ms'`);
      const waiters = {
        mariadb: `SHOW GLOBAL STATUS LIKE 'Innodb_row_lock_current_waits'`,
        postgres: 'SELECT count(*) FROM pg_locks WHERE NOT granted',
      };
      const waiting = (count) =>
        expect.poll(() => asAdministrator(waiters[engine]), { timeout: 60_000 }).toMatch(new RegExp(`\\b${count}\n`));
      const gate = connect();
      await gate.send('BEGIN; SELECT id FROM owners WHERE id = 2 FOR UPDATE');
      await app.send(
        `BEGIN; SELECT id FROM owners WHERE id = 3 FOR UPDATE; INSERT INTO things (name) VALUES ${Array(50).fill("('x')")}`,
      );
      const updating = step('I run the SQL:', 'UPDATE owners SET age = age + 100 WHERE id IN (1, 2, 3)');
      await waiting(1);
      const crossing = app.send('UPDATE owners SET age = 1 WHERE id = 1; COMMIT');
      await waiting(2);
      await gate.close();
      await Promise.all([updating, crossing]);
      await app.close();
      expect(sql('SELECT age FROM owners WHERE id < 3 ORDER BY id')).toBe('101\n136');
    });
  });
}
