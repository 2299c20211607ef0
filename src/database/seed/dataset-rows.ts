import { fileAndLine } from '../../common/source.js';
import { type Dataset, type DatasetRow, isWorkbook } from '../../model/dataset.js';
import { type Column, type TableInfo, tableNamed } from '../schema.js';
import { isNamed } from '../settings.js';
import { withIncludes } from './includes.js';
import { at, type Defaults, type SeedRow, writableColumn } from './rows.js';

export async function datasetRows(dataset: Dataset, tables: readonly TableInfo[], root: string): Promise<SeedRow[]> {
  const defaults = defaultsOf(dataset, tables);
  const parts: SeedRow[][] = [];
  for (const entry of dataset.tables) {
    const table = at(fileAndLine(entry.source), () => tableNamed(tables, entry.name));
    const given = defaults.get(table) ?? new Map();
    if ('rows' in entry) parts.push(entry.rows.map((row, index) => yamlRow(table, row, index + 1, given)));
    else if (isWorkbook(entry.csv))
      parts.push((await import('./xlsx-rows.js')).xlsxRows(table, entry.csv, root, given));
    else parts.push((await import('./csv-rows.js')).csvRows(table, entry.csv, root, given));
  }
  return ([] as SeedRow[]).concat(...parts);
}

/** A dataset has the defaults of those that it includes for the same database, under its own. */
function defaultsOf(dataset: Dataset, tables: readonly TableInfo[]): Map<TableInfo, Defaults> {
  const byTable = new Map<TableInfo, Defaults>();
  const alike = withIncludes([dataset]).filter(({ database }) => isNamed(database ?? {}, dataset.database?.name));
  for (const [name, values] of alike.flatMap(({ defaults }) => [...defaults])) {
    for (const [column, value] of values) {
      at(fileAndLine(value.source), () => {
        const table = tableNamed(tables, name);
        byTable.set(table, (byTable.get(table) ?? new Map()).set(writableColumn(table, column, []), value));
      });
    }
  }
  return byTable;
}

function yamlRow(table: TableInfo, row: DatasetRow, number: number, defaults: Defaults): SeedRow {
  const own: Defaults = new Map();
  for (const [name, value] of row.values) {
    own.set(
      at(`${fileAndLine(value.source)}, row ${number}`, () => writableColumn(table, name, [...own.keys()])),
      value,
    );
  }
  const values = new Map([...defaults, ...own]);
  const columns = table.columns.filter((column) => values.has(column));
  const locate = (_: number, column?: Column): string =>
    `${fileAndLine((column && values.get(column)?.source) ?? row.source)}, row ${number}`;
  const texts = columns.map((column) => values.get(column)!.text);
  return { shape: { table, columns, filled: false, locate }, number, texts, alias: row.alias };
}
