// No script is told what began a transition, so those that begin as the answer runs are taken to be part of it.
import { describe } from '../dom/describe.js';
import { shadowRootsOf } from '../dom/tree.js';
import type { Work } from '../protocol/settle.js';
import { OWN } from './channel.js';

/** A transition begins with the frame after the change that causes it. */
const LATEST_START = 100;
/** A longer one counts down, as a toast's bar does, and is no transition. */
const LONGEST = 2000;
/** One that ends may begin another, but a carousel does so for good. */
const MOST_IN_A_ROW = 3;
/** Most buttons change these under the pointer, which shows or hides nothing. */
const COLOUR =
  /color$|shadow$|^(background|outline|fill|stroke|textDecoration|offset|easing|composite|computedOffset)/i;

/** How late a frame may be: on a busy machine, and in a tab or frame that may be out of sight and get none. */
const LATEST_FRAME = { seen: 5000, unseen: 100 };

const latest = new WeakMap<Document, { at: number; work: Work[]; isEnding?: boolean }>();
const ofAnswer = new WeakMap<Animation, boolean>();
let chain = { length: 0, ends: -Infinity };
let actionBegan = 0;

export function noteActionForAnimations(): void {
  actionBegan = performance.now();
  chain = { length: 0, ends: -Infinity };
}

/** `idle` is how long ago any of the answer last ran. */
export function animationsIn(owner: Document, idle: number, colours = false): Work[] {
  const work = running(owner, idle, colours);
  if (work.length > 0) latest.set(owner, { at: performance.now(), work });
  const last = latest.get(owner);
  if (!last || performance.now() - last.at > latestFrameIn(owner)) return [];
  // A transition reads as finished before the frame in which the page hears of that.
  if (work.length === 0 && !last.isEnding) {
    last.isEnding = true;
    requestAnimationFrame(Object.assign(() => (last.work = []), { [OWN]: true }));
  }
  return last.work;
}

function latestFrameIn(owner: Document): number {
  return owner.defaultView === top && !owner.hidden ? LATEST_FRAME.seen : LATEST_FRAME.unseen;
}

function running(owner: Document, idle: number, colours: boolean): Work[] {
  const clock = owner.defaultView!.performance.now();
  return [owner, ...shadowRootsOf(owner)]
    .flatMap((tree) => tree.getAnimations())
    .flatMap((animation): Work[] => {
      const effect = animation.effect as KeyframeEffect | null;
      const length = effect?.getComputedTiming().endTime;
      if (animation.playState !== 'running' || typeof length !== 'number' || length > LONGEST) return [];
      const age = clock - Number(animation.startTime ?? clock);
      if (!ofAnswer.has(animation)) ofAnswer.set(animation, isOfAnswer(age, length, idle));
      if (!ofAnswer.get(animation) || age > length + latestFrameIn(owner) || (!colours && isOfColour(effect!)))
        return [];
      return [{ kind: 'animation', key: 'animation', name: effect!.target ? describe(effect!.target) : '', age }];
    });
}

function isOfAnswer(age: number, length: number, idle: number): boolean {
  const start = performance.now() - age;
  const follows = Math.abs(start - chain.ends) < LATEST_START && chain.length < MOST_IN_A_ROW;
  const isSetOff = idle - age < LATEST_START && start > actionBegan - LATEST_START;
  if (!isSetOff && !follows) return false;
  chain = { length: chain.length + Number(!isSetOff), ends: Math.max(chain.ends, start + length) };
  return true;
}

function isOfColour(effect: KeyframeEffect): boolean {
  return effect.getKeyframes().every((frame) => Object.keys(frame).every((name) => COLOUR.test(name)));
}
