// Lines up the columns of tables. Nothing else is touched, and no cell changes what it holds.
import type { TextEdit as EditorEdit, Range } from 'vscode-languageserver';
import { isMarkdownRule } from '../project/gherkin/markdown-rule.js';
import { featureLines, splitRow } from './feature-lines.js';
import { isFeature, rangeInLine, type SourceText } from './source-text.js';

const GRAPHEMES = new Intl.Segmenter();
const WIDE =
  /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3fffd}]|\ufe0f/u;

/** With `range`, only the tables that it touches. */
export function formatTables(text: SourceText, range?: Range): EditorEdit[] {
  const isChosen = (rows: number[]): boolean =>
    !range || (rows[0]! <= range.end.line && rows.at(-1)! >= range.start.line);
  return tablesIn(text)
    .filter(isChosen)
    .flatMap((rows) => {
      const written = rows.map((line) => text.lines[line]!);
      return aligned(written).flatMap((newText, at) =>
        newText === written[at] ? [] : { range: rangeInLine(rows[at]!, 0, written[at]!.length), newText },
      );
    });
}

/** The lines of each table. In YAML those are the rows under a step that ends in a colon, in a flow or a detector. */
function tablesIn({ file, lines }: SourceText): number[][] {
  const kinds = isFeature(file) ? featureLines(lines).lines.map(({ kind }) => kind) : kindsInYaml(lines);
  const tables: number[][] = [[]];
  kinds.forEach((kind, line) => {
    if (kind === 'row') tables.at(-1)!.push(line);
    else if (kind !== 'blank') tables.push([]);
  });
  return tables.filter((rows) => rows.length > 0);
}

function kindsInYaml(lines: string[]): string[] {
  let [inSteps, inDocString, mayBeRow] = [false, false, false];
  return lines.map((line) => {
    if (/^\w+:|^---/.test(line)) inSteps = /^(steps|recover):/.test(line);
    if (/^\s*("""|```)/.test(line)) inDocString = !inDocString;
    if (/^\s*(#|$)/.test(line)) return 'blank';
    if (mayBeRow && /^\s*\|.*\|\s*$/.test(line)) return 'row';
    mayBeRow = inSteps && !inDocString && /:( \|[-+]?)?\s*$/.test(line);
    return 'other';
  });
}

function aligned(written: string[]): string[] {
  const rows = written.map(splitRow).map((row) => ({ ...row, cells: row.cells.map(withoutPadding) }));
  const isRule = (at: number, lines: string[]): boolean => at === 1 && isMarkdownRule(lines[1]!, lines[0]!);
  const widths: number[] = [];
  rows.forEach(({ cells }, at) => {
    if (!isRule(at, written))
      cells.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, widthOf(cell))));
  });
  const lines = rows.map(({ cells, tail }, at) => {
    const padded = cells.map((cell, column) =>
      isRule(at, written)
        ? '-'.repeat((widths[column] ?? 1) + 2)
        : ` ${cell}${' '.repeat(widths[column]! - widthOf(cell))} `,
    );
    return `${rows[0]!.indent}|${padded.map((cell) => `${cell}|`).join('')}${tail.trimEnd()}`;
  });
  // Whether dashes are a value or a line under the heading can depend on their padding.
  return lines.length > 1 && isRule(1, lines) !== isRule(1, written) ? written : lines;
}

function withoutPadding(cell: string): string {
  return cell.replace(/^[ \t]+/, '').replace(/(?<![ \t])[ \t]+$/, '');
}

/** In a terminal's columns. */
function widthOf(cell: string): number {
  if (/^[ -~]*$/.test(cell)) return cell.length;
  return [...GRAPHEMES.segment(cell)].reduce((width, { segment }) => width + (WIDE.test(segment) ? 2 : 1), 0);
}
