// Reads a CSV file as spreadsheets save it.
import { resolve } from 'node:path';
import { decodeText, isEncodingGuessed } from '../../common/decode.js';
import { StepFailure } from '../../common/errors.js';
import { findGarbled, type Garbled } from '../../common/garbled.js';
import { quote } from '../../common/wording.js';
import type { CsvReference } from '../../model/dataset.js';
import type { ProjectFolder } from '../../project/folder.js';
import {
  endsInTotal,
  findHeading,
  isBlank,
  type IsColumn,
  plainLines,
  ROWS_SAMPLED,
  splitCsv,
} from '../../spreadsheets/csv-layout.js';
import { LARGEST_CSV_BYTES } from '../limits.js';

export const ENCODING_ADVICE =
  'Save it as "CSV UTF-8", or declare it in the dataset, as in "encoding: windows-1250" for Central Europe, windows-1251 for Cyrillic or windows-1252 for Western Europe.';

export class CsvError extends StepFailure {
  constructor(
    readonly file: string,
    /** Left out where the mistake is in the file as a whole. */
    readonly line: number | undefined,
    override readonly cause: string,
    readonly fix: string,
  ) {
    super(`${line === undefined ? '' : `${file}:${line}:\n`}${cause} ${fix}`);
  }
}

export interface CsvFile {
  delimiter: string;
  heading: string[];
  /** `number` is the row's number in a spreadsheet. Each row has a cell for each heading. */
  rows: { number: number; cells: string[] }[];
  headingNumber: number;
  /** A word that suggests another encoding than the one that was taken. */
  garbled?: Garbled;
  lineOf(number: number): number;
}

/** Where the table's columns are known, they help to find the heading and the delimiter. */
export function readCsv(reference: CsvReference, folder: ProjectFolder, isColumn: IsColumn = () => false): CsvFile {
  const { file } = reference;
  const { whole, garbled } = readText(reference, folder);
  const { delimiter, data, misquoted } = splitCsv(whole, isColumn, { declared: reference.delimiter });
  const lineOf = (number: number): number =>
    number +
    data
      .slice(0, number - 1)
      .join()
      .split('\n').length -
    1;
  const refuse = (number: number, cause: string, fix: string): never => {
    throw new CsvError(file, lineOf(number), cause, fix);
  };
  if (misquoted) {
    const fix = 'Put a cell that holds quotation marks in quotation marks, and double those inside it.';
    refuse(misquoted, 'A quotation mark here is never closed, or is closed in the middle of a cell.', fix);
  }
  const start = findHeading(data.slice(0, ROWS_SAMPLED), isColumn);
  if (start < 0) refuse(1, 'The file is empty.', 'Its first row should name the columns.');
  return { delimiter, garbled, lineOf, headingNumber: start + 1, ...underHeading(data, start, delimiter, refuse) };
}

function readText({ file, encoding }: CsvReference, folder: ProjectFolder): { whole: string; garbled?: Garbled } {
  const path = resolve(folder.root, file);
  if (!folder.isFile(file))
    throw new CsvError(file, undefined, `There is no file ${file}.`, 'A CSV file is looked for beside its dataset.');
  if (folder.source.sizeOf(path) > LARGEST_CSV_BYTES) {
    throw new CsvError(
      file,
      undefined,
      `A CSV file may hold ${LARGEST_CSV_BYTES / 2 ** 20} MB, and ${file} is larger.`,
      'Split it.',
    );
  }
  const bytes = folder.source.read(path);
  const text = decodeText(bytes, encoding);
  if (text.slice(0, 1000).includes('\0')) {
    throw new CsvError(
      file,
      undefined,
      `${file} is not a text file. It may be a workbook.`,
      'Save it as CSV, or as a workbook whose name ends in .xlsx.',
    );
  }
  const plain = plainLines(text);
  const garbled = encoding === undefined && isEncodingGuessed(bytes) ? findGarbled(plain) : undefined;
  if (garbled?.sure) {
    const cause = `This line is in an encoding that cannot be told from the file. As Western European text it reads ${quote(garbled.word)}.`;
    throw new CsvError(file, garbled.line, cause, ENCODING_ADVICE);
  }
  return { whole: plain, garbled };
}

export type Refuse = (number: number, cause: string, fix: string) => never;

/** A workbook has no `delimiter`. */
export function underHeading(
  data: string[][],
  start: number,
  delimiter: string | undefined,
  refuse: Refuse,
): Pick<CsvFile, 'heading' | 'rows'> {
  const names = data[start]!.map((name) => name.trim());
  const places = names.flatMap((name, place) => (name ? place : []));
  const heading = places.map((place) => names[place]!);
  const twice = heading.find((name, place) => heading.indexOf(name) !== place);
  if (twice) refuse(start + 1, `The column ${quote(twice)} is given twice.`, 'Remove one of them.');
  const rows: CsvFile['rows'] = [];
  for (let number = start + 2; number <= data.length; number++) {
    const cells = data[number - 1]!;
    if (cells.every(isBlank)) continue;
    const regular = cells.length === names.length && places.length === names.length;
    const stray = regular ? undefined : cells.find((cell, place) => !names[place] && !isBlank(cell));
    if (stray !== undefined) {
      const fix = `Name its column, or ${delimiter ? `put a value that holds ${quote(delimiter)} in quotation marks` : 'empty the cell'}.`;
      refuse(number, `Row ${number} has a cell, ${quote(stray.slice(0, 60))}, that stands under no heading.`, fix);
    }
    if (delimiter && cells.length <= places.at(-1)!) {
      const cause = `Row ${number} ends before the column ${quote(names.slice(cells.length).find(Boolean)!)}.`;
      refuse(number, cause, `Give it a cell for each column, parted by ${quote(delimiter)}, or remove it.`);
    }
    rows.push({ number, cells: regular ? cells : places.map((place) => cells[place] ?? '') });
  }
  if (endsInTotal(rows))
    refuse(rows.at(-1)!.number, 'The last row is a total of the others, not a row for the table.', 'Remove it.');
  return { heading, rows };
}
