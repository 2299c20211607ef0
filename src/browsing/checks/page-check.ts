import type { Frame } from '../../browser/browser.js';
import { decoded } from '../../common/percent-encoding.js';
import { mask } from '../../common/secrets.js';
import { quote, shorten } from '../../common/wording.js';
import type { PageFacts } from '../../in-page/protocol.js';
import { collapse } from '../../model/text.js';
import { runQuery } from '../query/run-query.js';
import { notYet, type Wait } from '../query/wait.js';
import { comparable, soughtAs, type TextOptions } from './expectations.js';
import { untilSeen } from './unseen.js';

const AROUND = 60;

export async function expectTitle(wait: Wait, wanted: string): Promise<void> {
  await wait.poll(
    ({ title }) =>
      collapse(title) === collapse(wanted) ||
      notYet(`The title should be ${quote(wanted)}, but it is ${quote(title)}.`),
    ({ page }) => page !== undefined && collapse(page.title) !== collapse(wanted),
  );
}

export async function expectAddress(wait: Wait, part: string, not = false): Promise<void> {
  const isIn = (url: string): boolean => [url, decoded(url)].some((spelling) => spelling.includes(part));
  await wait.poll(
    ({ url }) =>
      isIn(url) !== not || notYet(`The address should ${not ? 'not ' : ''}contain ${quote(part)}, but it is ${url}.`),
    not ? 'closed' : ({ page }) => page !== undefined && !isIn(page.url),
  );
}

export async function expectPageText(
  wait: Wait,
  wanted: string,
  { not = false, ignoreCase }: TextOptions,
): Promise<void> {
  // The snapshot's text is as it is written, whatever a style makes of its spaces and capitals.
  const loosely = (text: string): string => comparable(text, { ignoreCase: true }).replace(/\s/g, '');
  const isIn = (text = ''): boolean => loosely(text).includes(loosely(wanted));
  await untilSeen<PageFacts, true>(wait, {
    path: [],
    read: { kind: 'page', text: true },
    gate: not ? 'closed' : ({ page }, { found }) => page !== undefined && !isIn(page.text) && isIn(found?.text),
    async predicate(page, { url }) {
      if (url === 'about:blank') return notYet('No page is open.');
      const text = await withForeignFrames(wait, wait.openTab.tab.top, page);
      if (text === undefined) return notYet('A frame of the page is still loading.');
      const sought = soughtAs(wanted, { not, ignoreCase });
      if (indexIn(text, sought, ignoreCase) >= 0 !== not) return true;
      if (!not)
        return notYet(
          `The page should contain ${quote(wanted)}, but does not.\nIt reads: ${quote(shorten(collapse(text), 400))}`,
        );
      // Masked before it is cut, since half a secret is no longer recognised.
      const shown = mask(text);
      const index = Math.max(indexIn(shown, sought, ignoreCase), 0) || Math.max(shown.indexOf(mask(wanted)), 0);
      const around = shown.slice(Math.max(0, index - AROUND), index + wanted.length + AROUND);
      return notYet(`The page should not contain ${quote(wanted)}, but it does: ${quote(`…${collapse(around)}…`)}`);
    },
  });
}

function indexIn(text: string, sought: string[], ignoreCase?: boolean): number {
  const lines = text.split('\n').map((line) => comparable(line, { ignoreCase }));
  return Math.max(...sought.map((part) => lines.join('\n').indexOf(part)));
}

async function withForeignFrames(
  wait: Wait,
  frame: Frame,
  { text = '', foreignFrames = [] }: PageFacts,
): Promise<string | undefined> {
  const texts = [text];
  for (const handle of foreignFrames) {
    const child = await frame.child(handle);
    const { found } = await runQuery<PageFacts>(
      child,
      { segments: [], read: { kind: 'page', text: true }, wait: 0, maxWait: 0 },
      wait.callTimeout,
    );
    const inner = found && (await withForeignFrames(wait, child, found));
    if (inner === undefined) return undefined;
    texts.push(inner);
  }
  return texts.join('\n');
}
