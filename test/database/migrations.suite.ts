import { describe, expect, test } from 'vitest';
import { scratchProject, specRun } from '../project.js';
import { openWorker, rowsOf, settingsFile, spell } from './harness.js';
import { run } from './programs.js';

const LOG = 'CREATE TABLE steps (id $ID, name VARCHAR(20));';
const note = (name) => `INSERT INTO steps (name) VALUES ('${name}');`;
const inFolder = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`db/${name}`, text]));

/** Each layout's files, what they should do, and the records of a tool that has applied the first of those. */
const LAYOUTS = {
  dbmate: {
    files: {
      '20310101_a.sql': `-- migrate:up\r\n${note('a')}\r\n-- migrate:down\r\nDROP TABLE steps; -- it's gone`,
      '20310102_b.sql': `-- migrate:up transaction:false\n${note('b')}\n--migrate:down\nDROP TABLE steps;`,
    },
    records: `CREATE TABLE schema_migrations (version VARCHAR(20)); INSERT INTO schema_migrations VALUES ('20310101');`,
  },
  goose: {
    files: {
      '00001_a.sql': `-- +goose Up\n-- +goose StatementBegin\n${note('a')}\n-- +goose StatementEnd\n-- +goose Down\nDROP TABLE steps;`,
      '00002_b.sql': `-- +goose NO TRANSACTION\n-- +goose up\n${note('b')}\n-- +goose down\nDROP TABLE steps;`,
    },
    records: `CREATE TABLE goose_db_version (id INT, version_id BIGINT, is_applied BOOLEAN);
      INSERT INTO goose_db_version VALUES (1, 1, true), (2, 2, true), (3, 2, false);`,
  },
  'golang-migrate': {
    files: { '9_a.up.sql': note('a'), '9_a.down.sql': 'DROP TABLE steps', '10_b.up.sql': note('b') },
    records:
      'CREATE TABLE schema_migrations (version BIGINT, dirty BOOLEAN); INSERT INTO schema_migrations VALUES (9, false);',
  },
  Flyway: {
    files: {
      'R__view.sql': note('d'),
      'V1__a.sql': note('a'),
      'later/V1_1__b.sql': note('b'),
      'V10__c.sql': note('c'),
      'U1__a.sql': 'DROP TABLE steps',
      'afterClean.sql': 'DROP TABLE steps',
    },
    done: 'a b c d',
    records: `CREATE TABLE flyway_schema_history (installed_rank INT, version VARCHAR(9), type VARCHAR(9), script VARCHAR(20), success BOOLEAN);
      INSERT INTO flyway_schema_history VALUES (1, '1', 'SQL', 'V1__a.sql', true), (2, '1.1', 'SQL', 'V1_1__b.sql', false);`,
  },
  Prisma: {
    files: {
      'migration_lock.toml': '',
      '20310101_a/migration.sql': note('a'),
      '20310102_b/migration.sql': note('b'),
      '20310102_b/down.sql': 'DROP TABLE steps',
    },
    records: `CREATE TABLE _prisma_migrations (migration_name VARCHAR(20), finished_at DATE);
      INSERT INTO _prisma_migrations VALUES ('20310101_a', '2031-01-01'), ('20310102_b', NULL);`,
  },
  'the first release': {
    files: { '1-up.sql': note('a'), '1-down.sql': 'DROP TABLE steps', '2-scale-down.sql': note('b') },
    records: `CREATE TABLE spec_run_migrations (name VARCHAR(190) PRIMARY KEY); INSERT INTO spec_run_migrations VALUES ('1-up.sql');`,
  },
};

