// Everything in which the engines differ.
import type { RawBuilder } from 'kysely';
import type { Address } from '../address/address.js';
import type { StatementFailure } from '../connection/errors.js';
import type { SessionOf } from '../connection/session.js';
import type { Counters, Manifest, Watched } from '../journal/format.js';
import type { LogsOf, Marks } from '../journal/logs.js';
import type { Layer } from '../own-names.js';
import type { Column, Sequence, TableInfo, Typed } from '../schema.js';
import type { DriverConnection, Role, DatabaseDriver } from './driver.js';
import type { Traits } from './traits.js';

export type Session = SessionOf<Dialect>;
export type Logs = LogsOf<Session>;

export interface Dialect extends Traits, DatabaseDriver<Session> {
  quote(name: string): string;
  placeholder(position: number): string;
  /** How many values to bind to one INSERT. */
  batchSize: number;
  /** The statement that starts a transaction which cannot write. */
  beginReading: string;
  /** Where statements can commit by the way: a transaction in which they fail instead. */
  uncommittable?(): { begin: string; rollBack: string[] };
  /** Gives the quoted name of the table of migrations, which holds whatever a dump sets. It need not be there yet. */
  migrationsTable?(session: Session): Promise<string>;
  connect(address: Address, role: Role): Promise<DriverConnection>;
  /** Keeps other runs out until it is released or the process dies. Gives nothing if another run has it. */
  tryRunLock(session: Session): Promise<(() => Promise<void>) | undefined>;
  createDatabase(address: Address, forWorker: boolean): Promise<void>;
  removeDatabase(address: Address): Promise<void>;
  catalog: Catalog;
  rows: RowAccess;
  rollback: Rollback;
}

export interface Catalog {
  /** The application's tables and views. */
  tables(session: Session): Promise<TableInfo[]>;
  hasTable(session: Session, name: string): Promise<boolean>;
  /** The definition of each of the application's tables, indexes, triggers and so on, by a name such as `table "x"`. */
  describe(session: Session): Promise<Record<string, string>>;
  /** Where `describe` is slow: a value that stays the same unless the schema may have changed. */
  stamp?(session: Session): Promise<string>;
  sequences?(session: Session): Promise<Sequence[]>;
  /** The id counters, but for those that are `ignored` or serve a table that is. */
  counters(session: Session, ignored: string[]): Promise<Counters>;
  /** Some of those again, by their names. */
  countersNamed(session: Session, names: string[]): Promise<Counters>;
  /** `cautious`: rows may have been added since, so never go below the ids that are in use. */
  setCounters(session: Session, counters: Counters, cautious: boolean): Promise<void>;
}

/** How the engine itself compares the values of one type. All are given as text. */
export interface NativeComparison {
  type: string;
  /** False where the engine cannot tell whether two spellings are one value. */
  isExact: boolean;
  /** For each of `expected`, those of `actual` that are the same value. It fails for a text that is no such value. */
  equalsOf(expected: string[], actual: string[]): Promise<string[][]>;
  /** The condition that the column has this value. */
  narrow(value: string): RawBuilder<unknown>;
}

export interface RowAccess {
  /** Gives nothing for a column whose values spec-run can compare by itself. */
  nativeComparison?(session: Session, column: Typed): Promise<NativeComparison | undefined>;
  /** Inside a transaction: makes it an error to read a table of which a policy hides rows. */
  refuseHiddenRows?: string;
  /** SQL that names the columns of this table which a violation concerns; nothing where the engine does not tell. */
  refusedColumns(session: Session, table: TableInfo, failure: StatementFailure): Promise<string | undefined>;
  /** The SQL from which a generated column is worked out. */
  expressionOf(session: Session, table: TableInfo, column: Column): Promise<string>;
  /** What an INSERT must put around a value's placeholder. */
  writable?(column: Column, placeholder: string): string;
  /** The next id of an automatic column, for an INSERT that cannot tell which it took. */
  takeId?(session: Session, column: Column): Promise<string>;
  /** What to select so that the driver hands a column over whole. */
  readable(column: Column): string;
  /** A condition that every row with this value meets, where the engine has one. */
  narrow(column: Column, value: string | Buffer): RawBuilder<unknown> | undefined;
  /** What stands between the column list and VALUES. */
  insertModifier: string;
  /** The end of an INSERT that gives no column. */
  defaultRow: string;
  canReturn(session: Session, table: TableInfo): Promise<boolean>;
  /** Keeps the application's next id clear of the ids that were just given explicitly. */
  advanceCounter?(session: Session, table: TableInfo, column: Column): Promise<void>;
  /** Inside a transaction: lets these tables' foreign keys dangle, until the function that it gives is called. */
  relaxForeignKeys(session: Session, tables: TableInfo[]): Promise<() => Promise<void>>;
  /** Inside a transaction: makes adding this many rows quicker, until the function that it gives is called. */
  beginBulk?(session: Session, table: TableInfo, rows: number): Promise<() => Promise<void>>;
  /** Checks now the constraints that would wait for the commit. */
  checkDeferred?: string;
}

export interface Rollback {
  /** The quoted name of one of the journal's tables. */
  own(name: string): string;
  /** What stands before a table's name to leave out the tables that inherit from it. */
  only?: string;
  /** A join that reads its left side first. */
  join: string;
  /** An expression that differs exactly where the bytes of these expressions do. */
  digest(expressions: string[]): string;
  same(left: string[], right: string[]): string;
  /** Runs schema changes as one, where the engine can. */
  atomically<T>(session: Session, work: () => Promise<T>): Promise<T>;
  /** Where a transaction can lock only so much: the most tables whose journal is made or removed as one. */
  mostTablesAtOnce?: number;
  /** Throws, with the cure, where this account could not keep a journal of these tables. It changes nothing. */
  refuseUnfit?(session: Session, tables: Watched[]): Promise<void>;
  hasManifests(session: Session): Promise<boolean>;
  createManifests(session: Session): Promise<void>;
  dropManifests(session: Session): Promise<void>;
  /** Adds what only this engine knows to the plan for these tables. */
  plan(session: Session, tables: Watched[], all: TableInfo[]): Promise<Watched[]>;
  createLog(session: Session, table: Watched): Promise<void>;
  /** The table that `manifest.marks` names. */
  createMarks(session: Session, manifest: Manifest): Promise<Marks>;
  copyBaseline(session: Session, table: Watched): Promise<void>;
  /** Starts the journalling. Whatever `detach` will need goes in the manifest, and is saved first. */
  attach(session: Session, manifest: Manifest, save: () => Promise<void>): Promise<void>;
  /** `detach` and `dropTables` cope with any half-done state. */
  detach(session: Session, manifest: Manifest): Promise<void>;
  dropTables(session: Session, layer: Layer): Promise<void>;
  /** A table like one of the journal's, which goes with the connection. */
  createScratch(session: Session, name: string, like: string, fill: string): Promise<void>;
  /** Journals the changes that fire no trigger. */
  collect?(logs: Logs): Promise<void>;
  /** Makes the journalled rows what `sourceOf` says. With `forget`, the journal is empty afterwards. */
  putBack(logs: Logs, sourceOf: (table: Watched) => string, forget: boolean): Promise<void>;
  /** By table: a value that is the same after a rollback, unless a write may have passed the triggers by. */
  fingerprints?(session: Session, tables: Watched[]): Promise<Map<string, string>>;
  /** At the end of a run: puts a table's rows in the order that a dump had them in. */
  reorder?(session: Session, table: Watched): Promise<void>;
}
