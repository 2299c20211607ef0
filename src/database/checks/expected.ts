import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { Cell } from '../../model/values.js';
import { RowMatching } from '../../values/matching.js';
import type { Session } from '../dialects/dialect.js';
import type { SqlValue } from '../dialects/driver.js';
import { MOST_ROWS } from '../limits.js';
import { columnNamed, type Typed } from '../schema.js';
import { at } from '../seed/rows.js';
import { type Matcher, matcherFor } from '../values/compare.js';
import { asText } from '../values/text.js';
import type { Mismatch } from './eventually.js';
import { listRows } from './grid.js';
import { NativeColumn } from './native-column.js';

/** The table under a step. */
export interface Rows {
  readonly heading: string[];
  readonly body: readonly (readonly Cell[])[];
}

export function tooManyRows(what: string, advice: string): StepFailure {
  return new StepFailure(
    `${what} more than ${MOST_ROWS.toLocaleString('en')} rows, which is the most that spec-run fetches. ${advice}`,
  );
}

/** Rows that are looked for, compared by the types of their columns. */
export class Expected<C extends Typed = Typed> {
  readonly columns: C[];
  readonly heading: string[];
  readonly rows: Rows['body'];
  /** By place: the columns that the engine compares. */
  readonly native = new Map<number, NativeColumn>();
  private readonly matchers: Matcher[][];

  constructor({ heading, body }: Rows, known: readonly C[], owner: string) {
    if (body.length > MOST_ROWS) throw tooManyRows('This step lists', 'Check a count or a sum instead.');
    this.columns = heading.map((name) => columnNamed(known, name, owner));
    this.heading = this.columns.map(({ name }) => name);
    this.rows = body;
    this.matchers = body.map((cells, row) =>
      this.columns.map((column, place) =>
        at(`Row ${row + 1}, column ${quote(column.name)}`, () => matcherFor(cells[place] ?? null, column)),
      ),
    );
  }

  /** Fails for a cell that is no value of a type which only the engine knows. */
  async consult(session: Session): Promise<this> {
    for (const [place, column] of this.columns.entries()) {
      const comparison = await session.dialect.rows.nativeComparison?.(session, column);
      const cells = this.rows.map((row) => row[place] ?? null);
      if (comparison) this.native.set(place, await NativeColumn.of(session, comparison, column, cells));
    }
    return this;
  }

  /** Call with rows that have been fetched, before they are compared. `only` is the one row that they will be tried on. */
  async meet(actual: SqlValue[][], only?: number): Promise<void> {
    const texts = this.native.size > 0 ? this.asTexts(actual) : [];
    for (const [place, native] of this.native)
      await native.meet(
        texts.flatMap((row) => row[place] ?? []),
        only,
      );
  }

  fits(row: number, actual: SqlValue[]): boolean {
    return this.matchers[row]!.every((matches, place) => {
      const value = actual[place] ?? null;
      return matches(value) || this.native.get(place)?.equals(row, asText(value, this.columns[place]));
    });
  }

  asTexts(actual: SqlValue[][]): (string | null)[][] {
    return actual.map((row) => this.columns.map((column, place) => asText(row[place] ?? null, column)));
  }

  /** Gives as many expected rows as possible an actual row of their own. */
  pairWith(actual: SqlValue[][]): { missing: (readonly Cell[])[]; spare: SqlValue[][] } {
    const matching = new RowMatching({ expected: this.rows.length, actual: actual.length }, (row, place) =>
      this.fits(row, actual[place]!),
    );
    const missing = this.rows.filter((_, row) => !matching.match(row));
    return { missing, spare: matching.spare.map((place) => actual[place]!) };
  }

  /** Whether `actual` is these rows and no others, in any order. */
  differencesFrom(actual: SqlValue[][], lead: string): Mismatch {
    const { missing, spare } = this.pairWith(actual);
    if (missing.length + spare.length === 0) return undefined;
    return [
      lead,
      ...listRows('Missing:', this.heading, missing),
      ...listRows('Not expected:', this.heading, this.asTexts(spare)),
    ];
  }
}
