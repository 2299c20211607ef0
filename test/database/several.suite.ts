// The default database is on the engine under test, and "billing" on SQLite.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchProject, specRun, startSpecRun } from '../project.js';
import { openWorker, settingsFile, spell } from './harness.js';
import { startServer } from './servers.js';

const FILES = {
  'data/people.yaml': 'dataset: People\ntables: { notes: [{ _as: ada, text: Ada }] }',
  'data/bills.yaml':
    "dataset: Bills\ndatabase: billing\ninclude: People\ntables: { invoices: [{ person: '${ada.id}' }] }",
};

export function severalSuite(engine, server) {
  async function both(own = { disposable: true }) {
    const files = await startServer('sqlite');
    onTestFinished(files.stop);
    const main = server().createDatabase(
      spell(engine, `CREATE TABLE notes (id $ID, text VARCHAR(9)); INSERT INTO notes (text) VALUES ('first')`),
    );
    const billing = files.createDatabase(
      spell(
        'sqlite',
        'CREATE TABLE invoices (id $ID, person INT); CREATE TABLE notes (n INT); INSERT INTO invoices VALUES (1, 1)',
      ),
    );
    const settings = `databases: ${JSON.stringify({ billing: { url: billing.url, ...own } })}`;
    return { main, billing, settings, dumps: () => [main.dump(), billing.dump()] };
  }

  describe('several databases', () => {
    test('are seeded, checked and rolled back together', async () => {
      const { main, billing, settings, dumps } = await both();
      const before = dumps();
      const worker = await openWorker(main, { settings, files: FILES });
      const { step, failure, end, attached } = await worker.begin();
      await step('the "Bills" data is loaded');
      await step('the "invoices" table in "Billing" should include:', '| id | person |\n| 2 | 2 |', 0);
      await step('I save the checkpoint "loaded"');
      billing.sql('INSERT INTO notes VALUES (1)');
      expect(await failure('the database should be unchanged since the checkpoint "loaded"')).toContain(
        'billing.notes: 1 added',
      );
      await step(
        'the database changes should be:',
        '| table | added |\n| notes | 1 |\n| billing.notes | 1 |\n| invoices | 1 |',
        0,
      );
      await step('I run the SQL:', 'DELETE FROM notes');
      await step('I roll back to the checkpoint "loaded"');
      await step('the "notes" table should have 2 rows', undefined, 0);
      await step('the "notes" table in "billing" should have 0 rows', undefined, 0);
      await end(true);
      expect(attached['Database changes']).toMatch(/^notes: 1 added.*\nbilling.invoices: 1 added.*$/);
      await worker.close();
      expect(dumps()).toEqual(before);
    });

    if (engine === 'sqlite') {
      test('one that is only read is not called unchanged, unless it is left out', async () => {
        for (const ignore of [[], ['*']]) {
          const { main, settings } = await both({ ignore });
          const { step, failure } = await (await openWorker(main, { settings })).begin();
          await step('I save the checkpoint "a"');
          await step('I roll back to the checkpoint "a"');
          expect(await failure('I run the SQL in "billing":', 'DELETE FROM invoices')).toContain(
            'under databases.billing',
          );
          if (ignore.length > 0) await step('the database should be unchanged');
          else expect(await failure('the database should be unchanged')).toContain('"billing" are not recorded');
        }
      });

      test('mistakes are found by check', async () => {
        const folder = scratchProject({
          'spec-run.yaml': `databases:
            billing: { url: "sqlite:b.db", disposable: true, baseline: People }
            again: { url: "file:./b.db", disposable: true }
            reports: { url: "postgres://127.0.0.1/reports?flavour=1" }`,
          ...FILES,
          'data/lost.yaml': 'dataset: Lost\ndatabase: biling',
          'features/a.feature': `Feature: A\n  Scenario: B\n    Then the "a" table in "report" should have 1 row
            And the "a" table should have 1 row\n    And I add to the "a" table in "reports":\n      | n |\n      | 1 |`,
        });
        const { status, output } = await specRun(folder, ['check']);
        expect(status).toBe(2);
        for (const part of [
          '"People" is for another database',
          'same database as that under "databases.billing"',
          'does not know "flavour"',
          'Did you mean "billing"?',
          'Did you mean "reports"?',
          'no default one',
          'under "databases.reports:"',
        ])
          expect(output).toContain(part);
      });
      return;
    }

    test('a run that is killed midway is restored to equal dumps', async () => {
      const { main, billing, settings, dumps } = await both({ disposable: true, baseline: 'Bills' });
      const before = dumps();
      const folder = scratchProject({
        'spec-run.yaml': settingsFile(main, { settings }),
        ...FILES,
        'steps/say.js': `import { When } from 'spec-run'; import { writeFileSync } from 'node:fs'; When('I say so', () => writeFileSync('said', ''));`,
        'features/a.feature':
          'Feature: A\n  Scenario: B\n    When I say so\n    Then the "notes" table should have 9 rows within 170 seconds',
      });
      const { child, ended, output } = startSpecRun(folder);
      onTestFinished(() => void child.kill('SIGKILL'));
      await expect.poll(() => existsSync(join(folder, 'said')) || output(), { timeout: 120_000 }).toBe(true);
      expect(billing.sql('SELECT person FROM invoices; DELETE FROM invoices')).toBe('1\n2');
      main.sql('DELETE FROM notes');
      child.kill('SIGKILL');
      await ended;
      expect(await specRun(folder, ['db', 'restore'])).toMatchObject({
        status: 0,
        output: expect.stringMatching(/^Restored .*\nRestored sqlite/),
      });
      expect(dumps()).toEqual(before);
    });
  });
}
