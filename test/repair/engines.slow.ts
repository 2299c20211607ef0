import { expect, test } from 'vitest';
import { CASES, expectRepairs, projectFor, proposalsIn } from './cases.js';

test.each([
  ['Firefox', 'browser: { name: firefox }'],
  ['WebKit', 'browser: { name: webkit }'],
  ['classic WebDriver', 'browser: { name: chrome, protocol: classic }'],
])('locators are repaired in %s', async (_, settings) => {
  await expectRepairs(CASES, settings);
});

test('with no remembered pass, only a name that fits well gets a proposal', async () => {
  const cases = Object.entries(CASES).filter(([, { onlyWithRecord }]) => !onlyWithRecord);
  const { run } = await projectFor(Object.fromEntries(cases));
  const { results } = await run('after', 'broken');
  expect(proposalsIn(results)).toEqual(
    Object.fromEntries(cases.map(([name, { proposes, byName }]) => [name, byName && proposes])),
  );
});
