import type { Dialect } from './dialect.js';
import type { EngineName } from './traits.js';

/** Only the driver that is needed is imported. */
export async function loadDialect(engine: EngineName): Promise<Dialect> {
  if (engine === 'sqlite') return (await import('./sqlite/dialect.js')).sqlite;
  if (engine === 'mysql') return (await import('./mysql/dialect.js')).mysql;
  return (await import('./postgres/dialect.js')).postgres;
}
