// Aim, send the input, hear the guard's verdict. Input that was delivered is never sent again.
import type { Frame } from '../../browser/browser.js';
import { DialogOpen, DocumentGone, PageHangs } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { Aim, Gesture, QuerySegment, ResolutionError, GuardVerdict } from '../../in-page/protocol.js';
import type { Filter } from '../../in-page/protocol/settle.js';
import { describePath, type Path } from '../../model/path.js';
import { nameAndPlace } from '../query/explain.js';
import { pin } from '../query/pinning.js';
import type { FrameSpan, PageQueryResult } from '../query/run-query.js';
import type { Wait } from '../query/wait.js';
import { failureOfChoice } from './taken-back.js';

/** After this long, something that will not keep still is aimed at as it moves. The guard still judges the hit. */
const LONGEST_MOVEMENT = 1000;

/** One slow try may use up the time. Only a further look tells whether the target has gone. */
const FEWEST_TRIES = 3;

export interface AimedTarget extends Aim {
  /** With each item fixed to the one that was aimed at. */
  path: Path;
  spans: FrameSpan[];
  /** The frame that holds the target. */
  frame: Frame;
}

/** WebKit lets no script move the focus inside a frame of another site until someone has clicked there. */
export class FocusRefused extends Error {}

export interface AimOptions {
  /** For a target that lies beyond its path: an option of a dropdown. */
  segmentsFor?: (path: Path) => QuerySegment[];
  /** A refused focus throws FocusRefused. */
  mayClick?: boolean;
  /** False within an action that has begun: the page's answer to its first part is not waited for. */
  gate?: boolean;
  /** Is told of each look that ended early, and may do something about it. */
  onResolutionError?: (
    resolutionError: ResolutionError,
    seen: PageQueryResult<Aim>,
  ) => (() => Promise<unknown>) | undefined;
}

export async function aim(wait: Wait, path: Path, gesture: Gesture, options: AimOptions = {}): Promise<AimedTarget> {
  const { segmentsFor, mayClick, gate = true, onResolutionError } = options;
  const { concurrentCalls } = (await wait.browserState.userSession()).browser.can;
  const watch = concurrentCalls && gesture.kind !== 'scroll' && gesture.kind !== 'drop';
  let pinned = path;
  for (;;) {
    const result = await wait.until<Aim, AimedTarget | Path | (() => Promise<unknown>)>({
      path: pinned,
      segments: segmentsFor?.(pinned),
      watch,
      gate: !gate || gesture.kind === 'drop' || wait.misses > 0 ? undefined : 'target',
      read: () => ({ kind: 'aim', gesture, hurry: wait.spent > Math.min(LONGEST_MOVEMENT, wait.left) }),
      predicate: (found, { levels, spans }) => ({
        ...found,
        path: pin(pinned, levels),
        spans,
        frame: spans.at(-1)!.frame,
      }),
      // An item that moved as it was aimed at is followed, not replaced by the one that took its position.
      onError: (resolutionError, seen) => {
        const [{ kind }, { levels, spans }] = [resolutionError, seen];
        if (kind === 'unfocusable' && spans.length > 1 && mayClick) throw new FocusRefused();
        return kind === 'moving' && hasPosition(pinned) && !hasPosition(pin(pinned, levels))
          ? pin(pinned, levels)
          : onResolutionError?.(resolutionError, seen);
      },
    });
    if (typeof result === 'function') await result();
    else if ('frame' in result) return unlessChoiceIsUndone(wait, result);
    else pinned = result;
  }
}

async function unlessChoiceIsUndone(wait: Wait, aimed: AimedTarget): Promise<AimedTarget> {
  const failure = failureOfChoice(wait.openTab, aimed.spans.length === 1 ? aimed.undone : undefined);
  if (!failure) return aimed;
  await cancelAim(wait, aimed);
  throw failure;
}

function hasPosition(path: Path): boolean {
  return path.some((pathSegment) => pathSegment.kind === 'item' && pathSegment.choice.by === 'position');
}

