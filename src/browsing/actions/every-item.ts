import type { CollectionRows } from '../../in-page/protocol.js';
import { collectionAt, describePath, type Path } from '../../model/path.js';
import { collectionAndPlace } from '../query/explain-item.js';
import { chosenAt, pin } from '../query/pinning.js';
import { notYet, type NotYet, type Wait } from '../query/wait.js';
import { itemsOf } from '../query/wire.js';

export function indexOfEvery(path: Path): number {
  return path.findIndex((pathSegment) => pathSegment.kind === 'item' && pathSegment.choice.by === 'every');
}

export function noItems(collection: Path): NotYet {
  return notYet(`${collectionAndPlace(collection)} has no items, so "every item" names none.`);
}

/** Runs `work` once for each item that is there now, following each by its identity as the collection changes. */
export async function forEveryItem(wait: Wait, path: Path, work: (path: Path) => Promise<unknown>): Promise<void> {
  const segment = indexOfEvery(path);
  if (segment < 0) return void (await work(path));
  const outer = path.slice(0, segment);
  const collection = collectionAt(outer)!;
  const items = await wait.until<CollectionRows, Path[]>({
    path: outer,
    read: { kind: 'items', items: itemsOf(collection), columns: [] },
    gate: 'closed',
    predicate: (_, { levels }) => {
      const { identities } = levels.find((level) => level.segment === segment)!;
      const untold = identities.indexOf(null);
      if (untold >= 0)
        return notYet(() =>
          wait.explain(
            { kind: 'no identity', segment, index: untold, part: 0, cause: { kind: 'missing', segment } },
            outer,
            {
              levels,
            },
          ),
        );
      const pinned = pin(outer, levels);
      const paths = identities.map((_, index): Path => [
        ...pinned,
        { kind: 'item', collection, choice: chosenAt(identities, index) },
      ]);
      return paths.length > 0 ? paths : noItems(outer);
    },
  });
  for (const [done, item] of items.entries()) {
    wait.restart();
    await forEveryItem(wait, [...item, ...path.slice(segment + 1)], work).catch((error: unknown) => {
      if (error instanceof Error)
        error.message = `After ${done} of the ${items.length} items in ${describePath(outer)}:\n${error.message}`;
      throw error;
    });
  }
}
