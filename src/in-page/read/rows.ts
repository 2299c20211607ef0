import { hasDuplicate } from '../../model/text.js';
import { beginPass } from '../dom/pass.js';
import { nextChange, nextFrame } from '../dom/timing.js';
import { documentOf } from '../dom/tree.js';
import { headingsAround } from '../find/columns.js';
import { doubtChanged } from '../find/doubts.js';
import { errorIn, Unresolved } from '../find/errors.js';
import { chooseByWords } from '../find/item-words.js';
import { choose, itemsIn, scopeOfItem } from '../find/items.js';
import { Resolver } from '../find/resolver.js';
import { enter, type Scope } from '../find/scope.js';
import { mayBeUndrawn } from '../find/undrawn-columns.js';
import type {
  CellResult,
  CollectionLevel,
  CollectionRows,
  ItemSelector,
  ItemWords,
  QueryRequest,
  QuerySegment,
  Read,
} from '../protocol.js';
import { type Scan, scanList, type ScannedRow } from './scan-list.js';
import { Scroller } from './scroller.js';
import { SHORTEST_WAIT } from './scrolling.js';

/** Once a key is found, the rest of a virtual list is searched for this long for another like it. */
const LONGEST_DUPLICATE_SEARCH = 2500;
/** A row can come into view with no mutation to tell of it. */
const LONGEST_NAP = 40;
const LONGEST_PLACEHOLDER = 1000;

export function readRows(
  resolver: Resolver,
  scope: Scope,
  { items, columns }: Read & { kind: 'items' },
  segment: number,
): CollectionRows {
  const resolvedLevel = resolver.resolveLevel(scope, items, segment);
  resolver.resolvedLevels.push(resolvedLevel);
  const identity = items.identity.length === 1 ? JSON.stringify(items.identity[0]) : undefined;
  const isIdentity = columns.map((column) => JSON.stringify(column) === identity);
  const rows = resolvedLevel.nodes.map((node, index): CellResult[] => {
    const inItem = scopeOfItem(node, items);
    if (items.loaded && columns.length > 0) enter(inItem);
    const known = resolvedLevel.identities[index];
    const cells = columns.map((column, at) =>
      isIdentity[at] && known != null ? known : resolver.readCell(inItem, column),
    );
    return items.unmodelled ? cells.map((cell) => withHeadings(cell, node)) : cells;
  });
  return { rows, language: documentOf(scope.node).documentElement.lang };
}

/** With no model, a cell that is missing is mostly a heading that is misspelt. */
function withHeadings(cell: CellResult, row: Element): CellResult {
  const error = errorIn(cell);
  return error?.kind === 'missing' ? { resolutionError: { ...error, similar: headingsAround(row) } } : cell;
}

export async function readVirtualRows(
  { segments, maxWait, answers }: QueryRequest,
  { items, columns }: Read & { kind: 'items' },
): Promise<{ found: CollectionRows; level: CollectionLevel }> {
  const { rows } = await scanList({ locate: () => new Resolver(answers).follow(segments), items, columns, maxWait });
  return {
    found: { rows: rows.map((row) => row.cells), language: document.documentElement.lang },
    level: { segment: segments.length, identities: rows.map((row) => row.identity) },
  };
}

type KnownItem = Exclude<ItemSelector, { by: 'words' }>;

export interface Brought {
  /** The same segments, with each position in a virtual list replaced by the identity that stands there. */
  segments: QuerySegment[];
  /** The lists that were scanned. */
  levels: CollectionLevel[];
}

