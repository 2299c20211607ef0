import type { Watched } from './format.js';
import type { Journal, JournalSnapshot } from './journal.js';

/** Moments within a scenario. Each keeps the rows that had been touched by then, in tables that go with the connection. */
export class Checkpoints {
  private readonly scratch: string[] = [];

  constructor(private readonly journal: Journal) {}

  async save(): Promise<JournalSnapshot> {
    const { journal } = this;
    const sources = new Map<string, string>();
    for (const table of await journal.touched()) sources.set(table.sql, await this.keep(table));
    return {
      sourceOf: (table) => sources.get(table.sql) ?? journal.baseline.sourceOf(table),
      counters: await journal.counters(),
    };
  }

  async clear(): Promise<void> {
    await this.journal.session.each(this.scratch.splice(0).map((name) => `DROP TABLE IF EXISTS ${name}`));
  }

  private async keep(table: Watched): Promise<string> {
    const sql = this.journal.sqlOf(table);
    const logColumns = sql.logColumns.join(', ');
    const keys =
      sql.keyed && (await this.copy(table.log, `(${logColumns}) SELECT ${logColumns} FROM ${sql.touchedKeys} j`));
    // Through the keys just copied, so that a write in between cannot put a row on both sides.
    const touched = keys ? sql.after.replace(sql.touchedKeys, () => keys) : sql.after;
    const kept = `SELECT ${sql.list()} FROM ${await this.copy(table.base, `(${sql.list()}) ${touched}`)}`;
    if (!keys) return kept;
    const sameEntry = sql.logColumns.map((column) => `j.${column} = c.${column}`).join(' AND ');
    return `${sql.before} WHERE NOT EXISTS (SELECT 1 FROM ${keys} c WHERE ${sameEntry}) UNION ALL ${kept}`;
  }

  private async copy(like: string, fill: string): Promise<string> {
    const { session } = this.journal;
    const name = `spec_run_checkpoint_${this.scratch.length}`;
    this.scratch.push(name);
    await session.dialect.rollback.createScratch(session, name, like, `INSERT INTO ${name} ${fill}`);
    return name;
  }
}