/** Sends input under the guard that `aim` installed. Returns once whatever it set off (a page, a dialog) is known. */
export async function send(wait: Wait, aimed: AimedTarget, input: () => Promise<unknown>): Promise<GuardVerdict> {
  const { tab } = wait.openTab;
  const navigations = tab.navigations;
  const early = aimed.spans.at(-1)!.verdict;
  wait.openTab.noteInput();
  await input().catch((error: unknown) => {
    if (!(error instanceof DocumentGone || error instanceof DialogOpen)) throw error;
  });
  const late = await finish(wait, aimed.frame, navigations, aimed.spans.length === 1);
  const outer = await Promise.all(aimed.spans.slice(0, -1).map(({ frame }) => finish(wait, frame, navigations)));
  // Where the page cannot report as the input arrives, a page that has gone is all the evidence there is.
  const verdict = late ?? (early ? await early : { state: 'delivered' as const });
  const leaving = late?.leaving || outer.some((other) => other?.leaving);
  await tab.settle(wait.browserState.loadTimeout(), leaving ? navigations : undefined);
  return combineVerdicts(verdict, outer, aimed.path);
}

/** Null where the document has gone. The top frame, where it is `alone`, also tells what the input has set off. */
async function finish(wait: Wait, frame: Frame, navigations: number, alone = false): Promise<GuardVerdict | null> {
  const { tab } = wait.openTab;
  for (;;) {
    try {
      if (tab.navigations !== navigations) await tab.settle(wait.browserState.loadTimeout());
      const call = (filter?: Filter): Promise<GuardVerdict | null> =>
        frame.call('finish', { filter }, wait.callTimeout);
      const settler = alone ? wait.browserState.settler : undefined;
      return tab.closed ? null : await (settler?.withActivity(tab, call) ?? call());
    } catch (error) {
      if (error instanceof DocumentGone) return null;
      // A browser may hold calls back while it waits for the next page; then that is what is slow.
      if (error instanceof PageHangs && tab.navigations !== navigations) await tab.settle(0);
      if (!(error instanceof DialogOpen)) throw error;
      await wait.untilDialogIsAnswered();
    }
  }
}

function combineVerdicts(verdict: GuardVerdict | null, outer: (GuardVerdict | null)[], path: Path): GuardVerdict {
  const caughtOutside = outer.some((other) => other?.state === 'missed');
  if (verdict?.state === 'delivered') {
    if (!outer.some((other) => other?.at !== undefined && other.at < (verdict.at ?? 0))) return verdict;
    throw cannotTell(path, 'The item around its frame, which is of another site, changed at that very moment');
  }
  if (verdict?.state === 'missed' || caughtOutside) return { ...verdict, state: 'missed' };
  if (verdict && !verdict.leaving) return verdict;
  throw cannotTell(path, 'The page was replaced at that very moment');
}

export function cannotTell(path: Path, why: string): StepFailure {
  const name = path.length > 0 ? describePath(path) : 'the page';
  return new StepFailure(
    `It is not known whether the input reached ${name}. ${why}.\nIt was not sent again, since that might do it twice.`,
  );
}

/** Lets the caller try again after a miss, while there is time. */
export function afterMiss(wait: Wait, path: Path, { state, instead }: GuardVerdict, what: string): void {
  if (state === 'unseen')
    throw cannotTell(path, 'The page saw none of it, as happens when something outside the page takes it');
  if (++wait.misses < FEWEST_TRIES || wait.left > 0) return;
  const other =
    instead === undefined ? '' : ` The last would have gone to ${instead.startsWith('<') ? instead : quote(instead)}.`;
  throw wait.timedOut(
    `${nameAndPlace(path)} moved or was redrawn during every try to ${what} it, so each was called off.${other}`,
  );
}

/** Removes a guard when no input follows its aim. */
export async function cancelAim(wait: Wait, { spans }: AimedTarget): Promise<void> {
  await Promise.allSettled(spans.map(({ frame }) => frame.call('finish', {}, wait.callTimeout)));
}
