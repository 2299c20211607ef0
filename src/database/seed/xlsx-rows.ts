import { quote } from '../../common/wording.js';
import type { CsvReference } from '../../model/dataset.js';
import { ProjectFolder } from '../../project/folder.js';
import type { CellValue } from '../../spreadsheets/xlsx/formats.js';
import type { Column, TableInfo } from '../schema.js';
import { holdsText, isDated } from '../values/convert.js';
import { isColumnOf, seedRows } from './csv-rows.js';
import { respell } from './csv-spelling.js';
import { type Defaults, readHeading, rowFailure, type SeedRow } from './rows.js';
import { readXlsx } from './xlsx-file.js';

/** A whole number that has only zeros after its fifteenth digit. */
const CUT_SHORT = /^-?\d{15}0{1,10}$/;

export function xlsxRows(table: TableInfo, reference: CsvReference, root: string, defaults: Defaults): SeedRow[] {
  const file = readXlsx(reference, new ProjectFolder(root), table.name, isColumnOf(table));
  const place = (row: number): string => `${reference.file}, sheet ${quote(file.sheet)}, row ${row}`;
  const { rows, width } = seedRows(table, file, defaults, place);
  const { columns, places } = readHeading(table, file.heading);
  const eachValue = (visit: (row: SeedRow, column: Column, value: CellValue) => string): void => {
    for (const row of rows) {
      columns.forEach((column, index) => {
        const value = file.valueAt(row.number, places[index]!);
        // A plain number in a column of dates is left to `respell`, which refuses a count of days.
        if (value && !(value.kind === 'number' && isDated(column))) row.texts[index] = visit(row, column, value);
      });
    }
  };
  // Only what was typed as text can be read in two ways, and a real number says nothing of how that is spelled.
  eachValue(() => '');
  respell(rows, width, reference, '');
  eachValue(textFor);
  return rows;
}

function textFor(row: SeedRow, column: Column, { text, kind, padded }: CellValue): string {
  if (kind === 'time' && column.kind === 'time') return /\d+:.*/.exec(text)?.[0] ?? '00:00:00';
  if (CUT_SHORT.test(text) && (holdsText(column) || column.kind === 'integer')) {
    const cause = `${quote(text)} may have lost digits, since a spreadsheet keeps only 15. Format the column as text there, and type it again.`;
    throw rowFailure(row, column, cause);
  }
  return (holdsText(column) && padded) || text;
}
