import { StepFailure } from '../../common/errors.js';
import type {
  CollectionLevel,
  CollectionRows,
  Facts,
  Query,
  QuerySegment,
  ResolutionError,
} from '../../in-page/protocol.js';
import type { Since } from '../../in-page/protocol/settle.js';
import { collectionAt, describePath, elementAt, type Path } from '../../model/path.js';
import { forEveryItem, indexOfEvery, noItems } from '../actions/every-item.js';
import { nameAndPlace } from '../query/explain.js';
import { itemAt, pin } from '../query/pinning.js';
import { NotYet, notYet, type Wait } from '../query/wait.js';
import { itemsOf, presenceOf, segmentsOf, segmentsToValue, toAbsent, valueSourceOf } from '../query/wire.js';
import { doubtAbsence } from './absence.js';
import type { Expectation } from './expectations.js';
import { untilSeen } from './unseen.js';

/** Waits until the element meets the expectation, and gives its facts; none where it is rightly absent. */
export async function expectOf(wait: Wait, path: Path, expectation: Expectation): Promise<Facts | undefined> {
  const every = indexOfEvery(path);
  if (every >= 0 && indexOfEvery(path.slice(every + 1)) >= 0) {
    const last = path.findLastIndex((pathSegment) => pathSegment.kind === 'item' && pathSegment.choice.by === 'every');
    return void (await forEveryItem(wait, path.slice(0, last), (outer) =>
      expectOf(wait, [...outer, ...path.slice(last)], expectation),
    ));
  }
  if (every >= 0) return void (await expectOfEvery(wait, path, every, expectation));
  const { facts, levels } = await untilSeen<Facts, { facts?: Facts; levels: CollectionLevel[] }>(wait, {
    path,
    ...queryFor(path, 0, expectation),
    gate: expectation.negative
      ? 'closed'
      : (since, { found }) => found !== undefined && isNews(expectation, found, since),
    predicate: (found, seen) => complain(path, expectation.complaint(found)) ?? { facts: found, levels: seen.levels },
    onError: (resolutionError, seen) => {
      const verdict = verdictOnError(resolutionError, path, expectation);
      if (verdict !== true) return verdict;
      const isInEmptiness = seen.levels.every(({ identities }) => identities.length === 0);
      const doubt =
        expectation.state === 'hidden' && isInEmptiness && doubtAbsence(wait, path, resolutionError.segment, seen.url);
      return doubt || { levels: seen.levels };
    },
  });
  wait.openTab.positions.note(path, pin(path, levels));
  return facts;
}

/** The expectation did not hold before the action. */
function isNews({ takesAny, complaint }: Expectation, now: Facts, { facts: before = {} }: Since): boolean {
  if (Object.keys(before).length === 0) return false;
  const readings = 'value' in before ? undefined : now.readings;
  return takesAny ? 'value' in before : complaint({ ...now, chosen: undefined, readings, ...before }) !== undefined;
}

/** All the items are read in one look, so that none can slip past between two. */
function expectOfEvery(wait: Wait, path: Path, segment: number, expectation: Expectation): Promise<true> {
  const outer = path.slice(0, segment);
  const collection = collectionAt(outer)!;
  return untilSeen<CollectionRows, true>(wait, {
    path: outer,
    read: { kind: 'items', items: itemsOf(collection), columns: [queryFor(path, segment + 1, expectation)] },
    gate: expectation.negative
      ? 'closed'
      : ({ rows }, { found }) => rows !== undefined && rows.length === found?.rows.length,
    predicate({ rows }, { levels }) {
      const { identities } = levels.find((level) => level.segment === segment)!;
      for (const [index, [cell]] of rows.entries()) {
        const own = path.with(segment, itemAt(collection, identities, index));
        const result = cell as Facts | { resolutionError: ResolutionError };
        const resolutionError =
          'resolutionError' in result
            ? { ...result.resolutionError, segment: result.resolutionError.segment + segment + 1 }
            : undefined;
        const verdict = resolutionError
          ? (verdictOnError(resolutionError, own, expectation) ??
            notYet(() => wait.explain(resolutionError, own, { levels: [] })))
          : complain(own, expectation.complaint(result as Facts));
        if (verdict instanceof NotYet) return verdict;
      }
      return rows.length > 0 || noItems(outer);
    },
  });
}

function queryFor(path: Path, from: number, { ask, needsValue, takesGroup, state }: Expectation): Query {
  const element = elementAt(path);
  if (element && !element.locator && needsValue) {
    const parts = element.collection ? 'items' : 'elements';
    throw new StepFailure(
      `${nameAndPlace(path)} has no locator, so it has no value of its own. Name one of its ${parts}, or give it a locator.`,
    );
  }
  const segments: QuerySegment[] = (needsValue || takesGroup ? segmentsToValue : segmentsOf)(path.slice(from));
  if (element && !element.locator) segments[segments.length - 1] = { kind: 'element', locator: presenceOf(element) };
  const source = needsValue ? { ...valueSourceOf(path), text: true } : {};
  return {
    segments: state === 'hidden' ? toAbsent(segments, path) : segments,
    read: { kind: 'facts', ...source, ...ask },
  };
}

function complain(path: Path, complaint: string | undefined): NotYet | undefined {
  return complaint === undefined ? undefined : notYet(`${describePath(path)} ${complaint}`);
}

/** Only the target itself may be absent. A container that is missing proves nothing. */
function verdictOnError(
  resolutionError: ResolutionError,
  path: Path,
  { state }: Expectation,
): true | NotYet | undefined {
  if (resolutionError.segment !== path.length - 1 || !state) return undefined;
  const shown =
    resolutionError.kind === 'ambiguous'
      ? resolutionError.visible
      : resolutionError.kind === 'missing' || resolutionError.kind === 'no item'
        ? 0
        : undefined;
  if (shown === 0) return state === 'hidden' || undefined;
  const isGroup = shown !== undefined && !elementAt(path)?.locator;
  if (!isGroup) return undefined;
  return state === 'visible' || complain(path, 'should be hidden, but it is visible.');
}
