import type { Diagnostic } from '../../common/source.js';
import type { Dataset } from '../../model/dataset.js';
import type { ProjectFolder } from '../../project/folder.js';
import { CsvError, readCsv } from './csv-file.js';
import { ALIAS } from './rows.js';

/** For `spec-run check`: what can be known of a dataset's own CSV files with no database. */
export function inspectCsvFiles(
  dataset: Dataset,
  folder: ProjectFolder,
): { diagnostics: Diagnostic[]; aliases: string[] } {
  const diagnostics: Diagnostic[] = [];
  let aliases: string[] = [];
  for (const table of dataset.tables) {
    if (!('csv' in table)) continue;
    try {
      const { heading, rows } = readCsv(table.csv, folder);
      const aliasAt = heading.findIndex((name) => name.toLowerCase() === ALIAS);
      if (aliasAt >= 0) aliases = aliases.concat(rows.map(({ cells }) => cells[aliasAt]!.trim()).filter(Boolean));
    } catch (error) {
      if (!(error instanceof CsvError)) throw error;
      const { file, line, cause, fix } = error;
      const source = line === undefined ? table.source : { file, line, column: 1 };
      diagnostics.push({ severity: 'error', source, cause, fix });
    }
  }
  return { diagnostics, aliases };
}
