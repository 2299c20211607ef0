// Keeps the page's outstanding tasks, each with the task that began it. What descends from an action or from the
// page's loading is the answer; what descends from a loop, a long timer or a socket is background. Work whose cause
// cannot be told counts as answer, since a needless wait does less harm than a wrong pass.
import { fitsUrlPattern } from '../../../model/url-pattern.js';
import type { Events, Filter, TrackerReport, Work } from '../../protocol/settle.js';
import { noEvents } from '../events.js';
import { allowanceOf, loopOf } from './loops.js';
import { ancestry, callSite, keyOf, type Task } from './task.js';

export type View = Window & typeof globalThis;

export const BACKGROUND: Task = { kind: 'link', site: '', delay: 0, began: 0, background: true };

/** How many rounds of promises after a callback still have it as their cause. None of them can be another task. */
const MICROTASK_ROUNDS = 100;
/** A write from polling that is older than this is taken for a long poll. */
const LONGEST_WRITE = 3000;
const LATEST_REDIRECT = 200;
const MOST_EVENTS = 500;
const INPUT =
  /^(pointer|mouse|key|drag|drop|touch|focus|blur|(dbl|aux)?click|contextmenu|(before)?input|change|submit)/;
/** On a busy machine, the browser may tell of a script's or a frame's request this late. */
const LATEST_NETWORK_EVENT = 1000;

export class Tracker {
  readonly now: () => number;
  readonly pending = new Set<Task>();
  /** The task behind the events of a request, a port or an element. */
  readonly sources = new WeakMap<object, Task>();
  events = noEvents();
  /** The task whose callback is running. */
  current: Task | undefined;
  private step: number | undefined;
  /** When any of the answer last ran. */
  lastRun = 0;
  private entries = 0;
  private readonly skipped = new Set<string>();
  /** By key: work with no known cause, such as an observer's, which can recur too. */
  private readonly orphans = new Map<string, { count: number; first: number; last: number }>();
  private readonly currentEvent: () => Event | undefined;

  constructor(private readonly view: View) {
    this.now = view.performance.now.bind(view.performance);
    // A page's own `var event` would hide it.
    this.currentEvent = Object.getOwnPropertyDescriptor(view, 'event')?.get?.bind(view) ?? (() => view.event);
  }

  /** The task that the running code follows from. */
  cause(): Task | undefined {
    if (this.current) return this.current;
    const target = this.currentEvent()?.target;
    if (target instanceof this.view.WebSocket || target instanceof this.view.EventSource) return BACKGROUND;
    const task = target ? this.sources.get(target) : undefined;
    return task && isBackground(task) ? BACKGROUND : task;
  }

  begin(kind: Task['kind'], details: Partial<Task> = {}): Task {
    const parent = this.cause();
    const isBackground = parent === BACKGROUND || details.background === true;
    const task: Task = {
      ...(isBackground ? { site: '' } : callSite()),
      kind,
      parent,
      delay: 0,
      began: this.now(),
      step: parent ? parent.step : this.step,
      ...details,
      background: isBackground,
    };
    if (!isBackground && kind !== 'link' && kind !== 'element') task.background = this.recurs(task);
    if (!task.background || isWrite(task)) this.pending.add(task);
    return task;
  }

  /** Makes a background task part of the answer that `parent` belongs to. */
  adopt(task: Task, parent: Task): void {
    this.pending.add(Object.assign(task, { parent, step: parent.step, background: false }));
  }

  end(task: Task): void {
    if (this.pending.delete(task) && !isBackground(task)) this.touch();
  }

  /** Some of the answer has just run. */
  touch(): void {
    this.lastRun = this.now();
  }

  /** What the callback begins, and what its promises begin, follows from `task`. */
  run<Result>(task: Task, callback: () => Result, { provisional = false } = {}): Result {
    const entry = ++this.entries;
    this.current = isBackground(task) && !provisional ? BACKGROUND : task;
    try {
      return callback();
    } finally {
      void this.leave(entry);
    }
  }

  /** The task's loop has outlasted its allowance, so it is not waited for the next time that it starts. */
  learn(entry: Task): void {
    const key = keyOf(entry);
    if (entry.step === undefined && !this.skipped.has(key)) this.events.recurring.push(key);
    this.skipped.add(key);
  }

  log(request: Events['requests'][number]): void {
    if (this.events.requests.length < MOST_EVENTS) this.events.requests.push(request);
  }

  beginAction(step: number): void {
    this.step = step;
    this.touch();
    for (const [key, { count, last }] of this.orphans)
      if (count < 5 || this.now() - last > 1000) this.orphans.delete(key);
  }

