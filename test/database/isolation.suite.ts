import { existsSync, rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openWorker, spell } from './harness.js';

const SCHEMA = `CREATE TABLE notes (id $ID, text VARCHAR(20) UNIQUE); INSERT INTO notes (text) VALUES ('first'), ('second');`;

export function isolationSuite(engine, server) {
  const notes = (more = '') => server().createDatabase(spell(engine, SCHEMA + more));

  describe('transaction isolation', () => {
    test('keeps its rows from everyone else, and leaves no trace', async () => {
      const database = notes();
      const dump = database.dump();
      const worker = await openWorker(database, { isolation: 'transaction' });
      for (let round = 0; round < 2; round++) {
        const { step, failure, end, attached, database: own } = await worker.begin();
        await step('the database should be unchanged');
        await step('I add to the "notes" table:', '| text |\n| third |');
        await step('I save the checkpoint "three"');
        await own.kysely.transaction().execute((inside) => inside.deleteFrom('notes').execute());
        await step('the "notes" table should have 0 rows', undefined, 0);
        await Promise.all(
          ['a', 'b', 'c'].map((text) =>
            own.kysely
              .insertInto('notes')
              .values({ id: text.charCodeAt(0), text })
              .execute(),
          ),
        );
        await step('I roll back to the checkpoint "three"');
        await failure('I run the SQL:', `INSERT INTO notes (text) VALUES ('first')`);
        await step('adding to the "notes" table should fail with a unique violation:', '| text |\n| third |');
        await step('I run the SQL:', `UPDATE notes SET text = 'FIRST' WHERE id = 1; DELETE FROM notes WHERE id = 2`);
        await step('the "notes" table should show:', '| id | text |\n| 1 | FIRST |\n| 3 | third |', 0);
        await step(
          'the database changes should be:',
          '| table | added | changed | removed |\n| notes | 1 | 1 | 1 |',
          0,
        );
        expect(database.sql('SELECT text FROM notes ORDER BY id')).toBe('first\nsecond');
        await end(true);
        expect(attached['Database rows, before and after']).toMatch(/before .* first .*\n.*after .* FIRST/);
        expect(database.dump()).toBe(dump);
      }
    });

    test('refuses SQL that would commit, before any of it runs', async () => {
      const database = notes(engine === 'mariadb' ? 'CREATE PROCEDURE wipe () TRUNCATE notes' : '');
      const { step, failure, end } = await (await openWorker(database, { isolation: 'transaction' })).begin();
      const ddl =
        engine === 'mariadb'
          ? ['/* tidy */ truncate notes', 'CREATE TABLE more (n INT)', 'LOCK TABLES notes WRITE']
          : [];
      for (const sql of ['commit', 'BEGIN', 'ROLLBACK', ...ddl]) {
        expect(await failure('I run the SQL:', `DELETE FROM notes; ${sql}`)).toContain("the scenario's transaction");
      }
      await step('the "notes" table should have 2 rows', undefined, 0);
      await step('I run the SQL:', 'DELETE FROM notes');
      if (engine === 'mariadb')
        expect(await failure('I run the SQL:', 'CALL wipe()')).toContain('would implicitly commit');
      await step('I roll the database back');
      await step('the "notes" table should have 2 rows', undefined, 0);
      await end();
      expect(database.sql('SELECT count(*) FROM notes')).toBe('2');
    });
  });

  test('without "disposable: true" nothing is written, by any road', async () => {
    const database = notes();
    const dump = database.dump();
    const files = { 'db/1.sql': 'DELETE FROM notes', 'data/a.yaml': 'dataset: A\ntables: { notes: [{ text: a }] }' };
    const worker = await openWorker(database, { disposable: false, files, migrations: 'db', baseline: ['A'] });
    const { step, failure, end, database: own } = await worker.begin();
    await step('the "notes" table should have 2 rows', undefined, 0);
    await step('I query:', 'SELECT count(*) FROM notes');
    const writes = [
      ['the "A" data is loaded'],
      ['I add to the "notes" table:', '| text |\n| x |'],
      ['adding to the "notes" table should fail with a unique violation:', '| text |\n| x |'],
      ['I run the SQL:', 'DELETE FROM notes'],
      ['I query:', 'DELETE FROM notes RETURNING id'],
      ['the database should be unchanged'],
    ];
    for (const write of writes) expect(await failure(...write)).toContain('"disposable: true"');
    await expect(own.kysely.deleteFrom('notes').execute()).rejects.toThrow('"disposable: true"');
    await end(true);
    expect(String(await worker.close())).toContain('No migration or baseline was applied');
    expect(database.dump()).toBe(dump);
  });

  if (engine === 'sqlite') {
    test('follows a file that the application creates, or makes anew, as it starts', async () => {
      const database = notes();
      for (const existing of [true, false]) {
        if (!existing) rmSync(database.file);
        const beforeInstall = () => {
          expect(existsSync(database.file)).toBe(existing);
          rmSync(database.file, { force: true });
          database.sql(spell(engine, SCHEMA));
        };
        const worker = await openWorker(database, { beforeInstall });
        const scenario = await worker.begin();
        database.sql('DELETE FROM notes');
        await scenario.end();
        expect(database.sql('SELECT count(*) FROM notes')).toBe('2');
        await worker.close();
      }
      const worker = await openWorker(database);
      rmSync(database.file);
      await expect(worker.begin()).rejects.toThrow('deleted or replaced during the run');
    });
  }

  test('with no isolation, rows stay', async () => {
    const database = notes();
    const worker = await openWorker(database, { isolation: 'none' });
    const { step, failure, end } = await worker.begin();
    await step('I run the SQL:', 'DELETE FROM notes');
    expect(await failure('I save the checkpoint "x"')).toContain('"isolation: restore"');
    await end();
    await worker.close();
    expect(database.sql('SELECT count(*) FROM notes')).toBe('0');
  });
}
