import type { Mistake } from '../../common/source.js';
import type { Dataset } from '../../model/dataset.js';
import type { ProjectFolder } from '../../project/folder.js';
import { CsvMistake, readCsv } from './csv-file.js';
import { ALIAS } from './rows.js';

/** For `spec-run check`: what can be known of a dataset's own CSV files with no database. */
export function inspectCsvFiles(dataset: Dataset, folder: ProjectFolder): { mistakes: Mistake[]; aliases: string[] } {
  const mistakes: Mistake[] = [];
  let aliases: string[] = [];
  for (const table of dataset.tables) {
    if (!('csv' in table)) continue;
    try {
      const { heading, rows } = readCsv(table.csv, folder);
      const aliasAt = heading.findIndex((name) => name.toLowerCase() === ALIAS);
      if (aliasAt >= 0) aliases = aliases.concat(rows.map(({ cells }) => cells[aliasAt]!.trim()).filter(Boolean));
    } catch (error) {
      if (!(error instanceof CsvMistake)) throw error;
      const { file, line, cause, fix } = error;
      const source = line === undefined ? table.source : { file, line, column: 1 };
      mistakes.push({ severity: 'error', source, cause, fix });
    }
  }
  return { mistakes, aliases };
}
