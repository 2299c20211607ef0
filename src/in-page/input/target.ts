import { hasTwin } from '../../model/text.js';
import { beginPass } from '../dom/pass.js';
import { closest, holds, isLive, parentOf } from '../dom/tree.js';
import { identityParts, joinIdentity } from '../find/items.js';
import { locateAll } from '../find/locate.js';
import { textNodesOf } from '../dom/text.js';
import type { Scope } from '../find/scope.js';
import { Beyond, Stuck } from '../find/stuck.js';
import { type Crossing, Walk } from '../find/walk.js';
import type { CellResult, LookRequest, Step } from '../protocol.js';

/** An item on the way to the target, as it was when aim was taken. */
export interface HeldItem extends Crossing {
  node: Element;
  identity: string;
  parts: CellResult[];
  /** The nodes that its identity was read from. */
  sources: Node[];
  /** For an item that is told by its whole text: the text of each of those nodes. */
  texts?: string[];
}

/** Decides whether an item whose identity has changed is still the same one. */
export type Excuse = (item: HeldItem, parts: CellResult[]) => boolean;

/** Picks, from what the steps lead to, the element that takes the input. `item` is the innermost on the way. */
export type Pick = (scope: Scope, item?: HeldItem) => Element;

/** The element that input is meant for, together with the item that it belongs to at every level. */
export class HeldTarget {
  readonly element: Element;
  readonly scope: Scope;
  readonly items: HeldItem[];
  /** By step: identities that the gesture itself has changed. */
  readonly renamed: Record<number, string> = {};

  constructor(
    private readonly request: LookRequest,
    walk: Walk,
    private readonly pick: Pick,
  ) {
    this.scope = walk.reached;
    this.items = walk.crossings.map((crossing) => hold(crossing, walk));
    this.element = pick(walk.reached, this.items.at(-1));
  }

  /** The same nodes still stand for the same items. It reads the keys of these items only. */
  isIntact(excuse?: Excuse): boolean {
    beginPass();
    if (!isLive(this.element) || !this.witnessesHold()) return false;
    return this.items.every((item) => holds(item.node, this.element) && this.isSameItem(item, excuse));
  }

  /** Finds the target afresh, by the identities that it had. */
  refind(): HeldTarget | Stuck {
    beginPass();
    try {
      const walk = new Walk(this.request.answers);
      walk.follow(this.pinnedSteps());
      if (walk.questions.length > 0 || !this.witnessesHold()) return new Stuck({ kind: 'no item' });
      const found = new HeldTarget(this.request, walk, this.pick);
      Object.assign(found.renamed, this.renamed);
      return found;
    } catch (thrown) {
      if (thrown instanceof Beyond) return new Stuck({ kind: 'page loading' });
      if (thrown instanceof Stuck) return thrown;
      throw thrown;
    }
  }

  /** The identity of the item that holds `node`, where that is not the one that is held. */
  otherItemAround(node: Node): string | undefined {
    beginPass();
    const walk = new Walk(this.request.answers);
    for (const held of this.items) {
      const kin = new Set(locateAll(node.ownerDocument ?? document, held.items.item));
      const around = closest(node, (outer) => outer === held.node) ?? closest(node, (outer) => kin.has(outer));
      if (!around || holds(around, parentOf(held.node) ?? held.node)) continue;
      const identity = joinIdentity(identityParts(around, held.items, walk.readCell)) ?? '';
      if (identity !== held.identity && identity !== this.renamed[held.step]) return identity;
    }
    return undefined;
  }

  identityNow({ node, items }: HeldItem): string | null {
    beginPass();
    return joinIdentity(identityParts(node, items, new Walk(this.request.answers).readCell));
  }

  private isSameItem(item: HeldItem, excuse?: Excuse): boolean {
    const parts = identityParts(item.node, item.items, new Walk(this.request.answers).readCell);
    const identity = joinIdentity(parts);
    if (identity === null) return false;
    if (identity === (this.renamed[item.step] ?? item.identity))
      return !hasTwin(item.identity, item.identities) || this.isInPlace(item);
    if (!hasOnlyGrown(item, identity) && !excuse?.(item, parts)) return false;
    this.renamed[item.step] = identity;
    return true;
  }

  /** Every other item is as it was, and this one has kept its place. */
  isInPlace(item: HeldItem): boolean {
    try {
      const { nodes, identities } = new Walk(this.request.answers).cross(item.scope, item.items, item.step);
      const othersSame = identities.every((identity, at) => at === item.index || identity === item.identities[at]);
      return nodes.length === item.nodes.length && nodes[item.index!] === item.node && othersSame;
    } catch {
      return false;
    }
  }

  private witnessesHold(): boolean {
    const { readCell } = new Walk();
    return (this.request.witnesses ?? []).every(({ query, value }) => readCell({ node: document }, query) === value);
  }

  private pinnedSteps(): Step[] {
    return this.request.steps.map((step, index) => {
      const item = this.items.find((held) => held.step === index);
      if (!item || step.kind !== 'item') return step;
      const twin = hasTwin(item.identity, item.identities) ? { index: item.index!, among: item.identities } : undefined;
      // A name that another item already bore cannot lead back to this one.
      const renamedTo = item.identities.includes(this.renamed[index] ?? null) ? undefined : this.renamed[index];
      return { ...step, choice: { by: 'identity', identity: item.identity, renamedTo, twin } };
    });
  }
}

function hold(crossing: Crossing, walk: Walk): HeldItem {
  const node = crossing.nodes[crossing.index!]!;
  const { items, identities } = crossing;
  const held = {
    ...crossing,
    node,
    identity: identities[crossing.index!]!,
    parts: identityParts(node, items, walk.readCell),
  };
  if (items.identity.length > 0)
    return { ...held, sources: items.identity.map((part) => walk.nodeOf(node, items, part)) };
  const sources = textNodesOf(node);
  return { ...held, sources, texts: sources.map((text) => text.data) };
}

/** Rows often add their buttons under the pointer. All the old text is still there, in the very same nodes. */
function hasOnlyGrown({ node, sources, texts, identities }: HeldItem, identity: string): boolean {
  if (!texts || identities.includes(identity)) return false;
  const kept = (source: Node, index: number): boolean => holds(node, source) && source.nodeValue === texts[index];
  return texts.some((text) => text.trim() !== '') && sources.every(kept);
}
