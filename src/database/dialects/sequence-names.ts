import type { Column, TableInfo } from '../schema.js';

/** Hibernate, Doctrine and JHipster take ids from sequences that no column names, and call those like this. */
function usualNames(table: string, column: string): string[] {
  const own = [`${table}_${column}_seq`, `${table}_seq`, `${table}_sequence`, `seq_${table}`];
  return [...own, 'hibernate_sequence', 'sequence_generator'].map((name) => name.toLowerCase());
}

/** Notes on a table's numeric key the sequence that is named after it. `find` takes a name in lower case. */
export function guessSequence(
  table: string,
  { columns, key }: Pick<TableInfo, 'columns' | 'key'>,
  find: (name: string) => string | undefined,
): void {
  const isId = ({ name, kind, automatic }: Column): boolean => name === key[0] && kind === 'integer' && !automatic;
  const id = key.length === 1 ? columns.find(isId) : undefined;
  if (id) id.sequence ??= usualNames(table, id.name).map(find).find(Boolean);
}
