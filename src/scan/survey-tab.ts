// Asks a page, and each frame of another origin in it, what it holds.
import { readFileSync } from 'node:fs';
import type { Frame, Tab } from '../browser/browser.js';
import { DocumentGone } from '../browser/errors.js';
import { StepFailure } from '../common/errors.js';
import { packagePath } from '../common/package-root.js';
import type { DraftElement, KnownEntry, Survey, SurveyRequest } from '../in-page/survey/draft.js';

const LONGEST_SURVEY = 120_000;
const MOST_REDIRECTS = 5;

/** Takes the place of the ordinary in-page runtime, which it includes. */
export function surveyScript(): string {
  return readFileSync(packagePath('dist', 'in-page-survey.js'), 'utf8');
}

/** Resolves once the page, or the one that it sends the browser on to, has come to rest. */
export function untilCalm(tab: Tab, timeout: number): Promise<unknown> {
  return onSettledPage(tab, timeout, () => tab.top.call('calm', timeout, timeout + LONGEST_SURVEY));
}

/** `requestFor` is asked once the page has come to rest, and its address is known. */
export function surveyTab(tab: Tab, timeout: number, requestFor: (url: string) => SurveyRequest): Promise<Survey> {
  return onSettledPage(tab, timeout, () => surveyFrame(tab.top, timeout, async () => requestFor(await tab.url())));
}

async function onSettledPage<Result>(tab: Tab, timeout: number, work: () => Promise<Result>): Promise<Result> {
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    await tab.settle(timeout);
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof DocumentGone)) throw error;
    }
  }
  throw new StepFailure('The page kept loading anew, so it could not be read.');
}

async function surveyFrame(frame: Frame, timeout: number, ask: () => Promise<SurveyRequest>): Promise<Survey> {
  await frame.call('calm', timeout, timeout + LONGEST_SURVEY);
  const request = await ask();
  const survey = await frame.call<Survey>('survey', request, LONGEST_SURVEY);
  for (const element of foreignFrames(survey.elements)) {
    try {
      const entries = entryWith(element.known, [...request.entries, ...request.components])?.elements ?? [];
      const inner = await surveyFrame(await frame.child(element.foreign!), timeout, async () => ({
        typed: [],
        entries,
        components: [],
      }));
      // The browser's own page about a frame that did not load is no part of the site.
      if (/^(chrome-error|about:neterror)/.test(inner.url)) continue;
      element.elements = inner.elements;
      survey.nouns.push(...inner.nouns);
      survey.unfound.push(...inner.unfound);
      survey.leftOut += inner.leftOut;
    } catch (error) {
      if (!(error instanceof DocumentGone)) throw error;
    }
  }
  return survey;
}

function entryWith(id: number | undefined, entries: KnownEntry[]): KnownEntry | undefined {
  return entries.map((entry) => (entry.id === id ? entry : entryWith(id, entry.elements))).find(Boolean);
}

function foreignFrames(elements: DraftElement[]): DraftElement[] {
  return elements.flatMap((element) => (element.foreign ? [element] : foreignFrames(element.elements ?? [])));
}
