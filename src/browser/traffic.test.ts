import { expect, test } from 'vitest';
import { Traffic } from './traffic.js';

function afterAnswer(status) {
  const traffic = new Traffic();
  traffic.begin('request', { method: 'GET', url: 'http://site/frame' }, 'frame', 'frame');
  traffic.answered('request', status);
  return traffic;
}

test("a frame's page is outstanding from its request until the frame has it", () => {
  const traffic = afterAnswer(200);
  expect(traffic.pending()).toMatchObject([{ url: 'http://site/frame' }]);
  traffic.arrived('frame');
  expect(traffic.pending()).toEqual([]);
});

test('an answer with no page leaves nothing to wait for', () => {
  expect(afterAnswer(204).pending()).toEqual([]);
});
