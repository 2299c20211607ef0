import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { read } from '../run/fixture.js';
import { DESK, ENGINES, run } from './fixture.js';

const WAYS = [...read(packagePath('test/settle/site'), 'restless.html').matchAll(/^ {4}(?:async )?(\w+)[:(]/gm)].map(
  ([, way]) => way,
);

function restless(way, when) {
  return [
    `I go to "/restless.html?way=${way}&when=${when}"`,
    'I should be on the "Restless" page',
    'I click "start"',
    'I click "add"',
    '"error" should be hidden',
    '"count" should be "1"',
    'I click "add"',
    '"error" should be visible within 1 second',
  ];
}

test.for([
  // Restless pages keep a core busy, so each case takes every other way. Chromium has them all.
  ['Chromium', 'load', 0],
  ['Chromium', 'click', 1],
  ...(process.env.ALL_TESTS ? [['Firefox', 'click', 0]] : []),
  ['WebKit', 'click', 1],
])(
  'in %s, work that goes on for good after a %s holds nothing up',
  { timeout: 400_000 },
  async ([engine, when, half]) => {
    expect(WAYS).toHaveLength(16);
    const scenarios = Object.fromEntries(
      WAYS.filter((_, index) => index % 2 === half).map((way) => [way, restless(way, when)]),
    );
    const { status, output } = await run(scenarios, {
      settings: ENGINES[engine],
      timeout: '8s',
      args: ['--workers', '2'],
    });
    expect(status, output).toBe(0);
    expect(output).not.toContain('Warning');
  },
);

// The tracker is the same script in each. Only how it gets into the page differs.
const WATCHED_IN = process.env.ALL_TESTS ? Object.keys(ENGINES) : ['Chromium', 'Chromium over classic WebDriver'];

describe.for(WATCHED_IN)('in %s', (engine) => {
  test('a late error is seen amid polling, and the page cannot tell that it is watched', async () => {
    const log = [
      'ids 1,2,3; TypeError; TypeError; InvalidStateError',
      'setTimeout 1 true; fetch 1 true; MessageChannel 0 true; send 0 true; channel true',
      'microtask; first 12; this true; after; error thrown; second; rejection TypeError; {}',
    ];
    const strict = ['I open the "Strict" page', 'I click "go"', '"log" should contain "{}"', '"log" should be "?"'];
    const late = [...restless('poll', 'load').slice(0, -1), '"error" should be hidden'];
    const options = { timeout: '3s', settings: ENGINES[engine] };
    const watched = (await run({ strict, late }, options)).results;
    const unwatched = (await run({ strict }, { ...options, settings: `${options.settings}\nsettle: false` })).results;
    const logOf = ({ strict }) => /but it is "(.*)"/.exec(strict)[1];
    expect(logOf(watched)).toBe(logOf(unwatched));
    for (const part of log.join('; ').split('; ')) expect(logOf(watched)).toContain(part);
    expect(watched.late).toContain('"error" should be hidden, but it is visible');
  });
});

describe('work that never ends', () => {
  const chat = [DESK, 'I click "chat"', '"error" should be hidden', 'I click "chat"', '"error" should be hidden'];
  const loading = (what) => [`I go to "/desk.html?${what}"`, 'I should be on the "Desk" page', 'I click "nothing"'];
  const warningsIn = (output) => output.match(/still waiting for .*(?= after 2s\. That is not waited for again)/g);

  test('costs one wait in a run, and the warning gives the line that ends it', async () => {
    const scenarios = {
      one: chat,
      two: chat,
      picture: loading('picture'),
      script: loading('script'),
      again: loading('script'),
    };
    const first = await run(scenarios, { timeout: '2s' });
    expect(first.status, first.output).toBe(0);
    expect(warningsIn(first.output)).toEqual([
      expect.stringMatching(/for GET \/never\/updates\?room=lobby&since=\d+$/),
      'still waiting for GET /never/picture.png',
      'still waiting for GET /never/chat.js',
    ]);
    const patterns = [...first.output.matchAll(/^ +settle: { ignore: \[(.*)] }$/gm)].map(([, pattern]) => pattern);
    expect(patterns).toEqual(['"/never/updates?room=lobby&since=*"', '"/never/picture.png"', '"/never/chat.js"']);
    const second = await run(scenarios, { timeout: '2s', settings: `settle: { ignore: [${patterns}] }` });
    expect(second.status, second.output).toBe(0);
    expect(second.output).not.toContain('Warning');
  });

  test('as a page that reloads itself, does not keep a step from failing', async () => {
    const steps = ['I go to "/desk.html?reloads"', 'the page should contain "Nowhere"'];
    const { results, output } = await run({ steps }, { timeout: '3s' });
    expect(results.steps).toContain('The page should contain "Nowhere", but does not.');
    expect(output).not.toContain('Warning');
  });

  test('is named by a failure, also once it is no longer waited for', async () => {
    const order = [DESK, 'I click "order"', '"error" should be visible'];
    const { results } = await run({ first: order, second: order }, { timeout: '2s' });
    for (const message of Object.values(results))
      expect(message).toMatch(
        /it is hidden\.\nThe page was still waiting for POST \/never\/orders, [\d.]+s\.\nWaited 2s/,
      );
  });
});
