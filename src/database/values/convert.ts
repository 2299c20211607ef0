import { canonicalTime, inUtc, type DateTime, readDateTime } from '../../values/dates.js';
import { canonicalJson } from '../../values/json.js';
import { canonicalNumber } from '../../values/numbers.js';
import { unmistakableDate } from '../../values/printed-dates.js';
import type { Column, ColumnKind, Typed } from '../schema.js';
import { BadValue } from './bad-value.js';
import { asArrayLiteral, choiceOf, setOf } from './lists.js';
import { showValue } from './text.js';

export type Converted = string | Buffer | null;

const TRUTHS = new Map([
  ...['true', 't', 'yes', 'y', 'on', 'wahr', 'vrai', 'verdadero', 'ja', 'oui'].map((word) => [word, '1'] as const),
  ...['false', 'f', 'no', 'n', 'off', 'falsch', 'faux', 'falso', 'nein', 'non'].map((word) => [word, '0'] as const),
]);

const WANTED: Partial<Record<ColumnKind, string>> = {
  integer: 'a whole number',
  bits: 'a whole number',
  decimal: 'a number such as 1234.50',
  double: 'a number such as 1234.50',
  single: 'a number such as 1234.50',
  boolean: 'true or false',
  date: 'a date such as 2031-05-17',
  datetime: 'a date and time such as 2031-05-17 09:30:00',
  instant: 'a date and time such as 2031-05-17 09:30:00+02:00',
  time: 'a time such as 09:30:00',
  json: 'JSON',
  uuid: 'a UUID such as a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11',
  year: 'a year such as 2031',
};

/** Values that are written as words, or that only some engines have. */
const SPECIAL = /^([+-]?inf(inity)?|nan|0000-00-00( 00:00:00(\.0+)?)?)$/i;

/** Most dates are plainly real, and spelled as they are sent. */
const SURE_DAY = String.raw`\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30))`;
const SURE_DATE = new RegExp(`^${SURE_DAY}$`);
const SURE_MOMENT = new RegExp(String.raw`^${SURE_DAY} (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$`);

export function holdsText({ kind }: Typed): boolean {
  return kind === 'text' || kind === 'binary';
}

export function isNumeric({ kind }: Typed): boolean {
  return kind === 'integer' || kind === 'decimal' || kind === 'double' || kind === 'single';
}

export function isDated({ kind }: Typed): boolean {
  return kind === 'date' || kind === 'datetime' || kind === 'instant';
}

/** What to send to the database for a value as it was typed. */
export function convert(text: string | null, column: Typed): Converted {
  if (text === null || column.kind === 'text') return text;
  if (column.kind === 'binary')
    return /^0x([\da-f]{2})+$/i.test(text) ? Buffer.from(text.slice(2), 'hex') : Buffer.from(text);
  const trimmed = text.trim();
  if (column.kind === 'set') return setOf(trimmed, column);
  if (trimmed === '') return column.choices?.includes('') ? '' : null;
  if (column.kind === 'enum') return choiceOf(text, column);
  const converted = convertTyped(trimmed, column);
  if (converted !== undefined) return converted;
  if (!WANTED[column.kind]) return asArrayLiteral(text, column.type ?? '');
  const mayBeSpecial = isDated(column) || (isNumeric(column) && column.kind !== 'integer');
  if (SPECIAL.test(trimmed) && !column.loose && mayBeSpecial) return specialValue(trimmed, column);
  const hint = /^null$/i.test(trimmed) ? ' For no value, write ${null} or leave the cell empty.' : '';
  throw new BadValue(`${showValue(text)} is not ${WANTED[column.kind]}.${hint}`);
}

function convertTyped(text: string, column: Typed): Converted | undefined {
  switch (column.kind) {
    case 'integer':
      return wholeNumber(/^(true|false)$/i.test(text) ? TRUTHS.get(text.toLowerCase())! : text);
    case 'boolean':
      return TRUTHS.get(text.toLowerCase()) ?? wholeNumber(text);
    case 'bits':
      return asBits(TRUTHS.get(text.toLowerCase()) ?? wholeNumber(text));
    case 'decimal':
    case 'double':
    case 'single':
      return /^-?\d+(\.\d+)?$/.test(text) ? text : canonicalNumber(text);
    case 'time':
      return column.loose && /^\d\d:\d\d$/.test(text) ? canonicalTime(text) && text : canonicalTime(text);
    case 'json':
      return canonicalJson(text) && text;
    case 'uuid':
      return asUuid(text);
    case 'year':
      return asYear(text);
    default:
      return isDated(column) ? convertDate(text, column) : undefined;
  }
}

