import { ProjectErrors } from '../../common/errors.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import { warnOfInvisibleMarks } from '../invisible-marks.js';
import { cleanYaml } from './clean.js';
import { parseRepairing } from './repair.js';
import { DataBuilder } from './to-data.js';

export interface YamlContents {
  /** As plain data; an empty one is null. */
  documents: unknown[];
  /** The text of those that could not be read, each line where it stood. */
  unreadable: string;
}

export function readYaml(path: string, text: string, collector: DiagnosticCollector): YamlContents {
  const clean = cleanYaml(text);
  warnOfInvisibleMarks(path, clean, collector);
  const syntax = parseRepairing(path, clean, collector);
  const builder = new DataBuilder({ path, text: syntax.text, lines: syntax.lines }, collector);
  const documents: unknown[] = [];
  try {
    syntax.documents.forEach(({ contents }, index) =>
      builder.put(documents, index, { node: contents, inBraces: false }),
    );
    return { documents, unreadable: syntax.unreadable };
  } catch (error) {
    if (!(error instanceof ProjectErrors)) throw error;
    for (const diagnostic of error.diagnostics) collector.add(diagnostic);
    return { documents: [], unreadable: text };
  }
}
