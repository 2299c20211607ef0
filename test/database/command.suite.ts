// The built command, killed and interrupted for real.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { SessionOf } from '../../src/database/connection/session.js';
import { recover } from '../../src/database/recover.js';
import { Workspace } from '../../src/workspace/workspace.js';
import { scratchProject, specRun, startSpecRun } from '../project.js';
import { openWorker, settingsFile, spell } from './harness.js';
import { PASSWORD } from './programs.js';

const SCHEMA = `CREATE TABLE notes (id $ID, text VARCHAR(20)); INSERT INTO notes (text) VALUES ('first'), ('second');`;

const TRIGGER = {
  sqlite: `CREATE TRIGGER shout AFTER INSERT ON notes BEGIN UPDATE notes SET text = upper(text) WHERE id = NEW.id; END;`,
  mariadb: `CREATE TRIGGER shout BEFORE INSERT ON notes FOR EACH ROW SET NEW.text = upper(NEW.text);`,
  postgres: `CREATE FUNCTION shout() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.text = upper(NEW.text); RETURN NEW; END';
    CREATE TRIGGER shout BEFORE INSERT ON notes FOR EACH ROW EXECUTE FUNCTION shout();`,
};

const BASELINE = { 'data/base.yaml': 'dataset: Base\ntables: { notes: [{ text: base }] }' };

const feature = (...scenarios) =>
  `Feature: Notes\n${scenarios.map((steps, at) => `  Scenario: Number ${at}\n${steps.map((step) => `    * ${step}\n`).join('')}`).join('')}`;
const EMPTYING = 'I run the SQL:\n      """\n      DELETE FROM notes\n      """';

