import { OWN } from '../settle/channel.js';
import { reachableDocuments, shadowRootsOf } from './tree.js';

/** A frame that is off the screen may never be drawn. */
const LONGEST_FRAME = 50;

const pauses = new Set<AbortSignal>();

/** Unlike setTimeout, this takes none of the page's timer ids, and the tracker does not count it as the page's work. */
export function pause(milliseconds: number): Promise<void> {
  const signal = AbortSignal.timeout(Math.max(0, Math.ceil(milliseconds)));
  // Firefox would collect a signal that nothing else holds, and it would never fire.
  pauses.add(signal);
  return new Promise((resolve) => (signal.onabort = () => (pauses.delete(signal), resolve())));
}

export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(Object.assign(() => resolve(), { [OWN]: true }));
    void pause(LONGEST_FRAME).then(resolve);
  });
}

/** Lets whatever the page has queued run first. Unlike a timer, a message is not held back. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    // The tracker follows ports that have `onmessage`.
    port1.addEventListener('message', () => {
      port1.close();
      resolve();
    });
    port1.start();
    port2.postMessage(null);
  });
}

/** Watches every document and shadow root that can be read from here. */
export function observeEverything(listener: (records: MutationRecord[]) => void): MutationObserver {
  const observer = new MutationObserver(listener);
  for (const owner of reachableDocuments()) {
    for (const tree of [owner, ...shadowRootsOf(owner)]) {
      observer.observe(tree, { subtree: true, childList: true, characterData: true, attributes: true });
    }
  }
  return observer;
}

/** Resolves to true at the page's next change, or to false after `most` milliseconds without one. */
export function nextChange(most: number): Promise<boolean> {
  return new Promise((resolve) => {
    const end = (changed: boolean): void => {
      observer.disconnect();
      resolve(changed);
    };
    const observer = observeEverything(() => end(true));
    void pause(most).then(() => end(false));
  });
}
