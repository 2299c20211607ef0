// The tracker runs in the page's own world and the runtime in a sandbox. They share no variables, but they do share
// events. `performance` carries these, since document.open() drops the listeners of the window and the document.
import type { TrackerReport, TrackerRequest } from './protocol.js';

const [REQUEST, REPLY] = ['spec-run:request', 'spec-run:reply'];

/** Marks the runtime's own callbacks, where it shares the page's world. */
export const OWN = Symbol.for('spec-run.own');

export function serveRequests(view: Window, answer: (request: TrackerRequest) => TrackerReport | null): void {
  const [target, Reply, { parse, stringify }] = [view.performance, CustomEvent, JSON];
  const dispatch = target.dispatchEvent.bind(target);
  target.addEventListener(REQUEST, (event) => {
    const request = parse((event as CustomEvent<string>).detail) as TrackerRequest;
    dispatch(new Reply(REPLY, { detail: stringify(answer(request)) }));
  });
}

/** Undefined where the window has no tracker. */
export function askTracker(view: Window, request: TrackerRequest): TrackerReport | null | undefined {
  const target = view.performance;
  let reply: string | undefined;
  const listener = (event: Event): void => void (reply = (event as CustomEvent<string>).detail);
  target.addEventListener(REPLY, listener);
  target.dispatchEvent(new CustomEvent(REQUEST, { detail: JSON.stringify(request) }));
  target.removeEventListener(REPLY, listener);
  return reply === undefined ? undefined : (JSON.parse(reply) as TrackerReport | null);
}
