// Advice on a name that is not where a step looks for it, but is somewhere.
import { likelyMeant, quote, quoteAll } from '../common/wording.js';
import type { ContainerModel } from '../model/model.js';
import type { Place } from './context.js';
import { ANY_PAGE } from './page-tracker.js';

export function pagesWith(name: string, place: Place): ContainerModel[] {
  return [...place.pass.context.project.model.pages].filter((page) => page.elements.get(name));
}

/** The container and all that it holds, outermost first, each with the end of a target that leads into it. */
export function containersIn(root: ContainerModel): { container: ContainerModel; chain: string }[] {
  const seen = new Set<object>([root.elements]);
  const found = [{ container: root, chain: '' }];
  for (const { container, chain } of found) {
    for (const element of container.elements) {
      const { collection } = element;
      const inner = collection ?? element;
      const item = collection ? ` of ${collection.key.length > 0 ? '"…"' : 'item 1'}` : '';
      if (!seen.has(inner.elements))
        found.push({ container: inner, chain: `${item} in ${quote(element.name)}${chain}` });
      seen.add(inner.elements);
    }
  }
  return found;
}

export function adviceOnPlace(name: string, root: ContainerModel): string | undefined {
  const holder = containersIn(root).find(({ container }) => container.elements.get(name));
  return holder && `Say where it is, as in: ${quote(name)}${holder.chain}`;
}

export function adviceOnOtherPage(name: string, current: ContainerModel | undefined, place: Place): string | undefined {
  const pages = pagesWith(name, place).map((page) => page.name);
  const [first] = pages;
  if (first === undefined) return undefined;
  // One step is missing, however many later steps it would have set right.
  place.pass.pageTracker.land(ANY_PAGE);
  const where = `It is on the ${quoteAll(pages, 5)} page${pages.length > 1 ? 's' : ''}.`;
  const landing = `\n  Then I should be on the ${quote(first)} page`;
  if (!current) {
    return `${where} A step is missing before this one:\n  Given I open the ${quote(first)} page\nor, after "I go to":${landing}`;
  }
  const slip = likelyMeant(name, current.elements.names());
  const otherwise = `Or give the element that leads there "opens: ${first}".${slip ? ` Or did you mean ${quote(slip)}?` : ''}`;
  return `${where} If the scenario has got there, a step is missing before this one:${landing}\n${otherwise}`;
}
