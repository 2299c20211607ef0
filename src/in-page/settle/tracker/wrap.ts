import type { Task } from './task.js';
import type { Tracker } from './tracker.js';

// The browser's own functions take whatever the page gives them.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Loose = any;

const { apply } = Reflect;
const { then } = Promise.prototype;

/** Replaces a function of the browser's, if it has that one. A proxy keeps its name, its length and "[native code]". */
export function wrap(
  owner: object | undefined,
  name: string,
  around: (call: (...args: Loose[]) => Loose, args: Loose[], self: Loose) => unknown,
): void {
  const holder = owner as Record<string, (...args: unknown[]) => unknown> | undefined;
  if (typeof holder?.[name] !== 'function') return;
  holder[name] = new Proxy(holder[name], {
    apply: (native, self, args) => around((...given) => apply(native, self, given), args, self),
  });
}

/** Gives a promise for the page to use instead, so that a rejection which the page leaves unhandled still is. */
export function follow<Value>(
  tracker: Tracker,
  task: Task,
  promise: Promise<Value>,
  onEnd: (value?: Value) => void = () => {},
): Promise<Value> {
  const end = (result: () => Value, value?: Value): Value => {
    onEnd(value);
    tracker.end(task);
    return tracker.run(task, result);
  };
  const rethrow = (error: unknown): Value =>
    end(() => {
      throw error;
    });
  return apply(then, promise, [(value: Value) => end(() => value, value), rethrow]) as Promise<Value>;
}

/** For work that may end with no word of it. */
export function after(tracker: Tracker, milliseconds: number): () => boolean {
  const end = tracker.now() + milliseconds;
  return () => tracker.now() > end;
}
