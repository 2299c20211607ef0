import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The bytes of one UTF-8 character beyond ASCII. */
const UTF8_SIGN = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;

/**
 * A file's text, however it was saved. A byte-order mark decides; then `encoding`; then UTF-16 or UTF-8 where the bytes
 * can only be that; and last Windows-1252. Line endings are left as they are. An unknown `encoding` throws.
 */
export function decodeText(bytes: Buffer, encoding?: string): string {
  const chosen = markedEncoding(bytes) ?? encoding ?? likelyEncoding(bytes);
  const text =
    chosen === undefined
      ? decodeMixed(bytes)
      : chosen === 'utf-8'
        ? bytes.toString()
        : iconv().decode(bytes, chosen as Iconv.Encoding);
  return text.replace(/^\ufeff+/, '');
}

/** `text` in the encoding of `original`, with its byte-order mark. Gives nothing where that would lose a character. */
export function encodeLike(original: Buffer, text: string): Buffer | undefined {
  const marked = markedEncoding(original);
  const encoding = marked ?? likelyEncoding(original) ?? 'windows-1252';
  const whole = marked ? `\ufeff${text}` : text;
  const bytes = encoding === 'utf-8' ? Buffer.from(whole) : iconv().encode(whole, encoding as Iconv.Encoding);
  return decodeText(bytes) === text ? bytes : undefined;
}

export function isKnownEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

/** Nothing in the file tells its encoding, so `decodeText` takes it for Windows-1252. */
export function isEncodingGuessed(bytes: Buffer): boolean {
  return (markedEncoding(bytes) ?? likelyEncoding(bytes)) === undefined;
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

function likelyEncoding(bytes: Buffer): string | undefined {
  return unmarkedUtf16(bytes.subarray(0, 4096)) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
}

/** Windows-1252, unless it is mostly UTF-8: one byte pasted in from elsewhere must not garble every other accent. */
function decodeMixed(bytes: Buffer): string {
  const windows = (part: Buffer): string => iconv().decode(part, 'windows-1252');
  const parts = bytes.toString('latin1').split(UTF8_SIGN);
  const isSign = (index: number): boolean => index % 2 === 1;
  const strays = parts.reduce(
    (count, part, index) => count + (isSign(index) ? 0 : part.replace(/[^\x80-\xff]+/g, '').length),
    0,
  );
  if ((parts.length - 1) / 2 <= strays) return windows(bytes);
  return parts
    .map((part, index) =>
      isSign(index) ? Buffer.from(part, 'latin1').toString() : windows(Buffer.from(part, 'latin1')),
    )
    .join('');
}

/** In UTF-16 each ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  if (!sample.includes(0) || sample.length % 2 === 1) return undefined;
  const zerosAt = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const [first, second] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(first - second) < sample.length / 20) return undefined;
  return second > first ? 'utf-16le' : 'utf-16be';
}

// Nearly every file is UTF-8, so the code pages are loaded only when one is not.
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
}
