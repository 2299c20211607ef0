import { StepFailure } from '../../common/errors.js';
import type { Facts, Point, GuardVerdict } from '../../in-page/protocol.js';
import { describePath, type Path } from '../../model/path.js';
import { pin } from '../query/pinning.js';
import type { Wait } from '../query/wait.js';
import { afterMiss, aim, type AimedTarget, send } from './gesture.js';
import { down, moveTo, pointer, up } from './input.js';
import { revealer } from './revealing.js';

/** Past what browsers and libraries take for a shaky click. */
const LIFT = 12;
/** Libraries look where the pointer is once a frame, or on a timer of up to 50 ms. */
const FRAMES_TO_NOTICE = 4;
const MOST_APPROACHES = 3;

export async function drag(wait: Wait, source: Path, goal: Path | Point): Promise<void> {
  const { openTab, browserState } = wait;
  const { browser } = await browserState.userSession();
  const destination =
    'x' in goal
      ? goal
      : await wait.until<Facts, Path>({
          path: goal,
          read: { kind: 'facts' },
          gate: 'target',
          predicate: (_, { levels }) => pin(goal, levels),
        });
  for (let path = source; ;) {
    const grab = await aim(
      wait,
      path,
      { kind: 'grab', anywhere: 'x' in goal, imitate: !browser.can.nativeDrag },
      { onResolutionError: revealer(wait, () => path) },
    );
    path = grab.path;
    const verdict = await send(wait, grab, () => carry(wait, grab, destination));
    if (verdict.state === 'delivered') return browserState.noteAction(openTab);
    afterMiss(wait, path, verdict, 'drag');
  }
}

async function carry(wait: Wait, grab: AimedTarget, destination: Path | Point): Promise<void> {
  const { tab } = wait.openTab;
  const from = grab.point!;
  const end = 'x' in destination ? offsetFrom(grab, destination) : undefined;
  const glide = async (...points: Point[]): Promise<void> => {
    await tab.perform(pointer(points.map(moveTo)));
    await grab.frame.call('frames', FRAMES_TO_NOTICE, wait.callTimeout);
  };
  const isGoingWell = async (): Promise<boolean> =>
    (await grab.frame.call<GuardVerdict | null>('finish', { keep: true }, wait.callTimeout))?.state === 'delivered';
  await tab.perform(pointer([moveTo(from), down()]));
  try {
    if (end) return await glide(...between(from, end, 6));
    await glide(...between(from, { x: from.x + (from.x + LIFT < grab.viewport.x ? LIFT : -LIFT), y: from.y }, 3));
    if (!(await isGoingWell())) return;
    for (let approach = 0; approach < MOST_APPROACHES; approach++) {
      const { point, spans } = await aim(wait, destination as Path, { kind: 'drop' });
      if (exitsOf({ spans }) !== exitsOf(grab))
        throw new StepFailure('A drag cannot cross into, or out of, a frame of another site.');
      // Sortable lists tell from the last moves which way the item is going.
      const near = { x: point!.x - Math.sign(point!.x - from.x) * 2, y: point!.y - Math.sign(point!.y - from.y) * 2 };
      await glide(near, point!);
      if (await isGoingWell()) return;
    }
  } finally {
    await tab.perform(pointer([up()]));
  }
}

function exitsOf({ spans }: Pick<AimedTarget, 'spans'>): string {
  return spans.map((span) => span.exit).join();
}

function offsetFrom({ point, viewport, path }: AimedTarget, offset: Point): Point {
  const end = { x: point!.x + offset.x, y: point!.y + offset.y };
  if (end.x >= 0 && end.y >= 0 && end.x < viewport.x && end.y < viewport.y) return end;
  throw new StepFailure(
    `That drag would take ${describePath(path)} out of the window, which is ${viewport.x} by ${viewport.y} pixels.`,
  );
}

function between(from: Point, to: Point, count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const share = (index + 1) / count;
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  });
}
