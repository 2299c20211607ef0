import type { PointerAction } from '../../browser/browser.js';
import type { Click, GuardVerdict, QuerySegment } from '../../in-page/protocol.js';
import { elementAt, type Path } from '../../model/path.js';
import { idOf, renameIn } from '../query/pinning.js';
import type { Wait } from '../query/wait.js';
import { afterMiss, aim, send } from './gesture.js';
import { down, moveTo, pointer, up } from './input.js';
import { restPointer, revealer } from './revealing.js';

const PRESSES: Record<Click['kind'], PointerAction[]> = {
  click: [down(), up()],
  'double-click': [down(), up(), down(), up()],
  'right-click': [down(2), up(2)],
};

export interface ClickPlan {
  kind?: Click['kind'];
  holding?: readonly string[];
  /** No click is needed where the box is already so. */
  unlessChecked?: boolean;
  replaces?: Click['replaces'];
  /** For a target that lies beyond its path: an option of a dropdown. */
  segmentsFor?: (path: Path) => QuerySegment[];
}

/** The verdict is left out where no click was needed. */
export async function click(
  wait: Wait,
  target: Path,
  plan: ClickPlan = {},
): Promise<{ path: Path; verdict?: GuardVerdict; isInTop?: boolean }> {
  const { kind = 'click', holding, unlessChecked, replaces, segmentsFor } = plan;
  const { openTab, browserState } = wait;
  const options = segmentsFor ? undefined : elementAt(target)?.options;
  let path = target;
  let seen: string[] = [];
  let hasApproached = false;
  const onResolutionError = segmentsFor ? undefined : revealer(wait, () => path);
  for (;;) {
    const aimed = await aim(
      wait,
      path,
      { kind, seen, options, unlessChecked, replaces },
      { segmentsFor, onResolutionError },
    ).catch((error: unknown) => {
      if (seen.length > 0 && error instanceof Error)
        error.message = `The page changed in the middle of the click, which was called off.\n${error.message}`;
      throw error;
    });
    path = aimed.path;
    if (aimed.needless) return { path };
    if (aimed.spans.length > 1 && !hasApproached) {
      // The guard cannot see across origins, so whatever the pointer's arrival sets off must be over before the press.
      hasApproached = true;
      await openTab.tab.perform(pointer([moveTo(aimed.point!)]));
      continue;
    }
    const verdict = await send(wait, aimed, () =>
      openTab.tab.perform(pointer([moveTo(aimed.point!), ...PRESSES[kind]], holding), aimed.frame),
    );
    browserState.noteRenaming(openTab, path, verdict.renamed);
    path = renameIn(path, path, verdict.renamed ?? {});
    if (verdict.state === 'delivered') {
      browserState.noteAction(openTab);
      if (aimed.isShut) openTab.opening = idOf(path);
      return { path, verdict, isInTop: aimed.spans.length === 1 };
    }
    afterMiss(wait, path, verdict, kind);
    seen = verdict.seen ?? seen;
  }
}

export async function hover(wait: Wait, target: Path): Promise<void> {
  for (let path = target; ;) {
    const aimed = await aim(wait, path, { kind: 'hover' });
    path = aimed.path;
    const verdict = await restPointer(wait, aimed);
    if (verdict.state === 'delivered') return;
    afterMiss(wait, path, verdict, 'hover over');
  }
}

/** With `edge`, it scrolls what is in the target, or with an empty path the page. */
export async function scrollTo(wait: Wait, path: Path, edge?: 'top' | 'bottom'): Promise<void> {
  await aim(wait, path, { kind: 'scroll', edge });
  wait.browserState.noteAction(wait.openTab, { keepPositions: true });
}
