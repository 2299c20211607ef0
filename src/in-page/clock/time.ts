// Each way in which a page can ask for the time.
import type { View } from '../settle/tracker/tracker.js';
import { type Loose, wrap } from '../settle/tracker/wrap.js';

export function shiftDates(view: View, offset: () => number): void {
  const { Date: NativeDate, Intl, Temporal } = view as View & { Temporal?: Loose };
  wrap(NativeDate, 'now', (call) => call() + Math.round(offset()));
  view.Date = NativeDate.prototype.constructor = new Proxy(NativeDate, {
    apply: () => new NativeDate(NativeDate.now()).toString(),
    construct: (target, args, subclass) =>
      Reflect.construct(target, args.length > 0 ? args : [NativeDate.now()], subclass),
  });
  const { prototype } = Intl.DateTimeFormat;
  wrap(prototype, 'formatToParts', (call, [date = NativeDate.now()]) => call(date));
  wrapGetter(
    prototype,
    'format',
    (format) =>
      (date = NativeDate.now()) =>
        format(date),
  );
  if (!Temporal) return;
  const { Now } = Temporal;
  wrap(Now, 'instant', () => Temporal.Instant.fromEpochMilliseconds(NativeDate.now()));
  wrap(Now, 'zonedDateTimeISO', (_, [zone = Now.timeZoneId()]) => Now.instant().toZonedDateTimeISO(zone));
  for (const kind of ['DateTime', 'Date', 'Time'])
    wrap(Now, `plain${kind}ISO`, (_, [zone]) => Now.zonedDateTimeISO(zone)[`toPlain${kind}`]());
}

/** Pages compare these with one another, so they move together. Gives the shifted `performance.now`. */
export function shiftStopwatch(view: View, skipped: () => number): () => number {
  wrap(view.Performance.prototype, 'now', (call) => call() + skipped());
  wrapGetter(view.Event.prototype, 'timeStamp', (time) => time + skipped());
  wrap(view, 'requestAnimationFrame', (call, [callback]) =>
    call(typeof callback === 'function' ? (time: number) => callback(time + skipped()) : callback),
  );
  const { now } = view.Performance.prototype;
  return () => now.call(view.performance);
}

function wrapGetter(owner: object, name: string, change: (value: Loose) => unknown): void {
  const { get } = Object.getOwnPropertyDescriptor(owner, name)!;
  Object.defineProperty(owner, name, {
    get() {
      return change(get!.call(this));
    },
  });
}
