// The tracker runs in the page's own world and the runtime in a sandbox. They share no variables, but they do share
// events.
import type { TrackerReport, TrackerRequest } from '../protocol/settle.js';

const [REQUEST, REPLY] = ['spec-run:request', 'spec-run:reply'];
/** Fired at a frame of the same origin that has no tracker, for its parent's to install one. */
export const FRAME_FOUND = 'spec-run:frame';

/** Marks the runtime's own callbacks, where it shares the page's world. */
export const OWN = Symbol.for('spec-run.own');

/** document.open() drops a window's listeners, and Firefox replaces `performance` when a new frame or tab gets its page. */
function carriersOf(view: Window): EventTarget[] {
  return [view.performance, view];
}

export function serveRequests(view: Window, answer: (request: TrackerRequest) => TrackerReport | null): void {
  const [Reply, { parse, stringify }] = [CustomEvent, JSON];
  for (const carrier of carriersOf(view)) {
    const dispatch = carrier.dispatchEvent.bind(carrier);
    carrier.addEventListener(REQUEST, (event) => {
      const request = parse((event as CustomEvent<string>).detail) as TrackerRequest;
      dispatch(new Reply(REPLY, { detail: stringify(answer(request)) }));
    });
  }
}

/** Undefined where the window has no tracker. */
export function askTracker(view: Window, request: TrackerRequest): TrackerReport | null | undefined {
  let reply: string | undefined;
  const listener = (event: Event): void => void (reply = (event as CustomEvent<string>).detail);
  // A page may have put a fake clock in the place of `performance`.
  for (const carrier of carriersOf(view).filter((each) => each?.dispatchEvent)) {
    carrier.addEventListener(REPLY, listener);
    carrier.dispatchEvent(new CustomEvent(REQUEST, { detail: JSON.stringify(request) }));
    carrier.removeEventListener(REPLY, listener);
    if (reply !== undefined) return JSON.parse(reply) as TrackerReport | null;
  }
  return undefined;
}
