import { describe, expect, test } from 'vitest';
import { openWorker } from './harness.js';
import { startPgbouncer } from './pgbouncer.js';
import { expectUndone } from './undone.js';

const NOTES = `CREATE TABLE notes (id serial PRIMARY KEY, tenant text); INSERT INTO notes (tenant) VALUES ('acme');`;
const POLICY = `ALTER TABLE notes ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
  CREATE POLICY own ON notes USING (tenant = current_setting('app.tenant', true)); CREATE VIEW shown AS SELECT * FROM notes;`;

export function postgresDeployments(server) {
  describe('PostgreSQL', () => {
    test('looks in the schema that the address names, and migrates there', async () => {
      const database = server().createDatabase(NOTES);
      const files = { 'db/1.sql': 'CREATE TABLE notes (id int)' };
      for (const parameter of ['schema=App', 'currentSchema="App",public', 'options=-c%20search_path%3D"App"']) {
        const worker = await openWorker({ url: `${database.url}?${parameter}` }, { migrations: 'db', files });
        const { step } = await worker.begin();
        await step('the "notes" table should have 0 rows', undefined, 0);
        await step('the "public.notes" table should have 1 row', undefined, 0);
        await worker.close();
      }
    });

    test('rolls back a database that is published, also a table with no key', () => {
      const database = server().createDatabase(`${NOTES} CREATE TABLE hits (n int);`);
      database.asAdministrator('CREATE PUBLICATION everything FOR ALL TABLES');
      return expectUndone(database, ['notes', 'hits'], ['DELETE FROM notes; INSERT INTO hits VALUES (1)']);
    });

    test("refuses another account's schema before it changes anything, and can ignore it", async () => {
      const database = server().createDatabase(NOTES);
      database.asAdministrator(
        'CREATE SCHEMA platform; CREATE TABLE platform.jobs (id serial PRIMARY KEY); CREATE SEQUENCE platform.own',
      );
      const dump = database.dump();
      await expect(openWorker(database)).rejects.toThrow(/"platform.jobs"[^]*ignore: \["platform.\*"\]/);
      expect(database.dump()).toBe(dump);
      for (const ignore of ['platform.*', 'platform.jobs'])
        await expectUndone(database, ['notes'], ['DELETE FROM notes'], { ignore });
    });

    test('rows that a policy hides prove no absence', async () => {
      const database = server().createDatabase(NOTES + POLICY);
      await expect(openWorker(database)).rejects.toThrow(/"notes"[^]*BYPASSRLS[^]*NO FORCE/);
      const { failure } = await (await openWorker(database, { disposable: false })).begin();
      for (const table of ['notes', 'shown']) {
        expect(await failure(`the "${table}" table should have 0 rows`)).toContain('policy hides rows');
        expect(await failure(`the "${table}" table should not include:`, '| tenant |\n| acme |')).toContain(
          'policy hides rows',
        );
        expect(await failure(`the "${table}" table should show:`, '| tenant |')).toContain('policy hides rows');
      }
      database.asAdministrator(`ALTER ROLE ${database.name} BYPASSRLS`);
      await expectUndone(database, ['notes'], ['DELETE FROM notes']);
    });

    test('names a row that a rule sends elsewhere', async () => {
      const database = server()
        .createDatabase(`CREATE TABLE visits (id serial PRIMARY KEY, day date, kind text DEFAULT 'web');
        CREATE TABLE old () INHERITS (visits); CREATE RULE to_old AS ON INSERT TO visits WHERE new.day < '2000-01-01' DO INSTEAD INSERT INTO old VALUES (new.*)`);
      const { step, end } = await (await openWorker(database)).begin();
      await step('I add to the "visits" table:', '| _as | day |\n| a | 2031-05-17 |\n| b | 1999-01-01 |');
      await step('the "old" table should show:', '| id | kind |\n| ${b.id} | ${a.kind} |', 0);
      await end();
      expect(database.sql('SELECT count(*) FROM visits')).toBe('0');
    });

    test('reads through PgBouncer in transaction mode and leaves nothing set there, but does not write', async () => {
      const pooled = await startPgbouncer(server().createDatabase(NOTES), 'transaction');
      await expect(openWorker(pooled)).rejects.toThrow('pooler in transaction mode, such as PgBouncer');
      await expect(openWorker({ url: `${pooled.url}?sslmode=require` })).rejects.toThrow('the server offers none');
      const { step, failure } = await (await openWorker(pooled, { disposable: false })).begin();
      await step('the "notes" table should have 1 row');
      expect(await failure('I query:', `SELECT nextval('notes_id_seq')`)).toContain('only read');
      await step('I query:', 'SELECT count(*) FROM notes');
      expect(pooled.sql('INSERT INTO notes DEFAULT VALUES; SHOW statement_timeout; SHOW lock_timeout')).toBe('0\n0');
      await step('the result should be "2"');
    });

    test('rolls back through PgBouncer in session mode', async () => {
      const database = server().createDatabase(NOTES);
      await expectUndone(
        { ...database, url: (await startPgbouncer(database, 'session')).url },
        ['notes'],
        ['DELETE FROM notes'],
      );
    });
  });
}
