import type { Source } from '../common/source.js';

/** A value exactly as it was typed, `${...}` and all. YAML's `null` and `~` are null; a map or list is its JSON. */
export interface DatasetValue {
  text: string | null;
  source: Source;
}

export interface DatasetRow {
  /** From `_as`. */
  alias?: string;
  values: Map<string, DatasetValue>;
  source: Source;
}

/** How a CSV file spells what would otherwise be ambiguous. */
export interface CsvFormat {
  delimiter?: string;
  encoding?: string;
  decimal?: '.' | ',';
  dates?: 'day-month-year' | 'month-day-year' | 'year-month-day';
}

/** In YAML: `products.csv`, or `{ file: products.csv, decimal: ",", dates: day-month-year }`. */
export interface CsvReference extends CsvFormat {
  /** Relative to spec-run.yaml. */
  file: string;
  /** Where the file is a workbook. */
  sheet?: string;
}

export function isWorkbook({ file }: CsvReference): boolean {
  return /\.(xls[xmb]?|ods)$/i.test(file);
}

export type DatasetTable = { name: string; source: Source } & ({ rows: DatasetRow[] } | { csv: CsvReference });

export interface Dataset {
  name: string;
  source: Source;
  /** Missing for the default one. */
  database?: { name: string; source: Source };
  /** Free of cycles. */
  include: Dataset[];
  /** By table, then by column. */
  defaults: Map<string, Map<string, DatasetValue>>;
  tables: DatasetTable[];
}
