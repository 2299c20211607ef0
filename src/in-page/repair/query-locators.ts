import type { Locator } from '../../model/locator.js';
import type { Items, LoadConditions, Query } from '../protocol/query.js';

/** The locators that a query looks for. The runner and the page both list them, so an index names one to both. */
export function locatorsIn({ segments, read }: Query): Locator[] {
  const ready = (loaded?: LoadConditions): Locator[] => loaded?.ready ?? [];
  const ofItems = ({ item, identity, loaded }: Items): Locator[] => [
    item,
    ...identity.flatMap(locatorsIn),
    ...ready(loaded),
  ];
  return [
    ...segments.flatMap((segment) => {
      if (segment.kind === 'item') return ofItems(segment.items);
      return segment.kind === 'element'
        ? [...(segment.locator ? [segment.locator] : []), ...ready(segment.loaded)]
        : [];
    }),
    ...(read.kind === 'items' ? [...ofItems(read.items), ...read.columns.flatMap(locatorsIn)] : []),
    ...(read.kind === 'page' ? ready(read.loaded) : []),
  ];
}
