/** Offsets count in a file's text as `ProjectFolder.read` gives it: decoded, and with plain line endings. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

/** The edits must not overlap. Those at one place go in in their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let [result, at] = ['', 0];
  for (const edit of [...edits].sort((a, b) => a.start - b.start)) {
    if (edit.start < at) throw new Error('Two edits overlap.');
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at);
}
