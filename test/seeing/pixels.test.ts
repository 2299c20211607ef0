// What spec-run calls seen, against screenshots of random layouts. SEED, ROUNDS and BROWSER vary it.
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../src/browser/launch.js';
import { runtimeScript } from '../../src/browsing/runtime-script.js';
import { PATIENCE, settingsFor } from '../browser/harness.js';
import { BLANK_PAGE, isStatedLimit, layoutFor, VIEWPORT } from './layouts.js';
import { isSeenBySpecRun, paintedIn, READ_THING, scrollAsAPerson, show, untilDrawn, verdictOn } from './pixels.js';

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 300);

/** The real runtime, and a way to run the judge's own scripts beside it. */
const RUNTIME = `${runtimeScript()};
  globalThis.lookOnly ??= __specRun.call;
  __specRun.call = async (method, json) =>
    method === 'run' ? JSON.stringify((await eval(JSON.parse(json))) ?? null) : lookOnly(method, json);`;

async function openBlankPage() {
  const server = createServer((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(BLANK_PAGE),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const settings = settingsFor({ name: process.env.BROWSER ?? 'chrome', viewport: VIEWPORT });
  const browser = await launchBrowser({ settings, runtime: RUNTIME });
  onTestFinished(() => browser.close());
  const [tab] = await (await browser.newUser()).tabs();
  await tab.navigate(`http://127.0.0.1:${server.address().port}/`, PATIENCE);
  return tab;
}

test('a thing is seen if it can be scrolled into a screenshot', { timeout: ROUNDS * 3000 }, async () => {
  const tab = await openBlankPage();
  const run = (script, argument) => tab.top.call('run', `(${script})(${JSON.stringify(argument)})`, PATIENCE);
  // Over BiDi, Chromium photographs the wrong part of a wide right-to-left page.
  const driver = await tab.webdriverIO();
  const counts = { seen: 0, unseen: 0, sliver: 0 };
  const disagreements = [];
  for (let seed = SEED; seed < SEED + ROUNDS; seed++) {
    const layout = layoutFor(seed);
    const ask = async () => isSeenBySpecRun(layout, await tab.top.call('look', READ_THING, PATIENCE));
    await run(show, layout);
    const before = await ask();
    await run(scrollAsAPerson);
    await run(untilDrawn);
    const pixels = verdictOn(paintedIn(Buffer.from(await driver.takeScreenshot(), 'base64')));
    // Where the page happens to be scrolled to must make no difference.
    const after = await ask();
    counts[pixels]++;
    if (pixels !== 'sliver' && !isStatedLimit(layout) && [before, after].includes(pixels !== 'seen'))
      disagreements.push({ ...layout, pixels, before, after });
  }
  expect(disagreements).toEqual([]);
  expect(Math.min(counts.seen, counts.unseen)).toBeGreaterThan(ROUNDS / 4);
  expect(counts.sliver).toBeLessThan(ROUNDS / 20);
});
