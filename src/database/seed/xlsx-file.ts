// Reads the sheet of a workbook that holds a table's rows.
import { resolve } from 'node:path';
import { quote, quoteAll, suggest } from '../../common/wording.js';
import type { CsvReference } from '../../model/dataset.js';
import { nameKey } from '../../model/names.js';
import type { ProjectFolder } from '../../project/folder.js';
import { findHeading, isBlank, type IsColumn, ROWS_SAMPLED } from '../../spreadsheets/csv-layout.js';
import { refuseBeyond, refuseLargeFile, Unreadable } from '../../spreadsheets/limits.js';
import { addressOf } from '../../spreadsheets/xlsx/address.js';
import { type CellValue, UNCALCULATED, valueOf } from '../../spreadsheets/xlsx/formats.js';
import type { StoredCell } from '../../spreadsheets/xlsx/sheet.js';
import { openWorkbook, type Sheet } from '../../spreadsheets/xlsx/workbook.js';
import { CsvError, type CsvFile, underHeading } from './csv-file.js';

export interface XlsxFile extends Pick<CsvFile, 'heading' | 'headingNumber' | 'rows'> {
  sheet: string;
  /** The value of a cell that holds a number or a date, by its row's number and its place in the heading. */
  valueAt(number: number, place: number): CellValue | undefined;
}

export function readXlsx(
  reference: CsvReference,
  folder: ProjectFolder,
  table: string,
  isColumn: IsColumn = () => false,
): XlsxFile {
  const { file } = reference;
  if (!folder.isFile(file))
    throw new CsvError(file, undefined, `There is no file ${file}.`, 'A workbook is looked for beside its dataset.');
  try {
    const path = resolve(folder.root, file);
    refuseLargeFile(folder.source.sizeOf(path));
    return readSheet(chooseSheet(openWorkbook(folder.source.read(path)), reference, table), file, isColumn);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const fix = error.message.includes('limit')
      ? 'Split it.'
      : 'Save it as an .xlsx workbook with no password, or as CSV.';
    throw new CsvError(file, undefined, `${file} cannot be read: ${error.message}`, fix);
  }
}

function chooseSheet(sheets: Sheet[], { file, sheet: wanted }: CsvReference, table: string): Sheet {
  const named = (among: Sheet[], name: string): Sheet | undefined =>
    among.find((sheet) => nameKey(sheet.name) === nameKey(name));
  if (wanted !== undefined) {
    const sheet = named(sheets, wanted);
    if (sheet) return sheet;
    const names = sheets.map(({ name }) => name);
    throw new CsvError(file, undefined, `${file} has no sheet ${quote(wanted)}.`, suggest(wanted, names));
  }
  const visible = sheets.filter(({ hidden }) => !hidden);
  const own = named(visible, table) ?? named(visible, table.replaceAll('_', ' '));
  const filled = own ? [own] : visible.filter((sheet) => sheet.read().rows.length > 0);
  if (filled.length <= 1) return filled[0] ?? visible[0] ?? sheets[0]!;
  throw new CsvError(
    file,
    undefined,
    `${file} has several sheets: ${quoteAll(filled.map(({ name }) => name))}.`,
    `Say which is meant, as in:\n  ${table}: { file: ${file.split('/').at(-1)}, sheet: ${quote(filled[0]!.name)} }`,
  );
}

function readSheet(sheet: Sheet, file: string, isColumn: IsColumn): XlsxFile {
  const refuse = (number: number, cause: string, fix: string): never => {
    throw new CsvError(file, undefined, `${file}, sheet ${quote(sheet.name)}, row ${number}: ${cause}`, fix);
  };
  const { rows, merged } = sheet.read();
  const data: string[][] = Array(rows.at(-1)?.number ?? 0).fill([]);
  const values = new Map<number, (CellValue | undefined)[]>();
  const faults: { number: number; cause: string; fix: string }[] = [];
  let area = 0;
  for (const { number, cells } of rows) {
    const width = cells.reduce((most, { column }) => Math.max(most, column + 1), 0);
    refuseBeyond((area += width) / 10, 'cells');
    const [texts, typed] = [Array<string>(width).fill(''), Array<CellValue | undefined>(width)];
    for (const cell of cells) {
      const value = (typed[cell.column] = cell.type === 'number' ? valueOf(cell) : undefined);
      texts[cell.column] = value?.text ?? cell.value;
      const [cause, fix = ''] = faultIn(cell, value) ?? [];
      if (cause) faults.push({ number, cause: `The cell ${addressOf(number, cell.column)} ${cause}.`, fix });
    }
    data[number - 1] = texts;
    values.set(number, typed);
  }
  const sampled = rows.slice(0, ROWS_SAMPLED).map(({ number }) => data[number - 1]!);
  const headingNumber = rows[findHeading(sampled, isColumn)]?.number;
  if (headingNumber === undefined) return refuse(1, 'The sheet is empty.', 'Its first row should name the columns.');
  const fault = faults.find(({ number }) => number >= headingNumber);
  if (fault) refuse(fault.number, fault.cause, fault.fix);
  const joined = merged.find(({ top }) => top > headingNumber);
  if (joined) {
    const cause = `The cell ${addressOf(joined.top, joined.left)} is merged with others.`;
    refuse(joined.top, cause, 'Unmerge them, and give each its own value.');
  }
  const columns = data[headingNumber - 1]!.flatMap((name, column) => (isBlank(name) ? [] : column));
  refuseBeyond((columns.length * rows.length) / 10, 'cells');
  return {
    ...underHeading(data, headingNumber - 1, undefined, refuse),
    headingNumber,
    sheet: sheet.name,
    valueAt: (number, place) => values.get(number)?.[columns[place]!],
  };
}

function faultIn({ type, value }: StoredCell, typed: CellValue | undefined): [cause: string, fix: string] | undefined {
  if (type === 'uncalculated') return [UNCALCULATED, 'Open the file in a spreadsheet, and save it again.'];
  if (type === 'error') return [`holds the error ${value}`, 'Correct it.'];
  if (type === 'number' && !typed) return ['has a number format that cannot be read', 'Give it another.'];
  return undefined;
}
