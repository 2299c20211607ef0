// What is known of an engine without its driver, so that `spec-run check` can use it.
export type EngineName = 'sqlite' | 'mysql' | 'postgres';

export interface Traits {
  name: EngineName;
  /** What its addresses may begin with. */
  schemes: string[];
  /** For advice: an address that gives each worker a database. */
  workerAddress: string;
  /** A database is a file, which the application may create or replace. */
  isFile: boolean;
  /** Only one transaction can write at a time. */
  hasOneWriter: boolean;
  /** Regular expressions. A `name` is a quoted identifier, a `body` is that of a routine, and `rows` follow a COPY. */
  tokens: { rows?: string; comment: string; string: string; name: string; body?: string };
  /** In every quoted text, and not only in those marked for it. */
  hasBackslashEscapes: boolean;
  /** A bound text is never taken for a number, unless it is compared with a numeric column. */
  needsBoundIntegers: boolean;
  /** A line that dumps hold for the client, not for the server. Its group is a new delimiter. */
  clientDirective: RegExp;
  /** The opening words of statements that commit by the way, where a change of schema cannot be rolled back. */
  implicitCommit?: RegExp;
}

export const BLOCK_COMMENT = String.raw`[^]*?(?:\*/|$)`;
export const PSQL_DIRECTIVE = /\\(?:un)?restrict .*/y;

/** A text in which the mark is doubled. */
export const quoted = (mark: string): string => `${mark}[^${mark}]*(?:${mark}${mark}[^${mark}]*)*${mark}?`;
/** A text in which the mark is doubled, or stands after a backslash. */
export const escaped = (mark: string): string =>
  `${mark}[^${mark}\\\\]*(?:(?:\\\\[^]|${mark}${mark})[^${mark}\\\\]*)*${mark}?`;
