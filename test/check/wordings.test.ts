import { describe, expect, it } from 'vitest';
import { expectOneError, found, scenario } from './fixture.js';
import { score } from './wordings/score.js';

const inFeature = (text) => ({ 'features/a.feature': text });
const inScenario = (...lines) =>
  inFeature(`Feature: F\n  Scenario: S\n${lines.map((line) => `    ${line}\n`).join('')}`);
const warnings = async (files) => (await found(files, 'warning')).filter((each) => each.startsWith('features'));

it.each(['tuning', 'further', 'held-out'])('the %s wordings are accepted, or get the right step first', (name) => {
  const { wrong, share } = score(name);
  expect(wrong).toEqual([]);
  expect(share).toBeGreaterThanOrEqual(0.9);
});

it('follows rewritten steps through flows and tables, and places their mistakes', async () => {
  const files = {
    'flows/f.yaml': 'flow: I start as {user}\nsteps:\n  - I am on the "Login" page\n  - enter "${user}" in "username"',
    ...inFeature(
      scenario('start as "a"', 'I fill in the following:', '| username | a |', 'I fill in "usrname" with "a"'),
    ),
  };
  await expectOneError(files, 'a.feature:6:17', 'Did you mean "username"?');
});

it('refuses "I am on" where it reads as a check', async () => {
  const opened = 'Given I am on the "Login" page';
  expect(await found(inScenario(opened, 'And I am on "/cart"'))).toEqual([]);
  await expectOneError(inScenario(opened, 'Then I am on the "Cart" page'), 'I should be on the "Cart" page');
  await expectOneError(inScenario(opened, 'Then I see "a"', 'And I am on "/a"'), 'the address should be "/a"');
});

it('tells a button from a key', () =>
  expectOneError(inScenario('When I press "Log in"'), 'no key', 'I click the "Log in" button'));

describe('a description that the first release allowed is no mistake', () => {
  it.each(['Refresh the page.', 'I take a screenshot', 'The title is "Shop"', 'I click the "Save" button'])(
    'in a scenario: %s',
    async (line) => {
      const files = inScenario(line, 'Given I go to "/"');
      expect(await found(files)).toEqual([]);
      expect(await warnings(files)).toEqual([expect.stringContaining('looks like a step')]);
    },
  );

  it.each(['When I refresh the page', 'Then there should be no broken images'])('in a feature: %s', async (line) => {
    const files = inFeature(`Feature: F\n  ${line}\n  Scenario: S\n    Given I go to "/"\n`);
    expect(await found(files)).toEqual([]);
    expect(await warnings(files)).toEqual([expect.stringContaining('not in a scenario')]);
  });
});
