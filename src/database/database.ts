import type { Cell } from '../model/values.js';
import type { Rows } from './checks/expected.js';
import type { ResultForPage } from './checks/result-checks.js';
import type { AnyKysely } from './connection/kysely.js';
import type { Violation } from './dialects/driver.js';

/** One database. Each `should` waits as a browser step does. */
export interface OneDatabase {
  /** On the scenario's own connections. BIGINT, DECIMAL, dates and JSON are never made a number or a Date. */
  readonly kysely: AnyKysely;
  table(name: string): DatabaseTable;
  /** Runs one statement or several. Each `${name}` is sent as a bound value. */
  run(sql: string): Promise<void>;
  /** Like `run`, and keeps the last statement's rows as the `result`. */
  query(sql: string): Promise<void>;
}

/** `this.database` in a step: the default database, and what covers all of them. */
export interface Database extends OneDatabase {
  /** One of those under `databases` in the settings. With no name, it is the default one. */
  named(name?: string): OneDatabase;
  /** Loads a dataset and those that it includes, unless they are there already. */
  load(dataset: string): Promise<void>;
  /** Of the latest query, in whichever database. */
  readonly result: QueryResult;
  saveCheckpoint(name: string): Promise<void>;
  /** To a checkpoint, or to the start of the scenario. */
  rollBack(checkpoint?: string): Promise<void>;
  /** `changes` has the heading `table`, `added`, `changed`, `removed`. A table that it does not list is unchanged. */
  changesShouldBe(changes: Rows, sinceCheckpoint?: string): Promise<void>;
}

export interface DatabaseTable {
  add(rows: Rows): Promise<void>;
  shouldHaveRows(count: number): Promise<void>;
  shouldInclude(rows: Rows): Promise<void>;
  shouldNotInclude(rows: Rows): Promise<void>;
  /** These rows and no others, in any order. */
  shouldShow(rows: Rows): Promise<void>;
  shouldRefuse(rows: Rows, violation: Violation): Promise<void>;
}

export interface QueryResult {
  /** Of a result with one row and one column. */
  value(): string | null;
  shouldBe(value: Cell): Promise<void>;
  /** The order counts where the query has an ORDER BY, unless it is `any`. */
  shouldShow(rows: Rows, options?: { order: 'any' }): Promise<void>;
  /** @deprecated For the step `should match the result`. Run that with `this.runStep`. */
  forPage(): ResultForPage;
}
