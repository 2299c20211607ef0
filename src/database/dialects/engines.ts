import { mysqlTraits } from './mysql/traits.js';
import { postgresTraits } from './postgres/traits.js';
import { sqliteTraits } from './sqlite/traits.js';
import type { EngineName, Traits } from './traits.js';

export const ENGINES: Record<EngineName, Traits> = {
  sqlite: sqliteTraits,
  mysql: mysqlTraits,
  postgres: postgresTraits,
};

/** Its groups are the scheme, and the driver that SQLAlchemy names after it. */
export const SCHEME = /^\s*(?:jdbc:)?(\w+)(?:\+(\w+))?:/i;

export function engineOf(url: string): EngineName | undefined {
  const scheme = SCHEME.exec(url)?.[1]?.toLowerCase() ?? '';
  return Object.values(ENGINES).find(({ schemes }) => schemes.includes(scheme))?.name;
}

/** For reading SQL where the address may be missing or wrong, which has been reported. */
export function engineOrDefault(url: string): EngineName {
  return engineOf(url) ?? 'sqlite';
}
