// Whether values are in order, read as a person would read them. Where two readings disagree, it does not pick one.
import { quote, quoteAll } from '../../common/wording.js';
import type { SORT_FORMATS } from '../../model/sort-formats.js';
import { readAmount } from '../../values/amounts.js';
import { canonicalNumber, compareNumbers } from '../../values/numbers.js';
import { sortableDate } from '../../values/printed-dates.js';

export type SortFormat = (typeof SORT_FORMATS)[number];
export type Direction = 'ascending' | 'descending';

const BLANK = /^([-–—]|n\/a)?$/i;
/** Such as the room 1E12. A number with an exponent gives that a sign. */
const CODE = /\de\d/i;
const DATE_ORDERS = ['day-month-year', 'month-day-year'] as const;
/** With more words than this around it, a date is a part of a sentence. */
const MOST_WORDS = 8;

interface Reading {
  format: SortFormat;
  /** Undefined for a value that cannot be read this way. */
  sizes: (string | undefined)[];
  compare(a: string, b: string): number;
  units: Set<string>;
}

/** What is wrong with the order, or nothing. Blanks may stand together at either end. */
export function faultInOrder(
  values: readonly string[],
  direction: Direction,
  language: string,
  format?: SortFormat,
): string | undefined {
  const first = values.findIndex((value) => !BLANK.test(value));
  if (first < 0) return values.length > 1 ? 'Every value is empty.' : undefined;
  const filled = values.slice(first, values.findLastIndex((value) => !BLANK.test(value)) + 1);
  const gap = filled.findIndex((value) => BLANK.test(value));
  if (gap >= 0) return `Item ${first + gap + 1} is empty, and stands between others that are not.`;
  const sign = direction === 'ascending' ? 1 : -1;
  const fault = (compare: (a: number, b: number) => number, as: string): string | undefined => {
    const index = filled.findIndex((_, at) => at > 0 && compare(at - 1, at) * sign > 0);
    if (index < 0) return undefined;
    return `${quote(filled[index - 1]!)} (item ${first + index}) stands before ${quote(filled[index]!)} (item ${first + index + 1}), read as ${as}.`;
  };
  const readings =
    format === 'text' ? [] : readingsOf(filled, language).filter((reading) => !format || reading.format === format);
  const whole = readings.filter(({ sizes }) => !sizes.includes(undefined));
  if (whole.length === 0) {
    const asText = (): string | undefined =>
      partlyReadable(filled, readings, format) ?? faultInText(filled, language, fault);
    const parts = format === 'text' ? [] : filled.map((value) => withoutWords(value, language));
    if (parts.includes(undefined) || parts.every((part, at) => part!.core === filled[at])) return asText();
    const blanks = values.slice(0, first);
    const bare = faultInOrder([...blanks, ...parts.map((part) => part!.core)], direction, language, format);
    // Where the words differ, they may be what the values are sorted by.
    const isAlike = parts.every((part) => part!.lead === parts[0]!.lead);
    if (format || isAlike || (bare === undefined) === (asText() === undefined)) return bare;
    const { format: own } =
      readingsOf(
        parts.map((part) => part!.core),
        language,
      ).find(({ sizes }) => !sizes.includes(undefined)) ?? readings[0]!;
    const [inOrder, outOfOrder]: [SortFormat, SortFormat] = bare === undefined ? [own, 'text'] : ['text', own];
    return ambiguity(inOrder, outOfOrder);
  }
  const { units } = whole[0]!;
  if (units.size > 1)
    return `The values have different units (${quoteAll([...units])}), so they cannot be compared. ${orAs(['text'])}`;
  const faults = whole.map(({ sizes, compare, format: as }) =>
    fault((a, b) => compare(sizes[a]!, sizes[b]!), whole.length > 1 ? kindOf(as) : as),
  );
  const inOrder = whole.find((_, index) => faults[index] === undefined);
  const outOfOrder = whole.find((_, index) => faults[index] !== undefined);
  if (!inOrder || !outOfOrder) return faults[0];
  return ambiguity(inOrder.format, outOfOrder.format);
}

