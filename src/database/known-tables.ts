import type { Session } from './dialects/dialect.js';
import { findNamed, type TableInfo } from './schema.js';

/** The catalog, read once and again only when it may have changed. */
export class KnownTables {
  private tables: TableInfo[] | undefined;

  /** It is read afresh if it lacks a `wanted` table, which the application may have made since. */
  async all(session: Session, wanted: readonly string[] = []): Promise<TableInfo[]> {
    if (wanted.some((name) => !findNamed(this.tables ?? [], name))) this.forget();
    return (this.tables ??= await session.dialect.catalog.tables(session));
  }

  forget(): void {
    this.tables = undefined;
  }
}
