// Where each locator of the model is used. A component's locators are the same objects on every page that has it.
import { createHash } from 'node:crypto';
import type { Locator } from '../model/locator.js';
import type { CollectionModel, ContainerModel, ElementModel, Model, PageModel } from '../model/model.js';
import { nameKey } from '../model/names.js';
import type { Path } from '../model/path.js';

const MOST_ROUTES = 10;

/** One locator on one page. */
export interface LocatorUse {
  /** Made of names, such as `cart > lines > * > remove`, so that it outlives edits elsewhere in the file. */
  key: string;
  page: PageModel;
  locator: Locator;
  element: ElementModel;
  /** Given where the locator is that collection's `item`. */
  collection?: CollectionModel;
  /** The paths to its containers. An item in one stands for every item. */
  routes: Path[];
}

const byPage = new WeakMap<PageModel, Map<Locator, LocatorUse>>();

export function usesOn(page: PageModel): Map<Locator, LocatorUse> {
  if (byPage.has(page)) return byPage.get(page)!;
  const uses = new Map<Locator, LocatorUse>();
  const visits = new Map<object, number>();
  const add = (use: Omit<LocatorUse, 'page' | 'routes'>, route: Path): void => {
    if (use.locator.kind === 'self') return;
    if (!uses.has(use.locator)) uses.set(use.locator, { ...use, page, routes: [] });
    const { routes } = uses.get(use.locator)!;
    if (routes.length < MOST_ROUTES) routes.push(route);
  };
  const visit = ({ elements }: ContainerModel, route: Path, outerKey: string): void => {
    visits.set(elements, (visits.get(elements) ?? 0) + 1);
    if (visits.get(elements)! > MOST_ROUTES) return;
    for (const element of elements) {
      const { locator, collection } = element;
      const [key, path] = [`${outerKey} > ${nameKey(element.name)}`, [...route, { kind: 'element', element } as const]];
      if (locator) add({ key, locator, element }, route);
      visit(element, path, key);
      const isTree = route.some((segment) => segment.kind === 'item' && segment.collection === collection);
      if (!collection || isTree) continue;
      add({ key: `${key} > *`, locator: collection.item, element, collection }, path);
      visit(collection, [...path, { kind: 'item', collection, choice: { by: 'position', position: 1 } }], `${key} > *`);
    }
  };
  visit(page, [], nameKey(page.name));
  byPage.set(page, uses);
  return uses;
}

export function allUses({ pages }: Model): LocatorUse[] {
  return [...pages].flatMap((page) => [...usesOn(page).values()]);
}

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('base64url').slice(0, 8);
}

/** Changes when the locator does, or one that leads to it. */
export function basisOf({ locator, routes }: LocatorUse): string {
  const outer = routes[0]!.map((segment) =>
    segment.kind === 'item' ? segment.collection.item : segment.element.locator,
  );
  return digest([...outer, locator]);
}

/** Such as `"remove" in "lines"`. */
export function describeUse({ element, collection, routes }: LocatorUse): string {
  const outer = routes[0]!.flatMap((segment) => (segment.kind === 'element' ? `"${segment.element.name}"` : []));
  const names = (collection ? outer : [...outer, `"${element.name}"`]).reverse().join(' in ');
  return collection ? `the items of ${names}` : names;
}
