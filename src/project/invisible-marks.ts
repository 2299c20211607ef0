import { codeOf, INVISIBLE } from '../common/invisible.js';
import type { DiagnosticCollector } from './diagnostics.js';

/** Marks of direction belong in such a line. */
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/** For a file that has been cleaned: a mark that is left stands inside a value. */
export function warnOfInvisibleMarks(file: string, text: string, collector: DiagnosticCollector): void {
  if (text.search(INVISIBLE) < 0) return;
  text.split('\n').forEach((line, index) => {
    const at = line.search(INVISIBLE);
    if (at < 0 || /^\s*#/.test(line) || RIGHT_TO_LEFT.test(line)) return;
    collector.warn(
      { file, line: index + 1, column: at + 1 },
      `This line holds a mark that cannot be seen (${codeOf(line[at]!)}). It counts in whatever is typed, sent or stored.`,
      'Unless you mean it, delete the text around it and type that again.',
    );
  });
}
