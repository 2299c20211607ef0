import type { ColumnKind } from '../../schema.js';

const KINDS: [RegExp, ColumnKind][] = [
  [/^BOOL/, 'boolean'],
  [/INT/, 'integer'],
  [/^JSON/, 'json'],
  [/^(DATETIME|TIMESTAMP)/, 'datetime'],
  [/^DATE/, 'date'],
  [/^TIME/, 'time'],
  [/CHAR|CLOB|TEXT|STRING|UUID/, 'text'],
  [/BLOB|BINARY|BYTEA/, 'binary'],
  [/REAL|FLOA|DOUB/, 'double'],
  [/^(DEC|NUM|MONEY)/, 'decimal'],
];

/** SQLite takes any words as a type; these are the ones that people use. */
export function kindOf(declared: string): ColumnKind {
  return KINDS.find(([pattern]) => pattern.test(declared.toUpperCase()))?.[1] ?? 'untyped';
}
