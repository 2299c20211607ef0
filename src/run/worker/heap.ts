import { setFlagsFromString } from 'node:v8';
import { collectGarbage } from '../../system/collect-garbage.js';

const LONG_RUN = 50;

let scenarios = 0;

/**
 * Left alone, V8 lets garbage grow to several times what is in use, so a long run would take far more memory than a
 * short one. Changing a flag makes Node compile its own modules afresh, so it is not done at start-up.
 */
export function countScenario(): void {
  if (++scenarios !== LONG_RUN) return;
  setFlagsFromString('--heap-growing-percent=30');
  // The limit that stands now was set by the last collection.
  collectGarbage();
}
