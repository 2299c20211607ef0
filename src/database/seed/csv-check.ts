import type { Diagnostic } from '../../common/source.js';
import { quote } from '../../common/wording.js';
import { type Dataset, isWorkbook } from '../../model/dataset.js';
import type { ProjectFolder } from '../../project/folder.js';
import { CsvError, ENCODING_ADVICE, readCsv } from './csv-file.js';
import { ALIAS } from './rows.js';
import type { readXlsx } from './xlsx-file.js';

/** For `spec-run check`: what can be known of a dataset's own files with no database. */
export function inspectCsvFiles(
  dataset: Dataset,
  folder: ProjectFolder,
  readWorkbook?: typeof readXlsx,
): { diagnostics: Diagnostic[]; aliases: string[] } {
  const diagnostics: Diagnostic[] = [];
  let aliases: string[] = [];
  for (const table of dataset.tables) {
    if (!('csv' in table)) continue;
    try {
      const { heading, rows, garbled } =
        readWorkbook && isWorkbook(table.csv)
          ? { ...readWorkbook(table.csv, folder, table.name), garbled: undefined }
          : readCsv(table.csv, folder);
      if (garbled) {
        const cause = `This file is not UTF-8, so it is read as Western European text. ${quote(garbled.word)} may be garbled.`;
        diagnostics.push({
          severity: 'warning',
          source: { file: table.csv.file, line: garbled.line, column: 1 },
          cause,
          fix: ENCODING_ADVICE,
        });
      }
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
