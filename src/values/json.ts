// JSON with every digit kept: an id of 19 digits would not survive being a JavaScript number.
import { LosslessNumber, parse, splitNumber } from 'lossless-json';

export { LosslessNumber as JsonNumber };
export type Json = string | boolean | null | LosslessNumber | Json[] | { [key: string]: Json };

const DEEPEST = 200;

/** Throws a SyntaxError, in the words of JSON.parse. As there, the last of two equal keys counts. */
export function parseJson(text: string): Json {
  refuseDeep(JSON.parse(text));
  return parse(text, null, { onDuplicateKey: ({ newValue }) => newValue }) as Json;
}

function refuseDeep(value: unknown, depth = 1): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > DEEPEST) throw new SyntaxError(`it is nested more than ${DEEPEST} deep`);
  for (const inner of Object.values(value)) refuseDeep(inner, depth + 1);
}

export function isJsonObject(value: Json): value is { [key: string]: Json } {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof LosslessNumber);
}

/** One spelling for each value, whatever its order of keys. 19.90, 19.9 and 1.99e1 are spelled alike. */
export function canonicalOf(value: Json): string {
  if (value instanceof LosslessNumber) {
    const { sign, digits, exponent } = splitNumber(value.value);
    return digits === '0' ? digits : `${sign}${digits}e${exponent}`;
  }
  if (Array.isArray(value)) return `[${value.map(canonicalOf).join()}]`;
  if (!isJsonObject(value)) return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${canonicalOf(inner)}`);
  return `{${entries.sort().join()}}`;
}

/** Nothing for a text that is not JSON. */
export function canonicalJson(text: string): string | undefined {
  try {
    return canonicalOf(parseJson(text));
  } catch {
    return undefined;
  }
}
