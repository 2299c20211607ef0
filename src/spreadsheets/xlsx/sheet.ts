// Reads the cells of one sheet, as they are stored.
import { damaged, refuseBeyond } from '../limits.js';
import { placeOf } from './address.js';
import { type Attributes, isTrue, unescaped, visitXml } from './xml.js';

const MOST_COLUMNS = 16_384;
const MOST_ROWS = 1_048_576;
const DAY = 86_400_000;
/** The number of 1970-01-01 where days count from 1900. */
const UNIX_EPOCH = 25_569;

/** A format's code, or the number of a built-in one. */
export type NumberFormat = string | number;

export interface Shared {
  strings: string[];
  formats: NumberFormat[];
  is1904: boolean;
  calculatesOnLoad: boolean;
  /** Over all the sheets that have been read. */
  counts: Record<'rows' | 'cells' | 'characters', number>;
}

export interface StoredCell {
  /** Counts from 0. */
  column: number;
  /** An `uncalculated` cell has a formula whose result was not saved. */
  type: 'text' | 'number' | 'boolean' | 'error' | 'uncalculated';
  value: string;
  format: NumberFormat;
  /** As a date, its number counts days from 1904. */
  is1904: boolean;
  /** It is in a hidden row or column, or under a merged cell. */
  hidden: boolean;
}

export interface StoredRow {
  /** Counts from 1. */
  number: number;
  /** Only those that hold something. */
  cells: StoredCell[];
}

export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Grid {
  /** Only those that hold something. */
  rows: StoredRow[];
  merged: Range[];
}

export function readGrid(xml: Buffer, shared: Shared): Grid {
  const { counts } = shared;
  // Counting is many times quicker than parsing.
  refuseBeyond(counts.rows + occurrences(xml, '</c></row>'), 'rows');
  refuseBeyond(counts.cells + occurrences(xml, '</c>'), 'cells');
  const grid: Grid = { rows: [], merged: [] };
  const hiddenColumns = new Uint8Array(MOST_COLUMNS);
  let row: StoredRow = { number: 0, cells: [] };
  let isRowHidden = false;
  let column = -1;
  let written: WrittenCell = { attributes: {} };
  visitXml(xml, {
    open(tag, attributes) {
      if (tag === 'c') {
        column = attributes.r ? placeOf(attributes.r).column : column + 1;
        written = { attributes };
      } else if (tag === 'row') {
        row = { number: Number(attributes.r ?? row.number + 1), cells: [] };
        if (!(row.number >= 1 && row.number <= MOST_ROWS)) throw damaged();
        isRowHidden = isTrue(attributes.hidden) || Number(attributes.ht) === 0;
        column = -1;
      } else if (tag === 'col' && (isTrue(attributes.hidden) || Number(attributes.width) === 0)) {
        hiddenColumns.fill(1, Number(attributes.min) - 1, Number(attributes.max));
      } else if (tag === 'mergeCell') {
        const [from, to = from] = (attributes.ref ?? '').split(':').map(placeOf);
        grid.merged.push({ top: from!.row, left: from!.column, bottom: to!.row, right: to!.column });
      }
    },
    close(tag, text, parents) {
      if (tag === 'v') written.value = text;
      else if (tag === 'f') written.hasFormula = true;
      else if (tag === 't' && parents.at(-1) !== 'rPh') written.value = (written.value ?? '') + text;
      else if (tag === 'c') {
        const cell = storedCell(written, shared, column, isRowHidden || hiddenColumns[column] === 1);
        if (cell.value === '' && cell.type !== 'uncalculated') return;
        row.cells.push(cell);
        refuseBeyond(++counts.cells, 'cells');
        refuseBeyond((counts.characters += cell.value.length), 'characters');
      } else if (tag === 'row' && row.cells.length > 0) {
        grid.rows.push(row);
        refuseBeyond(++counts.rows, 'rows');
      }
    },
  });
  grid.rows.sort((a, b) => a.number - b.number);
  hideCovered(grid);
  return grid;
}

interface WrittenCell {
  attributes: Attributes;
  value?: string;
  hasFormula?: boolean;
}

function storedCell(written: WrittenCell, shared: Shared, column: number, hidden: boolean): StoredCell {
  const { t: kind = 'n', s: style = '0' } = written.attributes;
  const { value = '' } = written;
  const format = shared.formats[Number(style)] ?? 0;
  const cell = (type: StoredCell['type'], value: string, is1904 = shared.is1904): StoredCell => ({
    column,
    type,
    value,
    format,
    is1904,
    hidden,
  });
  if (written.hasFormula) {
    const isEmptyText = kind === 'str' && written.value !== undefined && !shared.calculatesOnLoad;
    // Libraries that cannot calculate write a 0, and ask the spreadsheet to calculate as it opens the file.
    if (value === '' ? !isEmptyText : value === '0' && shared.calculatesOnLoad) return cell('uncalculated', '');
  }
  if (value === '' || kind === 'str' || kind === 'inlineStr') return cell('text', unescaped(value));
  if (kind === 'b') return cell('boolean', isTrue(value.trim()) ? 'true' : 'false');
  if (kind === 'e') return cell('error', value);
  if (kind === 's') {
    const text = shared.strings[Number(value)];
    if (text === undefined) throw damaged();
    return cell('text', text);
  }
  const number = kind === 'd' ? String(serialOf(value.trim())) : value.trim();
  if (!Number.isFinite(Number(number))) throw damaged();
  return cell('number', number, kind !== 'd' && shared.is1904);
}

/** For a date or time that is stored in ISO 8601. */
function serialOf(text: string): number {
  const clock = text.replace(/Z$/, '');
  if (/^T?\d\d:/.test(clock)) return Date.parse(`1970-01-01T${clock.replace('T', '')}Z`) / DAY;
  const days = Date.parse(clock.includes('T') ? `${clock}Z` : clock) / DAY + UNIX_EPOCH;
  // The count includes 29 February 1900, which never was.
  return days < 61 && days > 1 ? days - 1 : days;
}

function occurrences(bytes: Buffer, text: string): number {
  const wanted = Buffer.from(text);
  let count = 0;
  for (let at = bytes.indexOf(wanted); at >= 0; at = bytes.indexOf(wanted, at + wanted.length)) count++;
  return count;
}

/** A merged cell shows only what its first cell holds. */
function hideCovered({ rows, merged }: Grid): void {
  const waiting = merged.toSorted((a, b) => b.top - a.top);
  const latest = new Map<number, Range>();
  let covered = 0;
  for (const { number, cells } of merged.length > 0 ? rows : []) {
    while (waiting.length > 0 && waiting.at(-1)!.top <= number) {
      const range = waiting.pop()!;
      refuseBeyond((covered += Math.max(0, range.right - range.left)) / 10, 'cells');
      for (let column = range.left; column <= range.right; column++) latest.set(column, range);
    }
    for (const cell of cells) {
      const range = latest.get(cell.column);
      if (range && number <= range.bottom && (number !== range.top || cell.column !== range.left)) cell.hidden = true;
    }
  }
}
