// Reading, writing and comparing PNG images.
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

export const LONGEST_SIDE = 30_000;
export const MOST_PIXELS = 40_000_000;

/** How far two colours may be apart, where black and white are 1: about three steps of 255. No eye tells those apart. */
const COLOUR_TOLERANCE = 0.012;
const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1');
const RING = { colour: Buffer.from([255, 0, 255, 255]), margin: 8, thickness: 2 };

export interface Image {
  width: number;
  height: number;
  /** Four bytes a pixel. */
  data: Buffer;
}

export interface ImageDiff {
  pixels: number;
  /** Around all the pixels that differ. */
  bounds: { x: number; y: number; width: number; height: number };
  image: Image;
}

export function isTooLarge(width: number, height: number): boolean {
  return Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS;
}

/** Nothing for what is no PNG, is damaged, or is larger than any picture of ours. */
export function decode(file: Buffer): Image | undefined {
  try {
    const isPng = file.subarray(0, SIGNATURE.length).equals(SIGNATURE);
    return isPng && !isTooLarge(file.readUInt32BE(16), file.readUInt32BE(20)) ? PNG.sync.read(file) : undefined;
  } catch {
    return undefined;
  }
}

export function encode({ width, height, data }: Image): Buffer {
  // Trying every filter on every row takes five times as long.
  return PNG.sync.write({ width, height, data } as PNG, { filterType: 2, deflateLevel: 6, deflateStrategy: 0 });
}

export function blank(width: number, height: number): Image {
  return { width, height, data: Buffer.alloc(width * height * 4) };
}

/** Draws `source` with its corner at (x, y), as far as it fits. */
export function paste(target: Image, source: Image, x: number, y: number): Image {
  const [left, right] = [Math.max(x, 0), Math.min(x + source.width, target.width)];
  for (let row = Math.max(y, 0); left < right && row < Math.min(y + source.height, target.height); row++) {
    const start = ((row - y) * source.width + left - x) * 4;
    source.data.copy(target.data, (row * target.width + left) * 4, start, start + (right - left) * 4);
  }
  return target;
}

/** One pixel is a difference, and the smoothed edges of letters count: a wrong digit is little else. */
export function looksTheSame(a: Image, b: Image): boolean {
  return a.width === b.width && a.height === b.height && (a.data.equals(b.data) || compare(a, b) === 0);
}

/** Draws `after` faintly, with what differs in red and a ring around it. */
export function differenceOf(before: Image, after: Image): ImageDiff {
  const [width, height] = [Math.max(before.width, after.width), Math.max(before.height, after.height)];
  const [a, b] = [before, after].map((each) => paste(blank(width, height), each, 0, 0)) as [Image, Image];
  const image = blank(width, height);
  const pixels = compare(b, a, image);
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let at = 0; at < width * height; at++) {
    // All else is drawn in grey.
    if (image.data[at * 4] === image.data[at * 4 + 1]) continue;
    const [x, y] = [at % width, Math.floor(at / width)];
    left = Math.min(left, x);
    right = Math.max(right, x + 1);
    top = Math.min(top, y);
    bottom = y + 1;
  }
  const bounds = { x: left, y: top, width: right - left, height: bottom - top };
  if (pixels > 0) drawRing(image, bounds);
  return { pixels, bounds, image };
}

function compare(a: Image, b: Image, output?: Image): number {
  const options = { threshold: COLOUR_TOLERANCE, includeAA: true, alpha: 0.25 };
  return pixelmatch(a.data, b.data, output?.data, a.width, a.height, options);
}

/** A few red pixels are hard to find in a whole page. */
function drawRing(image: Image, bounds: ImageDiff['bounds']): void {
  const { colour, margin, thickness } = RING;
  const line = (width: number, height: number): Image => ({
    width,
    height,
    data: Buffer.alloc(width * height * 4, colour),
  });
  const [x, y] = [bounds.x - margin, bounds.y - margin];
  const [width, height] = [bounds.width + 2 * margin, bounds.height + 2 * margin];
  for (const top of [y, y + height - thickness]) paste(image, line(width, thickness), x, top);
  for (const left of [x, x + width - thickness]) paste(image, line(thickness, height), left, y);
}
