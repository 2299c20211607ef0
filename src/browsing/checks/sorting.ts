// Whether values are in order, read as a person would read them. Where two readings disagree, it does not pick one.
import { quote, quoteAll } from '../../common/wording.js';
import type { SORT_FORMATS } from '../../model/sort-formats.js';
import { isDateFormat, type Measure, MEASURE_FORMATS, measuresOf, withoutWords } from '../../values/measures.js';
import { compareNumbers } from '../../values/numbers.js';

export type SortFormat = (typeof SORT_FORMATS)[number];
export type Direction = 'ascending' | 'descending';

const BLANK = /^([-–—]|n\/a)?$/i;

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
    const parts = format === 'text' ? [] : filled.map((value) => withoutWords(value, language, isDateOrPrice));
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

/** A bare number among words is more likely a part of a name. */
function isDateOrPrice({ format, unit }: Measure): boolean {
  return isDateFormat(format) || /\p{Sc}/u.test(unit);
}

function readingsOf(values: readonly string[], language: string): Reading[] {
  const all = values.map((value) => measuresOf(value, language));
  return MEASURE_FORMATS.map((format) => {
    const measures = all.map((each) => each.find((measure) => measure.format === format));
    return {
      format,
      sizes: measures.map((measure) => measure?.size),
      compare: isDateFormat(format) ? (a, b) => Number(a > b) - Number(a < b) : compareNumbers,
      units: new Set(measures.flatMap((measure) => (measure && measure.size !== '0' ? [measure.unit] : []))),
    };
  });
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
