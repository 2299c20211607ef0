import { sql } from 'kysely';
import { hasErrorKind, StatementFailure } from '../connection/errors.js';
import { asRecords } from '../connection/session.js';
import type { Session } from '../dialects/dialect.js';
import type { StatementResult, SqlValue } from '../dialects/driver.js';
import type { Column, ForeignKey, TableInfo } from '../schema.js';
import type { Converted } from '../values/convert.js';
import { showValue } from '../values/text.js';
import { rowFailure, type SeedRow } from './rows.js';

/** Keeps one statement well under MySQL's packet size. */
const BATCH_BYTES = 1_000_000;

/** A row with its values converted. */
export interface Ready {
  row: SeedRow;
  columns: Column[];
  values: Converted[];
}

export type Stored = Record<string, SqlValue>;

/** Sends rows in batches, inside the caller's transaction. A failure names the row and the column. */
export class Inserter {
  private batch: Ready[] = [];
  private bytes = 0;
  private placeholders: { count: number; columns: Column[]; sql: string } | undefined;
  private sending: Promise<void> = Promise.resolve();

  constructor(private readonly session: Session) {}

  /** Whether the batch must be sent before this row can join one. */
  isFullFor({ columns }: Ready): boolean {
    const { batch } = this;
    const current = batch[0]?.columns;
    if (!current) return false;
    const alike =
      current === columns ||
      (current.length === columns.length && current.every((column, at) => column === columns[at]));
    return (
      !alike ||
      columns.length === 0 ||
      this.bytes > BATCH_BYTES ||
      (batch.length + 1) * columns.length > this.session.dialect.batchSize
    );
  }

  add(ready: Ready): void {
    this.batch.push(ready);
    for (const value of ready.values) this.bytes += value?.length ?? 0;
  }

  /** Starts on the batch, and returns before it is done: the next one is prepared meanwhile. */
  async dispatch(): Promise<void> {
    const { batch } = this;
    [this.batch, this.bytes] = [[], 0];
    await this.sending;
    if (batch.length === 0) return;
    await this.session.begin();
    this.sending = this.send(batch);
    this.sending.catch(() => {});
    // Lets the statement leave before this thread gets busy again.
    await new Promise((resolve) => setImmediate(resolve));
  }

  async flush(): Promise<void> {
    await this.dispatch();
    await this.sending;
  }

  /** After a failure elsewhere: waits until the connection is free. */
  async settle(): Promise<void> {
    await this.sending.catch(() => {});
  }

  /** Gives the row as the database has it, with its id and its defaults. */
  async insertOne(written: Ready): Promise<Stored> {
    await this.flush();
    const { table } = written.row.shape;
    const returning = await this.session.dialect.rows.canReturn(this.session, table);
    const ready = returning ? written : await this.withIds(written);
    const result = await this.alone(ready, returning ? ' RETURNING *' : '');
    await this.advanceCounter(ready);
    if (result.rows.length > 0) return asRecords(result)[0]!;
    const given: Stored = Object.fromEntries(ready.columns.map(({ name }, at) => [name, ready.values[at] ?? null]));
    const automatic = table.columns.find((column) => column.automatic);
    if (automatic && result.insertId !== undefined) given[automatic.name] ??= String(result.insertId);
    if (table.key.length === 0 || !table.key.every((name) => name in given)) return given;
    return (
      asRecords(await this.session.run(sql`SELECT * FROM ${sql.raw(table.sql)} WHERE ${havingKey(table, given)}`))[0] ??
      given
    );
  }

  insert(rows: Ready[], ending = ''): Promise<StatementResult> {
    const { quote, rows: access } = this.session.dialect;
    const { columns, row } = rows[0]!;
    const parameters: Converted[] = [];
    for (const { values } of rows) for (const value of values) parameters.push(value);
    const names = columns.map(({ name }) => quote(name)).join(', ');
    const content =
      columns.length > 0
        ? `(${names})${access.insertModifier} VALUES ${this.tuples(rows.length, columns)}`
        : access.defaultRow;
    return this.session.query(`INSERT INTO ${row.shape.table.sql} ${content}${ending}`, parameters);
  }

  /** The first of the row's foreign keys that points at nothing. */
  async danglingKey({ row, columns, values }: Ready): Promise<ForeignKey | undefined> {
    for (const key of row.shape.table.foreignKeys) {
      const given = key.columns.map((name) => values[columns.findIndex((column) => column.name === name)] ?? null);
      if (given.includes(null)) continue;
      const terms = key.parentColumns.map((name, at) => sql`${sql.id(name)} = ${given[at]}`);
      const { rows } = await this.session.run(
        sql`SELECT 1 FROM ${sql.raw(key.parent)} WHERE ${sql.join(terms, sql` AND `)} LIMIT 1`,
      );
      if (rows.length === 0) return key;
    }
    return undefined;
  }

