// The in-page runtime with the survey added. Only `spec-run scan` loads this bundle.
import { beginPass } from '../dom/pass.js';
import { renderedText } from '../dom/text.js';
import { responseStatus } from '../read/page.js';
import { methods } from '../runtime.js';
import { untilCalm } from './calm.js';
import { isSteadyTitle, learnData, withoutData } from './changing.js';
import { draftContainer } from './container.js';
import type { DraftElement, Survey, SurveyRequest } from './draft.js';
import { pageHeading } from './kinds.js';
import { KnownElements } from './known.js';
import { obstaclesOnPage } from './obstacles.js';

function survey({ typed, entries, components }: SurveyRequest): Survey {
  beginPass();
  learnData(typed);
  const known = new KnownElements(entries, components);
  const context = { leftOut: 0, groups: known.groups };
  const all = draftContainer({ node: document }, context);
  const heading = pageHeading(document);
  const { title, URL: url } = document;
  const nouns = nounsIn(all);
  return {
    url,
    title: isSteadyTitle(title) ? title : '',
    names: [heading ? renderedText(heading) : '', title.split(/ [-–—|·:] /)[0]!].map(withoutData),
    status: responseStatus() ?? 0,
    elements: known.onlyNew(all),
    nouns,
    unfound: known.unfound,
    reused: known.reused,
    leftOut: context.leftOut,
    obstacles: obstaclesOnPage(nouns.every((noun) => /^(heading|canvas|frame)$/.test(noun))),
  };
}

function nounsIn(drafts: DraftElement[]): string[] {
  const seen = drafts.filter(({ unseen }) => !unseen);
  return [...new Set(seen.flatMap(({ noun, elements }) => (elements ? nounsIn(elements) : noun)))];
}

Object.assign(methods, { survey, calm: untilCalm });
