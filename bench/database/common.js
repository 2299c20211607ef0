// What the database benchmarks share: real servers, spec-run's worker, and a table of products.
import { createJiti } from 'jiti';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { flags } from '../figures.js';

const { ENGINES, startServer } = await createJiti(import.meta.url).import('../../test/database/servers.ts');

// Bundled as the product is, so that the code which is timed is the code that ships.
const root = fileURLToPath(new URL('../..', import.meta.url));
const bundle = join(root, 'dist/bench/database.js');
await build({
  stdin: {
    contents: `export { openDatabase } from './src/database/open.ts'; export { Values } from './src/model/values.ts';
      export { Workspace } from './src/workspace/workspace.ts';`,
    resolveDir: root,
  },
  outfile: bundle,
  bundle: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});
const { openDatabase, Workspace, Values } = await import(pathToFileURL(bundle));
rmSync(join(root, 'dist/bench'), { recursive: true });

const ID = {
  sqlite: 'INTEGER PRIMARY KEY AUTOINCREMENT',
  mariadb: 'INT PRIMARY KEY AUTO_INCREMENT',
  postgres: 'SERIAL PRIMARY KEY',
};

export const COLUMNS = 'name, price, stock, added';

export function productsTable(engine) {
  return `CREATE TABLE products (id ${ID[engine]}, name VARCHAR(60), price DECIMAL(10,2), stock INT, added DATE);`;
}

export function product(n) {
  return [`Product number ${n}`, `${n % 500}.${10 + (n % 90)}`, n % 100, `2031-0${1 + (n % 9)}-${10 + (n % 19)}`];
}

/** A thousand rows to a statement, all in one transaction. */
export function inserts(count) {
  const tuple = ([name, price, stock, added]) => `('${name}',${price},${stock},'${added}')`;
  const statements = Array.from({ length: Math.ceil(count / 1000) }, (_, batch) => {
    const rows = Array.from({ length: Math.min(1000, count - batch * 1000) }, (_, at) =>
      tuple(product(batch * 1000 + at)),
    );
    return `INSERT INTO products (${COLUMNS}) VALUES ${rows};`;
  });
  return `BEGIN;\n${statements.join('\n')}\nCOMMIT;`;
}

export function options(defaults) {
  return flags({ engines: ENGINES.join(), ...defaults });
}

export async function onEachEngine(engines, work) {
  for (const engine of engines.split(',')) {
    const server = await startServer(engine);
    await work(server).finally(() => server.stop());
  }
}

export async function openWorker(database, settings = {}, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'spec-run-bench-'));
  mkdirSync(join(folder, 'data'));
  const yaml = `timeout: 600s\ndatabase: ${JSON.stringify({ url: database.url, disposable: true, ...settings })}`;
  for (const [name, text] of Object.entries({ 'spec-run.yaml': yaml, ...files }))
    writeFileSync(join(folder, name), text);
  const project = new Workspace({ cwd: folder }).project();
  const worker = await openDatabase({
    settings: project.settingsFor({ worker: 0, port: 1 }),
    model: project.model,
    env: {},
  });
  await worker.install();
  const context = {
    timeout: 600_000,
    line: 1,
    tags: [],
    signal: new AbortController().signal,
    attach() {},
    async untilSettled() {},
  };
  return {
    begin: () => worker.beginScenario(context, new Values({})),
    close: () => worker.close().finally(() => rmSync(folder, { recursive: true })),
  };
}
