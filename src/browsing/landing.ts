// Verifies that a tab shows the page that the scenario says it does.
import type { Tab } from '../browser/browser.js';
import { DialogOpen, DocumentGone } from '../browser/errors.js';
import { StepFailure } from '../common/errors.js';
import { fileAndLine } from '../common/source.js';
import { quote } from '../common/wording.js';
import type { PageFacts, QueryResponse } from '../in-page/protocol.js';
import type { PageModel } from '../model/model.js';
import { collapse } from '../model/text.js';
import { fitsAddress, literalRival } from './address.js';
import type { BrowserState } from './browser-state.js';
import { runQuery } from './query/run-query.js';
import { notYet, type NotYet, Wait } from './query/wait.js';
import { loadedOf } from './query/wire.js';

type PageLocation = Pick<QueryResponse, 'url' | 'title'>;

/** Why this is not `page`, going by address and title. */
export function mismatch(
  page: PageModel,
  { url, title }: PageLocation,
  baseUrl: string | undefined,
): NotYet | undefined {
  const lead = `This is not the ${quote(page.name)} page (${fileAndLine(page.source)}).`;
  const addresses = page.url === undefined ? [] : [page.url, ...(page.otherUrls ?? [])];
  const fitting = addresses.filter((address) => fitsAddress(url, address, baseUrl));
  if (addresses.length > 0 && fitting.length === 0) {
    return notYet(`${lead}\nIts address is ${addresses.join(' or ')}, but the browser is on ${url}.`);
  }
  const rivals = fitting.map((address) => literalRival(url, address, page, baseUrl));
  if (rivals[0] && !rivals.includes(undefined)) {
    return notYet(
      `${lead}\nThe browser is on ${url}, and ${rivals[0].url} is the address of the ${quote(rivals[0].name)} page.`,
    );
  }
  if (page.title !== undefined && collapse(title) !== collapse(page.title)) {
    return notYet(`${lead}\nIts title is ${quote(page.title)}, but this one is ${quote(title)}.`);
  }
  return undefined;
}

/** With `stay`, the page was this one already, so the whole answer must be over to prove anything. */
export async function land(wait: Wait, page: PageModel, { stay = false } = {}): Promise<void> {
  const { openTab, browserState } = wait;
  const isElsewhere = (seen: PageLocation): NotYet | false | undefined => {
    const why = mismatch(page, seen, browserState.settings.baseUrl);
    return why && openTab.wasDismissed ? false : why;
  };
  const arrived = await wait.until<PageFacts, boolean>({
    path: [],
    page,
    read: { kind: 'page', loaded: loadedOf(page) },
    gate: stay
      ? 'closed'
      : (since) => since.page !== undefined && mismatch(page, since.page, browserState.settings.baseUrl) !== undefined,
    predicate: (_, seen) => isElsewhere(seen) ?? true,
    onError: (_, seen) => isElsewhere(seen),
  });
  if (arrived) openTab.arriveAt(page);
}

/** After a reload or a jump: lets the detectors see the page, and the current page, if this is still it, get ready. */
export async function settleIn(wait: Wait): Promise<void> {
  const { page } = wait.openTab;
  await wait.until<PageFacts, true>({
    path: [],
    page,
    read: { kind: 'page', loaded: page?.url === undefined ? undefined : loadedOf(page) },
    predicate: () => true,
    onError: (resolutionError, seen) =>
      resolutionError.kind === 'not loaded' && mismatch(page!, seen, wait.browserState.settings.baseUrl)
        ? true
        : undefined,
  });
}

export async function landInNewTab(wait: Wait, page: PageModel, before: readonly Tab[]): Promise<void> {
  const userSession = await wait.browserState.userSession();
  const opened = await wait.poll(async () => {
    const tab = (await userSession.user.tabs()).find((other) => !before.includes(other));
    return (
      tab ??
      (wait.openTab.wasDismissed
        ? null
        : notYet(`No new tab opened, though the ${quote(page.name)} page should open in one.`))
    );
  });
  if (!opened) return;
  const openTab = await userSession.switchTo(opened);
  await openTab.act(() => {
    openTab.noteInput();
    return land(new Wait(wait.browserState, openTab), page);
  });
}

export async function switchToPage(browserState: BrowserState, page: PageModel): Promise<void> {
  const userSession = await browserState.userSession();
  const found = await Wait.inOpenTab(browserState, (wait) => wait.poll(() => tabShowing(wait, page)));
  const openTab = await userSession.switchTo(found);
  await land(new Wait(browserState, openTab), page);
}

async function tabShowing(wait: Wait, page: PageModel): Promise<Tab | NotYet> {
  const userSession = await wait.browserState.userSession();
  const tabs = await Promise.all(
    (await userSession.user.tabs()).map(async (tab) => ({ tab, where: await locationOf(tab, wait) })),
  );
  const fitting = tabs
    .filter(({ where }) => where && !mismatch(page, where, wait.browserState.settings.baseUrl))
    .map(({ tab }) => tab);
  const others = fitting.length > 1 ? fitting.filter((tab) => tab !== wait.openTab.tab) : fitting;
  const knownAs = others.filter((tab) => userSession.known(tab)?.page === page);
  if (others.length === 1 || knownAs.length === 1) return knownAs[0] ?? others[0]!;
  const open = `Open tabs: ${tabs.map(({ where }) => where?.url ?? 'one that is loading').join(', ')}.`;
  if (others.length > 1)
    throw new StepFailure(`${others.length} tabs show the ${quote(page.name)} page. Close all but one first.\n${open}`);
  return notYet(`No tab shows the ${quote(page.name)} page (${fileAndLine(page.source)}).\n${open}`);
}

async function locationOf(tab: Tab, wait: Wait): Promise<PageLocation | undefined> {
  try {
    return await runQuery(tab.top, { segments: [], read: { kind: 'page' }, wait: 0, maxWait: 0 }, wait.callTimeout);
  } catch (error) {
    if (error instanceof DocumentGone || error instanceof DialogOpen) return undefined;
    throw error;
  }
}