function ambiguity(inOrder: SortFormat, outOfOrder: SortFormat): string {
  return `The format is ambiguous: the values are in order as ${inOrder}, but not as ${outOfOrder}.\n${orAs([inOrder, outOfOrder])}`;
}

/** The date or the price in "Sent 2031-05-17 by Ada" or "From $900", and the words before it. */
function withoutWords(value: string, language: string): { lead: string; core: string } | undefined {
  const words = value.split(' ');
  const isWord = (word: string): boolean => !/[\d\p{Sc}]/u.test(word);
  const before = words.findIndex((word) => !isWord(word));
  const after = words.length - 1 - words.findLastIndex((word) => !isWord(word));
  if (before < 0 || before + after > MOST_WORDS) return undefined;
  const isValue = (text: string): boolean =>
    DATE_ORDERS.some((order) => sortableDate(text, order, language) !== undefined) ||
    (/\p{Sc}/u.test(text) && (readAmount(text, '.') ?? readAmount(text, ',')) !== undefined);
  for (let start = 0; start <= before; start++) {
    for (let end = words.length; end >= words.length - after; end--) {
      const core = words.slice(start, end).join(' ');
      if (isValue(core)) return { lead: words.slice(0, start).join(' '), core };
    }
  }
  return undefined;
}

function readingsOf(values: readonly string[], language: string): Reading[] {
  const dates = DATE_ORDERS.map((order): Reading => {
    return {
      format: `${order} dates`,
      sizes: values.map((value) => sortableDate(value, order, language)),
      compare: (a, b) => Number(a > b) - Number(a < b),
      units: new Set(),
    };
  });
  const numbers = (['.', ','] as const).map((decimal): Reading => {
    const amounts = values.map((value, index) =>
      dates.some(({ sizes }) => sizes[index] !== undefined) || CODE.test(value)
        ? undefined
        : readAmount(value, decimal),
    );
    const sizes = amounts.map((amount) => amount && canonicalNumber(amount.number));
    const units = new Set(amounts.flatMap((amount, index) => (amount && sizes[index] !== '0' ? [amount.unit] : [])));
    return {
      format: `numbers with a decimal ${decimal === '.' ? 'point' : 'comma'}`,
      sizes,
      compare: compareNumbers,
      units,
    };
  });
  return [...dates, ...numbers];
}

/** Prices with one "Free" among them are not text, and sorting them as text could pass by chance. */
function partlyReadable(values: readonly string[], readings: Reading[], format?: SortFormat): string | undefined {
  const unread = ({ sizes }: Reading): string[] => values.filter((_, index) => sizes[index] === undefined);
  const [best] = readings.toSorted((a, b) => unread(a).length - unread(b).length);
  if (!best || (!format && unread(best).length * 2 > values.length)) return undefined;
  const lead = `${quoteAll(unread(best), 5)} cannot be read as ${format ?? `${kindOf(best.format)} in the format of the other values, so the format is ambiguous`}.`;
  return format ? lead : `${lead} ${orAs(['text'])}`;
}

/** Pages differ on whether "Item 2" comes before "Item 10", and on whether spaces count. Each is alphabetical. */
function faultInText(
  values: readonly string[],
  language: string,
  fault: (compare: (a: number, b: number) => number, as: string) => string | undefined,
): string | undefined {
  const locale = /^[a-z]{2,3}\b/i.exec(language)?.[0] ?? 'en';
  const faults = [{ numeric: true }, {}, { ignorePunctuation: true }].map((options) => {
    const { compare } = new Intl.Collator(locale, { sensitivity: 'base', ...options });
    return fault((a, b) => compare(values[a]!, values[b]!), 'text');
  });
  return faults.includes(undefined) ? undefined : faults[0];
}

function kindOf(format: SortFormat): string {
  return format.endsWith('dates') ? 'dates' : 'numbers';
}

function orAs(formats: SortFormat[]): string {
  return `Say how to read them by ending the step in: ${formats.map((format) => `as ${quote(format)}`).join(', or: ')}.`;
}
