// A workbook as a person sees it.
import { quote } from '../common/wording.js';
import { addressOf } from '../spreadsheets/xlsx/address.js';
import { type ShownCell, shownCell } from '../spreadsheets/xlsx/formats.js';
import type { StoredCell } from '../spreadsheets/xlsx/sheet.js';
import { openWorkbook, type Sheet } from '../spreadsheets/xlsx/workbook.js';
import { around, comparable, type Searchable, type SearchOptions } from './searchable.js';

export interface ShownRow {
  number: number;
  /** By column. Empty cells may be left out. */
  cells: Map<number, ShownCell>;
}

export interface ShownSheet {
  name: string;
  rows: ShownRow[];
}

export class ShownWorkbook implements Searchable {
  /** The visible ones, without their hidden rows and columns. */
  readonly sheets: (ShownSheet & ReturnType<Sheet['readNotes']>)[];
  private readonly stored: Sheet[];

  constructor(bytes: Buffer) {
    this.stored = openWorkbook(bytes);
    this.sheets = this.stored
      .filter(({ hidden }) => !hidden)
      .map((sheet) => ({ name: sheet.name, rows: rowsOf(sheet, (cell) => !cell.hidden), ...sheet.readNotes() }));
  }

  get hiddenSheets(): string[] {
    return this.stored.filter(({ hidden }) => hidden).map(({ name }) => name);
  }

  get text(): string {
    const lineOf = ({ cells }: ShownRow): string => [...cells.values()].map(({ text }) => text).join('\t');
    return this.sheets.flatMap(({ rows, boxes }) => [...rows.map(lineOf), ...boxes]).join('\n');
  }

  find(part: string, options: SearchOptions): string | undefined {
    const wanted = comparable(part, options);
    for (const { name, rows, boxes } of this.sheets) {
      const found = findInRows(rows, wanted, options, (cell) => cell.alternatives);
      if (found) return `Sheet ${quote(name)}, ${found}`;
      if (comparable(boxes.join(' '), options).includes(wanted)) return `Sheet ${quote(name)}, in a text box`;
    }
    return undefined;
  }

  doubt(part: string, options: SearchOptions): string | undefined {
    const wanted = comparable(part, options);
    for (const { name, rows, boxes, hasDrawing } of this.sheets) {
      const sheet = `the sheet ${quote(name)}`;
      for (const { number, cells } of rows) {
        for (const [column, { unknown }] of cells)
          if (unknown) return `The cell ${addressOf(number, column)} of ${sheet} ${unknown}.`;
      }
      if (hasDrawing && rows.length === 0 && boxes.length === 0)
        return `There is only a picture or a chart on ${sheet}.`;
      if (comparable(name, options).includes(wanted)) return `That stands in the name of ${sheet}.`;
      const foreign = findInRows(rows, wanted, options, (cell) => cell.foreign?.());
      if (foreign) return `A computer in another country may show that in ${sheet}, ${foreign}`;
    }
    return undefined;
  }

  findHidden(part: string, options: SearchOptions): string | undefined {
    const wanted = comparable(part, options);
    const commented = this.sheets.find(({ comments }) => comparable(comments.join(' '), options).includes(wanted));
    if (commented) return `a comment on the sheet ${quote(commented.name)}`;
    for (const sheet of this.stored) {
      const rows = orNone(() => rowsOf(sheet, (cell) => sheet.hidden || cell.hidden));
      if (findInRows(rows, wanted, options, (cell) => cell.alternatives))
        return `${sheet.hidden ? 'the hidden sheet' : 'a hidden cell of the sheet'} ${quote(sheet.name)}`;
    }
    return undefined;
  }
}

/** A hidden sheet that cannot be read changes no verdict. */
function orNone(read: () => ShownRow[]): ShownRow[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function rowsOf(sheet: Sheet, wanted: (cell: StoredCell) => boolean): ShownRow[] {
  return sheet.read().rows.flatMap(({ number, cells: stored }) => {
    const cells = new Map<number, ShownCell>();
    for (const cell of stored.filter(wanted)) {
      const shown = shownCell(cell);
      if (shown.unknown || shown.text.trim()) cells.set(cell.column, shown);
    }
    return cells.size > 0 ? { number, cells } : [];
  });
}

/** Words may run on from one cell of a row to the next. Each further spelling of the cells makes another line. */
function findInRows(
  rows: ShownRow[],
  wanted: string,
  options: SearchOptions,
  othersOf: (cell: ShownCell) => string[] | undefined,
): string | undefined {
  for (const row of rows) {
    const cells = [...row.cells.values()];
    const others = cells.map(othersOf);
    const most = others.reduce((count, each) => Math.max(count, each?.length ?? 0), 0);
    for (let variant = -1; variant < most; variant++) {
      const line = cells.map(({ text }, index) => others[index]?.[variant] ?? text).join(' ');
      const index = comparable(line, options).indexOf(wanted);
      if (index >= 0) return `row ${row.number}: ${around(line.replaceAll('\n', ' '), index, wanted.length)}`;
    }
  }
  return undefined;
}
