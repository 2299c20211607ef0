import { describe, expect, test } from 'vitest';
import { ACCESS, expectAccessAndStaging, expectAdviceWithNoPassword, expectRefusal, projectFor, run } from './cases.js';
import { startSites } from './site.js';

describe.each([
  ['Chromium', 'Digest', '', ['--workers', '2']],
  ['Firefox', 'Basic', 'browser: { name: firefox }', []],
  ['Firefox', 'Digest', 'browser: { name: firefox }', []],
  ['chromedriver', 'Basic', 'browser: { driver: chromedriver }', []],
  ['a Grid', 'Basic', 'grid: local', []],
])('%s, with %s', (_, scheme, settings, args) => {
  test('access and staging', () => expectAccessAndStaging(scheme, settings, args));
  test('a wrong password', () => expectRefusal(scheme, settings));
});

test.each(['{ name: webkit }', '{ protocol: classic }'])('the browser %s fails by name', async (browser) => {
  const { site } = await startSites('Basic');
  const request = ['I send a GET request to "/"', 'the response status should be 200'];
  const guarded = await run(projectFor(site, `${ACCESS}\nbrowser: ${browser}`, { page: ['I go to "/"'], request }));
  expect(guarded.results).toEqual({ page: expect.stringContaining('cannot be given "httpAuth"'), request: 'passed' });
  const steps = ['requests to "/a" fail', 'I go offline', 'the page should not have sent a GET request to "/"'];
  const scenarios = Object.fromEntries(steps.map((step) => [step, [step]]));
  const { results } = await run(projectFor(site, `browser: ${browser}`, scenarios));
  expect(Object.values(results)).toEqual(steps.map(() => expect.stringContaining('cannot be staged or watched')));
});

test.each(['chrome', 'firefox'])('in %s, a site that asks for a password is named when none is set', (name) =>
  expectAdviceWithNoPassword(`browser: { name: ${name} }`),
);
