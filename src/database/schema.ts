import { StepFailure } from '../common/errors.js';
import { quote, suggest } from '../common/wording.js';

/** How a column's values are converted and compared. */
export type ColumnKind =
  | 'text'
  | 'binary'
  | 'integer'
  | 'decimal'
  | 'double'
  | 'single'
  | 'boolean'
  | 'bits'
  | 'date'
  | 'datetime'
  /** A date and time that is stored with its zone. */
  | 'instant'
  | 'time'
  | 'json'
  | 'uuid'
  /** In SQLite: each value has a type of its own. */
  | 'untyped'
  /** One of a column's `choices`, or several of them. */
  | 'enum'
  | 'set'
  | 'year'
  /** Only the engine knows its values, and is asked to compare them. */
  | 'other';

export interface Typed {
  name: string;
  kind: ColumnKind;
  /** Values are filled up to a fixed length, with spaces or zero bytes. */
  padded?: boolean;
  /** A `datetime` that the server converts from a zone other than UTC. */
  serverZoned?: boolean;
  /** The engine stores whatever it is given, so a date stays as it was spelled, and may be a number. */
  loose?: boolean;
  /** As the engine declares it. A result's columns have none. */
  type?: string;
  /** PostgreSQL: the id of a type that the engine is asked to compare. */
  typeId?: number;
  choices?: string[];
}

export interface Column extends Typed {
  type: string;
  nullable: boolean;
  /** Computed from other columns. */
  generated: boolean;
  /** Filled from a counter when it is left out. */
  automatic: boolean;
  /** The sequence that fills it, or from which the application seems to take its values. */
  sequence?: string;
  /** Limits that the engine enforces: characters, and digits in all and after the point. */
  length?: number;
  precision?: number;
  scale?: number;
}

export interface ForeignKey {
  name: string;
  columns: string[];
  /** The parent table's `sql`. */
  parent: string;
  parentColumns: string[];
  /** Deleting or changing a parent row writes to its children. */
  cascades: boolean;
}

export interface TableInfo {
  name: string;
  /** The quoted name. */
  sql: string;
  /** False for views and other things that only show rows which are kept elsewhere. */
  stored: boolean;
  /** The name of the table that this is a partition of. */
  partOf?: string;
  /** PostgreSQL: a rule sends new rows elsewhere, so an INSERT cannot return them. */
  redirects?: boolean;
  columns: Column[];
  /** The primary key, or else a unique index of columns that cannot be null. It may be empty. */
  key: string[];
  foreignKeys: ForeignKey[];
}

export interface Sequence {
  name: string;
  sql: string;
  /** Each call stands for many numbers, which the caller keeps and uses later. */
  givesBlocks: boolean;
}

/** The exact name wins; else the only one that differs in no more than case, spaces and underscores. */
export function findNamed<T extends { name: string; sql?: string }>(all: readonly T[], name: string): T | undefined {
  const forms = [
    (text: string): string => text,
    (text: string): string => text.trim().toLowerCase(),
    (text: string): string =>
      text
        .normalize('NFC')
        .toLowerCase()
        .replace(/[\s_-]/g, ''),
  ];
  for (const form of forms) {
    const wanted = form(name);
    const fitting = all.filter((one) => form(one.name) === wanted);
    if (fitting.length === 1) return fitting[0];
  }
  const withSchema = all.filter(({ sql }) => sql?.replaceAll('"', '') === name);
  return withSchema.length === 1 ? withSchema[0] : undefined;
}

export function tableNamed<T extends TableInfo>(tables: readonly T[], name: string): T {
  const table = findNamed(tables, name);
  if (table) return table;
  const names = tables.map((known) => known.name);
  throw new StepFailure(
    `The database has no table ${quote(name)}. ${suggest(name, names) || 'It has no tables at all.'}`,
  );
}

export function columnNamed<T extends Typed>(columns: readonly T[], name: string, owner: string): T {
  const column = findNamed(columns, name);
  if (column) return column;
  const names = columns.map((known) => known.name);
  throw new StepFailure(`${owner} has no column ${quote(name)}. ${suggest(name, names, 'Its columns are')}`);
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
