// Follows the model on the page as it is, into every item.
import type { Locator } from '../../model/locator.js';
import { perPass } from '../dom/pass.js';
import { isShown } from '../dom/stand-in.js';
import { parentOf, queryAll } from '../dom/tree.js';
import { isBanner, isHeadingRow } from '../find/columns.js';
import { CrossOriginFrame, Unresolved } from '../find/errors.js';
import { itemsIn, scopeOfItem } from '../find/items.js';
import { locateAll } from '../find/locate.js';
import { findOne, type Scope } from '../find/scope.js';
import type { PageEntry } from '../protocol/repair.js';
import { steadyClasses } from '../survey/selectors.js';
import type { CandidateSearch } from './candidate.js';

/** Gives nothing where the path ends. */
export function orNone<T>(find: () => T[]): T[] {
  try {
    return find();
  } catch (thrown) {
    if (thrown instanceof Unresolved || thrown instanceof CrossOriginFrame) return [];
    throw thrown;
  }
}

/** The containers in which the entry is looked for, with at most `most` items from each collection. */
export function scopesOf({ routes }: PageEntry, most = Infinity): Scope[] {
  return routes.flatMap((route) =>
    route.reduce<Scope[]>(
      (scopes, segment) =>
        scopes.flatMap((scope) =>
          orNone(() => {
            if (segment.kind !== 'item')
              return [
                segment.kind === 'element' && segment.locator
                  ? { ...scope, ...findOne(scope, segment.locator) }
                  : scope,
              ];
            const items = { ...segment.items, loaded: undefined };
            return itemsIn(scope, items)
              .slice(0, most)
              .map((item) => scopeOfItem(item, items));
          }),
        ),
      [{ node: document }],
    ),
  );
}

/** What the entry would find with this locator: its items, or its one element. */
export function findAs({ items }: PageEntry, scope: Scope, locator: Locator): Element[] {
  return orNone(() => {
    if (items) return itemsIn(scope, { ...items, item: locator });
    const { node, radios } = findOne(scope, locator, true);
    return radios ?? [node as Element];
  });
}

/** It has all that the model expects inside the entry. An item has one of each. */
export function holdsInner({ inner, items }: PageEntry, element: Element): boolean {
  const has = (locator: Locator): boolean => {
    const found = orNone(() => locateAll(element, locator));
    return items ? found.length === 1 || found.filter(isShown).length === 1 : found.length > 0;
  };
  return inner.length > 0 && inner.every(has);
}

const tagPathOf = perPass((element: Element): string => {
  const parent = parentOf(element);
  return `${parent ? tagPathOf(parent) : ''} ${element.localName}`;
});

export function mayBeItem(element: Element): boolean {
  return isShown(element) && !(element.localName === 'tr' && (isHeadingRow(element) || isBanner(element)));
}

/** The items of the list that `lead` is one of, in order. */
export function itemsLike(lead: Element, { root, broken: entry, checkTime }: CandidateSearch): Element[] {
  const classes = steadyClasses(lead);
  const holds = holdsInner(entry, lead);
  const isLike = (other: Element): boolean => {
    checkTime();
    if (tagPathOf(other) !== tagPathOf(lead) || !mayBeItem(other)) return false;
    const own = steadyClasses(other);
    const sharesClass = classes.some((name) => own.includes(name));
    const isSibling = parentOf(other) === parentOf(lead);
    if (holds) return holdsInner(entry, other) || (isSibling && sharesClass);
    return sharesClass || (isSibling && (classes.length === 0 || lead.matches('li, tr')));
  };
  return queryAll(root, CSS.escape(lead.localName)).filter((other) => other === lead || isLike(other));
}
