import type { Path } from '../../model/path.js';
import type { Wait } from '../query/wait.js';
import { afterMiss, aim, send } from './gesture.js';
import { chord } from './input.js';

/** With no target, the keys go to whatever has the focus. */
export async function press(wait: Wait, target: Path, keys: readonly string[]): Promise<void> {
  for (let path = target; ;) {
    const aimed = await aim(wait, path, { kind: 'press' });
    path = aimed.path;
    const verdict = await send(wait, aimed, () => wait.openTab.tab.perform(chord(keys), aimed.frame));
    // The focus may be in a frame of another origin, where no guard was active.
    if (verdict.state === 'delivered' || path.length === 0) return wait.browserState.noteAction(wait.openTab);
    afterMiss(wait, path, verdict, 'press a key in');
  }
}
