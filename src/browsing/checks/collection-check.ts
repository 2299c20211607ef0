import { StepFailure } from '../../common/errors.js';
import { plural, quote, quoteAll } from '../../common/wording.js';
import type { CollectionLevel, CollectionRows, Facts, ResolutionError } from '../../in-page/protocol.js';
import { bindTarget, choiceByKey, collectionAt, describePath, elementAt, type Path } from '../../model/path.js';
import { toTarget } from '../../model/target.js';
import { collapse } from '../../model/text.js';
import type { Cell } from '../../model/values.js';
import { describeDifference, differenceOf, hasChangedBy } from '../query/difference.js';
import { collectionAndPlace, nowHolds } from '../query/explain-item.js';
import { itemAt, pin } from '../query/pinning.js';
import { NotYet, notYet, type Wait } from '../query/wait.js';
import { identityElements, itemsOf, segmentsOf, toAbsent, valueQuery } from '../query/wire.js';
import { doubtAbsence } from './absence.js';
import { HOLDS, type Relation } from './comparing.js';
import { type Direction, faultInOrder, type SortFormat } from './sorting.js';
import { describeRows, describeTableDifference, rowText } from './table-diff.js';
import { type CellFit, type Order, rowFits, tableFits } from './table-match.js';
import { untilSeen } from './unseen.js';

export interface Contents {
  /** The collection, with the items around it pinned. */
  path: Path;
  identities: CollectionLevel['identities'];
  rows: string[][];
  language: string;
}

/** Whether the collection, in which the rows `changed` have changed since the action, shows the answer to it. */
type IsNews = (changed: number[], now: Omit<Contents, 'path'>) => boolean;

/** Reads the whole collection in one look, as often as it takes for `predicate` to be content. */
export async function untilContents<Result>(
  wait: Wait,
  path: Path,
  heading: readonly string[],
  predicate: (contents: Contents) => Result | NotYet,
  isNews: IsNews | 'never' = (changed) => changed.length > 0,
): Promise<Result> {
  const collection = collectionAt(path)!;
  const columns = heading.map((name) =>
    bindTarget(toTarget(name), { container: collection, remembered: () => undefined }),
  );
  const isOptional = (column: Path): boolean =>
    column.some((pathSegment) => pathSegment.kind === 'element' && pathSegment.element.optional);
  const consider = (contents: Contents, levels: CollectionLevel[]): Result | NotYet => {
    const result = predicate(contents);
    if (!(result instanceof NotYet)) wait.openTab.positions.note(path, pin(path, levels));
    return result;
  };
  return untilSeen<CollectionRows, Result>(wait, {
    path,
    read: {
      kind: 'items',
      items: itemsOf(collection),
      columns: columns.map((column) => valueQuery(column, isOptional(column))),
    },
    gate:
      isNews === 'never'
        ? 'closed'
        : ({ rows: changed }, { found, levels }) =>
            changed !== undefined &&
            found!.rows.every((cells) => cells.every((cell) => typeof cell === 'string')) &&
            isNews(changed, {
              identities: levels.at(-1)!.identities,
              rows: found!.rows as string[][],
              language: found!.language,
            }),
    predicate({ rows, language }, { levels, url }) {
      const doubt = rows.length === 0 && doubtAbsence(wait, path, path.length, url);
      if (doubt) return doubt;
      const { identities } = levels.find((level) => level.segment === path.length)!;
      const index = rows.findIndex((cells) => cells.some((cell) => typeof cell !== 'string'));
      if (index < 0)
        return consider({ path: pin(path, levels), identities, rows: rows as string[][], language }, levels);
      const column = rows[index]!.findIndex((cell) => typeof cell !== 'string');
      const { resolutionError } = rows[index]![column] as { resolutionError: ResolutionError };
      const cell: Path = [...path, itemAt(collection, identities, index), ...columns[column]!];
      const hint =
        resolutionError.kind === 'missing' && !collection.unmodelled
          ? '\nIf some items have no such element, mark it "optional: true".'
          : '';
      return notYet(
        () =>
          wait.explain({ ...resolutionError, segment: resolutionError.segment + path.length + 1 }, cell, {
            levels: [],
          }) + hint,
      );
    },
    onError(resolutionError, { levels, url }) {
      if (!isLeftOut(path, resolutionError)) return undefined;
      const nothing = { path: pin(path, levels), identities: [], rows: [], language: '' };
      return doubtAbsence(wait, path, resolutionError.segment, url) ?? consider(nothing, levels);
    },
  });
}

