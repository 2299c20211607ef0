// What spec-run and Playwright's isVisible call visible, against screenshots of random layouts.
// Usage, after a build: node bench/browser/seeing.js [--layouts 5000] [--seed 1]
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { BLANK_PAGE, isStatedLimit, layoutFor, VIEWPORT } from '../../test/seeing/layouts.js';
import {
  isSeenBySpecRun,
  paintedIn,
  READ_THING,
  scrollAsAPerson,
  show,
  untilDrawn,
  verdictOn,
} from '../../test/seeing/pixels.js';
import { flags } from '../figures.js';
import { beside, BROWSER } from './tools.js';

const { layouts, seed: first } = flags({ layouts: 5000, seed: 1 });
const browser = await chromium.launch({ executablePath: BROWSER });
const page = await browser.newPage({ viewport: VIEWPORT });
await page.setContent(BLANK_PAGE);
await page.addScriptTag({ content: readFileSync(beside('../../dist/in-page.js'), 'utf8') });
// Playwright's own screenshot waits for fonts and frames, and takes twice as long.
const devTools = await page.context().newCDPSession(page);
const screenshot = async () =>
  Buffer.from((await devTools.send('Page.captureScreenshot', { optimizeForSpeed: true })).data, 'base64');

const look = (request) => globalThis.__specRun.call('look', JSON.stringify(request));
const tools = {
  'spec-run': async (layout) => isSeenBySpecRun(layout, JSON.parse(await page.evaluate(look, READ_THING))),
  'Playwright isVisible': () => page.locator('#thing').isVisible(),
};

const counts = { seen: 0, unseen: 0, sliver: 0 };
const wrong = Object.fromEntries(Object.keys(tools).map((name) => [name, { seen: [], unseen: [] }]));
for (let seed = Number(first); seed < Number(first) + Number(layouts); seed++) {
  const layout = layoutFor(seed);
  await page.evaluate(show, layout);
  const verdicts = [];
  for (const [name, ask] of Object.entries(tools)) verdicts.push([name, await ask(layout)]);
  await page.evaluate(scrollAsAPerson);
  await page.evaluate(untilDrawn);
  const pixels = verdictOn(paintedIn(await screenshot()));
  counts[pixels]++;
  for (const [name, isSeen] of verdicts) if (isSeen !== (pixels === 'seen')) wrong[name][pixels]?.push(layout);
}
await browser.close();

console.log(
  `${layouts} layouts: ${counts.seen} seen, ${counts.unseen} not seen, ${counts.sliver} slivers that are not judged`,
);
for (const [name, { seen, unseen }] of Object.entries(wrong)) {
  console.log(`${name}: calls ${unseen.length} visible that are not seen, and ${seen.length} hidden that are`);
}
const ours = Object.entries(wrong['spec-run']).flatMap(([pixels, all]) => all.map((layout) => ({ pixels, ...layout })));
const unexcused = ours.filter((layout) => !isStatedLimit(layout));
console.log(`Of spec-run's ${ours.length}, ${unexcused.length} lie outside the limits in docs/reference/seeing.md.`);
for (const layout of unexcused) console.log(JSON.stringify(layout));
process.exit(unexcused.length > 0 ? 1 : 0);
