import { chunks } from '../../common/chunks.js';
import type { StatementResult } from '../dialects/driver.js';
import type { Counters, Watched } from './format.js';

/** Well within what each engine allows in one SELECT. */
const QUERIES_AT_ONCE = 200;

/** In a wide schema, these say where to look, so that a rollback need not look at every table. */
export interface Marks {
  /** The numbers of the tables that have been written to since this was last asked. */
  take(): Promise<number[]>;
  /** The counters that may differ from the baseline's, given the tables `written` since; nothing if any may. */
  movedCounters(baseline: Counters, written: Watched[]): Promise<string[] | undefined>;
  /** Is called once those have been set back. */
  restored?(): void;
}

interface Queryable {
  depth: number;
  query(sql: string): Promise<StatementResult>;
}

/** A journal's logs, and which of them may hold entries. Without `marks`, any may. */
export class LogsOf<Session extends Queryable> {
  /** The tables that have been marked since the last rollback to the baseline. */
  readonly written = new Set<Watched>();
  private readonly marked = new Set<Watched>();
  private readonly byNumber: Map<number, Watched>;
  /** A mark must come and go with its entry, which that of a table without transactions would not. */
  private readonly unmarkable: Watched[];

  constructor(
    readonly session: Session,
    readonly tables: Watched[],
    readonly marks?: Marks,
  ) {
    this.byNumber = new Map(tables.map((table) => [table.number, table]));
    this.unmarkable = tables.filter((table) => table.nonTransactional);
  }

  /** For entries that no trigger makes. */
  mark(table: Watched): void {
    this.marked.add(table);
    this.written.add(table);
  }

  async candidates(): Promise<Watched[]> {
    if (!this.marks) return this.tables;
    for (const number of await this.marks.take()) this.mark(this.byNumber.get(number)!);
    for (const table of this.unmarkable) this.mark(table);
    return [...this.marked].sort((a, b) => a.number - b.number);
  }

  /** The tables whose log has an entry that meets the condition. */
  async having(condition: string): Promise<Watched[]> {
    return this.where(await this.candidates(), ({ log }) => `SELECT 1 FROM ${log} WHERE ${condition}`);
  }

  async touched(): Promise<Watched[]> {
    const touched = await this.having('1 = 1');
    // Inside a transaction, a log that is empty may yet get its entries back.
    if (this.session.depth > 0) return touched;
    for (const table of this.marked) if (!touched.includes(table)) this.marked.delete(table);
    return touched;
  }

  /** Those of `tables` for which `queryOf` finds a row, in few round trips. */
  async where(tables: Watched[], queryOf: (table: Watched) => string): Promise<Watched[]> {
    const found: Watched[] = [];
    for (const some of chunks(tables, QUERIES_AT_ONCE)) {
      const { rows } = await this.session.query(
        `SELECT ${some.map((table) => `EXISTS (${queryOf(table)})`).join(', ')}`,
      );
      found.push(...some.filter((_, at) => Number(rows[0]![at]) === 1));
    }
    return found;
  }
}
