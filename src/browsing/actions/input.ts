// WebDriver action sequences.
import type { InputSource, KeyAction, PointerAction } from '../../browser/browser.js';
import type { Point } from '../../in-page/protocol.js';

export const moveTo = ({ x, y }: Point): PointerAction => ({
  type: 'pointerMove',
  x: Math.round(x),
  y: Math.round(y),
  duration: 0,
});
export const down = (button = 0): PointerAction => ({ type: 'pointerDown', button });
export const up = (button = 0): PointerAction => ({ type: 'pointerUp', button });

const keyDown = (value: string): KeyAction => ({ type: 'keyDown', value });
const keyUp = (value: string): KeyAction => ({ type: 'keyUp', value });

export function pointer(actions: PointerAction[], holding: readonly string[] = []): InputSource[] {
  if (holding.length === 0) return [{ type: 'pointer', id: 'mouse', actions }];
  // Sources take their actions in step, so each waits while the other works.
  const pauses = (count: number): { type: 'pause' }[] => Array.from({ length: count }, () => ({ type: 'pause' }));
  return [
    {
      type: 'key',
      id: 'keyboard',
      actions: [...holding.map(keyDown), ...pauses(actions.length), ...holding.map(keyUp)],
    },
    { type: 'pointer', id: 'mouse', actions: [...pauses(holding.length), ...actions] },
  ];
}

/** One key after another. */
export function keystrokes(keys: readonly string[]): InputSource[] {
  return [{ type: 'key', id: 'keyboard', actions: keys.flatMap((key) => [keyDown(key), keyUp(key)]) }];
}

/** All held down together. */
export function chord(keys: readonly string[]): InputSource[] {
  return [{ type: 'key', id: 'keyboard', actions: [...keys.map(keyDown), ...keys.toReversed().map(keyUp)] }];
}
