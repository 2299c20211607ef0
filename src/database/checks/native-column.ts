import { quote } from '../../common/wording.js';
import { ANY, type Cell } from '../../model/values.js';
import { hasErrorKind, StatementFailure } from '../connection/errors.js';
import type { NativeComparison, Session } from '../dialects/dialect.js';
import type { Typed } from '../schema.js';
import { BadValue } from '../values/bad-value.js';
import { convert } from '../values/convert.js';
import { showValue } from '../values/text.js';

/** The expected cells of a column whose type only the engine knows, and the stored values that it says they equal. */
export class NativeColumn {
  private readonly equal = new Map<string, Set<string>>();

  private constructor(
    private readonly session: Session,
    readonly comparison: NativeComparison,
    /** By row. It has nothing for NULL and `${any}`. */
    readonly values: (string | undefined)[],
  ) {}

  static async of(session: Session, comparison: NativeComparison, column: Typed, cells: Cell[]): Promise<NativeColumn> {
    const values = cells.map((cell) => (cell === ANY ? undefined : (convert(cell, column)?.toString() ?? undefined)));
    const native = new NativeColumn(session, comparison, values);
    if (!(await native.refusalOf(native.distinct()))) return native;
    // The engine does not say which it was.
    for (const [row, value] of values.entries()) {
      const refusal = value !== undefined && (await native.refusalOf([value]));
      if (!refusal) continue;
      const cause = `${showValue(cells[row])} is not a value of the type ${comparison.type}. ${refusal}`;
      throw new BadValue(`Row ${row + 1}, column ${quote(column.name)}:\n${cause}`);
    }
    return native;
  }

  async meet(actual: string[], only?: number): Promise<void> {
    const expected = only === undefined ? this.distinct() : [this.values[only] ?? []].flat();
    if (actual.length === 0 || expected.length === 0) return;
    const found = await this.comparison.equalsOf(expected, [...new Set(actual)]);
    expected.forEach((value, at) => this.equal.set(value, new Set([...(this.equal.get(value) ?? []), ...found[at]!])));
  }

  equals(row: number, actual: string | null): boolean {
    const value = this.values[row];
    return value !== undefined && actual !== null && this.equal.get(value)?.has(actual) === true;
  }

  private distinct(): string[] {
    return [...new Set(this.values.filter((value) => value !== undefined))];
  }

  private async refusalOf(values: string[]): Promise<string | undefined> {
    try {
      if (values.length > 0) await this.session.rehearse(() => this.comparison.equalsOf(values, values));
      return undefined;
    } catch (error) {
      if (error instanceof BadValue) return error.message;
      if (error instanceof StatementFailure && hasErrorKind(error, 'other', 'check', 'not null')) return error.reason;
      throw error;
    }
  }
}
