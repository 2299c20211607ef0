// npm run bench [NAME [flags]]: installs the peers, and runs every benchmark or the one named, one at a time.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { build, node, root, step } from '../scripts/set-up.js';

const BENCHMARKS = {
  scenarios: 'browser/scenarios.js',
  table: 'browser/table.js',
  clicks: 'browser/clicks.js',
  seeing: 'browser/seeing.js',
  verdicts: 'browser/verdicts.js',
  undo: 'database/undo.js',
  tables: 'database/tables.js',
  seed: 'database/seed.js',
  check: 'check.js',
  scan: 'scan/drafts.js',
  editor: 'editor.js',
  memory: 'memory.js',
  repair: 'repair/proposals.js',
};

const [only, ...flags] = process.argv.slice(2);
if (only && !Object.hasOwn(BENCHMARKS, only)) {
  console.error(`There is no benchmark "${only}". There are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

build();
node('scripts/system-packages.js');
if (!existsSync(join(root, 'bench/node_modules'))) {
  console.error('Installing Playwright Test, playwright-bdd and WebdriverIO into bench/node_modules');
  step('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: join(root, 'bench') });
}

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`,
);
for (const name of only ? [only] : Object.keys(BENCHMARKS)) {
  console.log(`\n${name}`);
  const { status } = spawnSync(process.execPath, [join(root, 'bench', BENCHMARKS[name]), ...flags], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
