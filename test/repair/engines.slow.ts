import { expect, test } from 'vitest';
import { CASES, expectRepairs, projectFor, proposalsIn, SOME_CASES } from './cases.js';

test.each([
  ['Chromium', '', CASES],
  ['Firefox', 'browser: { name: firefox }', CASES],
  ['WebKit', 'browser: { name: webkit }', SOME_CASES],
  ['classic WebDriver', 'browser: { name: chrome, protocol: classic }', CASES],
])('locators are repaired in %s', async (_, settings, cases) => {
  await expectRepairs(cases, settings);
});

test('with no remembered pass, only a name that fits well gets a proposal', async () => {
  const cases = Object.entries(CASES).filter(([, { onlyWithRecord }]) => !onlyWithRecord);
  const { run } = await projectFor(Object.fromEntries(cases));
  const { results } = await run('after', 'broken');
  expect(proposalsIn(results)).toEqual(
    Object.fromEntries(cases.map(([name, { proposes, byName }]) => [name, byName && proposes])),
  );
});
