// Wrong verdicts when every response is 0 to 800 ms late.
// Usage, after a build: node bench/browser/verdicts.js [--seeds 20] [--first 1] [--parts faults,playwright,shop,specs]
import Database from 'libsql';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Papa from 'papaparse';
import { parse } from 'yaml';
import { freePort } from '../../test/delays/free-port.js';
import { copyProject, plantFaults, PROXY, verdictsIn } from '../../test/delays/projects.js';
import { flags } from '../figures.js';
import { beside, environment, PLAYWRIGHT, SPEC_RUN } from './tools.js';

const PARTS = {
  faults: [
    'spec-run, the shop with and without faults',
    (folder, seed) => specRun('examples/shop', folder, seed, true),
  ],
  playwright: ['Playwright Test, the same scenarios', playwright],
  shop: ["spec-run, the shop's own scenarios", (folder, seed) => specRun('examples/shop', folder, seed)],
  specs: ['spec-run, its specs', (folder, seed) => specRun('specs', folder, seed)],
};

const start = (args, options) => spawn(process.execPath, args, { stdio: 'ignore', ...options });

async function specRun(project, folder, seed, faults = false) {
  copyProject(project, folder, { seed, settings: faults ? 'timeout: 6s' : '' });
  if (faults) plantFaults(folder);
  const args = ['--format', 'json', '--workers', '4', ...(project === 'specs' ? [] : ['--env', 'parallel'])];
  await once(start([SPEC_RUN, ...args], { cwd: folder }), 'exit');
  return verdictsIn(folder);
}

async function playwright(folder, seed) {
  copyProject('examples/shop', folder);
  plantFaults(folder);
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  const database = new Database(join(folder, 'shop.db'));
  database.exec(read('migrations/sqlite/001-shop.sql'));
  const insert = database.prepare(
    'insert into products (name, description, price, stock, sold) values (?, ?, ?, ?, ?)',
  );
  for (const [, ...cells] of Papa.parse(read('data/products.csv').trim()).data.slice(1)) insert.run(cells);
  database.close();
  const port = await freePort();
  const env = {
    ...environment,
    PORT: port,
    BENCH_URL: `http://127.0.0.1:${port}`,
    BENCH_RESULT: join(folder, 'result.json'),
    BENCH_DATABASE: join(folder, 'shop.db'),
    BENCH_PASSWORD_HASH: parse(read('data/customers.yaml')).defaults.customers.password_hash,
  };
  const shop = start([PROXY, seed, 'app/server.js'], { cwd: folder, env });
  try {
    while (shop.exitCode === null && !(await fetch(`${env.BENCH_URL}/health`).catch(() => false))) await sleep(50);
    await once(
      start([PLAYWRIGHT, 'test', '--output', join(folder, 'output')], { cwd: beside('verdicts'), env }),
      'exit',
    );
  } finally {
    shop.kill();
  }
  return JSON.parse(read('result.json')).suites[0].specs.map(({ title: name, ok }) => {
    const mustFail = name.startsWith('faulty');
    return { name, mustFail, isWrong: ok === mustFail };
  });
}

const { seeds, first, parts } = flags({ seeds: 20, first: 1, parts: Object.keys(PARTS).join() });
for (const part of parts.split(',')) {
  const [title, run] = PARTS[part];
  const all = [];
  const waiting = Array.from({ length: seeds }, (_, index) => Number(first) + index);
  const work = async () => {
    for (let seed = waiting.shift(); seed !== undefined; seed = waiting.shift()) {
      const folder = mkdtempSync(join(tmpdir(), 'spec-run-bench-'));
      all.push(...(await run(folder, seed)).map((verdict) => ({ ...verdict, seed })));
      rmSync(folder, { recursive: true });
    }
  };
  // Most of the time is spent waiting, so four browsers work at once: spec-run's four workers, or four seeds.
  await Promise.all(Array.from({ length: part === 'playwright' ? 4 : 1 }, work));
  const wrong = all.filter(({ isWrong }) => isWrong);
  const count = (mustFail) =>
    [wrong, all].map((list) => list.filter((each) => each.mustFail === mustFail).length).join(' of ');
  console.log(`${title}, ${seeds} seeds: faults missed ${count(true)}, false alarms ${count(false)}`);
  if (part === 'playwright' || wrong.length === 0) continue;
  for (const { seed, name, message } of wrong) console.log(`  seed ${seed}: ${name}\n${message ?? 'It passed.'}`);
  process.exitCode = 1;
}
process.exit();
