import type { Watched } from '../../journal/format.js';
import type { Session } from '../dialect.js';

/** Rows of the information schema. Some servers send its text as bytes; NULL becomes empty. */
export async function texts(session: Session, sql: string, parameters: unknown[] = []): Promise<string[][]> {
  return (await session.query(sql, parameters)).rows.map((row) => row.map((value) => String(value ?? '')));
}

/** Spares the server from opening the journal's many tables. */
export const THEIR_TABLES = `table_schema = DATABASE() AND table_name NOT REGEXP '^spec_run_(run|scenario)_[a-z_]+_[0-9]+$'`;

export function bareName({ sql }: Pick<Watched, 'sql'>): string {
  return sql.slice(1, -1).replaceAll('``', '`');
}

const versions = new WeakMap<Session, string>();

export async function serverVersion(session: Session): Promise<string> {
  if (!versions.has(session)) versions.set(session, String(await session.column('SELECT VERSION()')));
  return versions.get(session)!;
}
