// `spec-run check` on 1,000 features, as a ratio to cucumber-js's dry run of the same features and wordings.
// Usage, after a build: node bench/check.js [--features 1000] [--rounds 5]
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { flags, median, spread, timed, verdict } from './figures.js';
import { largeProject } from './large-project.js';

const MOST = 1.5;
const { features, rounds } = flags({ features: 1000, rounds: 5 });
const cucumber = dirname(createRequire(import.meta.url).resolve('@cucumber/cucumber/package.json'));

// Cucumber is given only the wordings that the features use, and its quietest report.
const SUPPORT = String.raw`const { Given, defineParameterType } = require(${JSON.stringify(cucumber)});
defineParameterType({ name: 'target', regexp: /"[^"]*"(?: (?:of|in) "[^"]*")*/ });
Given('I open the {string} page', (page) => {});
Given('I type {string} into {target}', (text, target) => {});
Given('I click {target}', (target) => {});
Given('{target} should be {string}', (target, text) => {});
Given('{target} should show:', (target, table) => {});
Given('{target} should have {int} items', (target, count) => {});
`;

const folder = largeProject(features);
writeFileSync(join(folder, 'support.cjs'), SUPPORT);

const scenarios = features * 4;
const tools = [
  {
    name: 'spec-run check',
    args: [fileURLToPath(new URL('../bin/spec-run.js', import.meta.url)), 'check'],
    says: new RegExp(`Checked ${scenarios} scenarios .*no mistakes`),
    times: [],
  },
  {
    name: 'cucumber-js --dry-run',
    args: [join(cucumber, 'bin/cucumber.js'), '--dry-run', '--require', 'support.cjs', '--format', 'summary'],
    says: new RegExp(`${scenarios} scenarios \\(${scenarios} skipped\\)`),
    times: [],
  },
];

function run({ name, args, says }) {
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', env });
  if (!says.test(stdout)) throw new Error(`${name} did not do the work:\n${stdout.slice(-2000)}${stderr}`);
}

for (let round = 0; round < rounds; round++) {
  for (const tool of tools) tool.times.push(await timed(() => run(tool)));
}

for (const { name, times } of tools) console.log(`${name.padEnd(22)} ${spread(times)}`);
const [ours, theirs] = tools.map(({ times }) => median(times));
console.log(`${features} features, ${scenarios} scenarios: ${verdict(ours / theirs, MOST)}`);
