import { handleOf } from '../dom/handles.js';
import type {
  CellResult,
  CollectionLevel,
  Items,
  Query,
  QueryRequest,
  QuerySegment,
  Question,
  ResolutionError,
} from '../protocol.js';
import { readFacts, readValue } from '../read/facts.js';
import { elementIn, findOption } from '../read/options.js';
import { takeAbsent } from './absence.js';
import { CrossOriginFrame, errorIn, Unresolved } from './errors.js';
import { chooseByWords, hasWords } from './item-words.js';
import { choose, identityParts, itemsIn, joinIdentity, lackOfIdentity, scopeOfItem } from './items.js';
import { findOne, type Scope } from './scope.js';
import { hasUndrawnRows } from './table-rows.js';
import { readRemembering } from './undrawn-columns.js';
import { isVirtual } from './undrawn-rows.js';

/** A collection that the resolver passed through, with the nodes behind its `CollectionLevel`. */
export interface ResolvedLevel extends CollectionLevel {
  scope: Scope;
  items: Items;
  nodes: Element[];
}

/** Follows segments from the page inwards, all in one pass, so that nothing can change between levels. */
export class Resolver {
  readonly resolvedLevels: ResolvedLevel[] = [];
  /** What must be fetched from frames of other origins before the resolver can be trusted. */
  readonly questions: Question[] = [];
  /** Collections that have turned out to be virtual lists, though their model does not say so. */
  readonly virtual = new Set<Items>();
  /** Where the resolver last stood. */
  reached: Scope = { node: document };

  constructor(private readonly answers: QueryRequest['answers'] = {}) {}

  follow(segments: readonly QuerySegment[]): Scope {
    this.reached = { node: document };
    segments.forEach((_, index) => (this.reached = this.take(this.reached, segments, index, this.resolvedLevels)));
    return this.reached;
  }

  readonly readCell = (from: Scope, query: Query): CellResult =>
    readRemembering(from.node, query, () => this.readDrawnCell(from, query));

  private readDrawnCell(from: Scope, query: Query): CellResult {
    const { segments, read } = query;
    try {
      let scope = from;
      for (let index = 0; index < segments.length; index++) scope = this.take(scope, segments, index, []);
      if (read.kind === 'words') return hasWords(elementIn(scope), read) ? read.words : '';
      return read.kind === 'facts' ? readFacts(scope, read) : readValue(scope, read.kind === 'value' ? read : {});
    } catch (thrown) {
      const result =
        thrown instanceof CrossOriginFrame
          ? this.ask(thrown, query)
          : { resolutionError: resolutionErrorOf(thrown, segments.length) };
      const error = errorIn(result);
      return error && isAbsence(error) && read.kind === 'value' && read.optional ? '' : result;
    }
  }

  /** The node that a part of an item's identity is read from; the item itself where that cannot be reached. */
  nodeOf(item: Element, items: Items, { segments }: Query): Node {
    try {
      const start: Scope = { ...scopeOfItem(item, items), loaded: undefined };
      return segments.reduce((scope, _, index) => this.take(scope, segments, index, []), start).node;
    } catch {
      return item;
    }
  }

  /** Notes the collection in `scope`, with every item's identity. */
  resolveLevel(scope: Scope, items: Items, segment: number): ResolvedLevel {
    const nodes = itemsIn(scope, items);
    if (!items.scroll && (items.item.kind === 'rows' ? hasUndrawnRows : isVirtual)(nodes)) this.virtual.add(items);
    const identities = nodes.map((node) => joinIdentity(identityParts(node, items, this.readCell)));
    return { segment, scope, items, nodes, identities, partial: items.scroll || undefined };
  }

  private take(scope: Scope, segments: readonly QuerySegment[], index: number, resolvedLevels: ResolvedLevel[]): Scope {
    const segment = segments[index]!;
    try {
      if (segment.kind === 'option') return { node: findOption(scope, segment, segments.slice(0, index)) };
      const take = (): Scope =>
        segment.kind === 'item' ? this.takeItem(scope, segment, index, resolvedLevels) : takeElement(scope, segment);
      if (!segment.absent) return take();
      const readIn = (frame: Element): CellResult =>
        this.ask({ frame, segment: 0 }, { segments: [segment], read: { kind: 'facts' } });
      return takeAbsent(scope, segment, { take, readIn });
    } catch (thrown) {
      if (thrown instanceof Unresolved || thrown instanceof CrossOriginFrame) thrown.segment ??= index;
      throw thrown;
    }
  }

  private takeItem(
    scope: Scope,
    { items, choice }: QuerySegment & { kind: 'item' },
    segment: number,
    resolvedLevels: ResolvedLevel[],
  ): Scope {
    const resolvedLevel = this.resolveLevel(scope, items, segment);
    resolvedLevels.push(resolvedLevel);
    const { nodes, identities } = resolvedLevel;
    const index =
      choice.by === 'words'
        ? chooseByWords(
            identities,
            nodes.map((node) => hasWords(node, choice)),
            nodes[0],
          )
        : choose(identities, choice, items);
    // An item that cannot be told might be the one that is wanted.
    const untold = index < 0 && choice.by === 'identity' ? resolvedLevel.identities.indexOf(null) : index;
    if (resolvedLevel.identities[untold] === null) {
      throw lackOfIdentity(identityParts(resolvedLevel.nodes[untold]!, items, this.readCell), untold);
    }
    if (index < 0) throw new Unresolved({ kind: 'no item' });
    resolvedLevel.index = index;
    return scopeOfItem(resolvedLevel.nodes[index]!, items);
  }

  private ask({ frame, segment }: CrossOriginFrame, { segments, read }: Query): CellResult {
    const query = { segments: segments.slice(segment ?? segments.length), read };
    const handle = handleOf(frame);
    const id = `${handle} ${JSON.stringify(query)}`;
    const answer = this.answers?.[id];
    if (answer === undefined) this.questions.push({ id, handle, query });
    return answer ?? '';
  }
}

function takeElement(scope: Scope, segment: QuerySegment & { kind: 'element' }): Scope {
  if (!segment.locator) return groupIn(scope, segment);
  const { node, radios } = findOne(scope, segment.locator, segment.radios);
  return { node, radios, loaded: segment.loaded, within: scope.within };
}

/** An element with no locator stands for its container, and adds its own `ready` and `busy`. */
function groupIn(scope: Scope, { loaded }: QuerySegment & { kind: 'element' }): Scope {
  if (!loaded) return scope;
  const outer = scope.loaded ?? { ready: [], busy: [] };
  return { ...scope, loaded: { ready: [...loaded.ready, ...outer.ready], busy: [...loaded.busy, ...outer.busy] } };
}

function isAbsence(resolutionError: ResolutionError): boolean {
  return resolutionError.kind === 'missing' || (resolutionError.kind === 'ambiguous' && resolutionError.visible === 0);
}

/** `atEnd` is the segment to blame for what went wrong after the last one. */
export function resolutionErrorOf(thrown: unknown, atEnd: number): ResolutionError {
  if (thrown instanceof Unresolved) return { ...thrown.problem, segment: thrown.segment ?? atEnd };
  throw thrown;
}
