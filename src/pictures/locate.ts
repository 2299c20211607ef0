// Finds the elements of a picture. They are found again for each piece, since a page may draw them anew.
import type { Frame } from '../browser/browser.js';
import { indexOfEvery } from '../browsing/actions/every-item.js';
import { NO_PAGE } from '../browsing/checks/page-check.js';
import { nameAndPlace } from '../browsing/query/explain.js';
import { itemAt } from '../browsing/query/pinning.js';
import { runQuery } from '../browsing/query/run-query.js';
import { notYet, type Wait } from '../browsing/query/wait.js';
import { itemsOf, segmentsOf } from '../browsing/query/wire.js';
import { StepFailure } from '../common/errors.js';
import type { CollectionRows, Facts, Read, ResolutionError } from '../in-page/protocol.js';
import { collectionAt, type Path } from '../model/path.js';

const HANDLE: Read = { kind: 'facts', askHandle: true };

/** In one frame: the element, the frame element that leads on to it, or with no `handle` the whole page. */
export interface Located {
  frame: Frame;
  handle?: number;
}

export type Ignored = Required<Located>;

/** Waits until the element is seen. Gives the frames that lead to it, outermost first. */
export function locateSubject(wait: Wait, path: Path, gate?: 'closed'): Promise<Located[]> {
  const { top } = wait.openTab.tab;
  if (path.length === 0) return wait.poll(({ url }) => (url === 'about:blank' ? NO_PAGE : [{ frame: top }]), gate);
  return wait.until<Facts, Located[]>({
    path,
    read: HANDLE,
    gate,
    predicate: ({ visible, handle, description }, { spans }) =>
      visible
        ? spans.map(({ frame, exit }) => ({ frame, handle: exit ?? handle }))
        : notYet(`${nameAndPlace(path)} is on the page, but hidden: ${description}.`),
  });
}

/** What is not there need not be left out: the picture then shows no less than it should. */
export async function locateIgnored(wait: Wait, path: Path): Promise<Ignored[]> {
  const every = indexOfEvery(path);
  const [outer, rest] = every < 0 ? [path, []] : [path.slice(0, every), path.slice(every + 1)];
  const collection = every < 0 ? undefined : collectionAt(outer)!;
  const columns = indexOfEvery(rest) < 0 ? [{ segments: segmentsOf(rest), read: HANDLE }] : [];
  const read: Read = collection ? { kind: 'items', items: itemsOf(collection), columns } : HANDLE;
  const request = { segments: segmentsOf(outer), read, wait: 0, maxWait: wait.browserState.context.timeout };
  const seen = await runQuery<Facts & CollectionRows>(wait.openTab.tab.top, request, wait.callTimeout);
  if (seen.resolutionError) {
    if (!isMistake(seen.resolutionError)) return [];
    throw new StepFailure(wait.explain(seen.resolutionError, outer, seen));
  }
  const { frame, answers } = seen.spans.at(-1)!;
  if (!collection) return [{ frame, handle: seen.found.handle! }];
  const { identities } = seen.levels.find(({ segment }) => segment === every)!;
  const found: Ignored[] = [];
  for (const [index, [cell]] of seen.found.rows.entries()) {
    const { handle, resolutionError } = (cell ?? {}) as { handle?: number; resolutionError?: ResolutionError };
    // With `answers`, a handle may be that of another frame.
    if (handle !== undefined && !answers) found.push({ frame, handle });
    else if (!resolutionError || isMistake(resolutionError))
      found.push(...(await locateIgnored(wait, path.with(every, itemAt(collection, identities, index)))));
  }
  return found;
}

function isMistake({ kind }: ResolutionError): boolean {
  return ['ambiguous', 'bad locator', 'several items', 'duplicates', 'stranded'].includes(kind);
}
