// The last step of a path, where a check wants something with no model to be absent.
import { isShown } from '../dom/stand-in.js';
import type { Root } from '../dom/tree.js';
import type { CellResult, Doubt, QuerySegment, ResolutionCause } from '../protocol.js';
import { doubtElement, doubtItem } from './doubts.js';
import { errorIn, Unresolved } from './errors.js';
import { shownFrames, withFrames } from './frames.js';
import { itemsIn } from './items.js';
import { enter, type Scope } from './scope.js';

type Segment = Exclude<QuerySegment, { kind: 'option' }>;

interface Ways {
  take(): Scope;
  /** Takes the same step in a frame of another origin. */
  readIn(frame: Element): CellResult;
}

/** As `take`, but what is hidden or missing is so beyond doubt. */
export function takeAbsent(scope: Scope, segment: Segment, { take, readIn }: Ways): Scope {
  const requireNoDoubt = (isHidden: boolean): void => {
    const root = enter(scope);
    const doubt =
      (segment.kind === 'item'
        ? doubtItem(root, segment.choice, segment.items, itemsIn(scope, segment.items))
        : doubtElement(root, segment.locator!, isHidden)) ?? doubtFrames(root, segment, readIn);
    if (doubt) throw new Unresolved({ kind: 'doubtful', doubt });
  };
  let found: Scope;
  try {
    found = take();
  } catch (thrown) {
    if (thrown instanceof Unresolved && isAbsence(thrown.problem)) requireNoDoubt(thrown.problem.kind === 'ambiguous');
    throw thrown;
  }
  if (!isShown(found.node as Element)) requireNoDoubt(true);
  return found;
}

function isAbsence(cause: ResolutionCause): boolean {
  return cause.kind === 'missing' || cause.kind === 'no item' || (cause.kind === 'ambiguous' && cause.visible === 0);
}

function doubtFrames(root: Root, segment: Segment, readIn: Ways['readIn']): Doubt | undefined {
  if (
    segment.kind === 'item'
      ? segment.choice.by !== 'words' || !segment.items.unmodelled
      : segment.locator?.kind !== 'labelled'
  )
    return undefined;
  for (const frame of withFrames(root).flatMap(shownFrames)) {
    // This throws while the frame is loading.
    if (frame.contentDocument) enter({ node: frame });
    const answer = frame.contentDocument ? '' : readIn(frame);
    if (typeof answer === 'string') continue;
    const error = errorIn(answer);
    if (error?.kind === 'doubtful') return error.doubt;
    if (error?.kind === 'page loading') throw new Unresolved({ kind: 'page loading' });
    if (error ? !isAbsence(error) : 'visible' in answer && answer.visible) return { why: 'frame' };
  }
  return undefined;
}
