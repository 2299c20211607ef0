// What a connection needs of its engine's driver.
import type { Dialect as KyselyDialect } from 'kysely';
import type { Typed } from '../schema.js';

/** BIGINT, DECIMAL, dates and JSON arrive as text or as a bigint, never as a number or a Date. */
export type SqlValue = string | number | bigint | boolean | Buffer | null;

export interface StatementResult {
  columns: Typed[];
  rows: SqlValue[][];
  affected?: number;
  insertId?: bigint;
}

export type Violation = 'unique' | 'foreign key' | 'check' | 'not null';

export type ErrorKind =
  | Violation
  | 'deadlock'
  | 'locked'
  | 'too slow'
  | 'read only'
  | 'denied'
  | 'hidden rows'
  | 'no such database'
  | 'unreachable'
  | 'other';

export interface Diagnosis {
  errorKind: ErrorKind;
  message: string;
  /** Where the usual advice for this kind of error would mislead. */
  advice?: string;
}

/** In milliseconds. */
export interface TimeLimits {
  lock: number;
  statement: number;
}

export interface DriverConnection {
  /** It has gathered enough that a new one should take its place. */
  readonly isStale?: boolean;
  /** Runs one statement. Once it has more than `most` rows it may stop fetching. */
  query(sql: string, parameters: readonly unknown[], most?: number): Promise<StatementResult>;
  /** Runs a `COPY ... FROM stdin`. */
  copyIn?(sql: string, rows: string): Promise<void>;
  limit(limits: TimeLimits): Promise<void>;
  /** Never throws, and never waits for the server. */
  close(): Promise<void>;
}

/** An `admin` installs the journal and rolls back; a `reader` cannot write. */
export type Role = 'admin' | 'writer' | 'reader';

export interface DatabaseDriver<Session> {
  kysely: Omit<KyselyDialect, 'createDriver'>;
  /** The statement that starts a transaction which will write. */
  begin: string;
  diagnose(error: unknown): Diagnosis;
  /** The other connections that may hold the lock which `session` could not get, a line each. */
  lockHolders(session: Session): Promise<string[]>;
}
