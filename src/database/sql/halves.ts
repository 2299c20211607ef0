// Some tools keep a migration and its undoing in one file, parted by a comment.
const UP = /^\s*(?:--|#\s*-*)\s*(?:migrate:up|\+(?:goose|migrate)\s+up|!Ups)\b/i;
const DOWN = /^\s*(?:--|#\s*-*)\s*(?:migrate:down|\+(?:goose|migrate)\s+down|!Downs|\/\/\s*@UNDO)\b/i;
const NO_TRANSACTION =
  /^\s*--\s*(migrate:up.*transaction:false|\+goose\s+no transaction|\+migrate\s+up\s+notransaction)/im;

/** Without the half that undoes it, as dbmate, goose, sql-migrate, Play and MyBatis mark that. Every line stays where it was. */
export function upHalf(script: string): string {
  if (!/migrate|goose|!Downs|@UNDO/i.test(script)) return script;
  let isDown = false;
  const lines = script.split('\n').map((line) => {
    isDown = DOWN.test(line) || (isDown && !UP.test(line));
    return isDown || (UP.test(line) && line.trimStart().startsWith('#')) ? '' : line;
  });
  return lines.join('\n');
}

export function forbidsTransaction(script: string): boolean {
  return NO_TRANSACTION.test(script);
}
