import type { Frame } from '../../browser/browser.js';
import { decoded } from '../../common/percent-encoding.js';
import { mask } from '../../common/secrets.js';
import { quote, shorten } from '../../common/wording.js';
import type { PageFacts, Read } from '../../in-page/protocol.js';
import { absolute } from '../../model/absolute.js';
import { collapse } from '../../model/text.js';
import { runQuery } from '../query/run-query.js';
import { NotYet, notYet, type Wait } from '../query/wait.js';
import { comparable, soughtAs, type TextOptions } from './expectations.js';
import { untilSeen } from './unseen.js';

const AROUND = 60;

export interface PartOptions {
  not?: boolean;
  /** It need only be in there. */
  part?: boolean;
}

/** For a text that has no element: whether it fits, and the words for what it should do. */
export function textRule(
  wanted: string,
  { not = false, part = false }: PartOptions,
): { holds(text: string): boolean; should: string } {
  const isIn = (text: string): boolean =>
    soughtAs(wanted, { not }).some((each) => (part ? text.includes(each) : text === each));
  return {
    holds: (text) => isIn(comparable(text, {})) !== not,
    should: `should ${not ? 'not ' : ''}${part ? 'contain' : 'be'} ${quote(wanted)}`,
  };
}

export const NO_PAGE = notYet('No page is open.');

export async function expectTitle(wait: Wait, wanted: string, options: PartOptions): Promise<void> {
  const { holds, should } = textRule(wanted, options);
  await wait.poll(
    ({ title, url }) =>
      options.not && url === 'about:blank'
        ? NO_PAGE
        : holds(title) || notYet(`The title ${should}, but it is ${quote(title)}.`),
    options.not ? 'closed' : ({ page }) => page !== undefined && !holds(page.title),
  );
}

export async function expectAddress(
  wait: Wait,
  written: string,
  { not = false, part = false }: PartOptions,
): Promise<void> {
  const wanted = part ? written : absolute(written, wait.browserState.settings.baseUrl);
  const fits = (url: string): boolean =>
    part
      ? [url, decoded(url)].some((spelling) => spelling.includes(wanted))
      : plainAddress(url) === plainAddress(wanted);
  const should = `should ${not ? 'not ' : ''}${part ? `contain ${quote(wanted)}` : `be ${wanted}`}`;
  await wait.poll(
    ({ url }) =>
      not && !part && url === 'about:blank'
        ? NO_PAGE
        : fits(url) !== not || notYet(`The address ${should}, but it is ${url}.`),
    not ? 'closed' : ({ page }) => page !== undefined && !fits(page.url),
  );
}

/** Without what a person would not count as a difference: codes, a last slash, a login, an empty ? or #. */
function plainAddress(address: string): string {
  const url = URL.parse(address);
  if (!url) return address;
  const parts = [
    url.protocol,
    url.host,
    url.pathname.replace(/\/$/, '').split('/').map(decoded),
    [...url.searchParams],
    decoded(url.hash),
  ];
  return JSON.stringify(parts);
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
      if (url === 'about:blank') return NO_PAGE;
      const frames = await withForeignFrames(wait, page, { kind: 'page', text: true });
      if (frames instanceof NotYet) return frames;
      const text = frames.map((frame) => frame.text ?? '').join('\n');
      const sought = soughtAs(wanted, { not, ignoreCase });
      if (indexIn(text, sought, ignoreCase) >= 0 !== not) return true;
      if (!not) {
        const reading = collapse(frames.map((frame) => frame.text?.slice(0, frame.shownLength)).join(' '));
        return notYet(
          `The page should contain ${quote(wanted)}, but does not.\nIt reads: ${quote(shorten(reading, 400))}`,
        );
      }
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

/** The page's facts, and the same of each frame of another origin. */
export async function withForeignFrames(
  wait: Wait,
  facts: PageFacts,
  read: Read,
  frame: Frame = wait.openTab.tab.top,
): Promise<PageFacts[] | NotYet> {
  const all = [facts];
  for (const handle of facts.foreignFrames ?? []) {
    const child = await frame.child(handle);
    const { found } = await runQuery<PageFacts>(child, { segments: [], read, wait: 0, maxWait: 0 }, wait.callTimeout);
    const inner = found
      ? await withForeignFrames(wait, found, read, child)
      : notYet('A frame of the page is still loading.');
    if (inner instanceof NotYet) return inner;
    all.push(...inner);
  }
  return all;
}
