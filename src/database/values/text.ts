import { isUtf8 } from 'node:buffer';
import { mask } from '../../common/secrets.js';
import { quote, shorten } from '../../common/wording.js';
import type { SqlValue } from '../dialects/driver.js';
import type { Typed } from '../schema.js';

/** A value as a tester would write it. Bytes that are no text are spelled `0x...`. */
export function asText(value: SqlValue, column?: Typed): string | null {
  if (value === null) return null;
  if (Buffer.isBuffer(value)) return bytesAsText(value, column);
  if (typeof value === 'string') return column?.padded ? value.replace(/ +$/, '') : value;
  if (typeof value !== 'number' || Number.isInteger(value)) return String(value);
  if (column?.kind === 'single') return shortestSingle(value);
  // SQLite keeps a decimal as a float, of which 15 digits count.
  return String(column?.kind === 'decimal' ? Number(value.toPrecision(15)) : value);
}

function bytesAsText(bytes: Buffer, column?: Typed): string {
  if (column?.kind === 'bits') return BigInt(`0x0${bytes.toString('hex')}`).toString();
  const text = column?.padded ? bytes.toString().replace(/\0+$/, '') : bytes.toString();
  const readable = isUtf8(bytes) && (column?.kind === 'text' || !/[^\P{Cc}\t\n\r]/u.test(text));
  return readable ? text : `0x${bytes.toString('hex')}`;
}

function shortestSingle(value: number): string {
  const spellings = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return String(spellings.find((spelling) => Math.fround(spelling) === Math.fround(value)) ?? value);
}

export function showValue(value: unknown): string {
  if (value === null || value === undefined) return 'NULL';
  const text = Buffer.isBuffer(value) ? bytesAsText(value) : value;
  // Masked first: a secret that has been cut short would no longer be recognised.
  return typeof text === 'string' ? quote(shorten(mask(text).replaceAll('\n', '\\n'), 100)) : String(text);
}