/** As PostgreSQL prints it. */
function specialValue(text: string, column: Typed): string {
  const word = text.toLowerCase().replace(/^\+/, '').replace(/inf$/, 'infinity');
  return isDated(column) ? word : word.replace('inf', 'Inf').replace('nan', 'NaN');
}

export function asUuid(text: string): string | undefined {
  const digits = text.toLowerCase().replace(/^urn:uuid:|^\{(?=.*\}$)|\}$|-/g, '');
  return /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/.exec(digits)?.slice(1).join('-');
}

/** MySQL takes two digits for a year from 1970 to 2069. */
function asYear(text: string): string | undefined {
  if (/^\d\d?$/.test(text)) return String(Number(text) + (Number(text) < 70 ? 2000 : 1900));
  return /^\d{4}$/.test(text) ? text : undefined;
}

function wholeNumber(text: string): string | undefined {
  if (/^(?:0|[1-9]\d*)$/.test(text)) return text;
  const number = canonicalNumber(text);
  return number?.includes('.') ? undefined : number;
}

function asBits(number: string | undefined): Buffer | undefined {
  if (number === undefined || number.startsWith('-')) return undefined;
  const hex = BigInt(number).toString(16);
  return Buffer.from(hex.padStart(hex.length + (hex.length % 2), '0'), 'hex');
}

function convertDate(text: string, column: Typed): string | undefined {
  if ((column.kind === 'date' ? SURE_DATE : SURE_MOMENT).test(text)) return text;
  const given = readDateTime(text);
  const moment = given ?? readDateTime(unmistakableDate(text) ?? '');
  if (!moment) return column.loose ? canonicalNumber(text) : undefined;
  if (column.loose && given && /^.{10}([T ]\d\d:[\d:.Z+-]+)?$/.test(text)) return text;
  if (column.kind !== 'date') return withZone(moment, column, text);
  return moment.clock.endsWith(' 00:00:00') ? moment.clock.slice(0, 10) : undefined;
}

function withZone(moment: DateTime, column: Typed, text: string): string {
  if (moment.offset === undefined) return moment.clock;
  if (!column.serverZoned) return inUtc(moment) + (column.kind === 'instant' ? '+00' : '');
  throw new BadValue(
    `${showValue(text)} names a time zone, but this column takes the database server's. Leave the zone out.`,
  );
}

/** Refuses what the engine would round, or reject without naming the column. */
export function convertToStore(text: string | null, column: Column): Converted {
  const value = convert(text, column);
  if (typeof value !== 'string') return value;
  const { length, precision, scale, type } = column;
  // SQLite would make a float of it.
  if (
    column.loose &&
    column.kind === 'integer' &&
    value.length > 18 &&
    BigInt.asIntN(64, BigInt(value)) !== BigInt(value)
  ) {
    throw new BadValue(`${showValue(text)} is too large for ${type}.`);
  }
  if (length !== undefined && value.length > length && [...value].length > length) {
    throw new BadValue(`${showValue(text)} has ${[...value].length} characters, and ${type} holds ${length}.`);
  }
  if (scale === undefined) return value;
  const point = value.indexOf('.');
  if (point >= 0 && value.length - point - 1 > scale && /^\d*[1-9]/.test(value.slice(point + 1 + scale))) {
    throw new BadValue(`${showValue(text)} has more decimal places than ${type} holds, so it would be rounded.`);
  }
  const whole = point < 0 ? value.length : point;
  if (
    precision !== undefined &&
    whole > precision - scale &&
    /^-?0*(\d*)/.exec(value)![1]!.length > precision - scale
  ) {
    throw new BadValue(`${showValue(text)} is too large for ${type}.`);
  }
  return value;
}
