/**
 * Whether a table's second row is the line that Markdown wants under a heading. One cell of dashes could be a value, such
 * as a dropdown's divider, so it counts only if it fills the column as a rule does.
 */
export function isMarkdownRule(row: string, heading: string): boolean {
  const cells = row.trim().split('|').slice(1, -1);
  if (cells.length === 0 || !cells.every((cell) => /^\s*:?[-–—]+:?\s*$/.test(cell))) return false;
  if (cells.some((cell) => cell.includes(':')) || cells.every((cell) => cell === cell.trim())) return true;
  if (cells.length > 1) return cells.every((cell) => /[-–—]{3}|—-|-—/.test(cell));
  return cells[0]!.trim().length >= 3 && cells[0]!.trim().length === heading.trim().length - '|  |'.length;
}
