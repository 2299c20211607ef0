// A page may hold things back until they are scrolled to. Where a reading has met signs of that, it is made again with
// the scrolling that a person would do, so that nothing is called absent for want of looking.
import { forgetUntriedFades, hasUntriedFades, tryFades } from '../dom/fade-in.js';
import { forgetMisses, mayBeUndrawn, sweepColumns } from '../find/undrawn-columns.js';
import type { Walk } from '../find/walk.js';
import type { Items, Level, LookRequest, Outcome, Read, Step } from '../protocol.js';

/** Scrolling is given this long even by a step with a very short timeout. */
export const LEAST_PATIENCE = 3000;
const LONGEST_SWEEP = 100_000;

export interface Attempt {
  walk: Walk;
  /** The virtual lists that were scanned. */
  scanned: Level[];
  outcome: Outcome<unknown>;
}

export async function withScrolling(
  asked: LookRequest,
  read: (request: LookRequest) => Promise<Attempt>,
): Promise<Attempt> {
  const isInput = asked.read.kind === 'aim';
  let request = asked;
  let latest!: Attempt;
  const attempt = async (): Promise<void> => {
    forgetUntriedFades();
    forgetMisses();
    latest = await read(request);
    if (isAimed()) forgetMisses();
    else if ([...request.steps, request.read].some((part) => isUndeclared(part, latest.walk))) {
      request = withVirtualLists(request, latest.walk);
      await attempt();
    }
  };
  const isAimed = (): boolean => isInput && 'found' in latest.outcome && latest.outcome.found !== undefined;
  const unscrolled = (what: 'columns' | 'fades'): Attempt => ({
    ...latest,
    outcome: { trouble: { kind: 'not scrolled through', what, step: request.steps.length } },
  });

  await attempt();
  if (!isAimed() && hasUntriedFades()) {
    if (!(await tryFades())) return unscrolled('fades');
    await attempt();
    if (!isAimed() && hasUntriedFades()) return unscrolled('fades');
  }
  if (!mayBeUndrawn()) return latest;
  // The runner allows for a long scan only where the model has told it of one.
  const isDeclared = [...asked.steps, asked.read].some((part) => 'items' in part && part.items.scroll);
  const patience = isDeclared ? LONGEST_SWEEP : Math.max(request.patience, LEAST_PATIENCE);
  const isWhole = await sweepColumns(attempt, isInput, patience);
  return isWhole ? latest : unscrolled('columns');
}

/** Input must not be aimed by a reading that scrolling may yet correct. */
export function mustScrollFirst({ steps }: LookRequest, walk: Walk): boolean {
  return steps.some((step) => isUndeclared(step, walk)) || hasUntriedFades();
}

function isUndeclared(part: Step | Read, { virtual }: Walk): part is (Step | Read) & { items: Items } {
  return 'items' in part && virtual.has(part.items);
}

function withVirtualLists(request: LookRequest, walk: Walk): LookRequest {
  const marked = <Part extends Step | Read>(part: Part): Part =>
    isUndeclared(part, walk) ? { ...part, items: { ...part.items, scroll: true, undeclared: true } } : part;
  return { ...request, steps: request.steps.map(marked), read: marked(request.read) };
}
