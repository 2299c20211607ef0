// The ways to read one value as an amount or a date. Sorting, comparing and arithmetic all begin here.
import { readAmount } from './amounts.js';
import { canonicalNumber } from './numbers.js';
import { sortableDate } from './printed-dates.js';

export const MEASURE_FORMATS = [
  'day-month-year dates',
  'month-day-year dates',
  'numbers with a decimal point',
  'numbers with a decimal comma',
] as const;

export type MeasureFormat = (typeof MEASURE_FORMATS)[number];

export interface Measure {
  format: MeasureFormat;
  /** A canonical number, or a date that sorts as text. */
  size: string;
  /** A currency or a unit. */
  unit: string;
  /** How many decimals were printed. */
  decimals: number;
}

/** "5k" is not 5, and may be five thousand or five kelvin. */
export const MULTIPLIER = /(^|\P{L})(k|m|b|bn|mn|mio|mrd|tsd|thousand|million|billion|lakh|crore)\.?$/iu;

/** Such as the room 1E12. A number with an exponent gives that a sign. */
const CODE = /\de\d/i;
/** With more words than this around it, a value is a part of a sentence. */
const MOST_WORDS = 8;

export function isDateFormat(format: string): boolean {
  return format.endsWith('dates');
}

export function measuresOf(text: string, language = ''): Measure[] {
  const dates = (['day-month-year', 'month-day-year'] as const).flatMap((order): Measure[] => {
    const size = sortableDate(text, order, language);
    return size === undefined ? [] : [{ format: `${order} dates`, size, unit: '', decimals: 0 }];
  });
  if (dates.length > 0 || CODE.test(text)) return dates;
  return (['.', ','] as const).flatMap((mark): Measure[] => {
    const { number = '', unit = '' } = readAmount(text, mark) ?? {};
    const size = canonicalNumber(number);
    const format = `numbers with a decimal ${mark === '.' ? 'point' : 'comma'}` as const;
    return size === undefined ? [] : [{ format, size, unit, decimals: /\.(\d+)/.exec(number)?.[1]!.length ?? 0 }];
  });
}

/** The one date or amount in "Sent 2031-05-17 by Ada" or "From $900" that `counts`, and the words before it. */
export function withoutWords(
  value: string,
  language: string,
  counts: (measure: Measure) => boolean = () => true,
): { lead: string; core: string } | undefined {
  const words = value.split(' ');
  const isWord = (word: string): boolean => !/[\d\p{Sc}]/u.test(word);
  const before = words.findIndex((word) => !isWord(word));
  const after = words.length - 1 - words.findLastIndex((word) => !isWord(word));
  if (before < 0 || before + after > MOST_WORDS) return undefined;
  for (let start = 0; start <= before; start++) {
    for (let end = words.length; end >= words.length - after; end--) {
      const core = words.slice(start, end).join(' ');
      if (measuresOf(core, language).some(counts)) return { lead: words.slice(0, start).join(' '), core };
    }
  }
  return undefined;
}

/** For a message: `2031-05-17` rather than midnight of that day. */
export function printMeasure({ size }: Measure): string {
  return size.replace(/ 00:00:00$/, '');
}

/** Such as `"1,200" may be 1200 or 1.2.` Nothing where there is one reading. */
export function twoReadings(text: string, measures: readonly Measure[]): string | undefined {
  const sizes = [...new Set(measures.map(printMeasure))];
  return sizes.length > 1 ? `"${text}" may be ${sizes.join(' or ')}.` : undefined;
}

export function waysToSettle(measures: readonly Measure[], spell: (format: string) => string): string {
  return [...new Set(measures.map(({ format }) => spell(format)))].join(', or: ');
}
