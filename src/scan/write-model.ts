// Writes surveys as the pages and components that a tester would have written.
import { mask } from '../common/secrets.js';
import type { DraftElement, Survey } from '../in-page/survey/draft.js';
import { collapse } from '../model/text.js';
import { dropRepeatedAdditions, shareParts, splitByContainer } from './components.js';
import type { KnownModel } from './known-model.js';
import { Names, pageNames } from './names.js';
import { pageAddress } from './page-address.js';
import { ElementWriter, pairsOf, scalar } from './write-elements.js';

export interface WriterDeps {
  /** The project's own, whose names are taken. */
  model: KnownModel;
  baseUrl?: string;
  name?: string;
}

/** A page or a component, with its collections. */
export interface WrittenModel {
  kind: 'page' | 'component';
  name: string;
  yaml: string;
}

/** `incomplete` names the project's components that lack something which several of the pages have. */
export function writeModels(
  surveys: Survey[],
  { model, baseUrl, name }: WriterDeps,
): { models: WrittenModel[]; incomplete: string[] } {
  const taken = (kind: WrittenModel['kind'] | 'collection'): Names =>
    new Names(model.catalogue.all(kind).map((document) => document.name));
  const [pages, collections] = [taken('page'), taken('collection')];
  const drafts = surveys.map((survey) => {
    const { own, additions } = splitByContainer(survey, model);
    return own.map((draft) => (draft.component ? { ...draft, elements: additions.get(draft.known!) } : draft));
  });
  const incomplete = dropRepeatedAdditions(drafts);
  const components = shareParts(drafts, taken('component'));
  const write = (kind: WrittenModel['kind'], own: string, head: string[], elements: DraftElement[]): WrittenModel => {
    const writer = new ElementWriter(own, collections);
    const within = kind === 'component' ? ` in "${own.toLowerCase()}"` : '';
    const lines = [`${kind}: ${scalar(own)}`, ...head, ...writer.elements(elements, within)];
    return { kind, name: own, yaml: `${[lines.join('\n'), ...writer.collections].join('\n---\n')}\n` };
  };
  const choices = surveys.map(pageNames);
  // A heading or a title that several pages have is the site's.
  const isOwn = (choice: string, at: number, all: string[]): boolean =>
    at === all.length - 1 || choices.filter((other) => other.includes(choice)).length === 1;
  const models = [
    ...surveys.map((survey, at) =>
      write('page', name ?? pages.take(...choices[at]!.filter(isOwn)), headOf(survey, baseUrl), drafts[at]!),
    ),
    ...components.map((each) =>
      write('component', each.name, each.locator.kind === 'self' ? [] : pairsOf(each.locator), each.elements),
    ),
  ];
  return { models, incomplete };
}

function headOf(survey: Survey, baseUrl: string | undefined): string[] {
  const [url, title] = [pageAddress(survey.url, baseUrl), collapse(survey.title)];
  return [
    mask(url) === url ? `url: ${scalar(url)}` : '# Its address holds a secret, so it is left out.',
    ...(title !== '' && !title.includes('${') && mask(title) === title ? [`title: ${scalar(title)}`] : []),
  ];
}
