/** A cell that the tester has written as JSON wants it. `C:\temp` is none, though JSON could read its `\t`. */
const ESCAPED = /^(?:[^"\\\p{Cc}]|\\["\\]|\\u[\da-f]{4})*$/iu;

/** A cell of Examples, for the place in a JSON text that follows `before`. */
export function cellInJson(cell: string, before: string): string {
  const isQuoted = before.replace(/\\./gs, '').split('"').length % 2 === 0;
  return isQuoted && !ESCAPED.test(cell) ? JSON.stringify(cell).slice(1, -1) : cell;
}
