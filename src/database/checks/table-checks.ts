import { type RawBuilder, sql } from 'kysely';
import { StepFailure } from '../../common/errors.js';
import { plural, quote } from '../../common/wording.js';
import { ANY } from '../../model/values.js';
import type { Session } from '../dialects/dialect.js';
import type { SqlValue } from '../dialects/driver.js';
import { MOST_ROWS, ROWS_SHOWN } from '../limits.js';
import { type Column, groupBy, type TableInfo } from '../schema.js';
import { bytesMeant } from '../values/compare.js';
import { convert } from '../values/convert.js';
import type { Mismatch } from './eventually.js';
import { Expected, type Rows, tooManyRows } from './expected.js';
import { listRows } from './grid.js';
import { seeingAll } from './hidden-rows.js';

const NARROW_DOWN = 'Name a column that tells the rows apart, or count them in a query.';

/** One look at a table. The engine narrows the rows down; what fits is decided here, alike for every engine. */
export class TableLook {
  private readonly label: string;

  constructor(
    private readonly session: Session,
    private readonly table: TableInfo,
  ) {
    this.label = `The ${quote(table.name)} table`;
  }

  async hasRows(wanted: number): Promise<Mismatch> {
    const count = Number(
      await seeingAll(this.session, () => this.session.column(`SELECT count(*) FROM ${this.table.sql}`)),
    );
    return count === wanted ? undefined : [`${this.label} has ${plural(count, 'row')}, not ${wanted}.`];
  }

  async includes(rows: Rows): Promise<Mismatch> {
    const expected = await this.expect(rows, true);
    // Two expected rows may find the same actual one, which then counts once.
    const candidates = new Map<string, SqlValue[][]>();
    for (const row of expected.rows.keys()) {
      const found = groupBy(await this.fitting(expected, row, expected.rows.length), (values) =>
        JSON.stringify(expected.asTexts([values])),
      );
      for (const [text, alike] of found)
        if (alike.length > (candidates.get(text)?.length ?? 0)) candidates.set(text, alike);
    }
    const actual = [...candidates.values()].flat();
    await expected.meet(actual);
    const { missing } = expected.pairWith(actual);
    if (missing.length === 0) return undefined;
    const lead = `${this.label} does not include ${missing.length === 1 ? 'this row' : 'these rows'}:`;
    return [
      ...listRows(lead, expected.heading, missing),
      ...(await this.nearest(expected, expected.rows.indexOf(missing[0]!))),
    ];
  }

  async excludes(rows: Rows): Promise<Mismatch> {
    const expected = await this.expect(rows, true);
    const found: SqlValue[][] = [];
    await seeingAll(this.session, async () => {
      for (const row of expected.rows.keys()) found.push(...(await this.fitting(expected, row, 1)));
    });
    if (found.length === 0) refuseInexact(expected);
    return found.length === 0
      ? undefined
      : listRows(`${this.label} includes what it should not:`, expected.heading, expected.asTexts(found));
  }

  async shows(rows: Rows): Promise<Mismatch> {
    const expected = await this.expect(rows, false);
    const most = expected.rows.length + ROWS_SHOWN;
    const actual = await seeingAll(this.session, () => this.select(expected, [], most + 1, this.byKey()));
    await expected.meet(actual);
    if (actual.length <= most) return expected.differencesFrom(actual, `${this.label} does not show these rows.`);
    const count = (await this.hasRows(expected.rows.length)) ?? [`${this.label} is changing.`];
    return [...count, 'To look for some of its rows, write "should include".'];
  }

  private expect(rows: Rows, needsRows: boolean): Promise<Expected<Column>> {
    if (needsRows && rows.body.length === 0) throw new StepFailure('The table has a heading, but no rows to look for.');
    return new Expected(rows, this.table.columns, this.label).consult(this.session);
  }

  /** Up to `enough` rows that fit one of the expected. Few are fetched, unless the engine's filter proves too wide. */
  private async fitting(expected: Expected<Column>, row: number, enough: number): Promise<SqlValue[][]> {
    const conditions = this.conditions(expected, row);
    for (const most of [Math.min(enough + ROWS_SHOWN, MOST_ROWS), MOST_ROWS]) {
      const fetched = await this.select(expected, conditions, most + 1);
      await expected.meet(fetched, row);
      const fitting = fetched.filter((values) => expected.fits(row, values));
      if (fitting.length >= enough || fetched.length <= most) return fitting.slice(0, enough);
    }
    throw tooManyRows(`Looking for row ${row + 1} in ${quote(this.table.name)} means reading`, NARROW_DOWN);
  }

  private conditions({ columns, rows, native }: Expected<Column>, row: number): RawBuilder<unknown>[] {
    return columns.flatMap((column, place) => {
      const cell = rows[row]![place] ?? null;
      if (cell === ANY || (cell?.trim() === '' && column.kind === 'untyped')) return [];
      const value = convert(cell, column);
      if (value === null) return sql`${sql.id(column.name)} IS NULL`;
      if (native.has(place)) return native.get(place)!.comparison.narrow(String(value));
      if (column.kind === 'binary') {
        const either = bytesMeant(cell!).map((bytes) => this.session.dialect.rows.narrow(column, bytes));
        return either.includes(undefined) ? [] : sql`(${sql.join(either, sql` OR `)})`;
      }
      return this.session.dialect.rows.narrow(column, value) ?? [];
    });
  }

  private async nearest(expected: Expected<Column>, row: number): Promise<string[]> {
    const points = this.conditions(expected, row).map((condition) => sql`CASE WHEN ${condition} THEN 1 ELSE 0 END`);
    const order = points.length > 0 ? sql`ORDER BY ${sql.join(points, sql` + `)} DESC` : sql``;
    const rows = await this.select(expected, [], 5, order);
    return rows.length > 0
      ? listRows('The nearest that it has:', expected.heading, expected.asTexts(rows))
      : ['It is empty.'];
  }

  private byKey(): RawBuilder<unknown> {
    const { key } = this.table;
    return key.length > 0 ? sql`ORDER BY ${sql.join(key.map((name) => sql`t.${sql.id(name)}`))}` : sql``;
  }

  private async select(
    { columns }: Expected<Column>,
    conditions: RawBuilder<unknown>[],
    most: number,
    order = sql``,
  ): Promise<SqlValue[][]> {
    const selected = sql.raw(columns.map(this.session.dialect.rows.readable).join(', '));
    const where = conditions.length > 0 ? sql`WHERE ${sql.join(conditions, sql` AND `)}` : sql``;
    return (
      await this.session.run(
        sql`SELECT ${selected} FROM ${sql.raw(this.table.sql)} t ${where} ${order} LIMIT ${sql.lit(most)}`,
      )
    ).rows;
  }
}

/** That no row is spelled like this one proves nothing, where one value has many spellings. */
function refuseInexact({ native, columns }: Expected<Column>): void {
  for (const [place, { comparison, values }] of native) {
    if (comparison.isExact || values.every((value) => value === undefined)) continue;
    throw new StepFailure(
      `The column ${quote(columns[place]!.name)} has the type ${comparison.type}, whose values the database cannot compare. ` +
        'So it cannot be told that this row is absent. Name other columns, or use a query.',
    );
  }
}
