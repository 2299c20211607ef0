// Everything in which the engines differ.
import type { RawBuilder } from 'kysely';
import type { Address } from '../address.js';
import type { SessionOf } from '../connection/session.js';
import type { Counters, Manifest, Watched } from '../journal/format.js';
import type { Layer } from '../own-names.js';
import type { Column, TableInfo } from '../schema.js';
import type { DriverConnection, Role, DatabaseDriver } from './driver.js';
import type { Traits } from './traits.js';

export type Session = SessionOf<Dialect>;

export interface Dialect extends Traits, DatabaseDriver<Session> {
  quote(name: string): string;
  placeholder(position: number): string;
  /** How many values to bind to one INSERT. */
  batchSize: number;
  /** The statement that starts a transaction which cannot write. */
  beginReading: string;
  /** Where statements can commit by the way: a transaction in which they fail instead. */
  uncommittable?(): { begin: string; rollBack: string[] };
  /** Undoes those settings of a dump that would hide the table of migrations. */
  migrationReset?: string;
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
  /** The id counters, but for those of the `ignored` tables. */
  counters(session: Session, ignored: string[]): Promise<Counters>;
  /** `cautious`: rows may have been added since, so never go below the ids that are in use. */
  setCounters(session: Session, counters: Counters, cautious: boolean): Promise<void>;
}

export interface RowAccess {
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
  hasManifests(session: Session): Promise<boolean>;
  createManifests(session: Session): Promise<void>;
  dropManifests(session: Session): Promise<void>;
  /** Adds what only this engine knows to the plan for these tables. */
  plan(session: Session, tables: Watched[], all: TableInfo[]): Promise<Watched[]>;
  createLog(session: Session, table: Watched): Promise<void>;
  copyBaseline(session: Session, table: Watched): Promise<void>;
  /** Starts the journalling. Whatever `detach` will need goes in the manifest, and is saved first. */
  attach(session: Session, manifest: Manifest, save: () => Promise<void>): Promise<void>;
  /** `detach` and `dropTables` cope with any half-done state. */
  detach(session: Session, manifest: Manifest): Promise<void>;
  dropTables(session: Session, layer: Layer): Promise<void>;
  /** A table like one of the journal's, which goes with the connection. */
  createScratch(session: Session, name: string, like: string, fill: string): Promise<void>;
  /** Journals the changes that fire no trigger. */
  collect?(session: Session, tables: Watched[]): Promise<void>;
  /** Makes the journalled rows what `sourceOf` says. With `forget`, the journal is empty afterwards. */
  putBack(session: Session, tables: Watched[], sourceOf: (table: Watched) => string, forget: boolean): Promise<void>;
  /** At the end of a run: puts a table's rows in the order that a dump had them in. */
  reorder?(session: Session, table: Watched): Promise<void>;
}