/** The page may leave out the container of an `optional` collection, which is then empty. */
function isLeftOut(collection: Path, { kind, segment }: ResolutionError): boolean {
  return kind === 'missing' && segment === collection.length - 1 && elementAt(collection)!.optional;
}

export type CountBound = 'exactly' | Exclude<Relation, 'the amount'>;

export function expectCount(wait: Wait, path: Path, count: number, bound: CountBound = 'exactly'): Promise<true> {
  const fits = (length: number): boolean => HOLDS[bound === 'exactly' ? 'the amount' : bound](length - count);
  // A row that is only drawn again, say with "Removing…" in it, changes no count.
  const hasGrown: IsNews = (changed) => {
    const before = wait.openTab.history.beforeLatestAction(path, wait.browserState.changes.now)?.identities.length;
    return changed.length > 0 && before !== undefined && before <= count && !fits(before);
  };
  const wanted = `${bound === 'exactly' ? '' : `${bound.replace('less', 'fewer')} `}${plural(count, 'item')}`;
  return untilContents(
    wait,
    path,
    [],
    ({ identities }) => {
      const lead = `${collectionAndPlace(path)} should have ${wanted}, but has ${identities.length}.`;
      return (
        fits(identities.length) ||
        notYet(() => (identities.length > 0 ? `${lead}\n${nowHolds(path, identities)}` : lead))
      );
    },
    fits(0) ? 'never' : hasGrown,
  );
}

export async function expectKey(wait: Wait, path: Path, key: string, present: boolean): Promise<void> {
  const collection = collectionAt(path)!;
  const choice = choiceByKey(collection, key);
  if (!choice) {
    throw new StepFailure(
      `${collectionAndPlace(path)} is a list: it has no key. Check it with a table, as in: ${describePath(path)} should include:`,
    );
  }
  const item: Path = [...path, { kind: 'item', collection, choice }];
  const isThere = (levels: CollectionLevel[]): NotYet =>
    notYet(
      () =>
        `${collectionAndPlace(path)} should not include ${quote(key)}, but it does.\n${nowHolds(path, levels.at(-1)?.identities ?? [], key)}`,
    );
  const levels = await untilSeen<Facts, CollectionLevel[]>(wait, {
    path: item,
    segments: present ? undefined : toAbsent(segmentsOf(item), item),
    read: { kind: 'facts' },
    gate: present ? () => false : 'closed',
    predicate: (_, seen) => (present ? seen.levels : isThere(seen.levels)),
    onError(resolutionError, { levels, url }) {
      const own = resolutionError.segment === path.length ? resolutionError.kind : undefined;
      if (present) return undefined;
      if (own === 'duplicates' || own === 'several items') return isThere(levels);
      if (own !== 'no item' && !isLeftOut(path, resolutionError)) return undefined;
      const hasOthers = levels.some(({ identities }) => identities.length > 0);
      return (!hasOthers && doubtAbsence(wait, path, resolutionError.segment, url)) || levels;
    },
  });
  wait.openTab.positions.note(item, pin(item, levels));
}

export interface TableExpectation {
  heading: readonly string[];
  expected: readonly (readonly Cell[])[];
  order: Order;
  fits?: CellFit;
}

