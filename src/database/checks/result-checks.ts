import { StepFailure } from '../../common/errors.js';
import { plural } from '../../common/wording.js';
import type { Cell } from '../../model/values.js';
import type { Session } from '../dialects/dialect.js';
import type { StatementResult } from '../dialects/driver.js';
import type { Typed } from '../schema.js';
import { matcherFor, pageShows } from '../values/compare.js';
import { asText, showValue } from '../values/text.js';
import type { Mismatch } from './eventually.js';
import { Expected, type Rows } from './expected.js';
import { listRows } from './grid.js';

/** A result as a table for a collection: the heading holds element names. */
export interface ResultForPage extends Rows {
  fits(shown: string, expected: Cell, column: number, language?: string): boolean;
}

function textsOf({ columns, rows }: StatementResult): (string | null)[][] {
  return rows.map((row) => row.map((value, at) => asText(value, columns[at])));
}

function namesOf({ columns }: StatementResult): string[] {
  return columns.map(({ name }) => name);
}

export function onlyValue(result: StatementResult): string | null {
  const notOne = notOneValue(result);
  if (notOne) throw new StepFailure(notOne.join('\n'));
  return textsOf(result)[0]![0]!;
}

function notOneValue(result: StatementResult): Mismatch {
  if (result.columns.length > 1) {
    throw new StepFailure(
      `The result has ${result.columns.length} columns. Select one, or write "the result should show".`,
    );
  }
  if (result.rows.length === 1) return undefined;
  return [
    `The result has ${plural(result.rows.length, 'row')}, not one.`,
    ...listRows('It holds:', namesOf(result), textsOf(result)),
  ];
}

export async function resultIs(result: StatementResult, value: Cell, session: Session): Promise<Mismatch> {
  const notOne = notOneValue(result);
  if (notOne || matcherFor(value, result.columns[0]!)(result.rows[0]![0]!)) return notOne;
  const expected = await new Expected({ heading: namesOf(result), body: [[value]] }, result.columns, '').consult(
    session,
  );
  await expected.meet(result.rows);
  if (expected.fits(0, result.rows[0]!)) return undefined;
  return [`The result is ${showValue(onlyValue(result))}, not ${showValue(value)}.`];
}

export async function resultShows(
  result: StatementResult,
  rows: Rows,
  ordered: boolean,
  session: Session,
): Promise<Mismatch> {
  const expected = await new Expected(rows, result.columns, 'The result').consult(session);
  const places = expected.columns.map((column) => result.columns.indexOf(column));
  const actual = result.rows.map((row) => places.map((place) => row[place] ?? null));
  await expected.meet(actual);
  const differences = expected.differencesFrom(actual, 'The result does not show these rows.');
  if (differences || !ordered || actual.every((values, row) => expected.fits(row, values))) return differences;
  return listRows('The result has these rows, but in this order:', expected.heading, expected.asTexts(actual));
}

export function resultForPage(result: StatementResult): ResultForPage {
  const columns = result.columns.map((column, at): Typed => {
    const values = result.rows.map((row) => row[at]).filter((value) => value !== null);
    if (column.kind !== 'untyped' || !values.every((value) => typeof value === 'number' || typeof value === 'bigint'))
      return column;
    return { ...column, kind: values.every((value) => !String(value).includes('.')) ? 'integer' : 'decimal' };
  });
  return {
    heading: namesOf(result),
    body: textsOf({ ...result, columns }),
    fits: (shown, expected, column, language) =>
      pageShows(shown, expected as string | null, columns[column]!, language),
  };
}
