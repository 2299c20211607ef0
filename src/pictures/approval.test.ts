import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { scratchProject, writeFiles } from '../../test/project.js';
import { approvePictures } from './approval.js';
import { baselinePath, readBaseline } from './baseline.js';
import { saveCandidate } from './candidates.js';
import { encode } from './image.js';
import { fileNameOf } from './names.js';
import { announceShard, discardCandidates } from './run-folder.js';

const VARIANT = 'chromium-linux-1280x800';
const CART = baselinePath('cart', VARIANT);
const [BLACK, GREY, WHITE] = [0, 128, 255].map((shade) =>
  encode({ width: 2, height: 2, data: Buffer.alloc(16, Buffer.from([shade, shade, shade, 255])) }),
);

afterEach(() => announceShard());

/** As a step does. With no picture, the page looked as approved. */
function see(root, name, picture) {
  const folder = fileNameOf(name);
  const baseline = readBaseline(root, baselinePath(folder, VARIANT)).digest;
  return saveCandidate(root, { name, folder, variant: VARIANT, baseline }, picture);
}

const outcomes = (root, names = [], options) =>
  Object.fromEntries(approvePictures(root, names, options).map(({ name, refusal }) => [name, refusal ?? 'approved']));

test('only the named pictures are approved, and none if a name is wrong', () => {
  const root = scratchProject();
  see(root, 'cart', BLACK);
  see(root, 'Order summary', WHITE);
  expect(() => outcomes(root, ['cart', 'order sumary'])).toThrow('Did you mean "Order summary"?');
  expect(outcomes(root, [], { dryRun: true })).toEqual({ cart: 'approved', 'Order summary': 'approved' });
  expect(existsSync(join(root, 'pictures'))).toBe(false);
  expect(outcomes(root, ['CART'])).toEqual({ cart: 'approved' });
  expect(readFileSync(join(root, CART))).toEqual(BLACK);
  expect(outcomes(root)).toEqual({ 'Order summary': 'approved' });
  expect(outcomes(root)).toEqual({});
});

test.each([
  ['two steps saw different things', GREY],
  ['a retry, or another step, saw what is approved', undefined],
])('a picture is refused where %s', (_, other) => {
  const root = scratchProject({ [CART]: BLACK });
  for (const picture of [WHITE, other]) see(root, 'cart', picture);
  for (const picture of [WHITE, WHITE]) see(root, 'menu', picture);
  expect(outcomes(root)).toEqual({ cart: expect.stringContaining('in more than one way'), menu: 'approved' });
  expect(readFileSync(join(root, CART))).toEqual(BLACK);
});

test('a picture is refused where it, or the approved one, has changed since the run', () => {
  const root = scratchProject({ [CART]: BLACK });
  see(root, 'cart', WHITE);
  writeFiles(root, { [CART]: GREY, [`${see(root, 'menu', WHITE)}.png`]: GREY });
  expect(outcomes(root)).toEqual({
    cart: expect.stringContaining('is not what that run compared with'),
    menu: expect.stringContaining('is not as the run left it'),
  });
});

test('a run discards earlier pictures, except those of its fellow shards', () => {
  const root = scratchProject();
  const run = (name, shard) => {
    announceShard(shard);
    discardCandidates(root);
    see(root, name, BLACK);
    return Object.keys(outcomes(root, [], { dryRun: true })).sort();
  };
  expect(run('a')).toEqual(['a']);
  expect(run('b', { index: 1, count: 2 })).toEqual(['b']);
  expect(run('c', { index: 2, count: 2 })).toEqual(['b', 'c']);
  expect(run('d', { index: 1, count: 2 })).toEqual(['c', 'd']);
  expect(run('e', { index: 1, count: 3 })).toEqual(['e']);
  expect(run('f')).toEqual(['f']);
});

test('a record of version 1 is read, and a later or damaged one is refused', () => {
  const root = scratchProject();
  const record = `${see(root, 'cart', BLACK)}.json`;
  writeFiles(root, { [record]: '{ "version": 2 }' });
  expect(() => outcomes(root)).toThrow('was written by a later spec-run');
  writeFiles(root, { [record]: '{ "vers' });
  expect(() => outcomes(root)).toThrow('is damaged');
  writeFiles(root, { [record]: '{ "version": 1, "name": "cart", "baseline": null, "taken": "2026-01-01T00:00:00Z" }' });
  expect(outcomes(root)).toEqual({ cart: 'approved' });
});

test('a damaged picture can be replaced, and a Git LFS placeholder cannot', () => {
  const root = scratchProject({ [CART]: BLACK.subarray(0, 40) });
  expect(readBaseline(root, CART).image).toBeUndefined();
  see(root, 'cart', WHITE);
  expect(outcomes(root)).toEqual({ cart: 'approved' });
  writeFiles(root, { [CART]: 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n' });
  expect(() => readBaseline(root, CART)).toThrow('git lfs pull');
});
