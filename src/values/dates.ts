// Dates in ISO order. They are handled as text, so that no time zone and no rounding comes between a file and the database.

export interface DateTime {
  /** `2031-05-17 09:30:00`, and then the fraction of a second if it has one. */
  clock: string;
  /** Minutes ahead of UTC, where that is given. */
  offset?: number;
}

export const TIME = String.raw`(\d{1,3}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)?`;
export const ZONE = String.raw`(?: ?(Z|UTC|GMT|(?:UTC|GMT)?[+-]\d\d(?::?\d\d)?))?`;
const ISO = new RegExp(String.raw`^(\d{4})-(\d\d)-(\d\d)(?:[T ]${TIME}${ZONE})?$`, 'i');
const TIME_ONLY = new RegExp(`^(-?)${TIME}$`, 'i');

export const two = (value: number | string): string => String(value).padStart(2, '0');

function isDay(year: number, month: number, day: number): boolean {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= ([31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0);
}

function clockTime([hour = '0', minute = '00', second = '00', fraction = '', half]: (string | undefined)[]):
  string | undefined {
  if (Number(minute) > 59 || Number(second) > 59 || (half && Number(hour) > 12)) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return `${two(hours)}:${minute}:${second}${`.${fraction}`.replace(/\.?0*$/, '')}`;
}

export function canonicalTime(text: string): string | undefined {
  const [, sign, ...parts] = TIME_ONLY.exec(text) ?? [];
  const time = sign === undefined ? undefined : clockTime(parts);
  return time && sign + time;
}

/** Reads year-month-day, with a time and a zone or without. */
export function readDateTime(text: string): DateTime | undefined {
  const [, year, month, day, ...rest] = ISO.exec(text) ?? [];
  const time = clockTime(rest);
  if (!year || !time || parseInt(time) > 23 || !isDay(Number(year), Number(month), Number(day))) return undefined;
  const zone = rest[5]?.replace(/:|UTC|GMT|Z/gi, '').replace(/^$/, '+00');
  const offset =
    zone === undefined ? undefined : Number(`${zone[0]}1`) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(3)));
  return { clock: `${year}-${month}-${day} ${time}`, offset };
}

/** The same moment on a clock in UTC. One with no zone stays as it is. */
export function inUtc({ clock, offset }: DateTime): string {
  if (!offset) return clock;
  const minute = new Date(Date.parse(`${clock.slice(0, 10)}T${clock.slice(11, 16)}Z`) - offset * 60_000).toISOString();
  return `${minute.slice(0, 10)} ${minute.slice(11, 16)}${clock.slice(16)}`;
}
