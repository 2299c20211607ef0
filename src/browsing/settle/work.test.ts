import { expect, test } from 'vitest';
import { culpritsAmong } from './work.js';

const work = (kind, age) => ({ kind, key: `${kind} ${age}`, age });
const [poll, debounce, load] = [work('request', 9900), work('timer', 200), work('load', 9900)];

test('only what has held the answer up is given up on', () => {
  expect(culpritsAmong([debounce, poll, load], 10_000)).toEqual([poll]);
  expect(culpritsAmong([debounce, work('animation', 100)], 10_000)).toEqual([debounce]);
  expect(culpritsAmong([load], 10_000)).toEqual([load]);
});
