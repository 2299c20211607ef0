// What this document, and the frames that it can read, are still doing.
import { handleOf } from '../dom/handles.js';
import { beginPass } from '../dom/pass.js';
import { nextFrame, nextTask, pause } from '../dom/timing.js';
import { framesIn, reachableDocuments } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { CrossOriginFrame, Unresolved } from '../find/errors.js';
import { locateAll } from '../find/locate.js';
import { Resolver } from '../find/resolver.js';
import { enter } from '../find/scope.js';
import type { Activity, Events, Filter, TrackerReport, Work } from '../protocol/settle.js';
import { animationsIn, noteActionForAnimations } from './animations.js';
import { askTracker, FRAME_FOUND } from './channel.js';
import { hasEvents, noEvents, withEvents } from './events.js';
import { takeSnapshot } from './snapshot.js';

export const POLL_INTERVAL = 8;
const ONE_FRAME = 20;
const MOST_ROUNDS = 5;

/**
 * Begins a pass, in which the page may then be read. Work that has just run may have queued more where the tracker
 * does not see it, so the page is quiet only once a further task has gone by; or, with `frame`, a frame.
 */
export async function readActivity(filter: Filter, frame = false): Promise<Activity> {
  let activity: Activity | undefined;
  for (let round = 0; ; round++) {
    const began = performance.now();
    await (activity && frame ? nextFrame() : nextTask());
    beginPass();
    activity = survey(filter, activity);
    const quietFor = frame && round === 0 ? ONE_FRAME : performance.now() - began;
    if (activity.pending.length > 0 || activity.idle >= quietFor || round === MOST_ROUNDS) return activity;
  }
}

/** Answers once the page is quiet or has something to tell, or else after `wait` milliseconds. */
export async function untilQuiet({ filter, wait }: { filter: Filter; wait: number }): Promise<Activity> {
  for (const end = performance.now() + wait; ; await pause(POLL_INTERVAL)) {
    const activity = await readActivity(filter, true);
    if (activity.pending.length === 0 || hasEvents(activity) || performance.now() >= end) return activity;
  }
}

export function beginAction({ action, step, unsettled }: { action: number; step: number; unsettled: boolean }): void {
  beginPass();
  takeSnapshot(action + 1, unsettled);
  noteActionForAnimations();
  for (const { defaultView } of reachableDocuments()) if (defaultView) askTracker(defaultView, { step });
}

function survey(filter: Filter, earlier: Events = noEvents()): Activity {
  const documents = reachableDocuments().filter(({ defaultView }) => defaultView);
  const reports = documents.map((owner) => reportOf(owner.defaultView!, filter));
  const told = reports.filter((report) => report != null);
  const idle = Math.min(performance.now(), ...told.map((report) => report.idle));
  return {
    ...told.reduce<Events>((events, report) => withEvents(report, events), earlier),
    // A frame that is leaving shows as a request, or as a frame that is loading.
    leaving: earlier.leaving || reports[0]?.leaving === true,
    pending: [
      ...told.flatMap(({ pending }) => pending),
      ...documents.flatMap((owner) => animationsIn(owner, idle, filter.colours)),
      ...filter.busy.flatMap(busyWork),
    ],
    abandoned: told.flatMap(({ abandoned }) => abandoned),
    idle,
    blank: document.URL === 'about:blank' && !document.body?.hasChildNodes(),
    frames: documents
      .flatMap(framesIn)
      .filter((frame) => !frame.contentDocument && frame.contentWindow)
      .map(handleOf),
  };
}

function reportOf(view: Window, filter: Filter): TrackerReport | null | undefined {
  const report = askTracker(view, { filter });
  if (report !== undefined || !view.frameElement) return report;
  // Over classic WebDriver, a frame may be older than its parent's tracker.
  view.frameElement.dispatchEvent(new Event(FRAME_FOUND, { composed: true }));
  return askTracker(view, { filter });
}

function busyWork({ key, name, segments, locator }: Filter['busy'][number]): Work[] {
  try {
    const shows = locateAll(enter({ node: new Resolver().follow(segments).node }), locator).some(isVisible);
    return shows ? [{ kind: 'busy', key, name, age: 0 }] : [];
  } catch (thrown) {
    if (thrown instanceof Unresolved || thrown instanceof CrossOriginFrame) return [];
    throw thrown;
  }
}
