// Dates as pages and spreadsheets print them. Sorting, database comparisons and datasets all read them here.
import { calendarWords } from './calendar-words.js';
import { inUtc, readDateTime, TIME, two, ZONE } from './dates.js';

export type DateOrder = 'day-month-year' | 'month-day-year' | 'year-month-day';

/** One way to read a text. Parts that are not printed are missing. */
interface DateParts {
  order: DateOrder;
  year?: string;
  month?: string | number;
  day?: string;
  time?: string;
  /** What stands between the numbers of a date that has no words. */
  separator?: string;
}

export interface DateReading {
  order: DateOrder;
  /** As `readDateTime` takes it. */
  text: string;
  /** The year had two digits. */
  guessedCentury: boolean;
  /** The spelling allows no other order, and so says nothing about how other dates are spelled. */
  certain: boolean;
}

const ORDERS: DateOrder[] = ['day-month-year', 'month-day-year', 'year-month-day'];
const TIME_OF_DAY = new RegExp(`(?:^|[T ,]+| (?:at|um|à) )(${TIME}${ZONE})`, 'i');
const WEEKDAY = /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?,? /i;
const NUMERIC = /^(\d{1,4})([-/., ]+)(\d\d?)([-/., ]+)(\d{1,4})\.?$/;
/** A year of two digits that is below this lies in this century: as spreadsheets read it, and as pages mean it. */
const CENTURY_ENDS = { spreadsheet: 30, page: 70 };
/** It stands in where no year is printed, since it has every day. */
const LEAP_YEAR = '2000';

function partsOf(printed: string, language: string): DateParts[] {
  const tidy = printed.trim().replace(/\s+/g, ' ');
  const [found = '', time] = TIME_OF_DAY.exec(tidy) ?? [];
  const date = tidy
    .replace(found, ' ')
    .replace(/^[ ,]+|(?<![ ,])[ ,]+$/g, '')
    .replace(WEEKDAY, '');
  if (date === '') return time ? [{ order: 'year-month-day', time }] : [];
  const days = /\p{L}/u.test(date) ? wordedDays(date, language) : numericDays(date);
  return days.map((day) => ({ ...day, time }));
}

function numericDays(text: string): DateParts[] {
  const [, first, before, second, after, third] = NUMERIC.exec(text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3')) ?? [];
  if (!first) return [];
  const separator = before === after ? before!.trim() : '';
  return ORDERS.map((order): DateParts => {
    const [year, month, day] = ['year', 'month', 'day'].map(
      (unit) => [first, second, third][order.split('-').indexOf(unit)],
    );
    return { order, year, month, day, separator };
  });
}

function wordedDays(text: string, language: string): DateParts[] {
  const parts = text.toLowerCase().match(/\p{L}+|\d+/gu)!;
  const numbers = parts.filter((part) => /^\d/.test(part));
  const [first, second] = numbers;
  if (first === undefined || numbers.length > 2) return [];
  const { months, fillers } = calendarWords(language);
  const words = parts.filter((part) => !/^\d/.test(part));
  // "mar" is March, but also Tuesday in Spanish: the month stands after the weekday.
  const name = words.findLast((word) => months.has(word));
  if (name === undefined || words.some((word) => word !== name && !fillers.has(word))) return [];
  const month = months.get(name);
  const yearFirst: DateParts = { order: 'year-month-day', year: first, month, day: second };
  if (first.length === 4) return [yearFirst];
  if (parts.lastIndexOf(name) < parts.indexOf(first))
    return [{ order: 'month-day-year', year: second, month, day: first }];
  return [{ order: 'day-month-year', year: second, month, day: first }, ...(second ? [yearFirst] : [])];
}

/** Nothing where there is no such date. */
function isoText({ year = LEAP_YEAR, month = 1, day = '1', time }: DateParts, centuryEnd: number): string | undefined {
  if (!/^(\d\d|\d{4})$/.test(year) || day.length > 2) return undefined;
  const fullYear = year.length === 4 ? year : (Number(year) < centuryEnd ? '20' : '19') + year;
  const text = `${fullYear}-${two(month)}-${two(day)}${time ? ` ${time}` : ''}`;
  return readDateTime(text) && text;
}

/** Every real date that a spelling such as `5/3/2031 9:30 PM`, `17.05.31` or `17. Mai 2031` can mean. */
export function dateReadings(printed: string, language = ''): DateReading[] {
  return partsOf(printed, language).flatMap((parts) => {
    const { order, year, day, separator } = parts;
    const text = year && day && isoText(parts, CENTURY_ENDS.spreadsheet);
    const certain = separator === undefined || (order === 'year-month-day' && year?.length === 4);
    return text ? { order, text, guessedCentury: year!.length === 2, certain } : [];
  });
}

/** The date, where the spelling leaves no doubt. */
export function unmistakableDate(printed: string, language = ''): string | undefined {
  const readings = dateReadings(printed, language).filter(({ guessedCentury }) => !guessedCentury);
  return new Set(readings.map(({ text }) => text)).size === 1 ? readings[0]!.text : undefined;
}

/** Whether a page that writes its dates in `order` could mean this. There, not every run of numbers is a date. */
function isUsualOnPage({ order: own, year = '', month, day, separator }: DateParts, order: DateOrder): boolean {
  if (own === 'year-month-day' && year.length === 2) return false;
  if (separator === undefined) return true;
  if (!/^[-/.]$/.test(separator)) return false;
  if (separator !== '.') return own === order || own === 'year-month-day';
  // 1.2.10 is a version, and nobody who writes the month first parts a date with dots.
  return own !== 'month-day-year' && `${year}${month}${day}`.length >= 'ddmmyy'.length;
}

/** The whole date that a page shows, where it means the same however that page orders day and month. */
export function dateOnPage(printed: string, language = ''): string | undefined {
  const whole = partsOf(printed, language).filter(({ year, day }) => year?.length === 4 && day);
  const [usual] = whole.filter((parts) => ORDERS.every((order) => isUsualOnPage(parts, order)));
  return unmistakableDate(printed, language) ?? (usual && isoText(usual, CENTURY_ENDS.page));
}

/** For sorting: a date, a month, a day of the year or a time of day, as a text that sorts by time. */
export function sortableDate(printed: string, order: DateOrder, language: string): string | undefined {
  for (const parts of partsOf(printed, language).filter((each) => isUsualOnPage(each, order))) {
    // A day may end at 24:00, which is 23:00 an hour further west.
    const time = parts.time?.replace(/^24:/, '23:');
    const moment = readDateTime(isoText({ ...parts, time }, CENTURY_ENDS.page) ?? '');
    if (moment) return inUtc({ ...moment, offset: (moment.offset ?? 0) - (time === parts.time ? 0 : 60) });
  }
  return undefined;
}

/** Which parts of a date are printed. */
export function printedParts(printed: string, language: string): Record<'year' | 'month' | 'day' | 'time', boolean> {
  const [{ year, month, day, time } = {} as Partial<DateParts>] = partsOf(printed, language);
  return { year: year !== undefined, month: month !== undefined, day: day !== undefined, time: time !== undefined };
}
