// Types a code into a row of small boxes, a share into each.
import { StepFailure } from '../../common/errors.js';
import { plural, quote } from '../../common/wording.js';
import type { TypedText, Typing } from '../../in-page/protocol/input.js';
import { KEYS } from '../../model/keys.js';
import type { Path } from '../../model/path.js';
import { nameAndPlace } from '../query/explain.js';
import { notYet, type Wait } from '../query/wait.js';
import { afterMiss, aim, cancelAim, send } from './gesture.js';
import { chord, keystrokes } from './input.js';
import { holdsTyped } from './read-back.js';

/** The first `done` boxes have had their signs already. */
export async function typeIntoBoxes(wait: Wait, path: Path, signs: string[], row: Typing, done = 0): Promise<void> {
  const boxes = row.boxes!;
  const room = boxes.reduce((sum, { capacity }) => sum + capacity, 0);
  // A code is often written in groups, as "123 456", and the page draws the gaps itself.
  const rest = signs.length > room ? signs.filter((sign) => !/^[\s-]$/.test(sign)) : [...signs];
  if (rest.length > room)
    throw new StepFailure(`${nameAndPlace(path)} has boxes for ${plural(room, 'character')}, not ${rest.length}.`);
  const shares = boxes.map(({ capacity }) => rest.splice(0, capacity));
  // Pages close up a gap that is left in the middle, so boxes are emptied from the end.
  for (let box = boxes.length - 1; shares[box]?.length === 0; box--)
    if (!boxes[box]!.empty) await typeIntoBox(wait, path, box, []);
  for (let box = done; shares[box]?.length; box++) await typeIntoBox(wait, path, box, shares[box]!);
  wait.browserState.noteAction(wait.openTab);
}

async function typeIntoBox(wait: Wait, path: Path, box: number, signs: string[]): Promise<void> {
  const { tab } = wait.openTab;
  const keys = Math.max(signs.length, 1);
  const fits = (held?: string): boolean => held !== undefined && holdsTyped(held, signs.join(''));
  wait.restart();
  for (;;) {
    const aimed = await aim(wait, path, { kind: 'type', keys, landed: 0, box }, { gate: false });
    if (signs.length === 0 && aimed.typing!.empty) return cancelAim(wait, aimed);
    const input = signs.length > 0 ? keystrokes(signs) : chord([KEYS.Backspace]);
    const verdict = await send(wait, aimed, () => tab.perform(input, aimed.frame));
    if (verdict.state !== 'delivered' && !verdict.landed) {
      afterMiss(wait, path, verdict, 'type into');
      continue;
    }
    // The last sign may send the code, after which the page empties the boxes or puts them away.
    if (verdict.value === undefined || fits(verdict.value) || fits(verdict.afterKey)) return;
    return void (await wait.poll(async () => {
      const { value = '' } = await aimed.frame.call<TypedText>('typed', [], wait.callTimeout);
      const what = aimed.typing!.secret ? 'what was typed' : `${quote(signs.join(''))}, but ${quote(value)}`;
      return fits(value) || notYet(`Box ${box + 1} of ${nameAndPlace(path)} does not hold ${what}.`);
    }));
  }
}
