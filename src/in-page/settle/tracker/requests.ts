import type { Task } from './task.js';
import { isBackground, type Tracker, type View } from './tracker.js';
import { after, follow, type Loose, wrap } from './wrap.js';

const STREAM = /event-stream|ndjson|jsonl|mixed-replace/i;
/** A body that is read piece by piece may be a stream, so each piece is waited for as a timer is. */
const LONGEST_READ = 1000;
const LONGEST_BODY = 2000;

export function trackRequests(view: View, tracker: Tracker): void {
  const documentId = Math.random().toString(36).slice(2);
  const { addEventListener } = view.EventTarget.prototype;
  const { URL, Request } = view;
  const polls = new Set<{ task: Task; href: string }>();
  let count = 0;

  const resolve = (address: unknown): URL | undefined => {
    try {
      return new URL(address as string, view.document.baseURI);
    } catch {
      return undefined;
    }
  };

  /** Gives the task, and what is to be told its status. */
  const begin = (verb: unknown, url: URL | undefined, body: unknown): [Task, (status?: number) => void] => {
    const method = typeof verb === 'string' ? verb.toUpperCase() : 'GET';
    const text = typeof body === 'string' ? body.slice(0, LONGEST_BODY) : undefined;
    const task = tracker.begin('request', { method, url: url?.href.slice(0, LONGEST_BODY) ?? '', body: text });
    const entry = { id: `${documentId} ${count++}`, method, url: task.url!, step: task.step };
    const isListed = !isBackground(task) && /^http/.test(task.url!);
    if (isListed) tracker.log(entry);
    const { href } = url ?? {};
    const poll = !isListed && method === 'GET' && href ? { task, href } : undefined;
    if (poll) polls.add(poll);
    const noteEnd = (status?: number): void => {
      if (poll) polls.delete(poll);
      // A page that shows only its latest response drops this one for that of a poll which began later.
      const later = isListed
        ? [...polls].findLast((each) => each.href === href && each.task.began > task.began)
        : undefined;
      if (later) tracker.adopt(later.task, task);
      const outcome = status === undefined ? 'failed' : status === 0 ? 'answered' : String(status);
      if (isListed) tracker.log({ ...entry, outcome, milliseconds: tracker.now() - task.began });
    };
    return [task, noteEnd];
  };

  wrap(view, 'fetch', (call, args) => {
    const [resource, options] = args as Loose[];
    const request = resource instanceof Request ? resource : undefined;
    const setting = (name: keyof Request): unknown => options?.[name] ?? request?.[name];
    const url = resolve(request?.url ?? resource);
    const isBeacon = setting('keepalive') && (setting('mode') === 'no-cors' || url?.origin !== view.origin);
    if (isBeacon) return call(...args);
    const promise = call(...args) as Promise<Response>;
    const [task, noteEnd] = begin(setting('method'), url, options?.body);
    return follow(tracker, task, promise, (response) => {
      noteEnd(response?.status);
      if (STREAM.test(response?.headers.get('content-type') ?? '')) task.background = true;
    });
  });

  for (const name of ['json', 'text', 'blob', 'arrayBuffer', 'formData', 'bytes'])
    wrap(view.Response.prototype, name, (call, args) => {
      const promise = call(...args) as Promise<unknown>;
      return follow(tracker, tracker.begin('link'), promise);
    });

  wrap(view.ReadableStreamDefaultReader?.prototype, 'read', (call, args) => {
    const promise = call(...args) as Promise<unknown>;
    return follow(tracker, tracker.begin('read', { isOver: after(tracker, LONGEST_READ) }), promise);
  });

  const opened = new WeakMap<object, { method: unknown; url?: URL; isAsync: boolean }>();
  const { prototype } = view.XMLHttpRequest;
  wrap(prototype, 'open', (call, args, request: XMLHttpRequest) => {
    // Opening anew ends the earlier request with no event.
    const earlier = tracker.sources.get(request);
    if (earlier && request.readyState !== request.DONE) tracker.end(earlier);
    call(...args);
    opened.set(request, { method: args[0], url: resolve(args[1]), isAsync: args.length < 3 || Boolean(args[2]) });
  });
  wrap(prototype, 'send', (call, args, request: XMLHttpRequest) => {
    const { method, url, isAsync } = opened.get(request) ?? {};
    call(...args);
    if (!isAsync) return;
    const [task, noteEnd] = begin(method, url, args[0]);
    tracker.sources.set(request, task);
    const end = (): void => {
      noteEnd(request.status || undefined);
      tracker.end(task);
    };
    addEventListener.call(request, 'loadend', end, { once: true });
    task.isOver = () => request.readyState === request.HEADERS_RECEIVED + 1 && isStream(request);
  });
}

function isStream(request: XMLHttpRequest): boolean {
  return STREAM.test(request.getResponseHeader('content-type') ?? '');
}
