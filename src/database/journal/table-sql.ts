import type { Dialect } from '../dialects/dialect.js';
import type { Watched } from './format.js';

/** The SQL over one watched table that is the same on every engine. */
export class TableSql {
  readonly keyed: boolean;
  /** The log's columns. A table with no key has one, which only says that it was touched. */
  readonly logColumns: string[];

  constructor(
    private readonly dialect: Dialect,
    readonly table: Watched,
  ) {
    this.keyed = table.key.length > 0;
    this.logColumns = this.keyed ? table.key.map((_, at) => `k${at}`) : ['k0'];
  }

  of(alias: string, columns = this.table.columns): string[] {
    return columns.map((column) => (alias ? `${alias}.` : '') + this.dialect.quote(column));
  }

  list(alias = '', columns = this.table.columns): string {
    return this.of(alias, columns).join(', ');
  }

  /** What the log gets for the row called `alias`. */
  keyOf(alias: string): string {
    return this.keyed ? this.list(alias, this.table.key) : '1';
  }

  get intoLog(): string {
    return `INSERT INTO ${this.table.log} (${this.logColumns.join(', ')})`;
  }

  get touchedKeys(): string {
    return `(SELECT DISTINCT ${this.logColumns.join(', ')} FROM ${this.table.log})`;
  }

  isLogged(row: string, entry: string): string {
    const terms = this.of(row, this.table.key).map((column, at) => `${entry}.k${at} = ${column}`);
    return terms.join(' AND ') || '1 = 1';
  }

  sameKey(left: string, right: string): string {
    const others = this.of(right, this.table.key);
    return this.of(left, this.table.key)
      .map((column, at) => `${column} = ${others[at]}`)
      .join(' AND ');
  }

  /** The table itself, without those that inherit from it. */
  get live(): string {
    return (this.dialect.rollback.only ?? '') + this.table.sql;
  }

  /** The touched rows, as they were and as they are. `j` is the log's entry, for a further condition. */
  get before(): string {
    return this.touchedIn(this.table.base);
  }

  get after(): string {
    return this.touchedIn(this.live);
  }

  /** Finds a row unless the table is sure to equal its baseline. It takes half as long as telling which rows differ. */
  get mayDiffer(): string {
    if (!this.keyed) return 'SELECT 1';
    const { join, same } = this.dialect.rollback;
    const alike = `${this.table.base} b ${join} ${this.live} l ON ${this.sameKey('l', 'b')} WHERE ${same(this.of('b'), this.of('l'))}`;
    const [before, now, kept] = [this.table.base, this.live, alike].map((rows) => `(SELECT count(*) FROM ${rows})`);
    return `SELECT 1 FROM (SELECT ${before} AS n) b WHERE n <> ${now} OR n <> ${kept}`;
  }

  /** Journals every row that differs from the baseline, by reading both in full. */
  get fullDiff(): string {
    const { base } = this.table;
    if (!this.keyed) return `${this.intoLog} SELECT 1 FROM (${this.differences(this.before, this.after)} LIMIT 1) d`;
    const same = this.dialect.rollback.same(this.of('b'), this.of('l'));
    return `${this.intoLog}
      SELECT ${this.keyOf('b')} FROM ${base} b
        WHERE NOT EXISTS (SELECT 1 FROM ${this.live} l WHERE ${this.sameKey('l', 'b')} AND ${same})
      UNION ALL SELECT ${this.keyOf('l')} FROM ${this.live} l
        WHERE NOT EXISTS (SELECT 1 FROM ${base} b WHERE ${this.sameKey('b', 'l')})`;
  }

  digest(alias: string, columns: string[]): string {
    const widen = (value: string, at: number): string =>
      this.table.singles?.includes(columns[at]!) ? `${value} + 0e0` : value;
    return this.dialect.rollback.digest(this.of(alias, columns).map(widen));
  }

  /** Each version of a row that two queries hold unequally often: `n` is how many more of it the second has. */
  differences(before: string, after: string, columns = this.table.columns, identity = columns): string {
    const sides = `${this.digest('r', identity)} AS id, ${this.digest('r', columns)} AS content`;
    return `SELECT id, sum(side) AS n FROM (
        SELECT ${sides}, -1 AS side FROM (${before}) r UNION ALL SELECT ${sides}, 1 AS side FROM (${after}) r
      ) s GROUP BY id, content HAVING sum(side) <> 0`;
  }

  private touchedIn(source: string): string {
    if (!this.keyed) return `SELECT ${this.list('r')} FROM ${source} r`;
    const { join } = this.dialect.rollback;
    return `SELECT ${this.list('r')} FROM ${this.touchedKeys} j ${join} ${source} r ON ${this.isLogged('r', 'j')}`;
  }
}