export function migrationsSuite(engine, server) {
  const migrate = async (database, files) =>
    (await openWorker(database, { migrations: 'db', isolation: 'none', files: inFolder(files) })).close();
  const done = (database) => database.sql('SELECT name FROM steps ORDER BY id').replaceAll('\n', ' ');
  const withLog = (more = '') => server().createDatabase(spell(engine, LOG + more));

  describe('migrations', () => {
    test.each(Object.entries(LAYOUTS))(
      'of %s are applied forwards, and once',
      async (_, { files, records, done: all = 'a b' }) => {
        for (const database of [withLog(), withLog(note('a') + records)]) {
          await migrate(database, files);
          await migrate(database, files);
          expect(done(database)).toBe(all);
        }
      },
    );

    test("Flyway's repeatable ones run again when they change, and its baseline only on a new database", async () => {
      const old = withLog(`CREATE TABLE spec_run_migrations (name VARCHAR(190) PRIMARY KEY);
        INSERT INTO spec_run_migrations VALUES ('V1__a.sql'), ('R__r.sql');`);
      const fresh = withLog();
      const files = {
        'V1__a.sql': note('a'),
        'V2__b.sql': note('b'),
        'B2__ab.sql': note('ab'),
        'V3__c.sql': note('c'),
      };
      for (const database of [old, fresh])
        for (const version of ['r', 'r', 's', 'r']) await migrate(database, { ...files, 'R__r.sql': note(version) });
      expect([done(old), done(fresh)]).toEqual(['b c s r', 'ab c r s r']);
    });

    test("the engine's own dump is one, whoever owned its tables", async () => {
      const bytes = engine === 'postgres' ? `'\\xff0027'` : `x'ff0027'`;
      const source = server().createDatabase(
        spell(
          engine,
          `CREATE TABLE notes (id $ID, body TEXT, raw $BYTES); CREATE VIEW bodies AS SELECT body FROM notes;
          INSERT INTO notes (body, raw) VALUES ('it''s – “né”; -- /*', ${bytes}), (NULL, NULL), ('$$ \${x}', NULL);`,
        ),
      );
      await migrate(source, { '1.sql': 'SELECT 1' });
      const local = ['--no-defaults', `--socket=${server().socket}`, '--user=root'];
      const dump = {
        sqlite: () => source.sql('.dump notes bodies'),
        mariadb: () => run(['mariadb-dump', ...local, source.name], { encoding: 'buffer' }),
        postgres: source.dump,
      }[engine]();
      const copy = server().createDatabase();
      for (let round = 0; round < 2; round++)
        await migrate(copy, { '1.sql': dump, '2.sql': `INSERT INTO notes (body) VALUES ('new')` });
      source.sql(`INSERT INTO notes (body) VALUES ('new')`);
      const tables = ['bodies', `(SELECT id, ${engine === 'postgres' ? 'raw' : 'hex(raw)'} FROM notes)`];
      expect(rowsOf(copy, tables)).toEqual(rowsOf(source, tables));
    });

    if (engine !== 'sqlite') {
      test('a dump that would reach another database is not run', async () => {
        const database = withLog();
        const leaving = engine === 'postgres' ? '\\connect live' : 'USE `live`;';
        await expect(
          migrate(database, { '1.sql': `${note('a')}\n${leaving}\nDROP TABLE steps;` }),
        ).rejects.toMatchObject({
          diagnostics: [{ source: { line: 2 }, cause: expect.stringContaining('beyond the disposable database') }],
        });
        expect(done(database)).toBe('');
      });
    }

    if (engine === 'postgres') {
      test('a COPY with no rows, or with bad ones, fails at once', async () => {
        const database = withLog();
        await expect(migrate(database, { '1.sql': 'copy steps from STDIN;\nx\ty\n\\.\n' })).rejects.toMatchObject({
          diagnostics: [{ cause: expect.stringContaining('invalid input syntax') }],
        });
        const { failure, step } = await (await openWorker(database)).begin();
        expect(await failure('I run the SQL:', 'COPY steps FROM stdin')).toContain('only in a migration');
        await step('the "steps" table should have 0 rows');
      });
    }

    if (engine !== 'sqlite') return;

    test("can be a command, which finds a worker's new database empty", async () => {
      const tool = `import { execFileSync } from 'node:child_process';
        const sql = (text) => String(execFileSync('sqlite3', [process.env.DATABASE_URL.slice(7), text]));
        if (sql('.tables') || process.argv[2] !== 'a b; c') { console.error('Cannot go on'); process.exit(4); }
        sql('CREATE TABLE notes (n INT); INSERT INTO notes VALUES (1)');`;
      const folder = scratchProject({
        'spec-run.yaml': settingsFile({ url: 'sqlite:w${worker}.db' }, { migrations: 'node tool.mjs ${env.WORDS}' }),
        'tool.mjs': tool,
        'features/a.feature': 'Feature: A\n  Scenario: B\n    Then the "notes" table should have 1 row\n',
      });
      expect(await specRun(folder, [], { WORDS: 'other' })).toMatchObject({
        status: 2,
        output: expect.stringMatching(/migrations exited with code 4: node tool.mjs other\n {2}Cannot go on/),
      });
      expect(await specRun(folder, [], { WORDS: 'a b; c' })).toMatchObject({ status: 0 });
      expect((await specRun(folder, ['db', 'restore'], { WORDS: '' })).output).toContain(
        "none of the workers' databases",
      );
    });

    test('a folder that yields none is a mistake', async () => {
      const folder = scratchProject({
        'spec-run.yaml': settingsFile({ url: 'sqlite:a.db' }, { migrations: 'db' }),
        'db/1_init.rb': '',
      });
      expect(await specRun(folder, ['check'])).toMatchObject({
        status: 2,
        output: expect.stringMatching(/"db" holds no migration[^]*command:/),
      });
    });
  });
}
