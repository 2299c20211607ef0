// A PDF has no words or lines, only runs of letters at places. This puts them into the orders in which people read.

export interface Run {
  text: string;
  /** The direction of writing. The positions are measured along it and across it. */
  angle: number;
  left: number;
  right: number;
  /** Grows down the page. */
  line: number;
  size: number;
}

/** A gap that may be a space, or only the spacing of letters. It is a hair space. */
export const THIN_GAP = '\u200a';
/** A gap between columns or cells. */
export const WIDE_GAP = '\t';

/** As shares of the size of the letters. */
const GAPS = { none: 0.1, thin: 0.18, word: 1.2 };
const SPACED_LETTERS = /^\p{L}(?: \S){2,}$/u;

/** Stretches of one line with no wide gap in them, in the order in which they are drawn. */
export function phrasesOf(runs: Run[]): Run[] {
  const phrases: Run[] = [];
  let isSpaced = false;
  for (const run of runs) {
    const text = run.text.trim();
    const last = phrases.at(-1);
    const gap = last && text ? gapBetween(last, run) : '\n';
    if (text) {
      // PDF.js takes the spacing in a heading such as "I N V O I C E" for spaces.
      const own = SPACED_LETTERS.test(text) ? text.replaceAll(' ', THIN_GAP) : text;
      if (gap === '\n' || gap === WIDE_GAP) phrases.push({ ...run, text: own });
      else
        Object.assign(last!, {
          text: last!.text + (isSpaced || /^\s/.test(run.text) ? ' ' : gap) + own,
          right: run.right,
        });
    }
    isSpaced = /\s$/.test(run.text);
  }
  return phrases;
}

function gapBetween(before: Run, after: Run): string {
  const gap = (after.left - before.right) / Math.max(before.size, after.size);
  if (!isSameLine(before, after) || gap < -0.5) return '\n';
  return gap < GAPS.none ? '' : gap < GAPS.thin ? THIN_GAP : gap < GAPS.word ? ' ' : WIDE_GAP;
}

function isSameLine(a: Run, b: Run): boolean {
  return a.angle === b.angle && Math.abs(a.line - b.line) < 0.5 * Math.max(a.size, b.size);
}

export function joined(phrases: Run[]): string {
  return phrases
    .map((phrase, index) => (index > 0 ? gapBetween(phrases[index - 1]!, phrase) : '') + phrase.text)
    .join('');
}

/** From the top down, and each from left to right. */
export function rowsOf(phrases: Run[]): Run[][] {
  const rows: Run[][] = [];
  for (const phrase of phrases.toSorted((a, b) => a.angle - b.angle || a.line - b.line)) {
    const row = rows.at(-1);
    if (row && isSameLine(row[0]!, phrase)) row.push(phrase);
    else rows.push([phrase]);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

/** Each phrase follows the one right above it, as in a column or in a cell whose text wraps. */
export function columnsOf(rows: Run[][]): Run[][] {
  const columns: Run[][] = [];
  let open: Run[][] = [];
  for (const row of rows) {
    const { angle, line } = row[0]!;
    open = open.filter(
      (column) => column.at(-1)!.angle === angle && line - column.at(-1)!.line < 2.5 * column.at(-1)!.size,
    );
    const above = new Set(open);
    for (const phrase of row) {
      let column = [...above].findLast((each) => each.at(-1)!.left < phrase.right && phrase.left < each.at(-1)!.right);
      if (column) above.delete(column);
      else open.push((column = columns[columns.push([]) - 1]!));
      column.push(phrase);
    }
  }
  return columns;
}
