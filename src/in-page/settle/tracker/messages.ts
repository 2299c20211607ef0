// The other ways in which a page's work goes on later: schedulers, workers, storage and files.
import type { Task } from './task.js';
import { BACKGROUND, isBackground, type Tracker, type View } from './tracker.js';
import { after, follow, type Loose, wrap } from './wrap.js';

/** None of these needs a server, so one that takes longer is waiting for something that will not come. */
const LONGEST_WAIT = 1000;
const LONGEST_UNKNOWN_PORT = 150;

export function trackMessages(view: View, tracker: Tracker): void {
  const { addEventListener } = view.EventTarget.prototype;
  const begin = (): Task => tracker.begin('link', { isOver: after(tracker, LONGEST_WAIT) });

  const untilEvent = (target: EventTarget, types: string[], sources: object[] = [target]): void => {
    const task = begin();
    for (const source of sources) tracker.sources.set(source, task);
    for (const type of types) addEventListener.call(target, type, () => tracker.end(task), { once: true });
  };

  // React and others schedule their drawing by a message from one port to the other.
  const isLate = view.document.scripts.length > 0;
  const peers = new WeakMap<MessagePort, MessagePort>();
  const queues = new WeakMap<MessagePort, Task[]>();
  const { prototype } = view.MessageChannel;
  view.MessageChannel = prototype.constructor = new Proxy(view.MessageChannel, {
    construct(native, args, target) {
      const channel = Reflect.construct(native, args, target) as MessageChannel;
      peers.set(channel.port1, channel.port2).set(channel.port2, channel.port1);
      for (const port of [channel.port1, channel.port2]) {
        queues.set(port, []);
        addEventListener.call(port, 'message', () => receive(port));
      }
      return channel;
    },
  });
  const receive = (port: MessagePort): void => {
    const task = queues.get(port)!.shift();
    if (!task) return void tracker.sources.delete(port);
    // A scheduler posts one message for all that it has to do, which may by now include some of the answer.
    if (isBackground(task) && tracker.lastRun > task.began) tracker.sources.delete(port);
    else tracker.sources.set(port, isBackground(task) ? BACKGROUND : task);
    tracker.end(task);
  };
  wrap(view.MessagePort.prototype, 'postMessage', (call, args, port: MessagePort) => {
    call(...args);
    const peer = peers.get(port);
    // A port with no handler here has been sent elsewhere.
    if (peer?.onmessage) queues.get(peer)!.push(begin());
    // Where the tracker came late, the page's scheduler has its channel already, and the other end is not known.
    else if (!peer && isLate) tracker.begin('link', { isOver: after(tracker, LONGEST_UNKNOWN_PORT) });
  });

  const asked = new WeakMap<Worker, { isUnanswered(): boolean }>();
  // A worker's next message is taken for its reply. One that has let a message go unanswered is not waited for again.
  wrap(view.Worker?.prototype, 'postMessage', (call, args, worker: Worker) => {
    call(...args);
    if (asked.get(worker)?.isUnanswered()) return;
    const task = begin();
    let isAnswered = false;
    asked.set(worker, { isUnanswered: () => !isAnswered && task.isOver!() });
    addEventListener.call(worker, 'message', () => ((isAnswered = true), tracker.end(task)), { once: true });
  });

  const promised: [object | undefined, string][] = [
    [(view as Loose).Scheduler?.prototype, 'yield'],
    [view.Blob.prototype, 'text arrayBuffer bytes'],
    [view.SubtleCrypto?.prototype, 'digest encrypt decrypt sign verify importKey deriveKey deriveBits'],
  ];
  for (const [owner, names] of promised) {
    for (const name of names.split(' ')) {
      wrap(owner, name, (call, args) => {
        const promise = call(...args) as Promise<unknown>;
        return follow(tracker, begin(), promise);
      });
    }
  }

  wrap((view as Loose).Scheduler?.prototype, 'postTask', (call, [callback, ...rest]) => {
    if (typeof callback !== 'function') return call(callback, ...rest);
    const delay = Number(rest[0]?.delay) || 0;
    const task = tracker.begin('timer', { delay, background: delay > LONGEST_WAIT });
    return follow(
      tracker,
      task,
      call(() => tracker.run(task, callback), ...rest),
    );
  });

  const evented: [object | undefined, string, string][] = [
    [view.IDBFactory?.prototype, 'open', 'success error'],
    [view.IDBDatabase?.prototype, 'transaction', 'complete abort'],
    [view.FileReader.prototype, 'readAsText readAsDataURL readAsArrayBuffer readAsBinaryString', 'loadend'],
  ];
  for (const [owner, names, types] of evented) {
    for (const name of names.split(' ')) {
      wrap(owner, name, (call, args, self) => {
        const result: unknown = call(...args);
        untilEvent((result ?? self) as EventTarget, types.split(' '));
        return result;
      });
    }
  }

  for (const name of ['back', 'forward', 'go'])
    wrap(view.History.prototype, name, (call, args) => (untilEvent(view, ['popstate'], []), call(...args)));

  wrap(view.Document.prototype, 'startViewTransition', (call, args) => {
    const transition = call(...args) as ViewTransition;
    follow(tracker, begin(), transition.updateCallbackDone).catch(() => {});
    return transition;
  });
}
