import type { Tab } from '../browser/browser.js';
import type { BrowserSession } from '../browsing/session.js';
import { UsageError } from '../common/errors.js';
import type { Survey, SurveyRequest } from '../in-page/survey/draft.js';
import { surveyTab, untilCalm } from './survey-tab.js';

/** Goes to `address`, if one is given and the browser is not there already, and surveys the page. */
export async function scanPage(
  session: BrowserSession,
  address: string | undefined,
  timeout: number,
  requestFor: (url: string) => SurveyRequest,
): Promise<Survey> {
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
  const survey = await surveyTab(current(), timeout, requestFor);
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
