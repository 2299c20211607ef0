/** Which expected row has which actual one. Pages, tables, query results and lists in JSON are all matched with it. */
export class RowMatching {
  /** For each expected row, its actual one, or -1. */
  readonly partners: number[];
  private readonly owners: number[];

  constructor(
    counts: { expected: number; actual: number },
    private readonly fits: (expected: number, actual: number) => boolean,
  ) {
    this.partners = Array<number>(counts.expected).fill(-1);
    this.owners = Array<number>(counts.actual).fill(-1);
  }

  /** The actual rows that no expected one has. */
  get spare(): number[] {
    return [...this.owners.keys()].filter((actual) => this.owners[actual] === -1);
  }

  pair(expected: number, actual: number): true {
    [this.partners[expected], this.owners[actual]] = [actual, expected];
    return true;
  }

  /** Finds the row a partner of its own. One with `${any}` may have to give way to it, and take another. */
  match(expected: number): boolean {
    const isInPlace = this.owners[expected] === -1 && this.fits(expected, expected);
    return isInPlace ? this.pair(expected, expected) : this.augment(expected, new Set());
  }

  private augment(expected: number, tried: Set<number>): boolean {
    const { owners, fits } = this;
    const free = owners.findIndex((owner, actual) => owner === -1 && fits(expected, actual));
    if (free >= 0) return this.pair(expected, free);
    const taken = [...owners.keys()].filter(
      (actual) => owners[actual] !== -1 && !tried.has(actual) && fits(expected, actual),
    );
    for (const actual of taken) tried.add(actual);
    return taken.some((actual) => this.augment(owners[actual]!, tried) && this.pair(expected, actual));
  }
}
