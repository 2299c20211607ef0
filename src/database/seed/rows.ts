import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { DatasetValue } from '../../model/dataset.js';
import { type Column, columnNamed, type TableInfo } from '../schema.js';

/** The column that gives a row its name. */
export const ALIAS = '_as';

/** What rows that were written together have in common. */
export interface Shape {
  table: TableInfo;
  columns: Column[];
  /** The texts have had their `${...}` replaced already. */
  filled: boolean;
  /** Such as `data/products.csv:17, row 17`. */
  locate(row: number, column?: Column): string;
}

export interface SeedRow {
  shape: Shape;
  /** For `locate`. */
  number: number;
  texts: (string | null)[];
  alias?: string;
}

export function rowFailure({ shape, number }: SeedRow, column: Column | undefined, cause: string): StepFailure {
  const where = `${shape.locate(number, column)} of ${quote(shape.table.name)}`;
  return new StepFailure(`${where}${column ? `, column ${quote(column.name)}` : ''}:\n${cause}`);
}

/** Runs `work`, and puts a place before what it throws. */
export function at<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof StepFailure ? new StepFailure(`${place}:\n${error.message}`) : error;
  }
}

export function writableColumn(table: TableInfo, name: string, taken: readonly Column[]): Column {
  const column = columnNamed(table.columns, name, `The table ${quote(table.name)}`);
  if (column.generated) throw new StepFailure(`The database works out ${quote(column.name)} by itself. Leave it out.`);
  if (taken.includes(column)) throw new StepFailure(`The column ${quote(column.name)} is given twice.`);
  return column;
}

/** The columns that a heading names, and the place in a row of each. */
export function readHeading(
  table: TableInfo,
  heading: readonly string[],
): { columns: Column[]; places: number[]; aliasAt: number } {
  const columns: Column[] = [];
  const places = heading.flatMap((name, place) => (name.trim().toLowerCase() === ALIAS ? [] : place));
  for (const place of places) columns.push(writableColumn(table, heading[place]!, columns));
  return { columns, places, aliasAt: heading.findIndex((_, place) => !places.includes(place)) };
}

/** The table under a step. */
export function stepRows(table: TableInfo, heading: string[], body: (string | null)[][]): SeedRow[] {
  if (body.length === 0) throw new StepFailure('The table has a heading, but no rows to add.');
  const { columns, places, aliasAt } = readHeading(table, heading);
  const shape: Shape = { table, columns, filled: true, locate: (row) => `Row ${row}` };
  return body.map((cells, index) => ({
    shape,
    number: index + 1,
    texts: places.map((place) => cells[place] ?? null),
    alias: cells[aliasAt] || undefined,
  }));
}

export type Defaults = Map<Column, DatasetValue>;
