// Compares a shown amount or date with an expected one. Where two readings disagree, it does not pick one.
import { StepFailure } from '../../common/errors.js';
import { quote, shorten, suggest } from '../../common/wording.js';
import { collapse } from '../../model/text.js';
import {
  isDateFormat,
  type Measure,
  MEASURE_FORMATS,
  measuresOf,
  MULTIPLIER,
  twoReadings,
  waysToSettle,
  withoutWords,
} from '../../values/measures.js';
import { compareNumbers } from '../../values/numbers.js';
import { printedParts } from '../../values/printed-dates.js';
import type { Expectation } from './expectations.js';

export type Relation = 'the amount' | 'more than' | 'less than' | 'at least' | 'at most';

export const HOLDS: Record<Relation, (order: number) => boolean> = {
  'the amount': (order) => order === 0,
  'more than': (order) => order > 0,
  'less than': (order) => order < 0,
  'at least': (order) => order >= 0,
  'at most': (order) => order <= 0,
};

export function toCompare(relation: Relation, wanted: string, format?: string): Expectation {
  if (format !== undefined && !MEASURE_FORMATS.some((known) => known === format))
    throw new StepFailure(
      `Values cannot be read as ${quote(format)}. ${suggest(format, MEASURE_FORMATS, 'They can as')}`,
    );
  return {
    needsValue: true,
    negative: relation === 'at most',
    complaint({ value, language = '' }) {
      const lead = `should be ${relation} ${quote(wanted)}, but it is`;
      if (value === null) return `${lead} hidden.`;
      const fault = faultIn(collapse(value), relation, collapse(wanted), language, format);
      return fault === undefined ? undefined : `${lead} ${value ? quote(shorten(value, 200)) : 'empty'}${fault}`;
    },
  };
}

/** What follows "but it is …" where the relation does not hold. */
export function faultIn(
  shownText: string,
  relation: Relation,
  wantedText: string,
  language: string,
  format?: string,
): string | undefined {
  const [shown, wanted] = [shownText, wantedText].map((text) => withoutWords(text, language)?.core ?? text) as [
    string,
    string,
  ];
  const [allShown, allWanted] = [measuresOf(shown, language), measuresOf(wanted, language)];
  if (allWanted.length === 0) throw new StepFailure(`${quote(wantedText)} is neither an amount nor a date.`);
  const isDate = isDateFormat(allWanted[0]!.format);
  const ours = allShown.filter(
    (each) => isDateFormat(each.format) === isDate && (format ?? each.format) === each.format,
  );
  if (ours.length === 0)
    return format ? `, which cannot be read as ${format}.` : `, which is not one ${isDate ? 'date' : 'amount'}.`;
  // Both are taken to be written in one way, where they can be.
  const every = ours.flatMap((a) => allWanted.map((b) => [a, b] as const));
  const alike = every.filter(([a, b]) => a.format === b.format);
  const pairs = alike.length > 0 && (format || ours.length === 1 || allWanted.length === 2) ? alike : every;
  const compare = isDate ? dateComparer(shown, wanted, language) : amountComparer(...pairs[0]!);
  if (typeof compare === 'string') return compare;
  const verdicts = new Set(pairs.map(([a, b]) => HOLDS[relation](compare(a.size, b.size))));
  if (verdicts.size === 1) return verdicts.has(true) ? undefined : '.';
  const own = twoReadings(shown, ours);
  const fix = own
    ? `Say how to read it by ending the step in: ${waysToSettle(ours, (each) => `as ${quote(each)}`)}.`
    : isDate
      ? 'Write the date as year-month-day, like 2031-05-17.'
      : 'Write the amount with no mark between its thousands, and with 2 or 4 decimals.';
  return `.\nThat is ambiguous: ${own ?? twoReadings(wanted, allWanted)}\n${fix}`;
}

type Comparer = (shown: string, wanted: string) => number;

function amountComparer(shown: Measure, wanted: Measure): Comparer | string {
  const isComparable =
    wanted.unit === shown.unit ||
    (wanted.unit === '' ? !MULTIPLIER.test(shown.unit) : shown.unit === '' && !MULTIPLIER.test(wanted.unit));
  return isComparable ? compareNumbers : `, and their units differ. Write the amount with the page's own.`;
}

/** Only as finely as both are written: any time on the 17th is "at most" the 17th. */
function dateComparer(shown: string, wanted: string, language: string): Comparer | string {
  const [a, b] = [printedParts(shown, language), printedParts(wanted, language)];
  if (a.year !== b.year || a.month !== b.month)
    return `, and only one of the two has a ${a.month === b.month ? 'year' : 'date'}.`;
  const length = a.time && b.time ? undefined : (a.day && b.day ? '2031-05-17' : '2031-05').length;
  return (one, other) => one.slice(0, length).localeCompare(other.slice(0, length));
}
