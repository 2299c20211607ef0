import { type CheckPass, Place } from '../../check/context.js';
import { checkText } from '../../check/variables.js';
import { quote, suggest } from '../../common/wording.js';
import { type Dataset, type DatasetTable, type DatasetValue, isWorkbook } from '../../model/dataset.js';
import type { DiagnosticCollector } from '../../project/diagnostics.js';
import type { ProjectFolder } from '../../project/folder.js';
import { namesAt } from '../../project/yaml/positions.js';
import { allDatabases, isNamed, writtenDatabases } from '../settings.js';

/** What a dataset gives a scenario, and what it needs of one. */
interface DatasetContents {
  /** Its `_as` names. */
  rows: string[];
  templates: DatasetValue[];
}

/** Follows the loading of a project's datasets, with no database. */
export class DatasetChecker {
  private constructor(private readonly contents: Map<Dataset, DatasetContents>) {}

  static async of(
    datasets: Iterable<Dataset>,
    folder: ProjectFolder,
    collector: DiagnosticCollector,
  ): Promise<DatasetChecker> {
    const contents = new Map<Dataset, DatasetContents>();
    for (const dataset of datasets) {
      const rows = dataset.tables.flatMap((table) => ('rows' in table ? table.rows : []));
      const values = [...dataset.defaults.values(), ...rows.map((row) => row.values)].flatMap((row) => [
        ...row.values(),
      ]);
      contents.set(dataset, {
        rows: rows.flatMap(({ alias }) => alias ?? []).concat(await rowsInCsvFiles(dataset, folder, collector)),
        templates: values.filter(({ text }) => text?.includes('${')),
      });
    }
    return new DatasetChecker(contents);
  }

  /** Their rows become known, and each `${name}` in them must be. */
  load(datasets: Dataset[], pass: CheckPass, caller?: Place): void {
    const { symbols, context } = pass;
    const all = new Set(datasets);
    for (const dataset of all) {
      for (const included of dataset.include) all.add(included);
      for (const row of this.contents.get(dataset)!.rows) symbols.rows.add(row);
      context.used.add(dataset);
      symbols.anyRow ||= context.collector.incomplete.has(dataset);
    }
    for (const { text, source } of [...all].flatMap((dataset) => this.contents.get(dataset)!.templates)) {
      checkText(text!, new Place(pass, { text: '', source }, undefined, caller), { source });
    }
  }

  loadBaseline(pass: CheckPass): void {
    const { project, settings, collector } = pass.context;
    const { datasets } = project.model;
    const baseline = writtenDatabases(project.written).flatMap(([owner, written]) =>
      namesAt(written, 'baseline').flatMap(({ name, source }, index) => {
        const filled = allDatabases(settings).find((each) => isNamed(each, owner))?.baseline[index];
        const dataset = datasets.get(name.includes('${') ? (filled ?? '') : name);
        if (!dataset) collector.error(source, `There is no dataset ${quote(name)}.`, suggest(name, datasets.names()));
        else if (owner !== undefined && !isNamed(dataset.database ?? {}, owner)) {
          collector.error(
            source,
            `The dataset ${quote(name)} is for another database.`,
            `If it is for this one, write in it:\n  database: ${owner}`,
          );
        }
        pass.symbols.anyRow ||= !dataset;
        return dataset ?? [];
      }),
    );
    this.load(baseline, pass);
  }

  /** For a `${row.column}` whose row is in a dataset that has not been loaded. */
  adviceOn(name: string): string | undefined {
    const [, row = ''] = /^(.+?)\..+$/.exec(name) ?? [];
    const [holder] = [...this.contents].find(([, { rows }]) => row && rows.includes(row)) ?? [];
    return (
      holder &&
      `The row ${quote(row)} is in the dataset ${quote(holder.name)}. Load it first: Given the ${quote(holder.name)} data is loaded`
    );
  }
}

async function rowsInCsvFiles(
  dataset: Dataset,
  folder: ProjectFolder,
  collector: DiagnosticCollector,
): Promise<string[]> {
  const files = dataset.tables.filter((table) => 'csv' in table);
  // One that is missing has been reported.
  const tables: DatasetTable[] = files.filter(({ csv }) => folder.isFile(csv.file));
  if (tables.length < files.length) collector.incomplete.add(dataset);
  if (tables.length === 0) return [];
  const { inspectCsvFiles } = await import('../seed/csv-check.js');
  const xlsx = files.some(({ csv }) => isWorkbook(csv)) ? await import('../seed/xlsx-file.js') : undefined;
  const { diagnostics, aliases } = inspectCsvFiles({ ...dataset, tables }, folder, xlsx?.readXlsx);
  for (const diagnostic of diagnostics) collector.add(diagnostic);
  if (diagnostics.some(({ severity }) => severity === 'error')) collector.incomplete.add(dataset);
  return aliases;
}
