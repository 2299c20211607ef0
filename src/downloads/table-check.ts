import { describeRows, describeTableDifference, rowText } from '../browsing/checks/table-diff.js';
import { fitsExactly, type Order, tableFits } from '../browsing/checks/table-match.js';
import { StepFailure } from '../common/errors.js';
import { quote, quoteAll, suggest } from '../common/wording.js';
import { nameKey } from '../model/names.js';
import { collapse } from '../model/text.js';
import { ANY, type Cell } from '../model/values.js';
import { refuseLargeFile, Unreadable } from '../spreadsheets/limits.js';
import { addressOf } from '../spreadsheets/xlsx/address.js';
import type { ShownCell } from '../spreadsheets/xlsx/formats.js';
import type { Table } from '../vocabulary/table.js';
import { csvSheet } from './csv-sheet.js';
import type { DownloadedFile } from './downloaded-file.js';
import { findTables, type FoundTable, isAmong } from './find-table.js';
import { PlainText } from './plain-text.js';
import { mistakeInTable } from './static-checks.js';
import type { ShownSheet, ShownWorkbook } from './workbook.js';

export type TableCheck = Order | 'none';

const EMPTY: ShownCell = { text: '' };
/** Stands for a cell whose text is not known. */
const UNKNOWN = '(not known)';
const CLAIMS = {
  same: 'should show these rows',
  any: 'should show these rows, in any order',
  subset: 'should include these rows',
};

export async function expectTable(
  file: DownloadedFile,
  table: Table,
  check: TableCheck,
  sheet?: string,
): Promise<void> {
  const { heading, body } = table;
  const mistake = mistakeInTable(heading, body.length === 0 && (check === 'subset' || check === 'none'));
  if (mistake) throw new StepFailure(mistake.join(' '));
  const subject = `The file ${quote(file.name)}`;
  const { sheets, csv } = await sheetsOf(file, heading, sheet).catch((error: unknown) => {
    if (!(error instanceof Unreadable)) throw error;
    throw new StepFailure(`${subject} cannot be read as a table: ${error.message}`);
  });
  const tables = findTables(sheets, heading, subject);
  const subjectOf = ({ sheet: name }: FoundTable): string =>
    csv ? subject : `The sheet ${quote(name)} of the file ${quote(file.name)}`;
  if (check === 'none') {
    for (const found of tables) expectNoRows(found, table, subjectOf(found), csv);
  } else if (tables.length > 1) {
    const names = tables.map((each) => each.sheet);
    throw new StepFailure(
      `${subject} has these columns on several sheets: ${quoteAll(names)}.\nSay which is meant, as in: the sheet ${quote(names[0]!)} of the downloaded file ${quote(file.name)} should …`,
    );
  } else expectRows(tables[0]!, table, check, subjectOf(tables[0]!));
}

async function sheetsOf(
  file: DownloadedFile,
  heading: string[],
  wanted?: string,
): Promise<{ sheets: ShownSheet[]; csv?: PlainText }> {
  if (file.isPdf) throw new Unreadable('it is a PDF. Check its words with "should contain".');
  refuseLargeFile(file.bytes.length);
  const content = await file.read();
  if (content instanceof PlainText) {
    if (wanted !== undefined) throw new Unreadable(`it is not a workbook, so it has no sheet ${quote(wanted)}.`);
    return { sheets: [csvSheet(content.text, isAmong(heading))], csv: content };
  }
  const { sheets, hiddenSheets } = content as ShownWorkbook;
  if (wanted === undefined) return { sheets };
  const isWanted = (name: string): boolean => nameKey(name) === nameKey(wanted);
  const named = sheets.filter(({ name }) => isWanted(name));
  const exact = named.filter(({ name }) => name === wanted);
  if (named.length > 0) return { sheets: exact.length > 0 ? exact : named };
  const names = sheets.map(({ name }) => name);
  const advice = hiddenSheets.some(isWanted) ? 'That sheet is hidden.' : suggest(wanted, names);
  throw new StepFailure(`The file ${quote(file.name)} shows no sheet ${quote(wanted)}. ${advice}`);
}

function expectRows(found: FoundTable, { heading, body }: Table, order: Order, subject: string): void {
  const written = heading.map((_, place) => new Set(body.map((cells) => textOf(cells[place]!))));
  // Of the ways to read a cell, the one that the step uses is taken.
  const shown = found.rows.map(({ cells }) =>
    found.columns.map((column, place) => {
      const { text, alternatives = [], unknown } = cells.get(column) ?? EMPTY;
      return unknown ? UNKNOWN : ([text, ...alternatives].find((each) => written[place]!.has(collapse(each))) ?? text);
    }),
  );
  if (tableFits(body, shown, order)) return;
  const difference = describeTableDifference({ heading, expected: body, shown, order });
  throw new StepFailure([`${subject} ${CLAIMS[order]}.`, unknownCell(found), difference].filter(Boolean).join('\n'));
}

function expectNoRows(found: FoundTable, { heading, body }: Table, subject: string, csv?: PlainText): void {
  const rows = found.rows.map(({ cells }) => found.columns.map((column) => cells.get(column) ?? EMPTY));
  const indexOf = (spellings: (cell: ShownCell) => string[]): number =>
    rows.findIndex((cells) => {
      const texts = cells.map(spellings);
      return body.some((row) => row.every((cell, place) => texts[place]!.some((text) => fitsExactly(text, cell))));
    });
  const sure = ({ text, alternatives = [], unknown }: ShownCell): string[] =>
    unknown ? [UNKNOWN] : [text, ...alternatives];
  const texts = (cells: ShownCell[]): string[] => cells.map((cell) => sure(cell)[0]!);
  const index = indexOf(sure);
  if (index >= 0) {
    const lead = `${subject} should not include ${rowText(texts(rows[index]!))}, but that is its row ${found.rows[index]!.number}.`;
    throw new StepFailure([lead, ...describeRows(heading, rows.map(texts), new Set([index]))].join('\n'));
  }
  const foreign = csv ? undefined : found.rows[indexOf((cell) => [...sure(cell), ...(cell.foreign?.() ?? [])])];
  const doubt =
    unknownCell(found) ??
    (foreign && `A computer in another country may show row ${foreign.number} in that way.`) ??
    (csv && (strayCell(found) ?? csv.doubtOfEncoding(body.flat().map(textOf).join(' '))));
  if (doubt) throw new StepFailure(`${subject} should not include these rows, but that cannot be told.\n${doubt}`);
}

function textOf(cell: Cell): string {
  return cell === ANY ? '\0' : collapse(cell ?? '');
}

function unknownCell({ rows, columns }: FoundTable): string | undefined {
  for (const { number, cells } of rows) {
    const column = columns.find((each) => cells.get(each)?.unknown);
    if (column !== undefined) return `The cell ${addressOf(number, column)} ${cells.get(column)!.unknown}.`;
  }
  return undefined;
}

/** A delimiter that should have been in quotation marks moves the cells after it into other columns. */
function strayCell({ rows, headingRow }: FoundTable): string | undefined {
  const last = ({ cells }: FoundTable['headingRow']): number => [...cells.keys()].at(-1)!;
  const width = last(headingRow);
  const row = rows.find((each) => last(each) > width);
  return row && `Row ${row.number} has more cells than the heading, so some may stand in the wrong column.`;
}