  async refuseDangling(ready: Ready): Promise<void> {
    const key = await this.danglingKey(ready);
    if (!key) return;
    const at = ready.columns.findIndex(({ name }) => name === key.columns[0]);
    const cause = `The foreign key points at nothing: ${key.parent} has no row whose ${key.parentColumns[0]} is ${showValue(ready.values[at])}.`;
    throw rowFailure(ready.row, ready.columns[at], cause);
  }

  private async withIds({ row, columns, values }: Ready): Promise<Ready> {
    const { takeId } = this.session.dialect.rows;
    const ready = { row, columns: [...columns], values: [...values] };
    for (const column of row.shape.table.columns) {
      if (!takeId || !column.automatic || columns.includes(column)) continue;
      ready.columns.push(column);
      ready.values.push(await takeId(this.session, column));
    }
    return ready;
  }

  /** Most batches are the same size as the one before. */
  private tuples(count: number, columns: Column[]): string {
    if (this.placeholders?.count !== count || this.placeholders.columns !== columns) {
      const { placeholder, rows } = this.session.dialect;
      const { writable = (_: Column, sql: string): string => sql } = rows;
      const tuple = (_: unknown, row: number): string =>
        `(${columns.map((column, at) => writable(column, placeholder(row * columns.length + at + 1)))})`;
      this.placeholders = { count, columns, sql: Array.from({ length: count }, tuple).join() };
    }
    return this.placeholders.sql;
  }

  private async send(batch: Ready[]): Promise<void> {
    try {
      await this.insert(batch);
      await this.session.commit();
    } catch (error) {
      await this.session.rollBack();
      if (!isAboutData(error)) throw error;
      // The engine does not say which row it was.
      for (const ready of batch) await this.alone(ready);
    }
    await this.advanceCounter(batch[0]!);
  }

  private async alone(ready: Ready, ending = ''): Promise<StatementResult> {
    try {
      return await this.session.transaction(() => this.insert([ready], ending));
    } catch (error) {
      if (!isAboutData(error)) throw error;
      if (error.errorKind === 'foreign key') await this.refuseDangling(ready);
      throw rowFailure(
        ready.row,
        blamedColumn(ready, error) ?? (await this.checkedColumn(ready, error)),
        error.message,
      );
    }
  }

  /** The one column that a failed check is about, where the engine gives only the check's name. */
  private async checkedColumn({ row }: Ready, failure: StatementFailure): Promise<Column | undefined> {
    if (failure.errorKind !== 'check') return undefined;
    const { quote, rows } = this.session.dialect;
    const clause = await rows.refusedColumns(this.session, row.shape.table, failure);
    const named = row.shape.table.columns.filter(({ name }) => clause?.includes(quote(name)));
    return named.length === 1 ? named[0] : undefined;
  }

  private async advanceCounter({ row, columns }: Ready): Promise<void> {
    for (const column of columns) {
      if (column.sequence) await this.session.dialect.rows.advanceCounter?.(this.session, row.shape.table, column);
    }
  }
}

export function havingKey(table: TableInfo, stored: Stored): ReturnType<typeof sql> {
  return sql.join(
    table.key.map((name) => sql`${sql.id(name)} = ${stored[name]}`),
    sql` AND `,
  );
}

function isAboutData(error: unknown): error is StatementFailure {
  return error instanceof StatementFailure && !hasErrorKind(error, 'deadlock', 'locked', 'too slow');
}

/** The column that the engine's message names, or whose value it quotes. */
function blamedColumn({ row, columns, values }: Ready, { reason }: StatementFailure): Column | undefined {
  const { table } = row.shape;
  const said = reason.replace(/^The database says: |Failing row contains[^]*/g, '');
  const spots = (name: string): number => {
    const literal = name.replace(/[^\p{L}\d]/gu, (sign) => (/[$()*+.?[\\\]^{|}/]/.test(sign) ? `\\${sign}` : sign));
    return said.search(new RegExp(`(?<=["'\`(.]|: )${literal}(?![\\p{L}\\d_.])|(?<=_)${literal}(?=_check)`, 'u'));
  };
  const named = table.columns.filter(({ name }) => spots(name) >= 0).sort((a, b) => spots(a.name) - spots(b.name));
  return (
    named[0] ??
    columns.find(
      (_, at) =>
        typeof values[at] === 'string' &&
        [`"${values[at]}"`, `'${values[at]}'`].some((quoted) => said.includes(quoted)),
    )
  );
}
