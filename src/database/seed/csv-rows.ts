import { fileAndLine } from '../../common/source.js';
import type { CsvReference } from '../../model/dataset.js';
import { ProjectFolder } from '../../project/folder.js';
import { findNamed, type TableInfo } from '../schema.js';
import { readCsv } from './csv-file.js';
import { respell } from './csv-spelling.js';
import { type Defaults, at, readHeading, type SeedRow, type Shape } from './rows.js';

export function csvRows(table: TableInfo, reference: CsvReference, root: string, defaults: Defaults): SeedRow[] {
  const known = new Map<string, boolean>();
  const isColumn = (name: string): boolean =>
    known.get(name) ?? known.set(name, findNamed(table.columns, name) !== undefined).get(name)!;
  const csv = readCsv(reference, new ProjectFolder(root), isColumn);
  const place = (row: number): string => `${reference.file}:${csv.lineOf(row)}, row ${row}`;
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
  respell(rows, columns.length, reference, csv.delimiter);
  return rows;
}
