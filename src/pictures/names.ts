// Where pictures are kept: pictures/<name>/<browser>-<system>-<window>.png.
import { createHash } from 'node:crypto';
import type { PictureView } from '../in-page/pictures/protocol.js';

export const PICTURE_FOLDER = 'pictures';

const LONGEST_PLAIN = 40;
const PLAIN = /^[a-z\d_]+(-[a-z\d_]+)*$/;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/;
const SYSTEMS: [RegExp, string][] = [
  [/^win/i, 'windows'],
  [/^mac/i, 'macos'],
  [/^ip(hone|ad|od)/i, 'ios'],
  [/linux/i, 'linux'],
];

export function digest(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 12);
}

/**
 * A name that every file system takes, and none confuses with another's. Capitals do not count, and a space is a hyphen.
 * Where anything else is lost, a digest follows two hyphens, which no plain name has.
 */
export function fileNameOf(name: string): string {
  const key = name.normalize('NFC').trim().toLowerCase().replace(/\s+/g, '-');
  if (PLAIN.test(key) && key.length <= LONGEST_PLAIN && !RESERVED_ON_WINDOWS.test(key)) return key;
  // macOS and Linux spell an accented letter differently in a file's name.
  const letters = key.normalize('NFKD').replace(/\p{M}/gu, '');
  const words = letters.match(/[\p{L}\p{N}]+/gu) ?? ['picture'];
  return `${[...words.join('-').normalize('NFC')].slice(0, LONGEST_PLAIN).join('')}--${digest(key)}`;
}

/** All that makes one page look different by right. The system is the browser's, which on a Grid is not ours. */
export function variantOf(
  browser: string,
  { width, height, scale, platform }: PictureView['window'],
  profile?: string,
): string {
  const system = SYSTEMS.find(([pattern]) => pattern.test(platform))?.[1] ?? fileNameOf(platform);
  const density = scale === 1 ? '' : `@${Math.round(scale * 100)}`;
  const parts = [fileNameOf(browser.replace(/ [\d.]+$/, '')), system, `${width}x${height}${density}`];
  return [...parts, ...(profile === undefined ? [] : [fileNameOf(profile)])].join('-');
}
