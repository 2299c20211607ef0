import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { StepFailure } from '../../common/errors.js';
import { ANY, type Values } from '../../model/values.js';
import { hasErrorKind, StatementFailure } from '../connection/errors.js';
import type { Session } from '../dialects/dialect.js';
import type { Column } from '../schema.js';
import { type Converted, convertToStore } from '../values/convert.js';
import { asText } from '../values/text.js';
import { havingKey, Inserter, type Ready, type Stored } from './inserter.js';
import type { Need } from './needs.js';
import { planSeed, type SeedPlan } from './order.js';
import { rowFailure, type SeedRow } from './rows.js';

const BULK_ROWS = 5000;

/** The columns of the named rows, as `alice.id`. */
export type Remembered = Map<string, string | null>;

/** Inserts all of the rows or none, and remembers the named ones in `values`. */
export async function seed(session: Session, rows: SeedRow[], values: Values): Promise<Remembered> {
  const plan = planSeed(rows);
  try {
    return await session.transaction(() => new Seeding(session, plan, values).run(false));
  } catch (error) {
    if (!hasErrorKind(error, 'foreign key')) throw error;
    // A deferred foreign key fails at the commit, with no word of the row. Go through it again to find that.
    await session.rehearse(() => new Seeding(session, plan, values).run(true));
    throw error;
  }
}

export function prepareRow(row: SeedRow, values: Values, postponed?: Map<Column, Converted>): Ready {
  const { columns, filled } = row.shape;
  let idLeftOut = false;
  const converted = columns.map((column, at) => {
    if (postponed?.has(column)) return postponed.get(column) ?? null;
    try {
      const text = row.texts[at] ?? null;
      const cell = filled || !text?.includes('${') ? text : values.cell(text);
      if (cell === ANY) throw new StepFailure('${any} is only for a table of expected values.');
      const value = convertToStore(cell, column);
      idLeftOut ||= value === null && column.automatic;
      return value;
    } catch (error) {
      throw error instanceof StepFailure ? rowFailure(row, column, error.message) : error;
    }
  });
  if (!idLeftOut) return { row, columns, values: converted };
  const kept = (_: unknown, at: number): boolean => converted[at] !== null || !columns[at]!.automatic;
  return { row, columns: columns.filter(kept), values: converted.filter(kept) };
}

class Seeding {
  private readonly inserter: Inserter;
  private readonly remembered: Remembered = new Map();
  private readonly unfinished = new Map<SeedRow, { stored: Stored; columns: Column[] }>();
  private standIns = 0;

  constructor(
    private readonly session: Session,
    private readonly plan: SeedPlan,
    private readonly values: Values,
  ) {
    this.inserter = new Inserter(session);
  }

  async run(verifyAll: boolean): Promise<Remembered> {
    const { session, plan } = this;
    const { rows: access } = session.dialect;
    const forced = [...plan.postponed].filter(([, needs]) => needs.some(({ column }) => !column.nullable));
    const unchecked = [...new Set(forced.map(([row]) => row.shape.table))];
    const endings: (() => Promise<void>)[] = [];
    try {
      if (unchecked.length > 0) endings.push(await access.relaxForeignKeys(session, unchecked));
      for (const [table, count] of plan.counts) {
        if (access.beginBulk && count >= BULK_ROWS) endings.push(await access.beginBulk(session, table, count));
      }
      await this.insertAll();
      for (const [row, { stored, columns }] of this.unfinished) await this.finish(row, stored, columns);
      for (const row of unchecked.length > 0 || verifyAll ? plan.rows : []) {
        await this.inserter.refuseDangling(prepareRow(row, this.values));
      }
    } catch (error) {
      await this.inserter.settle();
      for (const end of endings) await end().catch(() => {});
      throw error;
    }
    for (const end of endings) await end();
    return this.remembered;
  }

  private async insertAll(): Promise<void> {
    for (const row of this.plan.rows) {
      const needs = this.plan.postponed.get(row);
      const standIns = needs && this.standInsFor(needs);
      const ready = prepareRow(row, this.values, standIns);
      if (row.alias === undefined && !standIns?.size) {
        if (this.inserter.isFullFor(ready)) await this.inserter.dispatch();
        this.inserter.add(ready);
        continue;
      }
      const stored = await this.inserter.insertOne(ready);
      this.remember(row, stored);
      if (standIns?.size) this.unfinished.set(row, { stored, columns: [...standIns.keys()] });
    }
    await this.inserter.flush();
  }

  /** What a cell holds until the row that it refers to is there. A plain value that cannot be NULL stays. */
  private standInsFor(needs: Need[]): Map<Column, Converted> {
    const standIn = ({ nullable, kind }: Column): Converted =>
      nullable ? null : kind === 'uuid' ? randomUUID() : String(this.standIns++);
    const replaced = needs.filter(({ column, byName }) => column.nullable || byName);
    return new Map(replaced.map(({ column }) => [column, standIn(column)]));
  }

  private async finish(row: SeedRow, stored: Stored, columns: Column[]): Promise<void> {
    const { table } = row.shape;
    if (table.key.length === 0 || !table.key.every((name) => name in stored)) {
      throw rowFailure(
        row,
        columns[0],
        'These rows refer to each other in a circle, which needs a table with a primary key.',
      );
    }
    const ready = prepareRow(row, this.values);
    const changes = Object.fromEntries(
      columns.map((column) => [column.name, ready.values[ready.columns.indexOf(column)] ?? null]),
    );
    const assignments = Object.entries(changes).map(([name, value]) => sql`${sql.id(name)} = ${value}`);
    try {
      await this.session.run(
        sql`UPDATE ${sql.raw(table.sql)} SET ${sql.join(assignments)} WHERE ${havingKey(table, stored)}`,
      );
    } catch (error) {
      throw error instanceof StatementFailure && !hasErrorKind(error, 'deadlock')
        ? rowFailure(row, columns[0], error.message)
        : error;
    }
    this.remember(row, { ...stored, ...changes });
  }

  private remember({ alias, shape }: SeedRow, stored: Stored): void {
    for (const column of alias === undefined ? [] : shape.table.columns.filter(({ name }) => name in stored)) {
      const text = asText(stored[column.name]!, column);
      this.remembered.set(`${alias}.${column.name}`, text);
      this.values.remember(`${alias}.${column.name}`, text);
    }
  }
}
