import { writeInstead, type DiagnosticCollector } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import { realigned, repairsOf, type Repair } from './line-repairs.js';
import { sourceAt } from './positions.js';
import { parseSyntax, TOO_DEEP, type Syntax } from './syntax.js';

/** Each try parses the file again; this bounds the characters parsed in all. */
const EFFORT = 2_000_000;
const LONGEST_LINE = 2000;
const LINES_BACK = 12;

export interface Repaired extends Syntax {
  /** The documents that could not be read, each line where it stood, and nothing else. */
  unreadable: string;
}

/**
 * Parses a file. A line that YAML cannot read is reported with its correction, and read as corrected, so that the
 * mistakes after it are found in the same go. A document for which no correction is known is left out.
 */
export function parseRepairing(path: string, text: string, collector: DiagnosticCollector): Repaired {
  let syntax = parseSyntax(text);
  const effort = { left: EFFORT };
  const unreadable: string[] = [];
  while (syntax.errors.length > 0) {
    const found = syntax.errors[0]!.code === TOO_DEEP ? undefined : findRepair(syntax, effort);
    if (found) {
      const { repair, index } = found;
      collector.error({ file: path, line: index + 1, column: repair.column }, repair.cause, writeInstead(repair.line));
    } else reportUnreadable(path, syntax, collector);
    syntax = found?.syntax ?? withoutFailingDocument(syntax, unreadable, effort);
  }
  return { ...syntax, unreadable: unreadable.join('\n') };
}

function withoutFailingDocument(syntax: Syntax, unreadable: string[], effort: { left: number }): Syntax {
  const lines = syntax.text.split('\n');
  const failing = firstErrorLine(syntax) - 1;
  const start = lines.findLastIndex((line, index) => index < failing && line.startsWith('---')) + 1;
  const next = lines.findIndex((line, index) => index >= failing && line.startsWith('---'));
  effort.left -= syntax.text.length;
  const goesOn = next >= 0 && effort.left > 0 && lines.slice(start, next).some(Boolean);
  const [from, to] = [lines.slice(start).some(Boolean) ? start : 0, goesOn ? next : lines.length];
  for (let index = from; index < to; index++)
    [unreadable[index], lines[index]] = [unreadable[index] || lines[index]!, ''];
  return parseSyntax(lines.join('\n'));
}

function findRepair(
  syntax: Syntax,
  effort: { left: number },
): { repair: Repair; index: number; syntax: Syntax } | undefined {
  const lines = syntax.text.split('\n');
  const failing = firstErrorLine(syntax);
  for (const [index, repair] of candidates(lines, Math.min(failing, lines.length) - 1)) {
    effort.left -= syntax.text.length;
    if (effort.left < 0) return undefined;
    const repaired = parseSyntax(lines.with(index, repair.line).join('\n'));
    const untabs =
      lines[index]!.includes('\t') &&
      !repaired.errors.some(
        ({ code, pos }) => code === 'TAB_AS_INDENT' && repaired.lines.linePos(pos[0]).line <= failing,
      );
    const next = firstErrorLine(repaired);
    if (next > failing || untabs || (next > index + 1 && repaired.errors.length < syntax.errors.length)) {
      return { repair, index, syntax: repaired };
    }
  }
  return undefined;
}

/** YAML notices an open mark only on a later line, and a line that is indented too far on the one before it. */
function* candidates(lines: string[], failing: number): Generator<[number, Repair]> {
  const usable = (index: number): boolean =>
    /^\s*[^\s#]/.test(lines[index] ?? '') && lines[index]!.length < LONGEST_LINE;
  const following = lines.findIndex((_, index) => index > failing && usable(index));
  const before = Array.from({ length: LINES_BACK }, (_, back) => failing - back - 1);
  const open = lines.findLastIndex((line, index) => index < failing && /[:-] +("[^"]*|'[^']*)$/.test(line));
  for (const index of new Set([failing, following, ...before, open].filter(usable))) {
    for (const repair of repairsOf(lines[index]!, lines.slice(0, index), lines[index + 1])) yield [index, repair];
  }
  for (const index of [following, failing].filter(usable)) {
    for (const repair of realigned(lines[index]!, lines.slice(0, index))) yield [index, repair];
  }
}

function firstErrorLine({ errors: [first], lines }: Syntax): number {
  return first ? lines.linePos(first.pos[0]).line : Infinity;
}

function reportUnreadable(path: string, syntax: Syntax, collector: DiagnosticCollector): void {
  const { code, message, pos } = syntax.errors[0]!;
  const source = sourceAt({ path, ...syntax }, Math.min(pos[0], syntax.text.trimEnd().length));
  const missing = /(?:Missing closing|end with an?) (.)/.exec(message)?.[1];
  if (code === TOO_DEEP) {
    collector.error(
      source,
      `This is nested too deeply: the limit is ${LIMITS.nesting} levels.`,
      'Move a part into a component.',
    );
  } else if (code === 'TAB_AS_INDENT') {
    collector.error(source, 'This line is indented with a tab.', 'Indent with spaces.');
  } else if (missing) {
    collector.error(source, `A closing ${missing} is missing, here or on a line above.`, 'Add it.');
  } else {
    const fix =
      'Indent lines that belong together alike, write each as "name: value", and put a value that holds : # [ or { in quotation marks.';
    collector.error(source, 'This cannot be read as YAML.', fix);
  }
}