/** Scrolls each virtual list on the path until the chosen item is drawn. Fills `brought` as it goes. */
export async function bringItemsIntoView(brought: Brought, { maxWait, answers }: QueryRequest): Promise<void> {
  for (const [index, segment] of brought.segments.entries()) {
    if (segment.kind !== 'item' || !segment.items.scroll) continue;
    const { items } = segment;
    const locate = (): Scope => new Resolver(answers).follow(brought.segments.slice(0, index));
    try {
      const scan: Scan = { locate, items, columns: [], maxWait };
      const choice =
        segment.choice.by === 'words' ? await findByWords(segment.choice, scan, brought, index) : segment.choice;
      // Taking aim may have scrolled the list, and the wanted row may be among those that are placeholders just now.
      await untilRows((shown) => !shown.includes(null), scan, Math.min(maxWait, LONGEST_PLACEHOLDER), answers);
      const { nodes, identities: drawn } = new Resolver(answers).resolveLevel(locate(), items, index);
      brought.segments[index] = { ...segment, choice };
      const isDrawn = choice.by === 'identity' && !choice.duplicate && choose(drawn, choice, items) >= 0;
      if (isDrawn && (!choice.unique || isKnownUnique(choice.identity, nodes[0]!))) continue;
      const { rows, whole, isAway } = await scanFor(choice, scan, isDrawn);
      const identities = rows.map((row) => row.identity);
      const level: CollectionLevel = { segment: index, identities, partial: !whole || undefined };
      brought.levels.push(level);
      level.index = choose(identities, choice, items);
      const row = rows[level.index];
      const doubt = !isDrawn && !row && doubtChanged(choice, identities);
      if (!isDrawn && !row) throw new Unresolved(doubt ? { kind: 'doubtful', doubt } : { kind: 'no item' });
      if (!isDrawn && isAway) await scanList({ ...scan, enough: (seen) => seen.length > level.index! });
      await untilDrawn(row ? { by: 'identity', identity: row.identity } : choice, scan);
      if (choice.by === 'identity' && choice.unique)
        noteScan(row ? identities : [...identities, choice.identity], scan);
      // A search that ended short of an item in view has not told its place.
      if (row) brought.segments[index] = { ...segment, choice: { by: 'identity', identity: row.identity } };
      else brought.levels.pop();
    } catch (thrown) {
      if (thrown instanceof Unresolved) thrown.segment ??= index;
      throw thrown;
    }
  }
}

/** Any row may have the words, so the whole list is read. */
async function findByWords(words: ItemWords, scan: Scan, brought: Brought, segment: number): Promise<KnownItem> {
  const { levels, segments } = brought;
  const cases = (segments[segment] as { absent?: boolean }).absent ? [false, true] : [false];
  const columns = cases.map((anyCase) => ({ segments: [], read: { ...words, anyCase, kind: 'words' as const } }));
  const { rows } = await scanList({ ...scan, columns, goesBack: true });
  const identities = rows.map((row) => row.identity);
  levels.push({ segment, identities });
  const fits = rows.map(({ cells }) => cells[0] !== '');
  const row = rows[chooseByWords(identities, fits, itemsIn(scan.locate(), scan.items)[0])];
  const slip = !row && rows.find(({ cells }) => cells[1]);
  if (slip) throw new Unresolved({ kind: 'doubtful', doubt: { why: 'spelling', text: slip.identity } });
  if (!row) throw new Unresolved({ kind: 'no item' });
  levels.pop();
  return { by: 'identity', identity: row.identity };
}

/** With `isAway`, the list has been scrolled back to where it stood. */
async function scanFor(
  choice: KnownItem,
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
async function untilDrawn(choice: KnownItem, scan: Scan): Promise<void> {
  await nextFrame();
  beginPass();
  await untilRows((shown) => choose(shown, choice, scan.items) >= 0, scan, Math.max(scan.maxWait, SHORTEST_WAIT));
}

async function untilRows(
  fit: (identities: CollectionLevel['identities']) => boolean,
  { locate, items }: Scan,
  most: number,
  answers?: QueryRequest['answers'],
): Promise<void> {
  const end = performance.now() + most;
  while (
    !fit(new Resolver(answers).resolveLevel(locate(), items, 0).identities) &&
    !mayBeUndrawn() &&
    performance.now() < end
  ) {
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
  return scan?.length === length && scan.identities.includes(key) && !hasDuplicate(key, scan.identities);
}

function isReached(rows: ScannedRow[], choice: KnownItem): boolean {
  if (choice.by === 'position') return choice.position !== 'last' && rows.length >= choice.position;
  const wanted = choice.identity.normalize('NFC');
  return !choice.duplicate && rows.findLast((row) => row.identity === wanted) !== undefined;
}
