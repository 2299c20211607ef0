import { askTracker, FRAME_FOUND, serveRequests } from '../channel.js';
import { trackElements, trackNavigations, trackNewTabs } from './documents.js';
import { trackMessages } from './messages.js';
import { trackRequests } from './requests.js';
import { trackTimers } from './timers.js';
import { Tracker, type View } from './tracker.js';

/** Must run in the page's own world. A window that has a tracker already is left as it is. */
export function installTracker(view: View): void {
  if (askTracker(view, {}) !== undefined) return;
  const tracker = new Tracker(view);
  for (const track of [trackTimers, trackRequests, trackMessages, trackNewTabs]) track(view, tracker);
  // The first page of a new frame or tab may take over the window of its blank one, and no script is put in again.
  let tracked: Document | undefined;
  const trackDocument = (): void => {
    if (tracked === view.document) return;
    tracked = view.document;
    // Firefox puts no script into a frame of the same origin, and neither does classic WebDriver.
    trackElements(view, tracker, installTracker);
    trackNavigations(view, tracker);
    view.document.addEventListener(FRAME_FOUND, installInFrame, true);
  };
  trackDocument();
  view.addEventListener('DOMContentLoaded', trackDocument, true);
  serveRequests(view, ({ filter, step }) => {
    trackDocument();
    if (step !== undefined) tracker.beginAction(step);
    return filter ? tracker.report(filter) : null;
  });
}

function installInFrame(event: Event): void {
  const view = (event.composedPath()[0] as HTMLIFrameElement).contentDocument?.defaultView;
  if (view) installTracker(view);
}
