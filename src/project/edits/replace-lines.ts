import { applyEdits, type TextEdit } from './text-edit.js';

export interface LineEdit extends TextEdit {
  /** The first line that changes, counted from 1. */
  line: number;
}

/**
 * Carries edits over from `parsed`, the text that the YAML reader saw, to the file's own `text`. The two have the same
 * lines, but may differ inside one where a word processor's marks were undone. So whole lines are replaced.
 */
export function replaceLines(text: string, parsed: string, edits: readonly TextEdit[]): LineEdit {
  const [before, after] = [parsed.split('\n'), applyEdits(parsed, edits).split('\n')];
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest - 1 && before[head] === after[head]) head++;
  while (tail < shortest - head - 1 && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const lines = text.split('\n');
  const start = lines.slice(0, head).reduce((sum, line) => sum + line.length + 1, 0);
  const end = start + lines.slice(head, before.length - tail).join('\n').length;
  return { start, end, text: after.slice(head, after.length - tail).join('\n'), line: head + 1 };
}
