import { itemAt } from '../browsing/query/pinning.js';
import { runQuery } from '../browsing/query/run-query.js';
import type { Wait } from '../browsing/query/wait.js';
import { itemsOf, segmentsOf } from '../browsing/query/wire.js';
import type { Read } from '../in-page/protocol.js';
import type { ContainerModel } from '../model/model.js';
import { describePath, type Path } from '../model/path.js';

const MOST_LOOKS = 300;

/** What the model calls the elements at these places, or else the nearest thing around each. */
export async function modelNames(wait: Wait, places: readonly string[]): Promise<(string | undefined)[]> {
  const named: { place: string; name: string }[] = [];
  const holds = (outer: string, inner: string): boolean => `${inner} `.startsWith(`${outer} `);
  let looks = 0;
  const look = (path: Path, read: Read): ReturnType<typeof runQuery<string>> =>
    runQuery<string>(wait.openTab.tab.top, { segments: segmentsOf(path), read, wait: 0, maxWait: 0 }, wait.callTimeout);
  /** False where nothing that is sought can be inside it. */
  const note = async (path: Path): Promise<boolean> => {
    const { found: place } = looks++ < MOST_LOOKS ? await look(path, { kind: 'place' }) : { found: undefined };
    if (place) named.push({ place, name: describePath(path) });
    // The places in a frame from another site begin with its own address.
    return (
      place !== undefined && places.some((each) => holds(place, each) || each.split(' ')[0] !== place.split(' ')[0])
    );
  };
  const visit = async (container: ContainerModel, outer: Path): Promise<void> => {
    for (const element of container.elements) {
      const path: Path = [...outer, { kind: 'element', element }];
      if (element.locator && !(await note(path))) continue;
      await visit(element, path);
      const { collection } = element;
      if (!collection || collection.scroll || looks++ >= MOST_LOOKS) continue;
      const { levels } = await look(path, { kind: 'items', items: itemsOf(collection), columns: [] });
      const identities = levels.find(({ segment }) => segment === path.length)?.identities ?? [];
      for (const index of identities.keys()) {
        const item = [...path, itemAt(collection, identities, index)];
        if (await note(item)) await visit(collection, item);
      }
    }
  };
  if (wait.openTab.page) await visit(wait.openTab.page, []);
  return places.map((place) => {
    const [nearest] = named.filter((each) => holds(each.place, place)).sort((a, b) => b.place.length - a.place.length);
    return nearest && (nearest.place === place ? nearest.name : `in ${nearest.name}`);
  });
}
