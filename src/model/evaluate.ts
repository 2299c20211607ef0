// Works an expression out. Amounts are fractions of whole numbers throughout, so nothing is rounded unasked.
import { StepFailure } from '../common/errors.js';
import { quote, shorten } from '../common/wording.js';
import {
  isDateFormat,
  type Measure,
  measuresOf,
  MULTIPLIER,
  twoReadings,
  waysToSettle,
  withoutWords,
} from '../values/measures.js';
import { printedParts } from '../values/printed-dates.js';
import { formatDate } from './date-format.js';
import { type Expression, NUMBER_FORMAT, type Operator, type Term } from './expression.js';
import { collapse } from './text.js';

interface Fraction {
  top: bigint;
  bottom: bigint;
  /** The most decimals that any amount in it was printed with. */
  decimals: number;
  /** A currency or a unit. A product has none. */
  unit: string;
}

const MOST_DECIMALS = 20;

const OPERATIONS: Record<Operator, (a: Fraction, b: Fraction) => [bigint, bigint]> = {
  '+': (a, b) => [a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom],
  '-': (a, b) => [a.top * b.bottom - b.top * a.bottom, a.bottom * b.bottom],
  '*': (a, b) => [a.top * b.top, a.bottom * b.bottom],
  '/': (a, b) => (b.top < 0 ? [-a.top * b.bottom, -a.bottom * b.top] : [a.top * b.bottom, a.bottom * b.top]),
};

/** `text` is the expression as it was written. */
export function evaluate(
  text: string,
  { term, reading, format }: Expression,
  valueOf: (name: string) => string,
): string {
  const fail = (why: string): never => {
    throw new StepFailure(`\${${text}} cannot be worked out: ${why}`);
  };
  const measure = (name: string, value: string, isDate: boolean): Measure => {
    const core = withoutWords(collapse(value), '')?.core ?? value;
    const all = measuresOf(core).filter((each) => isDateFormat(each.format) === isDate);
    const measures = all.some((each) => each.format === reading) ? all.filter((each) => each.format === reading) : all;
    if (measures.length === 0 || (isDate && !printedParts(core, '').year))
      fail(`${name} is ${quote(shorten(value, 100))}, which is not one ${isDate ? 'date' : 'amount'}.`);
    if (MULTIPLIER.test(measures[0]!.unit)) fail(`${name} is ${quote(core)}, which is no exact amount.`);
    const doubt = twoReadings(core, measures);
    if (doubt) fail(`${doubt}\nSay how to read it: ${waysToSettle(measures, (each) => `\${${text} as ${each}}`)}`);
    return measures[0]!;
  };
  const work = (part: Term): Fraction => {
    if ('name' in part) return fractionOf(measure(part.name, valueOf(part.name), false));
    // A number that the tester writes here has a decimal point, unless it cannot.
    if ('literal' in part)
      return fractionOf(
        /^\d*\.\d+$/.test(part.literal) ? measuresOf(part.literal)[0]! : measure('it', part.literal, false),
      );
    const [a, b] = [work(part.left), work(part.right)];
    const isSum = /[-+]/.test(part.operator);
    if (isSum && a.unit && b.unit && a.unit !== b.unit && /\p{Sc}|^[A-Z]{3}$/u.test(a.unit))
      fail(`it mixes ${quote(a.unit)} and ${quote(b.unit)}.`);
    const [top, bottom] = OPERATIONS[part.operator](a, b);
    return bottom === 0n
      ? fail('it divides by zero.')
      : { top, bottom, decimals: Math.max(a.decimals, b.decimals), unit: isSum ? a.unit || b.unit : '' };
  };
  const [numberFormat, mark = '.', zeros = ''] = NUMBER_FORMAT.exec(format ?? '') ?? [];
  if (!numberFormat && (format !== undefined || isDateFormat(reading ?? ''))) {
    if (!('name' in term)) return fail('only a date can be written like that. Write a shift like ${today+3d}.');
    return formatDate(measure(term.name, valueOf(term.name), true).size, format ?? 'YYYY-MM-DD');
  }
  const result = work(term);
  const places = numberFormat ? zeros.length : exactPlaces(result);
  if (places === undefined) return fail(`its decimals never end. Round it, as in: \${${text} as 0.00}`);
  return print(result, places).replace('.', mark);
}

function fractionOf({ size, decimals, unit }: Measure): Fraction {
  const [whole, fraction = ''] = size.split('.');
  return { top: BigInt(whole + fraction), bottom: 10n ** BigInt(fraction.length), decimals, unit };
}

function exactPlaces({ top, bottom, decimals }: Fraction): number | undefined {
  for (let places = decimals; places <= decimals + MOST_DECIMALS; places++)
    if ((top * 10n ** BigInt(places)) % bottom === 0n) return places;
  return undefined;
}

/** A half is rounded away from zero, as tills do. */
function print({ top, bottom }: Fraction, places: number): string {
  const size = (top < 0 ? -top : top) * 10n ** BigInt(places);
  const digits = String((2n * size + bottom) / (2n * bottom)).padStart(places + 1, '0');
  const number = places === 0 ? digits : `${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return top < 0 && /[1-9]/.test(digits) ? `-${number}` : number;
}
