import { isBlank, type IsColumn, plainLines, splitCsv } from '../spreadsheets/csv-layout.js';
import { LIMITS, refuseBeyond, Unreadable } from '../spreadsheets/limits.js';
import type { ShownCell } from '../spreadsheets/xlsx/formats.js';
import type { ShownSheet } from './workbook.js';

/** A CSV file as a spreadsheet opens it. Throws `Unreadable`. */
export function csvSheet(text: string, isColumn: IsColumn): ShownSheet {
  // The last line ending leaves one more row, which is empty.
  const { data, misquoted } = splitCsv(plainLines(text), isColumn, { mostRows: LIMITS.rows + 2 });
  refuseBeyond(data.length - Number(data.at(-1)?.every(isBlank) ?? 0), 'rows');
  refuseBeyond(
    data.reduce((count, cells) => count + cells.length, 0),
    'cells',
  );
  if (misquoted)
    throw new Unreadable(`a quotation mark in row ${misquoted} is never closed, or is closed in the middle of a cell.`);
  const rows = data.flatMap((texts, index) => {
    const cells = new Map<number, ShownCell>();
    texts.forEach((cell, column) => isBlank(cell) || cells.set(column, shown(cell)));
    return cells.size > 0 ? { number: index + 1, cells } : [];
  });
  return { name: '', rows };
}

/** Exports write `="01234"` so that a spreadsheet keeps the zero. */
function shown(text: string): ShownCell {
  const [, kept] = /^="([^"]*)"$/.exec(text) ?? [];
  return kept === undefined ? { text } : { text: kept, alternatives: [text] };
}
