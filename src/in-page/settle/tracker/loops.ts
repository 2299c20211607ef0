// Tells work that schedules itself again and again from a chain of work that will end.
import { ancestry, type Task } from './task.js';

const LONGEST_LAP = 8;
/** A shorter timer only yields to other work; a longer one is the pause of a poll. */
const SHORTEST_PAUSE = 100;
/** Times and random numbers, which polls add to their addresses to get past caches. */
const CACHE_BUSTER = /\d{6,}/g;

/** A loop may be an animation or a retry that soon ends, so it is waited for this long. */
export function allowanceOf({ step }: Task): number {
  return step === undefined ? 500 : 1000;
}

/** The loop that the task carries on, if its latest ancestors repeat those before them. */
export function loopOf(task: Task): Task['loop'] {
  const chain = ancestry(task).filter(({ kind }) => kind !== 'link');
  for (let length = 1; length <= LONGEST_LAP && 2 * length <= chain.length; length++) {
    const lap = chain.slice(0, length);
    const hasPause = lap.some(({ delay }) => delay >= SHORTEST_PAUSE);
    const repeats = (laps: number, exactly: boolean): boolean =>
      chain.length >= laps * length &&
      chain.slice(0, (laps - 1) * length).every((later, at) => isRepeat(later, chain[at + length]!, exactly));
    // With no pause, a second request may be a retry, and a few with other queries the pages of a list.
    const hasRequest = lap.some(({ kind }) => kind === 'request');
    if (!repeats(hasRequest && !hasPause ? 3 : 2, !hasPause) && !repeats(5, false)) continue;
    const earlier = chain.slice(length, 2 * length);
    const entry = earlier.find(({ kind, delay }) => delay >= SHORTEST_PAUSE || (length === 1 && kind !== 'request'));
    return chain[1]!.loop ?? { began: earlier.at(-1)!.began, entry };
  }
  return undefined;
}

function isRepeat(later: Task, earlier: Task, exactly: boolean): boolean {
  if (later.kind !== earlier.kind || later.method !== earlier.method) return false;
  // The first lap is called from somewhere else, so its stack goes on further.
  if (!earlier.site.startsWith(later.site)) return false;
  // A retry that backs off will give up, or outgrow the timers that are waited for.
  if (later.kind !== 'request') return later.delay <= earlier.delay * 1.4;
  const [one, other] = [later, earlier].map(({ url, body }) =>
    exactly || later.method !== 'GET' ? `${url} ${body}`.replace(CACHE_BUSTER, '') : url!.split('?')[0],
  );
  return one === other;
}
