import { isAbsolute, posix } from 'node:path';
import { isKnownEncoding } from '../../common/decode.js';
import type { Source } from '../../common/source.js';
import { quote } from '../../common/wording.js';
import {
  type CsvReference,
  type Dataset,
  type DatasetRow,
  type DatasetTable,
  type DatasetValue,
  isWorkbook,
} from '../../model/dataset.js';
import { Named } from '../../model/names.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import type { ModelDocument } from '../documents.js';
import type { ProjectFolder } from '../folder.js';
import type { DatasetShape } from '../generated/shapes.js';
import { LIMITS } from '../limits.js';
import { type Holder, keySource, namesAt, valueSource } from '../yaml/positions.js';
import { jsonAt } from '../yaml/typed.js';
import type { Catalogue } from './catalogue.js';

type Tables = NonNullable<DatasetShape['tables']>;

export function compileDatasets(
  catalogue: Catalogue,
  folder: ProjectFolder,
  collector: DiagnosticCollector,
): Named<Dataset> {
  const datasets = new Named<Dataset>();
  const compile = (document: ModelDocument<'dataset'>, entered: ModelDocument[]): Dataset => {
    const include = namesAt(document.shape, 'include').flatMap(({ name, source }) => {
      const other = catalogue.find('dataset', name, source);
      if (!other || !mayInclude([...entered, document], other, source, collector)) return [];
      return datasets.get(name) ?? compile(other, [...entered, document]);
    });
    const dataset = { ...contentsOf(document, folder, collector), include };
    const { shape } = document;
    const lostSome = include.length < namesAt(shape, 'include').length;
    if (lostSome || [shape, shape.tables ?? {}, ...include].some((part) => collector.incomplete.has(part)))
      collector.incomplete.add(dataset);
    datasets.add(dataset);
    return dataset;
  };
  for (const document of catalogue.all('dataset')) if (!datasets.get(document.name)) compile(document, []);
  return datasets;
}

function mayInclude(
  entered: ModelDocument[],
  other: ModelDocument,
  source: Source,
  collector: DiagnosticCollector,
): boolean {
  if (entered.includes(other)) {
    const circle = [...entered.slice(entered.indexOf(other)), other].map(({ name }) => quote(name)).join(' includes ');
    collector.error(
      source,
      `A dataset cannot include itself: ${circle}.`,
      'Break the cycle: move what they share to a third one.',
    );
  } else if (entered.length === LIMITS.nesting) {
    collector.error(source, `Datasets are nested too deeply: the limit is ${LIMITS.nesting} levels.`);
  } else return true;
  return false;
}

function contentsOf(
  { name, source, shape }: ModelDocument<'dataset'>,
  folder: ProjectFolder,
  collector: DiagnosticCollector,
): Omit<Dataset, 'include'> {
  const { defaults = {}, tables = {} } = shape;
  return {
    name,
    source,
    ...(shape.database !== undefined && { database: namesAt(shape, 'database')[0] }),
    defaults: new Map(Object.entries(defaults).map(([table, row]) => [table, valuesOf(row)])),
    tables: Object.keys(tables).map((table) => tableOf(tables, table, folder, collector)),
  };
}

function tableOf(tables: Tables, name: string, folder: ProjectFolder, collector: DiagnosticCollector): DatasetTable {
  const [shape, source] = [tables[name]!, keySource(tables, name)];
  if (!Array.isArray(shape)) return { name, source, csv: csvOf(tables, name, folder, collector) };
  const rows = shape.flatMap((row, index): DatasetRow => {
    const alias = row._as === undefined ? {} : { alias: row._as.trim() };
    return { ...alias, values: valuesOf(row), source: valueSource(shape, index) };
  });
  return { name, source, rows };
}

function valuesOf(row: Holder): Map<string, DatasetValue> {
  const columns = Object.keys(row).filter((column) => column !== '_as');
  const textOf = (column: string): string | null => {
    const value = row[column];
    return typeof value === 'string' || value === null ? value : jsonAt(row, column);
  };
  return new Map(columns.map((column) => [column, { text: textOf(column), source: valueSource(row, column) }]));
}

function csvOf(tables: Tables, name: string, folder: ProjectFolder, collector: DiagnosticCollector): CsvReference {
  const shape = tables[name] as string | Partial<CsvReference>;
  const { file: written, ...format } = typeof shape === 'string' ? { file: shape } : shape;
  if (written === undefined) return { file: '' };
  const source = typeof shape === 'string' ? valueSource(tables, name) : valueSource(shape, 'file');
  const file = isAbsolute(written) ? written : posix.join(posix.dirname(source.file), written.replaceAll('\\', '/'));
  if (!folder.isFile(file)) {
    const fix = `${folder.similarFile(file)} The path is relative to the dataset's own file.`;
    collector.error(source, `There is no file ${quote(file)}.`, fix.trim());
  }
  const misplaced = isWorkbook({ file }) ? (['delimiter', 'encoding'] as const) : (['sheet'] as const);
  for (const key of misplaced) {
    if (typeof shape === 'string' || shape[key] === undefined) continue;
    const kind = key === 'sheet' ? 'an .xlsx workbook' : 'a CSV file';
    collector.error(keySource(shape, key), `${quote(key)} is only for ${kind}.`, 'Remove it.');
  }
  if (typeof shape !== 'string' && shape.encoding !== undefined && !isKnownEncoding(shape.encoding)) {
    const fix = 'Write one like utf-8, utf-16le, windows-1252 or shift_jis.';
    collector.error(valueSource(shape, 'encoding'), `There is no encoding ${quote(shape.encoding)}.`, fix);
    return { file: '' };
  }
  return { file, ...format };
}
