// Puts the project's components into a draft, and makes new ones of what several drafts share.
import type { DraftElement, Survey } from '../in-page/survey/draft.js';
import type { KnownModel } from './known-model.js';
import { elementNames, type Names } from './names.js';

export interface DraftComponent {
  name: string;
  locator: DraftElement['locator'];
  elements: DraftElement[];
}

const SELF = { kind: 'self' } as const;

/** Parts a survey into what is new on the page itself, and what is new in each container that the model has. */
export function splitByContainer(
  { elements, reused }: Survey,
  model: KnownModel,
): { own: DraftElement[]; additions: Map<number, DraftElement[]> } {
  const additions = new Map<number, DraftElement[]>();
  const sift = (drafts: DraftElement[]): DraftElement[] =>
    drafts.flatMap((draft) => {
      if (draft.known === undefined && !draft.elements?.length) return draft;
      const inner = sift(draft.elements ?? []);
      if (draft.known === undefined) return inner.length > 0 ? { ...draft, elements: inner } : [];
      additions.set(draft.known, [...(additions.get(draft.known) ?? []), ...inner]);
      return [];
    });
  const rest = sift(elements);
  const uses = reused.map((id): DraftElement => {
    const { component, names } = model.get(id);
    const { name, locator = SELF } = component!;
    return { name: name.toLowerCase(), noun: 'component', locator, known: id, component: { name, names } };
  });
  return { own: [...uses, ...rest], additions };
}

/** Changes `pages` to use the components that it gives. */
export function shareParts(pages: DraftElement[][], names: Names): DraftComponent[] {
  if (pages.length < 2) return [];
  const groups = groupBy(
    pages.flat().filter((draft) => draft.elements && !draft.component && draft.locator.kind !== 'frame'),
    ({ locator }) => JSON.stringify(locator),
  );
  const components = groups.flatMap((uses) => {
    const shared = sharedAmong(
      uses.map((use) => use.elements!),
      1,
    );
    if (!shared) return [];
    const { name, locator } = uses[shared.members[0]!]!;
    const component = { name: names.take(name[0]!.toUpperCase() + name.slice(1)), locator, elements: shared.elements };
    for (const use of shared.members.map((at) => uses[at]!))
      Object.assign(use, useOf(component), { elements: use.elements!.filter((each) => !shared.has(each)) });
    return component;
  });
  const isLoose = (draft: DraftElement): boolean => !!draft.outside && !draft.component && draft.noun !== 'heading';
  const shared = sharedAmong(
    pages.map((page) => page.filter(isLoose)),
    2,
  );
  if (!shared) return components;
  const site = { name: names.take('Site', 'Common'), locator: SELF, elements: shared.elements };
  for (const at of shared.members)
    pages[at] = [
      ...pages[at]!.filter((each) => !isLoose(each) || !shared.has(each)),
      { name: 'site', noun: 'component', ...useOf(site) },
    ];
  return [...components, site];
}

/** Takes out what several pages would each add to one of the project's components. Gives the names of those. */
export function dropRepeatedAdditions(pages: DraftElement[][]): string[] {
  const uses = pages.flat().filter((draft) => draft.component && draft.elements);
  return groupBy(uses, ({ component }) => component!.name).flatMap((same) => {
    const repeated = groupBy(
      same.flatMap((use) => use.elements!),
      signatureOf,
    )
      .filter((each) => each.length > 1)
      .flat();
    for (const use of same) use.elements = use.elements!.filter((each) => !repeated.includes(each));
    return repeated.some(({ unseen }) => !unseen) ? same[0]!.component!.name : [];
  });
}

function useOf({ name, elements }: DraftComponent): Pick<DraftElement, 'locator' | 'component'> {
  return { locator: SELF, component: { name, names: [...elementNames(elements).values()] } };
}

interface Shared {
  /** Indexes of the lists that are alike. */
  members: number[];
  elements: DraftElement[];
  has(draft: DraftElement): boolean;
}

/** What at least two of the lists have. What some of them lack is optional. */
function sharedAmong(lists: DraftElement[][], least: number): Shared | undefined {
  const repeatedIn = (some: DraftElement[][]): DraftElement[][] =>
    groupBy(some.flat(), signatureOf).filter((same) => same.length > 1);
  const seen = (drafts: DraftElement[]): DraftElement[] => drafts.filter(({ unseen }) => !unseen);
  const repeated = repeatedIn(lists.map(seen));
  const anywhere = new Set(repeated.flat());
  const members = [...lists.keys()].filter((at) => {
    const own = seen(lists[at]!);
    const count = own.filter((draft) => anywhere.has(draft)).length;
    return count >= least && (count >= own.length / 2 || count >= Math.max(3, repeated.length / 2));
  });
  const common = repeatedIn(members.map((at) => lists[at]!));
  if (seen(common.map(([first]) => first!)).length < least) return undefined;
  const all = new Set(common.flat());
  const elements = common.map((same) => ({
    ...same[0]!,
    optional: same[0]!.optional || (same.length < members.length && !same[0]!.unseen),
  }));
  return { members, elements, has: (draft) => all.has(draft) };
}

function signatureOf({ locator, attribute, unseen, elements, collection }: DraftElement): string {
  const inner = (collection?.elements ?? elements ?? []).map(signatureOf);
  return JSON.stringify([locator, attribute, !!unseen, collection?.item, inner]);
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
