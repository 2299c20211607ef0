// Whole processes, from the command to its exit, taking turns. One run of each, which fills caches, is not counted.
// Usage, after a build: node bench/browser/scenarios.js [--sizes 30,1] [--runs 5] [--peers playwright,playwright-bdd,webdriverio]
import { flags, median, spread, timed, verdict } from '../figures.js';
import { writeFeature } from './journey.js';
import { BDDGEN, beside, PLAYWRIGHT, run, SPEC_RUN, WDIO } from './tools.js';

const COMMANDS = {
  'spec-run': [[SPEC_RUN]],
  playwright: [[PLAYWRIGHT, 'test', 'journey']],
  'playwright-bdd': [[BDDGEN], [PLAYWRIGHT, 'test']],
  webdriverio: [[WDIO, 'run', 'wdio.conf.js']],
};
const TARGETS = { 30: { playwright: 0.75, webdriverio: 0.33 }, 1: { playwright: 1 } };

const { sizes, runs, peers } = flags({ sizes: '30,1', runs: 5, peers: Object.keys(COMMANDS).slice(1).join() });
const tools = ['spec-run', ...peers.split(',').filter(Boolean)];

async function runOnce(tool, size) {
  if (tool !== 'playwright') writeFeature(beside(tool), size);
  return timed(async () => {
    for (const command of COMMANDS[tool]) await run(tool, command, size);
  });
}

for (const tool of tools) await runOnce(tool, 1);
for (const size of sizes.split(',').map(Number)) {
  const times = Object.fromEntries(tools.map((tool) => [tool, []]));
  for (let round = 0; round < runs; round++) for (const tool of tools) times[tool].push(await runOnce(tool, size));
  console.log(`${size} of the scenario, ${runs} runs: median (least-most), and spec-run's share of it`);
  for (const tool of tools) {
    const ratio = median(times['spec-run']) / median(times[tool]);
    const target = TARGETS[size]?.[tool];
    console.log(
      `  ${tool.padEnd(15)} ${spread(times[tool]).padEnd(26)} ${target ? verdict(ratio, target) : `${ratio.toPrecision(2)}x`}`,
    );
  }
}
process.exit();
