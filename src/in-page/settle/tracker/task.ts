import { pathAndQuery } from '../../../model/url-pattern.js';

/** A piece of the page's work: a request, a timer, a message. */
export interface Task {
  /** A `link` only carries a cause from one task to the next, and is no step of a loop. */
  kind: 'request' | 'timer' | 'frame' | 'read' | 'link' | 'element';
  /** The task whose callback began this one. */
  parent?: Task;
  /** The page's stack as it began, innermost first. */
  site: string;
  /** What is requested, or else the script that began it. */
  url?: string;
  method?: string;
  body?: string;
  delay: number;
  began: number;
  /** The step whose action set it off; left out for the page's loading. */
  step?: number;
  /** It is no part of any answer. */
  background: boolean;
  /** For work whose end no callback tells of. */
  isOver?(): boolean;
  /** Where it repeats an ancestor: when the loop began, and the timer by which it was entered. */
  loop?: { began: number; entry?: Task };
}

const FRAME = /(\w+:\/\/[^\s)]+):(\d+:\d+)\)?$/;
/** Frameworks wrap timers in several layers of their own, which are the same for every caller. */
const DEEPEST_STACK = 30;
const NativeError = Error as ErrorConstructor & { stackTraceLimit?: number };

export function callSite(): Pick<Task, 'site' | 'url'> {
  const limit = NativeError.stackTraceLimit;
  if (limit !== undefined) Reflect.set(NativeError, 'stackTraceLimit', DEEPEST_STACK);
  const stack = String(new NativeError().stack);
  if (limit !== undefined) Reflect.set(NativeError, 'stackTraceLimit', limit);
  let [site, url]: [string, string?] = [''];
  for (const line of stack.split('\n')) {
    // Asynchronous callers pile up with each lap of a loop.
    if (/^\s*at async |^[^@]*\*[^@]*@/.test(line)) break;
    const [, script, place] = FRAME.exec(line) ?? [];
    if (!script) continue;
    url ??= script;
    site += `${pathAndQuery(script).split('?')[0]}:${place} `;
  }
  return { site, url };
}

/** Leaves out what differs from one scenario to the next: ports, ids and times. */
export function keyOf({ kind, method = '', url = '', body = '', delay, site }: Task): string {
  const subject = method ? `${method} ${url} ${body}`.replace(/\d+/g, '') : delay;
  return `${kind} ${hash(`${subject} ${site}`)}`;
}

function hash(text: string): string {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (Math.imul(sum, 31) + text.charCodeAt(at)) | 0;
  return (sum >>> 0).toString(36);
}

/** The task and those that led to it, latest first. */
export function ancestry(task: Task, most = 80): Task[] {
  const tasks: Task[] = [];
  for (let at: Task | undefined = task; at && tasks.length < most; at = at.parent) tasks.push(at);
  return tasks;
}
