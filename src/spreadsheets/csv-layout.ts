// Works out how a CSV file is laid out: its delimiter, its heading, and a total under its rows.
import Papa from 'papaparse';
import { escapeRegExp } from '../common/escape-regexp.js';
import { readPrintedNumber } from '../values/amounts.js';

const DELIMITERS = [',', ';', '\t', '|'];
export const ROWS_SAMPLED = 50;

export type IsColumn = (name: string) => boolean;

export const isBlank = (cell: string): boolean => cell.trim() === '';
const filledCells = (row: string[]): number => row.filter((cell) => !isBlank(cell)).length;

export interface CsvCells {
  delimiter: string;
  data: string[][];
  /** The number of a row in which a quotation mark is never closed, or is closed in the middle of a cell. */
  misquoted?: number;
}

/** With one kind of line ending, and without the Ctrl-Z that old programs end a file with. */
export function plainLines(text: string): string {
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/\r\n?/g, '\n');
}

/** Splits text that has been through `plainLines`. Known columns help to find the delimiter. */
export function splitCsv(
  whole: string,
  isColumn: IsColumn,
  { declared, mostRows }: { declared?: string; mostRows?: number },
): CsvCells {
  const [hint = '', hinted] = /^"?sep=(.)"?[,;\t]*\n/i.exec(whole) ?? [];
  // The hint's line stays, empty, so that line numbers hold.
  const text = hint ? whole.slice(hint.length - 1) : whole;
  const delimiter = declared?.replace(/^(tab|\\t)$/i, '\t') ?? hinted ?? likelyDelimiter(text, isColumn);
  const { data, errors } = Papa.parse<string[]>(withoutPadding(text, delimiter, isColumn), {
    delimiter,
    newline: '\n',
    preview: mostRows,
  });
  return { delimiter, data, misquoted: errors[0] && (errors[0].row ?? 0) + 1 };
}

function likelyDelimiter(text: string, isColumn: IsColumn): string {
  const scoreOf = (delimiter: string): number => {
    const rows = sample(text, delimiter, (_, quoted) => quoted ?? ' ');
    const start = findHeading(rows, isColumn);
    const heading = rows[start] ?? [];
    const filled = rows.filter(filledCells);
    const fitting = rows.slice(start).filter((row) => filledCells(row) > 0 && row.length === heading.length).length;
    const known = heading.filter(isColumn).length;
    // Known columns count most. Without any, a delimiter that splits nothing is the last choice.
    return (
      known * 1000 + (heading.length > 1 || known > 0 ? (fitting / filled.length) * Math.min(heading.length, 100) : 0)
    );
  };
  const scores = DELIMITERS.map(scoreOf);
  return DELIMITERS[scores.indexOf(Math.max(...scores))]!;
}

/** Takes away the spaces before a quoted cell; and one before any cell, where the heading was typed as `name, price`. */
function withoutPadding(text: string, delimiter: string, isColumn: IsColumn): string {
  if (!text.includes(`${delimiter} `) && !text.includes(' "')) return text;
  const rows = sample(text, delimiter, (whole, quoted) =>
    quoted && whole.startsWith(' ') ? `" ${quoted.slice(1)}` : whole,
  );
  const names = (rows[findHeading(rows, isColumn)] ?? []).filter((name) => !isBlank(name)).slice(1);
  const isSpaced = names.length > 0 && names.every((name) => name.startsWith(' '));
  return text.replace(padding(delimiter), (whole, quoted?: string) => quoted ?? (isSpaced ? '' : whole));
}

/** A quoted cell with the spaces before it, or else one space after a delimiter. */
function padding(delimiter: string): RegExp {
  const mark = escapeRegExp(delimiter);
  return new RegExp(
    `(?<=^|\\n|${mark})${delimiter === ' ' ? '' : ' *'}("[^"]*(?:""[^"]*)*")(?= *(?:${mark}|\\n|$))|(?<=${mark}) `,
    'g',
  );
}

function sample(text: string, delimiter: string, unpad: (whole: string, quoted?: string) => string): string[][] {
  const start = text.slice(0, 100_000).replace(padding(delimiter), unpad);
  return Papa.parse<string[]>(start, { delimiter, newline: '\n', preview: ROWS_SAMPLED }).data;
}

/** The row that names the most columns; or else the first that is as full as most, which a title is not. */
export function findHeading(rows: string[][], isColumn: IsColumn): number {
  const known = rows.map((row) => row.filter(isColumn).length);
  const counts = rows
    .map(filledCells)
    .filter(Boolean)
    .sort((a, b) => a - b);
  const usual = Math.max(counts[(counts.length - 1) >> 1] ?? 1, Math.min(2, counts.at(-1) ?? 1));
  const most = Math.max(0, ...known);
  return most > 0 ? known.indexOf(most) : rows.findIndex((row) => filledCells(row) >= usual);
}

export function endsInTotal(rows: { cells: string[] }[]): boolean {
  const last = rows.at(-1)?.cells ?? [];
  if (rows.length < 3 || !last.some((cell) => /^\s*((grand )?totals?|sum|summe|gesamt):?\s*$/i.test(cell)))
    return false;
  const amount = (cell: string): number => Number(readPrintedNumber(cell, '.') ?? readPrintedNumber(cell, ',') ?? 0);
  const sumAbove = (place: number): number =>
    rows.slice(0, -1).reduce((sum, { cells }) => sum + amount(cells[place]!), 0);
  return last.some((cell, place) => amount(cell) !== 0 && Math.abs(amount(cell) - sumAbove(place)) < 0.005);
}
