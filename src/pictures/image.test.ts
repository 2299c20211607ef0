import { expect, test } from 'vitest';
import { decode, differenceOf, encode, looksTheSame, paste } from './image.js';

const filled = (width, height, shade) => ({
  width,
  height,
  data: Buffer.alloc(width * height * 4, Buffer.from([shade, shade, shade, 255])),
});

test.each([20, 128, 245])('on a shade of %i, one faint pixel is a difference, and rounding is not', (shade) => {
  const withDot = (by) => paste(filled(40, 40, shade), filled(1, 1, shade + by), 30, 20);
  expect(looksTheSame(withDot(0), withDot(2))).toBe(true);
  expect(looksTheSame(withDot(0), withDot(6))).toBe(false);
  expect(differenceOf(withDot(0), withDot(6))).toMatchObject({
    pixels: 1,
    bounds: { x: 30, y: 20, width: 1, height: 1 },
  });
});

test('another size is a difference', () => {
  expect(looksTheSame(filled(2, 3, 255), filled(3, 2, 255))).toBe(false);
});

test('a file that claims to be huge is not unpacked', () => {
  const file = encode(filled(2, 2, 0));
  expect(decode(file).data).toEqual(filled(2, 2, 0).data);
  file.writeUInt32BE(1e9, 16);
  expect([file, Buffer.alloc(0)].map(decode)).toEqual([undefined, undefined]);
});
