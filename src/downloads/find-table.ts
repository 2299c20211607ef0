// Finds, among a file's sheets and under any title, the table that has a step's columns.
import { StepFailure } from '../common/errors.js';
import { quote, quoteAll, suggest } from '../common/wording.js';
import { nameKey } from '../model/names.js';
import { collapse } from '../model/text.js';
import { findHeading, type IsColumn, ROWS_SAMPLED } from '../spreadsheets/csv-layout.js';
import type { ShownRow, ShownSheet } from './workbook.js';

export interface FoundTable {
  sheet: string;
  headingRow: ShownRow;
  /** The file's column for each of the step's. */
  columns: number[];
  rows: ShownRow[];
}

export function isAmong(heading: readonly string[]): IsColumn {
  const keys = new Set(heading.map(nameKey));
  return (name) => keys.has(nameKey(name));
}

/** One for each sheet that has all the columns. Throws where none has. `subject` names the file, to begin a sentence. */
export function findTables(sheets: ShownSheet[], heading: readonly string[], subject: string): FoundTable[] {
  const tables = sheets.flatMap(({ name, rows }) => {
    const start = rows
      .slice(0, ROWS_SAMPLED)
      .findIndex((row) => heading.every((wanted) => columnsNamed(row, wanted).length > 0));
    const headingRow = rows[start];
    if (!headingRow) return [];
    const columns = heading.map((wanted) => {
      const [column, twin] = columnsNamed(headingRow, wanted);
      if (twin === undefined) return column!;
      throw new StepFailure(`${subject} has two columns ${quote(wanted)}, so there is no telling which is meant.`);
    });
    return { sheet: name, headingRow, columns, rows: rows.slice(start + 1) };
  });
  if (tables.length === 0) throw new StepFailure(describeMissingColumn(sheets, heading, subject));
  return tables;
}

/** Capitals and spacing count only between columns that differ in nothing else. */
function columnsNamed({ cells }: ShownRow, name: string): number[] {
  const key = nameKey(name);
  const alike = [...cells].filter(([, { text }]) => nameKey(text) === key);
  const exact = alike.filter(([, { text }]) => collapse(text) === collapse(name));
  return (exact.length > 0 ? exact : alike).map(([column]) => column);
}

function describeMissingColumn(sheets: ShownSheet[], heading: readonly string[], subject: string): string {
  const isColumn = isAmong(heading);
  const [nearest] = sheets
    .map(({ name, rows }) => {
      const texts = rows.slice(0, ROWS_SAMPLED).map(({ cells }) => [...cells.values()].map(({ text }) => text));
      return { name, names: texts[findHeading(texts, isColumn)] ?? [] };
    })
    .filter(({ names }) => names.length > 0)
    .sort((a, b) => b.names.filter(isColumn).length - a.names.filter(isColumn).length);
  if (!nearest) return `${subject} is empty, so it has no columns ${quoteAll(heading)}.`;
  const isThere = isAmong(nearest.names);
  const missing = heading.find((name) => !isThere(name))!;
  const place = sheets.length > 1 ? ` on its nearest sheet, ${quote(nearest.name)}` : '';
  return `${subject} has no column ${quote(missing)}${place}. ${suggest(missing, nearest.names, 'It shows')}`;
}