  report(filter: Filter): TrackerReport {
    const now = this.now();
    const report: TrackerReport = { ...this.events, pending: [], abandoned: [], idle: 0 };
    this.events = noEvents();
    let skipLoad = filter.skipLoad;
    for (const task of this.pending) {
      if (task.isOver?.()) this.end(task);
      const isLeftToBrowser = task.kind === 'element' && !filter.elements && now - task.began > LATEST_NETWORK_EVENT;
      if (!this.pending.has(task) || isLeftToBrowser) continue;
      const work = workOf(task, now);
      const line = ancestry(task).filter((each) => each === task || each.kind !== 'link');
      const isIgnored = line.some(({ url }) => url && filter.ignore.some((pattern) => fitsUrlPattern(url, pattern)));
      const isSkipped = filter.skip.length > 0 && line.some((each) => filter.skip.includes(keyOf(each)));
      if (isIgnored || isSkipped) {
        task.background = true;
        skipLoad ||= task.isOver !== undefined;
        if (isSkipped && task.method && filter.skip.includes(work.key)) report.abandoned.push(work);
      } else if (!isBackground(task)) report.pending.push(work);
      else if (isWrite(task) && work.age >= (filter.writesOlderThan ?? Infinity) && work.age < LONGEST_WRITE)
        report.pending.push(work);
    }
    if (!skipLoad && report.pending.length === 0) report.pending = this.loading(filter);
    return { ...report, idle: now - this.lastRun };
  }

  /** Many pages attach their handlers only at the load event. */
  private loading({ ignore, skip }: Filter): Work[] {
    const { readyState, URL: url } = this.view.document;
    if (readyState === 'complete' && !this.isRedirecting()) return [];
    // Firefox's own error page, as shown when it is offline, is never complete.
    if (url.startsWith('about:neterror')) return [];
    const key = keyOf({ ...BACKGROUND, method: 'load', url });
    const counts = !skip.includes(key) && !ignore.some((pattern) => fitsUrlPattern(url, pattern));
    return counts ? [{ kind: 'load', key, url, age: this.now() }] : [];
  }

  /** By a `meta` element, within a second. One with no address only refreshes the page. */
  private isRedirecting(): boolean {
    const { document, performance } = this.view;
    const content = document.head?.querySelector('meta[http-equiv=refresh i]')?.getAttribute('content');
    const [, seconds] = /^\s*([01])\s*[;,]\s*\S/.exec(content ?? '') ?? [];
    if (seconds === undefined) return false;
    const [timing] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return this.now() < (timing?.loadEventEnd || this.now()) + Number(seconds) * 1000 + LATEST_REDIRECT;
  }

  private async leave(entry: number): Promise<void> {
    for (let round = 0; round < MICROTASK_ROUNDS && entry === this.entries; round++) await undefined;
    if (this.current && !isBackground(this.current)) this.touch();
    if (entry === this.entries) this.current = undefined;
  }

  private recurs(task: Task): boolean {
    if (task.kind !== 'request' && this.skipped.has(keyOf(task))) return true;
    if (!task.parent) return !INPUT.test(this.currentEvent()?.type ?? '') && this.recursAsOrphan(task);
    const loop = (task.loop = loopOf(task));
    if (!loop || task.began + task.delay - loop.began <= allowanceOf(task)) return false;
    if (loop.entry && loop.entry.kind !== 'read') this.learn(loop.entry);
    return true;
  }

  private recursAsOrphan(task: Task): boolean {
    const { began } = task;
    const seen = this.orphans.get(keyOf(task)) ?? { count: 1, first: began, last: began };
    // Several that one script begins together are no loop.
    if (began - seen.last > 10) Object.assign(seen, { count: seen.count + 1, last: began });
    this.orphans.set(keyOf(task), seen);
    return seen.count >= 5 && began - seen.first > allowanceOf(task);
  }
}

export function isBackground(task: Task): boolean {
  // Further up, `run` has already put BACKGROUND in the place of whatever was.
  return task.background || task.parent?.background === true;
}

function isWrite({ method }: Task): boolean {
  return method !== undefined && !/^(GET|HEAD|OPTIONS)$/.test(method);
}

function workOf(task: Task, now: number): Work {
  // The body of a response is part of its request.
  const request = [task, task.parent].find((each) => each?.method && (each === task || !/timer|frame/.test(task.kind)));
  const kind = request ? 'request' : task.kind === 'timer' ? 'timer' : 'script';
  const { method: name, url, began } = request ?? task;
  return { kind, key: keyOf(request ?? task), name, url, age: now - began };
}