export function commandSuite(engine, server) {
  const notes = (options) => server().createDatabase(spell(engine, SCHEMA + TRIGGER[engine]), options);

  /** A run that has emptied the table, and now waits for what never comes. */
  async function startHanging(database, options = {}, args = []) {
    const folder = scratchProject({
      'spec-run.yaml': settingsFile(database, options),
      'features/a.feature': feature([EMPTYING, 'I say so', 'the "notes" table should have 9 rows within 170 seconds']),
      'steps/say.js': `import { When } from 'spec-run'; import { writeFileSync } from 'node:fs'; When('I say so', () => writeFileSync('said', ''));`,
      'db/1.sql': spell(engine, SCHEMA),
      ...BASELINE,
    });
    const run = startSpecRun(folder, args);
    onTestFinished(() => void run.child.kill('SIGKILL'));
    await expect.poll(() => existsSync(join(folder, 'said')) || run.output(), { timeout: 120_000 }).toBe(true);
    return { folder, ...run };
  }

  describe('the command', () => {
    test('keeps a second run out; after SIGKILL asks for db restore, which brings everything back', async () => {
      const database = notes();
      const dump = database.dump();
      const { folder, child, ended } = await startHanging(database, { baseline: ['Base'] });
      expect(await specRun(folder)).toMatchObject({
        status: 3,
        output: expect.stringContaining('Another spec-run is using the database'),
      });
      child.kill('SIGKILL');
      await ended;
      database.sql(`INSERT INTO notes (text) VALUES ('by hand')`);
      const refused = await specRun(folder);
      expect(refused).toMatchObject({ status: 3, output: expect.stringContaining('spec-run db restore --discard') });
      expect(database.sql('SELECT text FROM notes')).toBe('BY HAND');
      const restored = await specRun(folder, ['db', 'restore']);
      expect(restored).toMatchObject({ status: 0, output: expect.stringContaining('Restored') });
      expect(database.dump()).toBe(dump);
      expect(refused.output + restored.output).not.toMatch(/w0rd/);
      expect(
        server()
          .names()
          .filter((name) => name.includes('lock')),
      ).toEqual([]);
    });

    test('a killed worker is rolled back, and the next scenario finds the baseline', async () => {
      const database = notes();
      const dump = database.dump();
      const folder = scratchProject({
        'spec-run.yaml': settingsFile(database, { baseline: ['Base'] }),
        'features/a.feature': feature([EMPTYING, 'it is killed'], ['the "notes" table should have 3 rows']),
        'steps/kill.js': `import { When } from 'spec-run'; When('it is killed', () => process.kill(process.pid, 'SIGKILL'));`,
        ...BASELINE,
      });
      expect(await specRun(folder)).toMatchObject({ status: 1, output: expect.stringContaining('1 passed, 1 failed') });
      expect(database.dump()).toBe(dump);
    });

    test('db restore --discard keeps the rows, and removes the journal', async () => {
      const database = notes();
      const { folder, child, ended } = await startHanging(database);
      child.kill('SIGKILL');
      await ended;
      expect((await specRun(folder, ['db', 'restore', '--discard'])).status).toBe(0);
      expect(database.sql(`INSERT INTO notes (text) VALUES ('new'); SELECT text FROM notes`)).toBe('NEW');
      expect(database.dump()).not.toContain('spec_run');
    });

    test('a run that is cut off before any one of its writing statements can be restored', async () => {
      const database = notes();
      const dump = database.dump();
      const folder = scratchProject({ 'spec-run.yaml': settingsFile(database) });
      const settings = new Workspace({ cwd: folder }).settings().settingsFor({ worker: 0, port: 1 });
      const { query } = SessionOf.prototype;
      onTestFinished(() => void (SessionOf.prototype.query = query));
      for (let allowed = 0, finished = false; !finished; allowed++) {
        // To the server, connections that end in the middle of their work are a killed process.
        const sessions = new Set();
        let left = allowed;
        SessionOf.prototype.query = async function (sql, ...rest) {
          sessions.add(this);
          const lasts =
            engine === 'mariadb'
              ? /^\s*(COMMIT|CREATE|DROP|ALTER)/.test(sql) ||
                (this.depth === 0 && /^\s*(INSERT|UPDATE|DELETE)/.test(sql))
              : /^(COMMIT|SELECT setval|DELETE FROM notes)/.test(sql);
          if (lasts && left-- === 0) await Promise.all([...sessions].map((session) => session.close()));
          return query.call(this, sql, ...rest);
        };
        await (async () => {
          const worker = await openWorker(database, { files: BASELINE, baseline: ['Base'] });
          try {
            const { step, end } = await worker.begin();
            await step('I run the SQL:', `DELETE FROM notes WHERE id = 1; INSERT INTO notes (text) VALUES ('new')`);
            await end();
          } finally {
            await worker.close();
          }
        })().catch((error) => expect(left, error.stack).toBeLessThan(0));
        finished = left >= 0;
        SessionOf.prototype.query = query;
        await recover(settings, false);
        expect(database.dump(), `cut off after ${allowed} statements`).toBe(dump);
        expect(finished && allowed < 5).toBe(false);
      }
    });

    test("creates, migrates and removes each worker's database, but never one that was there", async () => {
      const base = notes({ mayCreateMore: true });
      const url = base.url.replace(/(\.db)?$/, '_${worker}$1');
      const own = engine === 'sqlite' ? '' : `CREATE DATABASE ${base.name}_1`;
      if (own) base.sql(own);
      const kept = server().database(`${base.name}_1`, base.name);
      kept.sql('CREATE TABLE mine (n INT); INSERT INTO mine VALUES (7)');
      const names = server().names().sort();
      const scenario = ['the "notes" table should have 3 rows', EMPTYING];
      const options = { migrations: 'db', baseline: ['Base'] };
      const files = {
        'features/a.feature': feature(scenario, scenario, scenario),
        'db/1.sql': spell(engine, SCHEMA),
        ...BASELINE,
      };
      const run = await specRun(scratchProject({ 'spec-run.yaml': settingsFile({ url }, options), ...files }), [
        '--workers',
        '2',
      ]);
      expect(run, run.output).toMatchObject({ status: 0 });
      expect(server().names().sort()).toEqual(names);
      expect(kept.sql('SELECT n FROM mine; SELECT count(*) FROM notes')).toBe('7\n2');

      const { folder, child, ended } = await startHanging({ url }, options);
      child.kill('SIGKILL');
      await ended;
      expect(server().names().sort()).not.toEqual(names);
      expect(await specRun(folder, ['db', 'restore'])).toMatchObject({
        status: 0,
        output: expect.stringContaining('Removed'),
      });
      expect(server().names().sort()).toEqual(names);
    });

    if (engine === 'sqlite') {
      test('refuses workers that would share a database, and shows the settings that fix it', async () => {
        const folder = scratchProject({
          'spec-run.yaml': settingsFile(notes()),
          'features/a.feature': feature([EMPTYING], [EMPTYING]),
        });
        expect(await specRun(folder, ['--workers', '2'])).toMatchObject({
          status: 2,
          output: expect.stringContaining('url: sqlite:shop-${worker}.db'),
        });
      });
      return;
    }

    test('never shows the password, even a wrong one', async () => {
      const url = notes().url.replace('Zq7', 'Zq8');
      const folder = scratchProject({
        'spec-run.yaml': settingsFile({ url }),
        'features/a.feature': feature([EMPTYING]),
      });
      const { status, output } = await specRun(folder, ['--format', 'message:reports/all.ndjson']);
      expect({ status, output }).toMatchObject({
        status: 3,
        output: expect.stringContaining('Could not connect to the database'),
      });
      const report = join(folder, 'reports/all.ndjson');
      expect(output + (existsSync(report) ? readFileSync(report) : '')).not.toContain(PASSWORD.slice(5, 9));
    });

    test('a server that goes away gives exit 3, and db restore waits for it to come back', async () => {
      const database = notes();
      const dump = database.dump();
      const { folder, ended } = await startHanging(database);
      await server().crash();
      const run = await ended;
      const restoring = specRun(folder, ['db', 'restore']);
      await server().start();
      expect(run).toMatchObject({ status: 3, output: expect.stringMatching(/has gone away[^]*spec-run db restore/) });
      expect(await restoring).toMatchObject({ status: 0 });
      expect(database.dump()).toBe(dump);
    });
  });
}
