import { hasTwin } from '../../model/text.js';
import { beginPass } from '../dom/pass.js';
import { nextChange, nextFrame } from '../dom/timing.js';
import { documentOf } from '../dom/tree.js';
import { choose, itemsIn, scopeOfItem } from '../find/items.js';
import { enter, type Scope } from '../find/scope.js';
import { Stuck } from '../find/stuck.js';
import { mayBeUndrawn } from '../find/undrawn-columns.js';
import { Walk } from '../find/walk.js';
import type { CellResult, Choice, Level, LookRequest, Read, Rows, Step } from '../protocol.js';
import { type Scan, type ScannedRow, scanList } from './scan-list.js';
import { Scroller } from './scroller.js';
import { LEAST_PATIENCE } from './scrolling.js';

/** Once a key is found, the rest of a virtual list is searched for this long for another like it. */
const LONGEST_DUPLICATE_SEARCH = 2500;
/** A row can come into view with no mutation to tell of it. */
const LONGEST_NAP = 40;
const LONGEST_PLACEHOLDER = 1000;

export function readRows(walk: Walk, scope: Scope, { items, columns }: Read & { kind: 'items' }, step: number): Rows {
  const crossing = walk.cross(scope, items, step);
  walk.crossings.push(crossing);
  const identity = items.identity.length === 1 ? JSON.stringify(items.identity[0]) : undefined;
  const isIdentity = columns.map((column) => JSON.stringify(column) === identity);
  const rows = crossing.nodes.map((node, index): CellResult[] => {
    const inItem = scopeOfItem(node, items);
    if (items.loaded && columns.length > 0) enter(inItem);
    const known = crossing.identities[index];
    return columns.map((column, at) => (isIdentity[at] && known != null ? known : walk.readCell(inItem, column)));
  });
  return { rows, language: documentOf(scope.node).documentElement.lang };
}

export async function readVirtualRows(
  { steps, patience, answers }: LookRequest,
  { items, columns }: Read & { kind: 'items' },
): Promise<{ found: Rows; level: Level }> {
  const { rows } = await scanList({ locate: () => new Walk(answers).follow(steps), items, columns, patience });
  return {
    found: { rows: rows.map((row) => row.cells), language: document.documentElement.lang },
    level: { step: steps.length, identities: rows.map((row) => row.identity) },
  };
}

export interface Brought {
  /** The same steps, with each position in a virtual list replaced by the identity that stands there. */
  steps: Step[];
  /** The lists that were scanned. */
  levels: Level[];
}

/** Scrolls each virtual list on the way until the chosen item is drawn. Fills `brought` as it goes. */
export async function bringItemsIntoView(brought: Brought, { patience, answers }: LookRequest): Promise<void> {
  for (const [index, step] of brought.steps.entries()) {
    if (step.kind !== 'item' || !step.items.scroll) continue;
    const { items, choice } = step;
    const locate = (): Scope => new Walk(answers).follow(brought.steps.slice(0, index));
    try {
      const scan: Scan = { locate, items, columns: [], patience };
      // Taking aim may have scrolled the list, and the wanted row may be among those that are placeholders just now.
      await untilRows((shown) => !shown.includes(null), scan, Math.min(patience, LONGEST_PLACEHOLDER), answers);
      const { nodes, identities: drawn } = new Walk(answers).cross(locate(), items, index);
      const isDrawn = choice.by === 'identity' && !choice.twin && choose(drawn, choice, items) >= 0;
      if (isDrawn && (!choice.unique || isKnownUnique(choice.identity, nodes[0]!))) continue;
      const { rows, whole, isAway } = await scanFor(choice, scan, isDrawn);
      const identities = rows.map((row) => row.identity);
      const level: Level = { step: index, identities, partial: !whole || undefined };
      brought.levels.push(level);
      level.index = choose(identities, choice, items);
      const row = rows[level.index];
      if (!isDrawn && !row) throw new Stuck({ kind: 'no item' });
      if (!isDrawn && isAway) await scanList({ ...scan, enough: (seen) => seen.length > level.index! });
      await untilDrawn(row ? { by: 'identity', identity: row.identity } : choice, scan);
      if (choice.by === 'identity' && choice.unique)
        noteScan(row ? identities : [...identities, choice.identity], scan);
      // A search that ended short of an item in view has not told its place.
      if (row) brought.steps[index] = { ...step, choice: { by: 'identity', identity: row.identity } };
      else brought.levels.pop();
    } catch (thrown) {
      if (thrown instanceof Stuck) thrown.step ??= index;
      throw thrown;
    }
  }
}

/** With `isAway`, the list has been scrolled back to where it stood. */
async function scanFor(
  choice: Choice,
  scan: Scan,
  isDrawn: boolean,
): Promise<{ rows: ScannedRow[]; whole: boolean; isAway: boolean }> {
  if (choice.by === 'position' || !choice.unique) {
    const scanned = await scanList({ ...scan, enough: (rows) => isReached(rows, choice) });
    return { ...scanned, isAway: scanned.whole };
  }
  let foundAt = isDrawn ? performance.now() : undefined;
  const enough = (rows: ScannedRow[]): boolean => {
    if (foundAt === undefined && isReached(rows, choice)) foundAt = performance.now();
    return foundAt !== undefined && performance.now() - foundAt > LONGEST_DUPLICATE_SEARCH;
  };
  return { ...(await scanList({ ...scan, enough, goesBack: true })), isAway: true };
}

/** A list draws in its own time, and may draw once more when the browser's scroll event comes with the next frame. */
async function untilDrawn(choice: Choice, scan: Scan): Promise<void> {
  await nextFrame();
  beginPass();
  await untilRows((shown) => choose(shown, choice, scan.items) >= 0, scan, Math.max(scan.patience, LEAST_PATIENCE));
}

async function untilRows(
  fit: (identities: Level['identities']) => boolean,
  { locate, items }: Scan,
  most: number,
  answers?: LookRequest['answers'],
): Promise<void> {
  const end = performance.now() + most;
  while (!fit(new Walk(answers).cross(locate(), items, 0).identities) && !mayBeUndrawn() && performance.now() < end) {
    await nextChange(LONGEST_NAP);
    beginPass();
  }
}

/** Scrolling a list for every look would close its editors and menus, so its keys are kept while its length is the same. */
const latestScans = new WeakMap<Element, { length: number; identities: string[] }>();

function noteScan(identities: string[], { locate, items }: Scan): void {
  const [first] = itemsIn(locate(), items);
  const scroller = first && new Scroller(first);
  if (scroller) latestScans.set(scroller.box, { length: scroller.length, identities });
}

function isKnownUnique(key: string, item: Element): boolean {
  const { box, length } = new Scroller(item);
  const scan = latestScans.get(box);
  return scan?.length === length && scan.identities.includes(key) && !hasTwin(key, scan.identities);
}

function isReached(rows: ScannedRow[], choice: Choice): boolean {
  if (choice.by === 'position') return choice.position !== 'last' && rows.length >= choice.position;
  const wanted = choice.identity.normalize('NFC');
  return !choice.twin && rows.findLast((row) => row.identity === wanted) !== undefined;
}
