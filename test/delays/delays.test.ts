// However late each response comes, every scenario must reach the verdict that it reaches with no delay.
import { expect, test } from 'vitest';
import { scratchProject, specRun } from '../project.js';
import { copyProject, plantFaults, verdictsIn } from './projects.js';

const SEEDS = (process.env.SEEDS ?? '1,2').split(',');
// The workers spend most of their time waiting.
const ARGS = ['--format', 'json', '--workers', '4'];
const LONG = { timeout: 900_000 };

async function verdicts(project, options, { faults = false, args = [] } = {}) {
  const folder = scratchProject();
  copyProject(project, folder, options);
  if (faults) plantFaults(folder);
  await specRun(folder, [...ARGS, ...(project === 'specs' ? [] : ['--env', 'parallel']), ...args]);
  return verdictsIn(folder);
}

const wrongIn = (all) => all.filter(({ isWrong }) => isWrong);

test.for(SEEDS)('the specs, those that must fail too, hold under the delays of seed %s', LONG, async (seed) => {
  // Each seed takes a share of them, which makes this the run of every spec in Chromium. The benchmark runs all with every seed.
  const all = await verdicts('specs', { seed }, { args: ['--shard', `${SEEDS.indexOf(seed) + 1}/${SEEDS.length}`] });
  expect(wrongIn(all)).toEqual([]);
  expect(all.length).toBeGreaterThan(200 / SEEDS.length);
});

// Unless seeds are asked for, the shop and its faults take one each.
const seedsFor = (index) => (process.env.SEEDS ? SEEDS : [SEEDS[index]]);

test.for(seedsFor(0))('the shop passes under the delays of seed %s', LONG, async (seed) => {
  const all = await verdicts('examples/shop', { seed });
  expect(wrongIn(all)).toEqual([]);
  expect(all).toHaveLength(18);
});

test.for(seedsFor(1))('each fault planted in the shop is caught under the delays of seed %s', LONG, async (seed) => {
  const all = await verdicts('examples/shop', { seed, settings: 'timeout: 6s' }, { faults: true });
  expect(wrongIn(all)).toEqual([]);
  expect(all.filter(({ mustFail }) => mustFail)).toHaveLength(11);
});

test('with settle: false, faults slip through and specs go wrong', LONG, async () => {
  const options = { seed: SEEDS[0], settings: 'settle: false' };
  const faults = await verdicts('examples/shop', options, { faults: true, args: ['features/faulty.feature'] });
  expect(faults.filter(({ message }) => !message).length).toBeGreaterThan(5);
  const specs = await verdicts('specs', options, { args: ['--name', 'An error that comes by'] });
  expect(wrongIn(specs)).toHaveLength(4);
});
