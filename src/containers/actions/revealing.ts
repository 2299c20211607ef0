// Rows often show their buttons only under the pointer. A person moves it there without a thought, and so does an action.
import type { Aim, Trouble, Verdict } from '../../in-page/protocol.js';
import type { Path } from '../../model/path.js';
import { pin } from '../looking/pinning.js';
import type { Wait } from '../looking/wait.js';
import { type AimOptions, type Aimed, send } from './gesture.js';
import { moveTo, pointer } from './input.js';

/** A row may move from under the pointer, and is then followed: not at once, and not without end. */
const HOVER_INTERVAL = 500;
const MOST_HOVERS = 5;

export async function restPointer(wait: Wait, aimed: Aimed): Promise<Verdict> {
  const { at, stage } = wait;
  const { x, y } = aimed.point!;
  // A move to where the pointer already is would send no event.
  const moves = pointer([moveTo({ x: x > 0 ? x - 1 : 1, y }), moveTo({ x, y })]);
  const verdict = await send(wait, aimed, () => at.tab.perform(moves));
  if (verdict.state !== 'delivered') return verdict;
  stage.noteRenaming(at, aimed.path, verdict.renamed);
  stage.noteAction(at, { keepPositions: true });
  return verdict;
}

/** Hovers over what is around a target that does not show. Where that fails, the target's own trouble is reported. */
export function revealer(wait: Wait, target: () => Path): AimOptions['onTrouble'] {
  let hovers = 0;
  let latest = -Infinity;
  return (trouble, { unsettled, levels }) => {
    const path = pathToHover(pin(target(), levels), trouble);
    // While the page's answer is outstanding, the target may yet come by itself.
    if (!path || unsettled || hovers >= MOST_HOVERS || performance.now() - latest < HOVER_INTERVAL) return undefined;
    hovers++;
    latest = performance.now();
    return () => hoverAround(wait, path);
  };
}

function pathToHover(path: Path, trouble: Trouble): Path | undefined {
  const item = path.findLastIndex((hop) => hop.kind === 'item');
  const isInItem = item >= 0 && item < path.length - 1 && trouble.step > item;
  if (trouble.kind === 'hidden') return path.at(-1)?.kind === 'item' ? undefined : path;
  if (isInItem && (trouble.kind === 'covered' || trouble.kind === 'out of reach')) return path;
  const isAbsent = trouble.kind === 'missing' || (trouble.kind === 'ambiguous' && trouble.visible === 0);
  return isInItem && isAbsent ? path.slice(0, item + 1) : undefined;
}

async function hoverAround(wait: Wait, path: Path): Promise<void> {
  const { concurrentCalls } = (await wait.stage.visitor()).browser.can;
  const aimed = await wait.until<Aim, Aimed | false>({
    path,
    watch: concurrentCalls,
    read: { kind: 'aim', gesture: { kind: 'hover', around: true }, hurry: true },
    judge: (found, { legs }) => ({ ...found, path, legs, frame: legs.at(-1)!.frame }),
    excuse: () => false,
  });
  if (aimed) await restPointer(wait, aimed);
}
