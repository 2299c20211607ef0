import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Values } from '../../model/values.js';
import { bindValues } from './bind.js';
import { findImplicitCommit, hasOrder, onlyReads } from './nature.js';
import { splitStatements } from './statements.js';

const split = (script, engine) => splitStatements(script, engine).map(({ text }) => text);

test.each([
  ['sqlite', [`SELECT ';', "a;", [b;], 'it''s \\'`, 'SELECT 2 /* ; */']],
  [
    'sqlite',
    [
      'BEGIN',
      'CREATE TRIGGER t AFTER UPDATE OF begin_at ON a BEGIN SELECT CASE WHEN NEW.end THEN 1 END; SELECT 2; END',
      'END',
    ],
  ],
  ['sqlite', ['CREATE TABLE trigger (begin INT)', 'CREATE TABLE event (a INT)', 'SELECT 1']],
  ['mysql', [`SELECT 'a\\';', ";", \`;\` # ;\n, 1--1`, '/*!40101 SET NAMES utf8 */']],
  [
    'mysql',
    ['CREATE TRIGGER t BEFORE INSERT ON a FOR EACH ROW IF NEW.a THEN SET NEW.b = IF(1, 2, 3); END IF', 'SELECT 1'],
  ],
  [
    'mysql',
    ['CREATE TRIGGER t BEFORE INSERT ON a FOR EACH ROW SET NEW.b = CASE WHEN 1 THEN IF(1, 2, 3) END', 'SELECT 1'],
  ],
  [
    'mysql',
    [
      `CREATE DEFINER = \`a\`@\`b\` PROCEDURE IF NOT EXISTS p () BEGIN DROP TABLE IF EXISTS x; l: LOOP IF 1 THEN LEAVE l; END IF; END LOOP l;
        WHILE 1 DO BEGIN END; END WHILE; REPEAT DO 1; UNTIL 1 END REPEAT; CASE 1 WHEN 1 THEN DO 1; END CASE; END`,
      'BEGIN NOT ATOMIC DO 1; END',
      'SELECT 1',
    ],
  ],
  [
    'postgres',
    [
      `DO $a$ BEGIN PERFORM $$;$$; END $a$`,
      `SELECT E'\\';', '\\', $1`,
      'CREATE RULE r AS ON INSERT TO a DO (SELECT 1; SELECT 2)',
    ],
  ],
  ['postgres', ['CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT 1; END', 'SELECT 1']],
])('splits a script for %s: %j', (engine, statements) => {
  expect(split(`-- first; of all\n${statements.join(';\n')};;`, engine)).toEqual(statements);
});

test("follows a dump's DELIMITER", () => {
  expect(split('DELIMITER $$\nCREATE PROCEDURE p () BEGIN DO 1; END$$\ndelimiter ;\nDO 2;', 'mysql')).toEqual([
    'CREATE PROCEDURE p () BEGIN DO 1; END',
    'DO 2',
  ]);
});

test('a value never becomes part of the SQL, whatever it holds', () => {
  const dialect = { name: 'postgres', placeholder: (position) => `$${position}` };
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'\'"\\$;{}?-a1') }), (text) => {
    const values = new Values({});
    values.remember('x', text);
    expect(bindValues("SELECT ${x}, '%${x}''' -- ${y}", dialect, values)).toEqual({
      sql: 'SELECT $1, $2 -- ${y}',
      parameters: [text, `%${text}'`],
    });
    expect(() => bindValues('SELECT "${x}"', dialect, values)).toThrow('cannot be part of a name');
  });
  fc.assert(property, { seed: 1 });
});

test('finds what would commit, by engine', () => {
  const script = "INSERT INTO a VALUES ('commit');\n/*!40000 ALTER TABLE a DISABLE KEYS */";
  expect(findImplicitCommit(script, 'mysql')).toMatchObject({
    offset: 33,
    cause: expect.stringContaining('ALTER would implicitly commit'),
  });
  expect(findImplicitCommit('TRUNCATE a; CREATE TABLE b (n INT)', 'postgres')).toBeUndefined();
  expect(findImplicitCommit('CREATE TEMPORARY TABLE b (n INT); SAVEPOINT s; ROLLBACK TO s', 'mysql')).toBeUndefined();
  expect(findImplicitCommit('end', 'sqlite')).toBeDefined();
});

test('tells reading from writing, and an order from none', () => {
  expect(["SELECT 'delete' FROM a FOR UPDATE", '(SELECT 1)'].map((sql) => onlyReads(sql, 'postgres'))).toEqual([
    true,
    true,
  ]);
  expect(
    ['WITH d AS (DELETE FROM a) SELECT 1', 'SELECT 1 INTO b', 'CALL p()'].some((sql) => onlyReads(sql, 'postgres')),
  ).toBe(false);
  expect(
    ['SELECT a FROM b ORDER BY a', 'SELECT rank() OVER (ORDER BY a) FROM b'].map((sql) => hasOrder(sql, 'mysql')),
  ).toEqual([true, false]);
});
