import { askTracker, serveRequests } from '../channel.js';
import { trackElements, trackNavigations } from './documents.js';
import { trackMessages } from './messages.js';
import { trackRequests } from './requests.js';
import { trackTimers } from './timers.js';
import { Tracker, type View } from './tracker.js';

/** Must run in the page's own world. A window that has a tracker already is left as it is. */
export function installTracker(view: View): void {
  if (askTracker(view, {}) !== undefined) return;
  const tracker = new Tracker(view);
  for (const track of [trackTimers, trackRequests, trackMessages, trackElements, trackNavigations])
    track(view, tracker);
  serveRequests(view, ({ filter, step }) => {
    if (step !== undefined) tracker.beginAction(step);
    return filter ? tracker.report(filter) : null;
  });
}
