import { fileAndLine } from '../../common/source.js';
import type { CsvReference } from '../../model/dataset.js';
import { ProjectFolder } from '../../project/folder.js';
import type { IsColumn } from '../../spreadsheets/csv-layout.js';
import { findNamed, type TableInfo } from '../schema.js';
import { type CsvFile, readCsv } from './csv-file.js';
import { respell } from './csv-spelling.js';
import { at, type Defaults, readHeading, type SeedRow, type Shape } from './rows.js';

export function csvRows(table: TableInfo, reference: CsvReference, root: string, defaults: Defaults): SeedRow[] {
  const csv = readCsv(reference, new ProjectFolder(root), isColumnOf(table));
  const place = (row: number): string => `${reference.file}:${csv.lineOf(row)}, row ${row}`;
  const { rows, width } = seedRows(table, csv, defaults, place);
  respell(rows, width, reference, csv.delimiter);
  return rows;
}

export function isColumnOf(table: TableInfo): IsColumn {
  const known = new Map<string, boolean>();
  return (name) => known.get(name) ?? known.set(name, findNamed(table.columns, name) !== undefined).get(name)!;
}

/** The first `width` texts of each row are from the file, and the rest are defaults. */
export function seedRows(
  table: TableInfo,
  csv: Pick<CsvFile, 'heading' | 'headingNumber' | 'rows'>,
  defaults: Defaults,
  place: (row: number) => string,
): { rows: SeedRow[]; width: number } {
  const { columns, places, aliasAt } = at(place(csv.headingNumber), () => readHeading(table, csv.heading));
  const added = new Map([...defaults].filter(([column]) => !columns.includes(column)));
  const addedTexts = [...added.values()].map(({ text }) => text);
  const shape: Shape = {
    table,
    columns: [...columns, ...added.keys()],
    filled: false,
    locate: (row, column) =>
      (column && added.has(column) ? `${fileAndLine(added.get(column)!.source)}, for ` : '') + place(row),
  };
  const asItIs = aliasAt < 0 && added.size === 0;
  const rows = csv.rows.map(({ number, cells }): SeedRow => {
    if (asItIs) return { shape, number, texts: cells };
    return {
      shape,
      number,
      texts: [...places.map((at) => cells[at]!), ...addedTexts],
      alias: cells[aliasAt]?.trim() || undefined,
    };
  });
  return { rows, width: columns.length };
}
