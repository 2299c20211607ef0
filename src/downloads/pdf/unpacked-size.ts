import { constants, inflateSync } from 'node:zlib';
import { PDF_LIMITS } from './limits.js';

const STREAM = />>\s*stream\r?\n/g;
const LONGEST_DICTIONARY = 2000;

/**
 * zlib finds this out in a moment, where PDF.js would take a minute. Pictures are left out. What is encrypted or packed
 * in another way is left to the limits of time and memory.
 */
export function unpacksTooFar(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  let left = PDF_LIMITS.unpackedMegabytes * 2 ** 20;
  for (const { index, 0: keyword } of text.matchAll(STREAM)) {
    const dictionary = text
      .slice(Math.max(0, index - LONGEST_DICTIONARY), index)
      .split(/\d obj/)
      .at(-1)!;
    if (!dictionary.includes('/FlateDecode') || /\/Subtype\s*\/Image/.test(dictionary)) continue;
    try {
      const options = { maxOutputLength: left + 1, finishFlush: constants.Z_SYNC_FLUSH };
      left -= inflateSync(bytes.subarray(index + keyword.length), options).length;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') return true;
    }
    if (left < 0) return true;
  }
  return false;
}
