// A page may hold things back until they are scrolled to. Where a reading has met signs of that, it is made again with
// the scrolling that a person would do, so that nothing is called absent for want of looking.
import { forgetUntriedFades, hasUntriedFades, tryFades } from '../dom/fade-in.js';
import type { Resolver } from '../find/resolver.js';
import { forgetMisses, mayBeUndrawn, sweepColumns } from '../find/undrawn-columns.js';
import type { Items, CollectionLevel, QueryRequest, QueryOutcome, Read, QuerySegment } from '../protocol.js';

/** Scrolling is given this long even by a step with a very short timeout. */
export const SHORTEST_WAIT = 3000;
const LONGEST_SWEEP = 100_000;

export interface ReadAttempt {
  resolver: Resolver;
  /** The virtual lists that were scanned. */
  scanned: CollectionLevel[];
  outcome: QueryOutcome<unknown>;
}

export async function withScrolling(
  asked: QueryRequest,
  read: (request: QueryRequest) => Promise<ReadAttempt>,
): Promise<ReadAttempt> {
  const isInput = asked.read.kind === 'aim';
  let request = asked;
  let latest!: ReadAttempt;
  const attempt = async (): Promise<void> => {
    forgetUntriedFades();
    forgetMisses();
    latest = await read(request);
    if (isAimed()) forgetMisses();
    else if ([...request.segments, request.read].some((part) => isUndeclared(part, latest.resolver))) {
      request = withVirtualLists(request, latest.resolver);
      await attempt();
    }
  };
  const isAimed = (): boolean => isInput && 'found' in latest.outcome && latest.outcome.found !== undefined;
  const unscrolled = (what: 'columns' | 'fades'): ReadAttempt => ({
    ...latest,
    outcome: { resolutionError: { kind: 'not scrolled through', what, segment: request.segments.length } },
  });

  await attempt();
  if (!isAimed() && hasUntriedFades()) {
    if (!(await tryFades())) return unscrolled('fades');
    await attempt();
    if (!isAimed() && hasUntriedFades()) return unscrolled('fades');
  }
  if (!mayBeUndrawn()) return latest;
  // The runner allows for a long scan only where the model has told it of one.
  const isDeclared = [...asked.segments, asked.read].some((part) => 'items' in part && part.items.scroll);
  const maxWait = isDeclared ? LONGEST_SWEEP : Math.max(request.maxWait, SHORTEST_WAIT);
  const isWhole = await sweepColumns(attempt, isInput, maxWait);
  return isWhole ? latest : unscrolled('columns');
}

/** Input must not be aimed by a reading that scrolling may yet correct. */
export function mustScrollFirst({ segments }: QueryRequest, resolver: Resolver): boolean {
  return segments.some((segment) => isUndeclared(segment, resolver)) || hasUntriedFades();
}

function isUndeclared(
  part: QuerySegment | Read,
  { virtual }: Resolver,
): part is (QuerySegment | Read) & { items: Items } {
  return 'items' in part && virtual.has(part.items);
}

function withVirtualLists(request: QueryRequest, resolver: Resolver): QueryRequest {
  const marked = <Part extends QuerySegment | Read>(part: Part): Part =>
    isUndeclared(part, resolver) ? { ...part, items: { ...part.items, scroll: true, undeclared: true } } : part;
  return { ...request, segments: request.segments.map(marked), read: marked(request.read) };
}
