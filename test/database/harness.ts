// Runs the database steps in this process, as a worker would.
import { expect, onTestFinished } from 'vitest';
import { openDatabase } from '../../src/database/open.js';
import { Values } from '../../src/model/values.js';
import { handlerArguments } from '../../src/vocabulary/arguments.js';
import { scratchProject } from '../project.js';
import { Workspace } from '../../src/workspace/workspace.js';

const SPELLINGS = {
  $ID: {
    sqlite: 'INTEGER PRIMARY KEY AUTOINCREMENT',
    mariadb: 'INT PRIMARY KEY AUTO_INCREMENT',
    postgres: 'SERIAL PRIMARY KEY',
  },
  $BYTES: { sqlite: 'BLOB', mariadb: 'VARBINARY(200)', postgres: 'BYTEA' },
  $DATETIME: { sqlite: 'DATETIME', mariadb: 'DATETIME(6)', postgres: 'TIMESTAMP' },
  $JSON: { sqlite: 'JSON', mariadb: 'JSON', postgres: 'JSONB' },
};

/** SQL for this engine, from SQL with `$ID` and the like. */
export function spell(engine, sql) {
  return sql.replace(/\$[A-Z]{2,}/g, (name) => SPELLINGS[name][engine]);
}

export function settingsFile(database, { timeout = '60s', settings = '', ...options } = {}) {
  return `timeout: ${timeout}\ndatabase: ${JSON.stringify({ url: database.url, disposable: true, ...options })}\n${settings}`;
}

/** `files` are the project's; the other options are those under `database`. */
export async function openWorker(database, { files = {}, beforeInstall = () => {}, ...options } = {}) {
  const folder = scratchProject({ 'spec-run.yaml': settingsFile(database, options), ...files });
  const { project, vocabulary } = await new Workspace({ cwd: folder }).load();
  expect(
    project.diagnostics.filter(({ severity, source }) => severity === 'error' && source.file.endsWith('.yaml')),
  ).toEqual([]);
  const worker = await openDatabase({
    settings: project.settingsFor({ worker: 0, port: 1 }),
    model: project.model,
    env: {},
  });
  onTestFinished(() => worker.close().catch(() => {}));
  beforeInstall();
  await worker.install().catch((error) => worker.close().finally(() => Promise.reject(error)));
  return { folder, close: () => worker.close(), begin: () => beginScenario(worker, vocabulary) };
}

async function beginScenario(worker, vocabulary) {
  const attached = {};
  const values = new Values({});
  const attach = (content, _, name) => (attached[name] = content);
  const context = {
    timeout: 60_000,
    line: 1,
    tags: [],
    signal: new AbortController().signal,
    attach,
    async untilSettled() {},
  };
  const { database, end } = await worker.beginScenario(context, values);
  const step = async (text, under, timeout = 60_000) => {
    const lines = under
      ?.trim()
      .split('\n')
      .map((line) => line.trim());
    const cellsOf = (line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim());
    const attachment = lines?.[0].startsWith('|') ? { table: lines.map(cellsOf) } : { docString: under };
    const match = vocabulary.match(text);
    context.timeout = timeout;
    await match.definition.handler.apply({ database, values }, await handlerArguments(match, attachment, values));
  };
  return {
    step,
    database,
    values,
    attached,
    end: (failed = false) => end({ failed }),
    /** The message of a step that must fail. A check is given no time to wait, and so looks once. */
    failure: (text, under, timeout = / should (?!fail)/.test(text) ? 0 : undefined) =>
      step(text, under, timeout).then(
        () => expect.unreachable(`This passed: ${text}\n${under ?? ''}`),
        (error) => (['StepFailure', 'Unavailable'].includes(error.name) ? error.message : Promise.reject(error)),
      ),
  };
}

/** The rows as the engine's client prints them. PostgreSQL's order is put right only when the run ends. */
export function rowsOf(database, tables) {
  return database
    .sql(tables.map((table, at) => `SELECT ${at}, t.* FROM ${table} t;`).join(''))
    .split('\n')
    .sort();
}
