import { StepFailure } from '../common/errors.js';
import { quote } from '../common/wording.js';
import { two } from '../values/dates.js';

const word = (date: Date, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleString('en-US', { ...options, timeZone: 'UTC' });
const twelve = (date: Date): number => date.getUTCHours() % 12 || 12;
const ORDINAL_ENDINGS: Record<string, string> = { one: 'st', two: 'nd', few: 'rd', other: 'th' };

/** A longer one stands before its beginning. */
const PARTS: Record<string, (date: Date) => string | number> = {
  YYYY: (date) => date.getUTCFullYear(),
  YY: (date) => two(date.getUTCFullYear() % 100),
  MMMM: (date) => word(date, { month: 'long' }),
  MMM: (date) => word(date, { month: 'short' }),
  MM: (date) => two(date.getUTCMonth() + 1),
  M: (date) => date.getUTCMonth() + 1,
  DD: (date) => two(date.getUTCDate()),
  Do: (date) =>
    date.getUTCDate() + ORDINAL_ENDINGS[new Intl.PluralRules('en', { type: 'ordinal' }).select(date.getUTCDate())]!,
  D: (date) => date.getUTCDate(),
  dddd: (date) => word(date, { weekday: 'long' }),
  ddd: (date) => word(date, { weekday: 'short' }),
  HH: (date) => two(date.getUTCHours()),
  H: (date) => date.getUTCHours(),
  hh: (date) => two(twelve(date)),
  h: twelve,
  mm: (date) => two(date.getUTCMinutes()),
  ss: (date) => two(date.getUTCSeconds()),
  A: (date) => (date.getUTCHours() < 12 ? 'AM' : 'PM'),
  a: (date) => (date.getUTCHours() < 12 ? 'am' : 'pm'),
};

const PART = new RegExp(`\\[([^\\]]*)\\]|${Object.keys(PARTS).join('|')}`, 'g');

/** Other tools' spellings, such as `dd.mm.yyyy`, would come out as something else, so they are refused. */
export function requireDateFormat(format: string): void {
  const rest = format.replace(PART, '');
  const bare = format.replace(/\[[^\]]*\]/g, '');
  const isMinutesForMonth = bare.includes('mm') && !/h/i.test(bare);
  if (rest !== format && !/[A-SU-Za-z\d]/.test(rest) && !isMinutesForMonth) return;
  throw new StepFailure(
    `${quote(format)} is no format. Write a date like DD.MM.YYYY, a time like HH:mm, or a number like 0.00.\n` +
      `The parts of a date are ${Object.keys(PARTS).join(', ')}. Other words go in [brackets].`,
  );
}

/** `clock` is like `2031-05-17 09:30:00`, in no time zone. */
export function formatDate(clock: string, format: string): string {
  const date = new Date(`${clock.replace(' ', 'T')}Z`);
  return format.replace(PART, (part, literal?: string) => literal ?? String(PARTS[part]!(date)));
}
