import { handleOf } from '../dom/handles.js';
import type { CellResult, Items, Level, LookRequest, Query, Question, Step, Trouble } from '../protocol.js';
import { findOption } from '../read/options.js';
import { readFacts, readValue } from '../read/facts.js';
import { choose, identityParts, itemsIn, joinIdentity, lackOfIdentity, scopeOfItem } from './items.js';
import { findOne, type Scope } from './scope.js';
import { Beyond, Stuck } from './stuck.js';
import { readRemembering } from './undrawn-columns.js';
import { isVirtual } from './undrawn-rows.js';

/** A collection that the walk passed through, with the nodes behind its `Level`. */
export interface Crossing extends Level {
  scope: Scope;
  items: Items;
  nodes: Element[];
}

/** Follows steps from the page inwards, all in one pass, so that nothing can change between levels. */
export class Walk {
  readonly crossings: Crossing[] = [];
  /** What must be fetched from frames of other origins before the walk can be trusted. */
  readonly questions: Question[] = [];
  /** Collections that have turned out to be virtual lists, though their model does not say so. */
  readonly virtual = new Set<Items>();
  /** Where the walk last stood. */
  reached: Scope = { node: document };

  constructor(private readonly answers: LookRequest['answers'] = {}) {}

  follow(steps: readonly Step[]): Scope {
    this.reached = { node: document };
    steps.forEach((_, index) => (this.reached = this.take(this.reached, steps, index, this.crossings)));
    return this.reached;
  }

  readonly readCell = (from: Scope, query: Query): CellResult =>
    readRemembering(from.node, query, () => this.readDrawnCell(from, query));

  private readDrawnCell(from: Scope, query: Query): CellResult {
    const { steps, read } = query;
    try {
      let scope = from;
      for (let index = 0; index < steps.length; index++) scope = this.take(scope, steps, index, []);
      return read.kind === 'facts' ? readFacts(scope, read) : readValue(scope, read.kind === 'value' ? read : {});
    } catch (thrown) {
      const result = thrown instanceof Beyond ? this.ask(thrown, query) : { trouble: troubleOf(thrown, steps.length) };
      const absent = typeof result === 'object' && 'trouble' in result && isAbsence(result.trouble);
      return absent && read.kind === 'value' && read.optional ? '' : result;
    }
  }

  /** The node that a part of an item's identity is read from; the item itself where that cannot be reached. */
  nodeOf(item: Element, items: Items, { steps }: Query): Node {
    try {
      const start: Scope = { ...scopeOfItem(item, items), loaded: undefined };
      return steps.reduce((scope, _, index) => this.take(scope, steps, index, []), start).node;
    } catch {
      return item;
    }
  }

  /** Notes the collection in `scope`, with every item's identity. */
  cross(scope: Scope, items: Items, step: number): Crossing {
    const nodes = itemsIn(scope, items);
    if (!items.scroll && isVirtual(nodes)) this.virtual.add(items);
    const identities = nodes.map((node) => joinIdentity(identityParts(node, items, this.readCell)));
    return { step, scope, items, nodes, identities, partial: items.scroll || undefined };
  }

  private take(scope: Scope, steps: readonly Step[], index: number, crossings: Crossing[]): Scope {
    const step = steps[index]!;
    try {
      if (step.kind === 'option') return { node: findOption(scope, step, steps.slice(0, index)) };
      if (step.kind === 'item') return this.takeItem(scope, step, index, crossings);
      if (!step.locator) return groupIn(scope, step);
      const { node, radios } = findOne(scope, step.locator, step.radios);
      return { node, radios, loaded: step.loaded, within: scope.within };
    } catch (thrown) {
      if (thrown instanceof Stuck || thrown instanceof Beyond) thrown.step ??= index;
      throw thrown;
    }
  }

  private takeItem(
    scope: Scope,
    { items, choice }: Step & { kind: 'item' },
    step: number,
    crossings: Crossing[],
  ): Scope {
    const crossing = this.cross(scope, items, step);
    crossings.push(crossing);
    const index = choose(crossing.identities, choice, items);
    // An item that cannot be told might be the one that is wanted.
    const untold = index < 0 && choice.by === 'identity' ? crossing.identities.indexOf(null) : index;
    if (crossing.identities[untold] === null) {
      throw lackOfIdentity(identityParts(crossing.nodes[untold]!, items, this.readCell), untold);
    }
    if (index < 0) throw new Stuck({ kind: 'no item' });
    crossing.index = index;
    return scopeOfItem(crossing.nodes[index]!, items);
  }

  private ask({ frame, step }: Beyond, { steps, read }: Query): CellResult {
    const query = { steps: steps.slice(step ?? steps.length), read };
    const handle = handleOf(frame);
    const id = `${handle} ${JSON.stringify(query)}`;
    const answer = this.answers?.[id];
    if (answer === undefined) this.questions.push({ id, handle, query });
    return answer ?? '';
  }
}

/** An element with no locator stands for its container, and adds its own `ready` and `busy`. */
function groupIn(scope: Scope, { loaded }: Step & { kind: 'element' }): Scope {
  if (!loaded) return scope;
  const outer = scope.loaded ?? { ready: [], busy: [] };
  return { ...scope, loaded: { ready: [...loaded.ready, ...outer.ready], busy: [...loaded.busy, ...outer.busy] } };
}

function isAbsence(trouble: Trouble): boolean {
  return trouble.kind === 'missing' || (trouble.kind === 'ambiguous' && trouble.visible === 0);
}

/** `atEnd` is the step to blame for what went wrong after the last one. */
export function troubleOf(thrown: unknown, atEnd: number): Trouble {
  if (thrown instanceof Stuck) return { ...thrown.problem, step: thrown.step ?? atEnd };
  throw thrown;
}
