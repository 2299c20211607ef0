import type { Tab } from '../browser/browser.js';
import type { BrowserSession } from '../browsing/session.js';
import { UsageError } from '../common/errors.js';
import { plural } from '../common/wording.js';
import type { Survey } from '../in-page/survey/draft.js';
import { surveyTab, untilCalm } from './survey-tab.js';

/** Goes to `address`, if one is given and the browser is not there already, and surveys the page. */
export async function scanPage(session: BrowserSession, address: string | undefined, timeout: number): Promise<Survey> {
  const current = (): Tab => {
    const tab = session.currentTab();
    if (!tab) throw new UsageError('No page is open after those steps. Give the address of the page to scan.');
    return tab;
  };
  if (address !== undefined) {
    await session.untilSettled();
    const before = session.currentTab();
    // A sign-in may still be on its way, and what a page keeps in memory would not survive loading it again.
    if (before) await untilCalm(before, timeout);
    if ((await before?.url()) !== address) await session.browsing.goTo(address);
  }
  await session.untilSettled();
  const survey = await surveyTab(current(), timeout);
  return address !== undefined && onlyAdds(survey.url, address) ? { ...survey, url: address } : survey;
}

/** The page has written its own state into the address, which then still fits the one that was asked for. */
function onlyAdds(found: string, asked: string): boolean {
  const [now, before] = [new URL(found), new URL(asked)];
  const isKept = ([name, value]: [string, string]): boolean => now.searchParams.has(name, value);
  return (
    now.origin + now.pathname + now.hash === before.origin + before.pathname + before.hash &&
    [...before.searchParams].every(isKept)
  );
}

/** What a tester should know before trusting the draft. */
export function doubtsAbout({ url, status, elements, leftOut }: Survey, address: string | undefined): string[] {
  const route = (text: string): string => new URL(text).pathname.replace(/\/+$/, '');
  const wasSentOn = address !== undefined && route(address) !== route(url);
  return [
    wasSentOn &&
      `The browser was sent on to ${url}, and that page was scanned. If it asks to sign in, add a flow that does: --after 'I sign in as "ada"'`,
    status >= 400 && `The page came with the status ${status}, so it may be an error page.`,
    elements.length === 0 && 'Nothing was found on the page to give a name to.',
    leftOut > 0 && `The page is very large, so ${plural(leftOut, 'element')} got no name.`,
  ].filter((doubt) => doubt !== false);
}
