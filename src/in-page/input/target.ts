import { hasDuplicate } from '../../model/text.js';
import { beginPass } from '../dom/pass.js';
import { textNodesOf } from '../dom/text.js';
import { closest, holds, isLive, parentOf } from '../dom/tree.js';
import { CrossOriginFrame, Unresolved } from '../find/errors.js';
import { identityParts, joinIdentity } from '../find/items.js';
import { locateAll } from '../find/locate.js';
import { type ResolvedLevel, Resolver } from '../find/resolver.js';
import type { Scope } from '../find/scope.js';
import type { CellResult, QueryRequest, QuerySegment } from '../protocol.js';

/** An item on the path to the target, as it was when aim was taken. */
export interface HeldItem extends ResolvedLevel {
  node: Element;
  identity: string;
  parts: CellResult[];
  /** The nodes that its identity was read from. */
  sources: Node[];
  /** For an item that is told by its whole text: the text of each of those nodes. */
  texts?: string[];
}

/** Decides whether an item whose identity has changed is still the same one. */
export type SameItemTest = (item: HeldItem, parts: CellResult[]) => boolean;

/** Picks, from what the segments lead to, the element that takes the input. `item` is the innermost on the path. */
export type Pick = (scope: Scope, item?: HeldItem) => Element;

/** The element that input is meant for, together with the item that it belongs to at every level. */
export class HeldTarget {
  readonly element: Element;
  readonly scope: Scope;
  readonly items: HeldItem[];
  /** By segment: identities that the gesture itself has changed. */
  readonly renamed: Record<number, string> = {};

  constructor(
    private readonly request: QueryRequest,
    resolver: Resolver,
    private readonly pick: Pick,
  ) {
    this.scope = resolver.reached;
    this.items = resolver.resolvedLevels.map((resolvedLevel) => hold(resolvedLevel, resolver));
    this.element = pick(resolver.reached, this.items.at(-1));
  }

  /** The same nodes still stand for the same items. It reads the keys of these items only. */
  isIntact(isStillSame?: SameItemTest): boolean {
    beginPass();
    if (!isLive(this.element) || !this.keysInFrameHold()) return false;
    return this.items.every((item) => holds(item.node, this.element) && this.isSameItem(item, isStillSame));
  }

  /** Finds the target afresh, by the identities that it had. */
  refind(): HeldTarget | Unresolved {
    beginPass();
    try {
      const resolver = new Resolver(this.request.answers);
      resolver.follow(this.pinnedSegments());
      if (resolver.questions.length > 0 || !this.keysInFrameHold()) return new Unresolved({ kind: 'no item' });
      const found = new HeldTarget(this.request, resolver, this.pick);
      Object.assign(found.renamed, this.renamed);
      return found;
    } catch (thrown) {
      if (thrown instanceof CrossOriginFrame) return new Unresolved({ kind: 'page loading' });
      if (thrown instanceof Unresolved) return thrown;
      throw thrown;
    }
  }

  /** The identity of the item that holds `node`, where that is not the one that is held. */
  otherItemAround(node: Node): string | undefined {
    beginPass();
    const resolver = new Resolver(this.request.answers);
    for (const held of this.items) {
      const kin = new Set(locateAll(node.ownerDocument ?? document, held.items.item));
      const around = closest(node, (outer) => outer === held.node) ?? closest(node, (outer) => kin.has(outer));
      if (!around || holds(around, parentOf(held.node) ?? held.node)) continue;
      const identity = joinIdentity(identityParts(around, held.items, resolver.readCell)) ?? '';
      if (identity !== held.identity && identity !== this.renamed[held.segment]) return identity;
    }
    return undefined;
  }

  identityNow({ node, items }: HeldItem): string | null {
    beginPass();
    return joinIdentity(identityParts(node, items, new Resolver(this.request.answers).readCell));
  }

  private isSameItem(item: HeldItem, isStillSame?: SameItemTest): boolean {
    const parts = identityParts(item.node, item.items, new Resolver(this.request.answers).readCell);
    const identity = joinIdentity(parts);
    if (identity === null) return false;
    if (identity === (this.renamed[item.segment] ?? item.identity))
      return !hasDuplicate(item.identity, item.identities) || this.isInPlace(item);
    if (!hasOnlyGrown(item, identity) && !isStillSame?.(item, parts)) return false;
    this.renamed[item.segment] = identity;
    return true;
  }

  /** Every other item is as it was, and this one has kept its place. */
  isInPlace(item: HeldItem): boolean {
    try {
      const { nodes, identities } = new Resolver(this.request.answers).resolveLevel(
        item.scope,
        item.items,
        item.segment,
      );
      const othersSame = identities.every((identity, at) => at === item.index || identity === item.identities[at]);
      return nodes.length === item.nodes.length && nodes[item.index!] === item.node && othersSame;
    } catch {
      return false;
    }
  }

  private keysInFrameHold(): boolean {
    const { readCell } = new Resolver();
    return (this.request.keysInFrame ?? []).every(({ query, value }) => readCell({ node: document }, query) === value);
  }

  private pinnedSegments(): QuerySegment[] {
    return this.request.segments.map((segment, index) => {
      const item = this.items.find((held) => held.segment === index);
      if (!item || segment.kind !== 'item') return segment;
      const duplicate = hasDuplicate(item.identity, item.identities)
        ? { index: item.index!, among: item.identities }
        : undefined;
      // A name that another item already bore cannot lead back to this one.
      const renamedTo = item.identities.includes(this.renamed[index] ?? null) ? undefined : this.renamed[index];
      return { ...segment, choice: { by: 'identity', identity: item.identity, renamedTo, duplicate } };
    });
  }
}

function hold(resolvedLevel: ResolvedLevel, resolver: Resolver): HeldItem {
  const node = resolvedLevel.nodes[resolvedLevel.index!]!;
  const { items, identities } = resolvedLevel;
  const held = {
    ...resolvedLevel,
    node,
    identity: identities[resolvedLevel.index!]!,
    parts: identityParts(node, items, resolver.readCell),
  };
  if (items.identity.length > 0)
    return { ...held, sources: items.identity.map((part) => resolver.nodeOf(node, items, part)) };
  const sources = textNodesOf(node);
  return { ...held, sources, texts: sources.map((text) => text.data) };
}

/** Rows often add their buttons under the pointer. All the old text is still there, in the very same nodes. */
function hasOnlyGrown({ node, sources, texts, identities }: HeldItem, identity: string): boolean {
  if (!texts || identities.includes(identity)) return false;
  const kept = (source: Node, index: number): boolean => holds(node, source) && source.nodeValue === texts[index];
  return texts.some((text) => text.trim() !== '') && sources.every(kept);
}
