import { StepFailure } from '../common/errors.js';
import { ANY, type Cell } from '../model/values.js';

/** The table under a step, with its `${...}` replaced. The text methods are those of Cucumber's DataTable. */
export class Table {
  /**
   * Every row, the heading too. `${null}` is null and `${any}` is ANY.
   * @deprecated For spec-run itself. A step is given its table.
   */
  constructor(readonly cells: readonly (readonly Cell[])[]) {}

  get heading(): string[] {
    return (this.cells[0] ?? []).map(asText);
  }

  /** The rows below the heading. */
  get body(): (readonly Cell[])[] {
    return this.cells.slice(1);
  }

  raw(): string[][] {
    return this.cells.map((row) => row.map(asText));
  }

  rows(): string[][] {
    return this.raw().slice(1);
  }

  hashes(): Record<string, string>[] {
    const { heading } = this;
    return this.rows().map((row) => Object.fromEntries(heading.map((name, column) => [name, row[column] ?? ''])));
  }

  /** For a table of two columns and no heading. */
  pairs(): [string, string][] {
    return this.raw().map(([name, value, ...rest]) => {
      if (name !== undefined && value !== undefined && rest.length === 0) return [name, value];
      throw new StepFailure('This table needs two columns, a name and a value, and no heading.');
    });
  }

  rowsHash(): Record<string, string> {
    return Object.fromEntries(this.pairs());
  }
}

function asText(cell: Cell): string {
  if (cell === ANY) throw new StepFailure('${any} is only for a table of expected values.');
  return cell ?? '';
}
