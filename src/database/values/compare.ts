import { ANY, type Cell } from '../../model/values.js';
import { readPrintedNumber } from '../../values/amounts.js';
import { canonicalTime, inUtc, readDateTime } from '../../values/dates.js';
import { canonicalJson } from '../../values/json.js';
import { canonicalNumber } from '../../values/numbers.js';
import { dateOnPage } from '../../values/printed-dates.js';
import type { SqlValue } from '../dialects/driver.js';
import type { Typed } from '../schema.js';
import { BadValue } from './bad-value.js';
import { asUuid, convert, holdsText, isDated, isNumeric } from './convert.js';
import { asText, showValue } from './text.js';

export type Matcher = (actual: SqlValue) => boolean;

/** Compares by the column's type. Throws BadValue where no value of that type could ever fit. */
export function matcherFor(expected: Cell, column: Typed): Matcher {
  if (expected === ANY) return () => true;
  if (expected === null) return (actual) => actual === null;
  if (column.kind === 'untyped') return (actual) => fitsUntyped(expected, actual);
  const wanted = convert(expected, column);
  if (wanted === null) return (actual) => actual === null;
  if (Buffer.isBuffer(wanted) || holdsText(column)) {
    const readings = column.kind === 'binary' ? bytesMeant(expected) : [wanted];
    const texts = [expected, ...readings.map((reading) => asText(reading, column))];
    return (actual) => actual !== null && texts.includes(asText(actual, column));
  }
  if (!column.loose && /^(datetime|instant|time)$/.test(column.kind) && /:\d\d\.\d{6}\d*[1-9]/.test(wanted)) {
    throw new BadValue(`${showValue(expected)} has more than six decimal places, which the database rounds off.`);
  }
  // A moment that is given without a zone is compared with the clock time that the server shows.
  const zoned = column.kind !== 'instant' || readDateTime(wanted)?.offset !== undefined;
  const canonical = canonicalForm(wanted, column, zoned);
  return (actual) => actual !== null && canonicalForm(asText(actual, column)!, column, zoned) === canonical;
}

/** `0x41` may be one byte or four. Clients print bytes as `\x41` too, and applications keep a UUID in sixteen. */
export function bytesMeant(text: string): Buffer[] {
  const hex = /^(?:0x|\\x)((?:[\da-f]{2})+)$/i.exec(text)?.[1] ?? asUuid(text)?.replaceAll('-', '');
  return [Buffer.from(text), ...(hex ? [Buffer.from(hex, 'hex')] : [])];
}

function canonicalForm(text: string, column: Typed, zoned: boolean): string {
  if (column.kind === 'double') return String(Number.isNaN(Number(text)) ? text : Number(text));
  if (column.kind === 'single') return String(Number.isNaN(Number(text)) ? text : Math.fround(Number(text)));
  if (column.kind === 'year') return String(Number(text));
  if (column.kind === 'json') return canonicalJson(text) ?? text;
  if (column.kind === 'time') return canonicalTime(text) ?? text;
  if (column.kind === 'boolean')
    return /^(t(rue)?|y(es)?)$/i.test(text) ? '1' : /^(f(alse)?|no?)$/i.test(text) ? '0' : text;
  if (isNumeric(column)) return canonicalNumber(text) ?? text;
  const moment = isDated(column) ? readDateTime(text) : undefined;
  return moment ? (zoned ? inUtc(moment) : moment.clock) : text;
}

/** What an expression gives in SQLite has no declared type, so the value's own decides. */
function fitsUntyped(expected: string, actual: SqlValue): boolean {
  if (actual === null) return expected === '';
  if (typeof actual !== 'number' && typeof actual !== 'bigint') return asText(actual) === expected;
  const wanted = canonicalNumber(
    expected
      .trim()
      .replace(/^true$/i, '1')
      .replace(/^false$/i, '0'),
  );
  const spellings = [asText(actual), asText(actual, { name: '', kind: 'decimal' })];
  return wanted !== undefined && spellings.some((spelling) => canonicalNumber(spelling!) === wanted);
}

/** Whether what a page shows is this value: `$19.90` is 19.9, but a spelling that could be another amount is not. */
export function pageShows(shown: string, actual: string | null, column: Typed, language?: string): boolean {
  if (shown === (actual ?? '').replace(/\s+/g, ' ').trim()) return true;
  if (actual === null || shown === '' || holdsText(column)) return false;
  const meant = isNumeric(column) ? amountShown(shown, column) : isDated(column) ? dateOnPage(shown, language) : shown;
  try {
    return meant !== undefined && matcherFor(meant, column)(actual);
  } catch (error) {
    if (error instanceof BadValue) return false;
    throw error;
  }
}

function amountShown(shown: string, column: Typed): string | undefined {
  const [withPoint, withComma] = [readPrintedNumber(shown, '.'), readPrintedNumber(shown, ',')];
  if (withPoint === undefined || withComma === undefined || withPoint === withComma) return withPoint ?? withComma;
  // 1.250 is read as SQL would. 1,250 may be either, unless only whole numbers come into question.
  return !shown.includes(',') || column.kind === 'integer' ? withPoint : undefined;
}
