// Follows the project's own locators on the live page, so that a draft holds only what has no name yet.
import type { Locator } from '../../model/locator.js';
import { elementOf } from '../dom/handles.js';
import { renderedText } from '../dom/text.js';
import { closest, holds, isElement, queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { CrossOriginFrame, Unresolved } from '../find/errors.js';
import { itemsIn, scopeOfItem } from '../find/items.js';
import { locateAll } from '../find/locate.js';
import { enter, findOne, type Scope } from '../find/scope.js';
import type { DraftElement, KnownEntry, UnfoundEntry } from './draft.js';
import { controlKind, isOutside, isUsable } from './kinds.js';
import { resolve } from './proposals.js';

interface Match {
  entry: KnownEntry;
  nodes: Element[];
  isAmbiguous: boolean;
  items: Scope[];
  inner: Match[];
}

export class KnownElements {
  readonly unfound: UnfoundEntry[] = [];
  /** The components that this page turned out to have. */
  readonly reused: number[] = [];
  /** What has elements of its own in the model. */
  readonly groups = new Map<Element, KnownEntry>();
  private readonly named = new Set<Element>();
  private readonly collections: Match[] = [];
  private readonly items = new Set<Node>();

  constructor(entries: KnownEntry[], components: KnownEntry[]) {
    const page = [{ node: document }];
    for (const entry of entries) this.note(follow(entry, page)!, false);
    // The largest first, since it may hold the others.
    const fitting = components.map((entry) => follow(entry, page)!).filter(fits);
    for (const match of fitting.sort((a, b) => leavesOf(b).length - leavesOf(a).length)) {
      const isTaken = (node: Element): boolean => this.named.has(node) || this.items.has(node);
      if (leavesOf(match).some(isTaken) || match.nodes.some((node) => this.groups.has(node))) continue;
      this.reused.push(match.entry.id);
      this.note(withoutNamesakes(match), false);
    }
  }

  /** Leaves out what the model has. A group or a collection that it has stays, marked, with what is new in it. */
  onlyNew(drafts: DraftElement[], inItem = false): DraftElement[] {
    return drafts.flatMap((draft): DraftElement | DraftElement[] => {
      const nodes = elementsOf(draft.nodes);
      if (draft.collection) return this.newInCollection(draft, nodes, inItem) ?? [];
      if (inItem) return nodes.some((node) => this.isNamed(node)) ? [] : draft;
      const known = this.groups.get(nodes[0]!)?.id;
      const elements = draft.elements && this.onlyNew(draft.elements);
      if (known !== undefined) return { ...draft, known, elements };
      if (elements?.length) return { ...draft, elements };
      const isInItem = nodes.some((node) => closest(node, (outer) => this.items.has(outer)));
      return draft.elements?.length || isInItem || nodes.some((node) => this.isNamed(node)) ? [] : draft;
    });
  }

  private newInCollection(draft: DraftElement, holders: Element[], inItem: boolean): DraftElement | undefined {
    const collection = draft.collection!;
    const items = elementsOf(collection.nodes);
    const isSame = ({ nodes, items: known }: Match): boolean =>
      known.length > 0 ? known.some(({ node }) => items.includes(node as Element)) : isSameHolder(nodes, holders);
    const match = this.collections.find(isSame);
    if (!match) {
      const isInKnown = (item: Element): boolean => !inItem && !!closest(item, (outer) => this.items.has(outer));
      const taken = [...this.named, ...this.items];
      const modelled = items.filter((item) => isInKnown(item) || taken.some((node) => holds(item, node)));
      return modelled.length > items.length / 2 ? undefined : draft;
    }
    const written = match.entry.elements.map(({ locator }) => JSON.stringify(locator));
    // Where the model's own `item` finds nothing, no new locator can be tried in it.
    const fresh = match.items.length === 0 && items.length > 0 ? [] : this.onlyNew(collection.elements, true);
    const elements = fresh.flatMap((element) => {
      if (element.known !== undefined) return element;
      const results = match.items.map((scope) => resolve(scope, element.locator));
      if (results.includes('ambiguous') || written.includes(JSON.stringify(element.locator))) return [];
      return { ...element, optional: element.optional || results.includes('missing') };
    });
    return { ...draft, known: match.entry.id, collection: undefined, elements };
  }

  /** The model may name the wrapper of a control, or the words in it. */
  private isNamed(node: Element): boolean {
    if (this.named.has(node)) return true;
    const around = closest(node, (outer) => this.named.has(outer));
    if (around && !around.matches('td, th, tr, li, [role$=cell]')) {
      const controls = queryAll(around, '*').filter((inner) => controlKind(inner) && isUsable(inner));
      if (controlKind(node) ? controls.length <= 1 : renderedText(around) === renderedText(node)) return true;
    }
    const isWhole = (inner: Element): boolean => !!controlKind(node) || renderedText(inner) === renderedText(node);
    return queryAll(node, '*').some((inner) => this.named.has(inner) && isWhole(inner));
  }

  private note(match: Match, inItem: boolean): void {
    const { entry, nodes, items, inner, isAmbiguous } = match;
    if (entry.locator && nodes.length === 0) return void this.unfound.push({ id: entry.id, found: 'nothing' });
    if (isAmbiguous) this.unfound.push({ id: entry.id, found: 'several' });
    if (entry.item) {
      if (items.length === 0) this.unfound.push({ id: entry.id, found: 'no items' });
      this.collections.push(match);
      for (const { node } of items) this.items.add(node);
    } else if ((entry.elements.length === 0 && entry.locator?.kind !== 'frame') || inItem)
      for (const node of nodes) this.named.add(node);
    else if (!isAmbiguous && entry.locator && entry.locator.kind !== 'self') this.groups.set(nodes[0]!, entry);
    for (const each of inner) this.note(each, inItem || !!entry.item);
  }
}

/** A shared "Go" that also finds the page's own "Go" has not named that one. */
function withoutNamesakes(match: Match): Match {
  const own = match.isAmbiguous && match.nodes.some(isOutside) ? match.nodes.filter(isOutside) : match.nodes;
  return { ...match, nodes: own, inner: match.entry.item ? match.inner : match.inner.map(withoutNamesakes) };
}

function elementsOf(handles: number[] = []): Element[] {
  return handles.flatMap((handle) => elementOf(handle) ?? []);
}

/** With no items to go by: the same element, or a wrapper that holds no other table or list. */
function isSameHolder(known: Element[], drafted: Element[]): boolean {
  const wraps = (outer: Element, inner: Element): boolean =>
    holds(outer, inner) && queryAll(outer, 'table, ul, ol').length <= 1;
  return known.some((one) => drafted.some((other) => one === other || wraps(one, other) || wraps(other, one)));
}

/** Nothing where there is nowhere to look: in no items, or in a frame of another origin. */
function follow(entry: KnownEntry, scopes: Scope[]): Match | undefined {
  const results = scopes.flatMap((scope) => find(scope, entry.locator) ?? []);
  if (results.length === 0) return undefined;
  const inside = results.flatMap(({ scopes }) => scopes);
  const items = entry.item ? inside.flatMap((scope) => itemsOf(entry, scope)) : [];
  const nodeOf = ({ node }: Scope): Element => (isElement(node) ? node : node.documentElement);
  return {
    entry,
    nodes: inside.flatMap((scope) => scope.radios ?? nodeOf(scope)),
    isAmbiguous: results.some(({ isAmbiguous }) => isAmbiguous),
    items,
    inner: entry.elements.flatMap((each) => follow(each, entry.item ? items : inside) ?? []),
  };
}

function find(scope: Scope, locator: Locator | undefined): { scopes: Scope[]; isAmbiguous?: boolean } | undefined {
  try {
    return { scopes: [locator ? { ...findOne(scope, locator, true), within: scope.within } : scope] };
  } catch (thrown) {
    if (thrown instanceof CrossOriginFrame) return undefined;
    if (!(thrown instanceof Unresolved)) throw thrown;
    if (thrown.problem.kind !== 'ambiguous') return { scopes: [] };
    const scopes = locateAll(enter(scope), locator!).map((node) => ({ node }));
    return { scopes, isAmbiguous: thrown.problem.visible > 1 };
  }
}

function itemsOf({ item, elements, tree = false }: KnownEntry, scope: Scope): Scope[] {
  const items = { item: item!, identity: [], scroll: false, nested: elements.flatMap((each) => each.item ?? []), tree };
  try {
    return itemsIn(scope, items).map((node) => scopeOfItem(node, items));
  } catch (thrown) {
    if (thrown instanceof CrossOriginFrame || thrown instanceof Unresolved) return [];
    throw thrown;
  }
}

function leavesOf({ entry, nodes, items, inner }: Match): Element[] {
  if (entry.item) return items.map(({ node }) => node as Element);
  return entry.elements.length === 0 ? nodes : inner.flatMap(leavesOf);
}

/** A component is on the page if most of what it names is. One with no locator of its own needs more proof. */
function fits({ entry, nodes, inner, isAmbiguous }: Match): boolean {
  if (isAmbiguous || (entry.locator && !nodes.some(isVisible))) return false;
  const isFound = (match: Match): boolean => !match.isAmbiguous && leavesOf(match).length > 0;
  if (inner.some((match) => match.entry.ready && !isFound(match))) return false;
  const counted = inner.filter((match) => isFound(match) || !match.entry.optional);
  const found = counted.filter(isFound).length;
  return entry.locator ? found > 0 && found >= counted.length / 2 : found > 1 && found >= (counted.length * 2) / 3;
}
