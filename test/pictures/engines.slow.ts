import { describe, expect, test } from 'vitest';
import { specRun } from '../project.js';
import { resultsIn } from '../run/fixture.js';
import { pictureProject } from './fixture.js';

const VIEWPORT = 'viewport: 500x500';
const ENGINES = {
  Chromium: `browser: { ${VIEWPORT} }`,
  Firefox: `browser: { name: firefox, ${VIEWPORT} }`,
  WebKit: `browser: { name: webkit, ${VIEWPORT} }`,
  classic: `browser: { protocol: classic, ${VIEWPORT} }`,
  Grid: `browser: { ${VIEWPORT} }\ngrid: local`,
};

const SUBJECTS = {
  faint: 'the page',
  'under-a-bar': 'the page',
  'under-a-sticky-heading': '"section"',
  'in-a-pane': '"section"',
  'in-a-frame': '"section" in "frame"',
  'right-to-left': 'the page',
  'fading-in': 'the page',
  'fetched-on-scrolling': 'the page',
  'lazy-image': 'the page',
  'background-image': 'the page',
  'slow-font': 'the page',
  'drawn-on-scrolling': 'the page',
  'fixed-background': 'the page',
  'in-a-dialog': 'the page',
  'in-a-sandbox': 'the page',
  'beside-a-refused-frame': 'the page',
  strict: 'the page',
};

const LONG = { timeout: 1_800_000 };

/** The scenarios whose result does not fit. */
async function misfits(folder, pattern, { args = [], env = {} } = {}) {
  const { output } = await specRun(folder, ['--format', 'json', ...args], env);
  expect(output).toContain('Report:');
  return Object.entries(resultsIn(folder)).filter(([, result]) => !pattern.test(result));
}

async function approveAll(folder, args = []) {
  expect(await misfits(folder, /run: spec-run approve/, { args })).toEqual([]);
  expect(await specRun(folder, ['approve'])).toMatchObject({ status: 0 });
}

describe.each(Object.entries(ENGINES))('%s', (engine, settings) => {
  // Over classic WebDriver, no step gets an answer from a frame that forbids scripts.
  const pages = Object.entries(SUBJECTS).filter(([page]) => page !== 'in-a-sandbox' || !/WebKit|classic/.test(engine));

  test('each hard page passes as it is, and fails with one wrong digit', LONG, async () => {
    const scenarios = pages.map(([page, subject]) => [
      page,
      [page, `${subject} should look like "${page}" within 1 second`],
    ]);
    const folder = pictureProject(Object.fromEntries(scenarios), settings);
    await approveAll(folder, ['--workers', '2']);
    expect(await misfits(folder, /^passed$/)).toEqual([]);
    expect(await misfits(folder, /pixels differ[^]*spec-run approve/, { env: { PRICE: '18.99' } })).toEqual([]);
  });
});

test.each(['Chromium', 'Firefox', 'WebKit'])('one page passes 100 times in a row in %s', LONG, async (engine) => {
  const steps = ['shop', 'the page should look like "shop"'];
  const times = Array.from({ length: 100 }, (_, index) => [`Time ${index + 1}`, steps]);
  const folder = pictureProject(Object.fromEntries(times), ENGINES[engine]);
  await approveAll(folder, ['--name', 'Time 100']);
  expect(await misfits(folder, /^passed$/)).toEqual([]);
  expect(Object.keys(resultsIn(folder))).toHaveLength(100);
});

test('what cannot be pictured fails by name', LONG, async () => {
  const folder = pictureProject({
    endless: ['endless', 'the page should look like "endless"'],
    unfinished: ['unfinished', '"section" should look like "unfinished"'],
  });
  await specRun(folder, ['--format', 'json']);
  expect(resultsIn(folder)).toEqual({
    endless: expect.stringContaining('The page is too large for a picture'),
    unfinished: expect.stringMatching(/still loading:\s+the image .*\/never/),
  });
});

test('shards, profiles and window sizes keep their pictures apart', LONG, async () => {
  const check = 'the page should look like "price"';
  const folder = pictureProject(
    {
      Desk: ['plain', check],
      Again: ['plain', check],
      Narrow: ['plain', 'I resize the window to 400x500', check],
      German: ['plain', 'I act as "Ada" on "german"', 'I go to "/plain"', check],
    },
    `${ENGINES.Chromium}\nprofiles: { german: { locale: de-DE } }`,
  );
  await Promise.all(['1/2', '2/2'].map((shard) => specRun(folder, ['--shard', shard, '--workers', '2'])));
  expect((await specRun(folder, ['approve'])).output).toContain('Approved 3 pictures');
  expect(await misfits(folder, /^passed$/)).toEqual([]);
});