export function expectTable(wait: Wait, path: Path, table: TableExpectation): Promise<true> {
  const { heading, expected, order, fits } = table;
  const fitsIn = (language: string): CellFit | undefined =>
    fits && ((shown, cell, column) => fits(shown, cell, column, language));
  if (order === 'subset' && expected.length === 0)
    throw new StepFailure('The table has a heading and no rows, so it checks nothing.');
  const needsChanged: IsNews = (changed, { rows, language }) =>
    changed.length > 0 &&
    !tableFits(
      expected,
      rows.filter((_, index) => !changed.includes(index)),
      order,
      fitsIn(language),
    );
  return untilContents(
    wait,
    path,
    heading,
    ({ rows, identities, language, path: pinned }) => {
      if (!tableFits(expected, rows, order, fitsIn(language))) {
        const lead = `${collectionAndPlace(path)} does not ${order === 'subset' ? 'include' : 'show'} these rows.`;
        return notYet(() => `${lead}\n${describeTableDifference({ ...table, fits: fitsIn(language), shown: rows })}`);
      }
      if (order === 'same') wait.openTab.positions.noteAll(pinned, identities);
      return true;
    },
    expected.length === 0 ? 'never' : needsChanged,
  );
}

export function expectNoRows(
  wait: Wait,
  path: Path,
  { heading, expected }: Pick<TableExpectation, 'heading' | 'expected'>,
): Promise<true> {
  if (expected.length === 0) throw new StepFailure('The table has a heading and no rows, so it checks nothing.');
  return untilContents(
    wait,
    path,
    heading,
    ({ rows }) => {
      const index = rows.findIndex((cells) => expected.some((unwanted) => rowFits(cells, unwanted)));
      const lead = `${collectionAndPlace(path)} should not include ${rowText(rows[index] ?? [])}, but that is item ${index + 1}.`;
      return index < 0 || notYet(() => [lead, ...describeRows(heading, rows, new Set([index]))].join('\n'));
    },
    'never',
  );
}

export function expectSorted(
  wait: Wait,
  path: Path,
  column: string,
  direction: Direction,
  format?: SortFormat,
): Promise<true> {
  return untilContents(wait, path, [column], ({ rows, language }) => {
    const values = rows.map(([value]) => value!);
    const lead = `${collectionAndPlace(path)} should be sorted by ${quote(column)} ${direction}.`;
    if (values.length === 0) return notYet(`${lead}\nIt has no items, so it shows no order.`);
    const fault = faultInOrder(values, direction, language, format);
    return fault === undefined || notYet(`${lead}\n${fault}\nIt shows: ${quoteAll(values)}.`);
  });
}

export function expectChange(wait: Wait, path: Path, key: string, how: 'gained' | 'lost'): Promise<true> {
  const collection = collectionAt(path)!;
  return untilContents(
    wait,
    path,
    [],
    ({ identities, path: pinned }) => {
      const before = wait.openTab.history.beforeLatestAction(pinned, wait.browserState.changes.now);
      if (!before) {
        const fix = `Check it before the action too, as in: ${describePath(path)} should have 3 items.`;
        throw new StepFailure(
          `${collectionAndPlace(path)} was not looked at before the latest action, so what it has ${how} is not known.\n${fix}`,
        );
      }
      const difference = differenceOf(before.identities, identities);
      const changed = difference[how === 'gained' ? 'added' : 'removed'];
      // An item that cannot be told might be the one in question.
      const isSure = !(how === 'lost' ? identities : before.identities).includes(null);
      const hasChanged = collection.unmodelled
        ? hasChangedBy(difference, how, collapse(key))
        : changed.includes(key) || changed.includes(collapse(key));
      if (isSure && hasChanged) return true;
      const hint =
        identityElements(collection).length === 0 && !collection.unmodelled
          ? ['Its items go by their whole text, since it has no "key:" or "identity:".']
          : [];
      const doubt = isSure ? [] : ['Some of its items have no key, so it cannot be said for sure.'];
      const lines = [
        `${collectionAndPlace(path)} should have ${how} ${quote(key)}.`,
        `Since line ${before.line}: ${describeDifference(difference)}.`,
      ];
      return notYet(() => [...lines, nowHolds(path, identities, key), ...doubt, ...hint].join('\n'));
    },
    how === 'lost' ? 'never' : () => true,
  );
}
