// Turns a spreadsheet's numbers and dates into plain ones. What could mean two things is refused.
import { quote } from '../../common/wording.js';
import type { CsvReference } from '../../model/dataset.js';
import { type DecimalMark, readPrintedNumber } from '../../values/amounts.js';
import { type DateOrder, dateReadings } from '../../values/printed-dates.js';
import type { Column } from '../schema.js';
import { isDated, isNumeric } from '../values/convert.js';
import { rowFailure, type SeedRow } from './rows.js';

const SHORTENED =
  'has been shortened by a spreadsheet, which loses digits. Format the column as text there, and save it again.';

interface Spot {
  row: SeedRow;
  place: number;
  column: Column;
  text: string;
}

/** The cells, among the first `width` of each row, that may need respelling. */
function spotsIn(rows: SeedRow[], width: number, wanted: (column: Column) => boolean, plain: RegExp): Spot[] {
  const spots: Spot[] = [];
  rows[0]?.shape.columns.slice(0, width).forEach((column, place) => {
    if (!wanted(column)) return;
    for (const row of rows) {
      const text = row.texts[place]!;
      if (plain.test(text) || text.trim() === '' || text.includes('${')) continue;
      if (/^(NULL|\\N)$/i.test(text.trim())) row.texts[place] = null;
      else spots.push({ row, place, column, text });
    }
  });
  return spots;
}

function declaration({ file }: CsvReference, { row }: Spot, setting: string): string {
  return `${row.shape.table.name}: { file: ${file.split('/').at(-1)}, ${setting} }`;
}

export function respell(rows: SeedRow[], width: number, reference: CsvReference, delimiter: string): void {
  refuseShortened(rows, width);
  respellNumbers(rows, width, reference, delimiter);
  respellDates(rows, width, reference);
}

/** A spreadsheet writes a number of twelve digits or more, such as a bar code, as 4.00638E+12. */
function refuseShortened(rows: SeedRow[], width: number): void {
  rows[0]?.shape.columns.slice(0, width).forEach((column, place) => {
    for (const row of rows) {
      const text = row.texts[place]!;
      const [, digits = '', exponent] =
        (text.includes('E+') && /^\s*[+-]?\d(?:[.,](\d+))?E\+(\d\d)\s*$/.exec(text)) || [];
      if (!exponent || Number(exponent) < 11) continue;
      // A measure may be written so on purpose: a round one, or one that is larger than any code.
      const isMeasure =
        isNumeric(column) &&
        column.kind !== 'integer' &&
        (digits.length < 3 || digits.length > 5 || Number(exponent) > 19);
      const orElse = column.kind === 'integer' ? '' : ' If it is meant as it stands, write it with a small e.';
      if (!isMeasure) throw rowFailure(row, column, `${quote(text)} ${SHORTENED}${orElse}`);
    }
  });
}

function respellNumbers(rows: SeedRow[], width: number, reference: CsvReference, delimiter: string): void {
  // Such as 19.90 can only have a decimal point. They are the bulk of most files, so they are not looked at again.
  const pointed = /^-?\d+\.(\d\d?|\d{4,})$/;
  const plain = reference.decimal === ',' ? /^-?\d+$/ : /^-?\d+(\.(\d\d?|\d{4,}))?$/;
  const spots = spotsIn(rows, width, isNumeric, plain);
  if (spots.length === 0) return;
  const readings = spots.map(({ text }) => ({ '.': readPrintedNumber(text, '.'), ',': readPrintedNumber(text, ',') }));
  const shown = new Set<DecimalMark>(
    readings.flatMap((read) => (!read['.'] === !read[','] ? [] : read['.'] ? '.' : ',')),
  );
  const numeric = rows[0]!.shape.columns.slice(0, width).flatMap((column, place) => (isNumeric(column) ? place : []));
  if (rows.some(({ texts }) => numeric.some((place) => pointed.test(texts[place] ?? '')))) shown.add('.');
  const mark = reference.decimal ?? (shown.size === 1 ? [...shown][0] : undefined);
  spots.forEach((spot, index) => {
    const read = readings[index]!;
    const fail = (cause: string): never => {
      throw rowFailure(spot.row, spot.column, `${quote(spot.text)} ${cause}`);
    };
    // Where commas part the cells and no number holds one, a point is a decimal point.
    const usual = shown.size === 0 && delimiter === ',' && !spot.text.includes(',') && spot.column.kind !== 'integer';
    if (!mark && !usual && read['.'] && read[','] && read['.'] !== read[',']) {
      const example = declaration(reference, spot, 'decimal: ","');
      fail(
        `may be ${read['.']} or ${read[',']}. Say in the dataset whether the decimal mark is "." or ",", as in:\n  ${example}`,
      );
    }
    const number = mark ? read[mark] : (read['.'] ?? read[',']);
    if (!number && mark && (read['.'] ?? read[','])) fail(`is not a number with ${quote(mark)} as its decimal mark.`);
    if (/e/i.test(number ?? '') && spot.column.kind === 'integer') fail(SHORTENED);
    spot.row.texts[spot.place] = number ?? spot.text;
  });
}

function respellDates(rows: SeedRow[], width: number, reference: CsvReference): void {
  const spots = spotsIn(rows, width, isDated, /^\d{4}-\d\d-\d\d($|[T ])/);
  const readings = spots.map(({ text }) => dateReadings(text));
  const shown = new Set(readings.flatMap((all) => (all.length === 1 && !all[0]!.certain ? all[0]!.order : [])));
  spots.forEach((spot, index) => {
    const all = readings[index]!;
    const fail = (cause: string, order: DateOrder = 'day-month-year'): never => {
      const advice = `Say in the dataset how dates are written (day-month-year, month-day-year or year-month-day), as in:`;
      const example = declaration(reference, spot, `dates: ${order}`);
      throw rowFailure(spot.row, spot.column, `${quote(spot.text)} ${cause} ${advice}\n  ${example}`);
    };
    if (all.length === 0) return refuseDayCount(spot);
    // Wherever dates are written with dots, the day comes first.
    const dotted = shown.size === 0 && /^\s*\d\d?\. ?\d\d?\./.test(spot.text) ? 'day-month-year' : undefined;
    const order = reference.dates ?? (shown.size === 1 ? [...shown][0] : dotted);
    const fitting = all.filter((reading) => reading.order === order || !order || (reading.certain && all.length === 1));
    if (fitting.length === 0) fail(`is not a date in the order ${order}.`, all[0]!.order);
    if (fitting[0]!.guessedCentury && !reference.dates) fail('has a year of two digits.', fitting[0]!.order);
    if (shown.size > 1 && !reference.dates && !all[0]!.certain)
      fail('stands in a file that mixes orders of day and month.');
    const dates = [...new Set(fitting.map(({ text }) => text))];
    if (dates.length > 1) fail(`may be ${dates.join(' or ')}.`);
    spot.row.texts[spot.place] = dates[0]!;
  });
}

function refuseDayCount({ row, column, text }: Spot): void {
  if (!/^\d{5}([.,]\d+)?$/.test(text.trim())) return;
  const cause = `${quote(text)} looks like a spreadsheet's count of days. Format the column as a date there, and save it again.`;
  throw rowFailure(row, column, cause);
}
