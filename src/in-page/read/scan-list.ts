// Reads a virtual list by scrolling through it. Each stretch must overlap the last, so no row is skipped unseen.
import { beginPass } from '../dom/pass.js';
import { nextChange, nextTask } from '../dom/timing.js';
import { Unresolved } from '../find/errors.js';
import { identityParts, lackOfIdentity, scopeOfItem } from '../find/items.js';
import { Resolver } from '../find/resolver.js';
import { enter, type Scope } from '../find/scope.js';
import { awaitsCells, mayBeUndrawn } from '../find/undrawn-columns.js';
import type { CellResult, Items, Option, Query } from '../protocol.js';
import { Scroller } from './scroller.js';
import { SHORTEST_WAIT } from './scrolling.js';

const MOST_ROWS = 100_000;
const LONGEST_SCAN = 120_000;
/** At its ends a list gets this long to show that it has more. */
const QUIET = 120;

export interface ScannedRow {
  identity: string;
  cells: CellResult[];
  option?: Option;
  start: number;
  end: number;
}

export interface Scan {
  /** Finds the collection afresh: its container may be redrawn too. */
  locate(): Scope;
  items: Items;
  columns: Query[];
  maxWait: number;
  /** For a list of options. */
  describe?(item: Element): Option;
  /** Ends the scan early, and leaves the list where it stands. */
  enough?(rows: ScannedRow[]): boolean;
  /** The list is scrolled back even so. */
  goesBack?: boolean;
}

export async function scanList(scan: Scan): Promise<{ rows: ScannedRow[]; whole: boolean }> {
  const [first] = new Resolver().resolveLevel(scan.locate(), scan.items, 0).nodes;
  if (!first) return { rows: [], whole: true };
  const scroller = new Scroller(first);
  const before = scroller.position;
  let stay = false;
  try {
    const reader = new ListReader(scan, scroller);
    const rows = await reader.read();
    stay = reader.isCutShort && !scan.goesBack;
    return { rows, whole: !reader.isCutShort };
  } finally {
    if (!stay) scroller.scrollTo(before);
    await nextTask();
    beginPass();
  }
}

class ListReader {
  isCutShort = false;
  private rows: ScannedRow[] = [];
  private readonly began = performance.now();
  /** Where the rows and their spacers begin and end, as last seen. */
  private track = { start: 0, end: 0 };

  constructor(
    private readonly scan: Scan,
    private readonly scroller: Scroller,
  ) {}

  async read(): Promise<ScannedRow[]> {
    const { items, maxWait } = this.scan;
    this.rows = await this.firstStretch();
    while (!(this.isCutShort = this.scan.enough?.(this.rows) ?? false)) {
      // The runner allows for a long scan only where the model has told it of one.
      if (items.undeclared && performance.now() - this.began > Math.max(maxWait / 2, SHORTEST_WAIT))
        throw this.giveUp('undeclared');
      if (this.rows.length > MOST_ROWS || performance.now() - this.began > LONGEST_SCAN) throw this.giveUp('endless');
      const more = await this.nextStretch(this.rows.at(-1)!);
      if (more.length === 0) break;
      this.rows.push(...more);
    }
    return this.rows;
  }

  private async firstStretch(): Promise<ScannedRow[]> {
    await this.whenDrawn((rows) => rows);
    this.scroller.scrollTo(this.scroller.isPage ? this.track.start : 0);
    return this.whenDrawn((rows, quiet) => {
      const [first] = rows;
      const gap = first ? first.start - this.track.start : Infinity;
      const size = first ? first.end - first.start : 0;
      return (gap < size / 2 && this.track.start < size / 2) || (quiet && gap < Math.max(size, 48)) ? rows : undefined;
    });
  }

  private nextStretch(last: ScannedRow): Promise<ScannedRow[]> {
    this.scroller.scrollTo(last.start);
    return this.whenDrawn((rows, quiet) => {
      const same = rows.filter((row) => row.identity === last.identity);
      const joint = same.sort((a, b) => Math.abs(a.start - last.start) - Math.abs(b.start - last.start))[0];
      // A list that measures its rows as it draws them shifts them afterwards.
      if (!joint && quiet && rows.length > 0) this.scroller.scrollByShare(-0.25);
      if (!joint) return undefined;
      const more = rows.slice(rows.indexOf(joint) + 1);
      if (more.length === 0) this.scroller.scrollTo(joint.start);
      const atEnd = this.track.end - joint.end < Math.max(joint.end - joint.start, 48);
      return more.length > 0 || (quiet && atEnd) ? more : undefined;
    });
  }

  private async whenDrawn(
    take: (rows: ScannedRow[], quiet: boolean) => ScannedRow[] | undefined,
  ): Promise<ScannedRow[]> {
    const began = performance.now();
    await nextTask();
    for (;;) {
      const waited = performance.now() - began;
      let least = QUIET;
      try {
        const rows = this.shownRows();
        if (!rows) least = SHORTEST_WAIT;
        const taken = rows && take(rows, waited >= QUIET);
        if (taken) return taken;
      } catch (thrown) {
        // Rows that are still placeholders get their time.
        if (!(thrown instanceof Unresolved) || waited > this.scan.maxWait || mayBeUndrawn()) throw thrown;
      }
      if (waited > Math.max(this.scan.maxWait, least)) throw this.giveUp('stalled');
      await nextChange(QUIET / 4);
    }
  }

  /** Undefined while a row has yet to get its cells. */
  private shownRows(): ScannedRow[] | undefined {
    beginPass();
    const { items, columns } = this.scan;
    const resolver = new Resolver();
    const { nodes, identities } = resolver.resolveLevel(this.scan.locate(), items, 0);
    if (resolver.questions.length > 0) throw this.giveUp('stalled');
    if (nodes.some((node, index) => awaitsCells(node, identities[index] != null))) return undefined;
    if (nodes[0]) this.track = this.scroller.trackOf(nodes);
    return nodes.map((node, index) => {
      const identity = identities[index];
      if (identity == null)
        throw lackOfIdentity(identityParts(node, items, resolver.readCell), this.rows.length + index);
      const scope = scopeOfItem(node, items);
      if (items.loaded) enter(scope);
      return {
        identity,
        cells: columns.map((column) => resolver.readCell(scope, column)),
        option: this.scan.describe?.(node),
        ...this.scroller.extentOf(node),
      };
    });
  }

  private giveUp(why: 'stalled' | 'endless' | 'undeclared'): Unresolved {
    return new Unresolved({ kind: 'not rendered', seen: this.rows.length, why });
  }
}
