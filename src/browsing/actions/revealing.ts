// Rows often show their buttons only under the pointer. A person moves it there without a thought, and so does an action.
import type { Aim, ResolutionError, GuardVerdict } from '../../in-page/protocol.js';
import type { Path } from '../../model/path.js';
import { pin } from '../query/pinning.js';
import type { Wait } from '../query/wait.js';
import { type AimOptions, type AimedTarget, send } from './gesture.js';
import { moveTo, pointer } from './input.js';

/** A row may move from under the pointer, and is then followed: not at once, and not without end. */
const HOVER_INTERVAL = 500;
const MOST_HOVERS = 5;

export async function restPointer(wait: Wait, aimed: AimedTarget): Promise<GuardVerdict> {
  const { openTab, browserState } = wait;
  const { x, y } = aimed.point!;
  // A move to where the pointer already is would send no event.
  const moves = pointer([moveTo({ x: x > 0 ? x - 1 : 1, y }), moveTo({ x, y })]);
  const verdict = await send(wait, aimed, () => openTab.tab.perform(moves));
  if (verdict.state !== 'delivered') return verdict;
  browserState.noteRenaming(openTab, aimed.path, verdict.renamed);
  browserState.noteAction(openTab, { keepPositions: true });
  return verdict;
}

/** Hovers over what is around a target that does not show. Where that fails, the target's own error is reported. */
export function revealer(wait: Wait, target: () => Path): AimOptions['onResolutionError'] {
  let hovers = 0;
  let latest = -Infinity;
  return (resolutionError, { unsettled, levels }) => {
    const path = pathToHover(pin(target(), levels), resolutionError);
    // While the page's answer is outstanding, the target may yet come by itself.
    if (!path || unsettled || hovers >= MOST_HOVERS || performance.now() - latest < HOVER_INTERVAL) return undefined;
    hovers++;
    latest = performance.now();
    return () => hoverAround(wait, path);
  };
}

function pathToHover(path: Path, resolutionError: ResolutionError): Path | undefined {
  const item = path.findLastIndex((pathSegment) => pathSegment.kind === 'item');
  const isInItem = item >= 0 && item < path.length - 1 && resolutionError.segment > item;
  if (resolutionError.kind === 'hidden') return path.at(-1)?.kind === 'item' ? undefined : path;
  if (isInItem && (resolutionError.kind === 'covered' || resolutionError.kind === 'out of reach')) return path;
  const isAbsent =
    resolutionError.kind === 'missing' || (resolutionError.kind === 'ambiguous' && resolutionError.visible === 0);
  return isInItem && isAbsent ? path.slice(0, item + 1) : undefined;
}

async function hoverAround(wait: Wait, path: Path): Promise<void> {
  const { concurrentCalls } = (await wait.browserState.userSession()).browser.can;
  const aimed = await wait.until<Aim, AimedTarget | false>({
    path,
    watch: concurrentCalls,
    read: { kind: 'aim', gesture: { kind: 'hover', around: true }, hurry: true },
    predicate: (found, { spans }) => ({ ...found, path, spans, frame: spans.at(-1)!.frame }),
    onError: () => false,
  });
  if (aimed) await restPointer(wait, aimed);
}
