// What the database remembers of a journal, so that a later process can undo it. Changing these types changes the format.
import type { Layer } from '../own-names.js';
import type { ForeignKey } from '../schema.js';

/** Each counter's state, by its name. */
export type Counters = Record<string, string | null>;

export interface Watched {
  layer: Layer;
  number: number;
  /** As the tester knows it. The partitions of a table share one; the inner tables of an index have none. */
  name: string;
  /** Quoted names: the table, the copy of its baseline, and the log of its touched keys (`k0`, `k1`, ...). */
  sql: string;
  base: string;
  log: string;
  /** What is copied and put back. */
  columns: string[];
  /** What finds a row. Without it, the table is put back whole. */
  key: string[];
  /** What makes a row the same row to a person. */
  identity: string[];
  foreignKeys: ForeignKey[];
  /** No trigger can see its changes, so it is compared with its baseline every time. */
  compared?: boolean;
  /** The application has triggers on it. */
  hasTriggers?: boolean;
  /** SQLite: the name of the row id, where that is among `columns` without being declared. */
  rowid?: string;
  /** PostgreSQL: it is part of another table. MySQL: it has parts. */
  partitioned?: boolean;
  /** PostgreSQL: the columns that no UPDATE may set. */
  fixed?: string[];
  /** MySQL: the FLOAT columns, whose text has too few digits to tell their values apart. */
  singles?: string[];
  /** MySQL: its storage engine has no transactions. */
  nonTransactional?: boolean;
}

/** MySQL: one of the application's triggers, as it was before spec-run made it stand aside during a rollback. */
export interface SavedTrigger {
  name: string;
  statement: string;
  sqlMode: string;
  characterSet: string;
  collation: string;
}

export interface Manifest {
  layer: Layer;
  /** Only an `armed` journal, which records, or a `sealed` one, which is paused, has something to undo. */
  state: 'installing' | 'armed' | 'sealed' | 'removing';
  started: string;
  tables: Watched[];
  /** Quoted names. */
  ignored: string[];
  counters: Counters;
  /** The counters as they were when the journal was paused. */
  sealedCounters?: Counters;
  schema: Record<string, string>;
  triggers: SavedTrigger[];
  /** In a wide schema: the table in which the triggers also note which log they wrote to. No undoing needs it. */
  marks?: string;
}
