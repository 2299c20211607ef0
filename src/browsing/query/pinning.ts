// A position means whichever item stands there. Pinning turns it into that very item, wherever it goes next.
import type { CollectionLevel } from '../../in-page/protocol.js';
import type { CollectionModel } from '../../model/model.js';
import { nameKey } from '../../model/names.js';
import type { PathSegment, ItemChoice, Path } from '../../model/path.js';
import { hasDuplicate } from '../../model/text.js';
import { identityElements } from './wire.js';

type Identities = readonly (string | null)[];

export function chosenAt(among: Identities, index: number): ItemChoice {
  return { by: 'identity', identity: among[index] ?? '', index, among };
}

/** An item as a message should name it: by its key where it has one, and otherwise by its position. */
export function itemAt(collection: CollectionModel, among: Identities, index: number): PathSegment {
  const hasKey = collection.key.length > 0 && among[index] !== null;
  return {
    kind: 'item',
    collection,
    choice: hasKey ? chosenAt(among, index) : { by: 'position', position: index + 1 },
  };
}

/** The path with each item that the look reached fixed to its identity. */
export function pin(path: Path, levels: readonly CollectionLevel[]): Path {
  return path.map((pathSegment, segment) => {
    const level = levels.find((found) => found.segment === segment);
    if (
      pathSegment.kind !== 'item' ||
      pathSegment.choice.by === 'identity' ||
      level?.index === undefined ||
      level.index < 0
    )
      return pathSegment;
    return { ...pathSegment, choice: chosenAt(level.identities, level.index) };
  });
}

/** Equal for two paths that lead to the same thing. */
export function idOf(path: Path): string {
  return JSON.stringify(path.map(hopId));
}

function hopId(pathSegment: PathSegment): unknown {
  if (pathSegment.kind === 'element') return nameKey(pathSegment.element.name);
  const { choice } = pathSegment;
  if (choice.by === 'key') return [choice.key];
  if (choice.by !== 'identity') return choice;
  return hasDuplicate(choice.identity, choice.among) ? [choice.identity, choice.index] : [choice.identity];
}

/** Carries over to `path` the identities that an action on `acted` has changed. */
export function renameIn(path: Path, acted: Path, renamed: Record<number, string>, provisional = false): Path {
  return path.map((pathSegment, segment) => {
    const name = renamed[segment];
    if (name === undefined || pathSegment.kind !== 'item' || pathSegment.choice.by !== 'identity') return pathSegment;
    if (idOf(path.slice(0, segment + 1)) !== idOf(acted.slice(0, segment + 1))) return pathSegment;
    const { choice } = pathSegment;
    // An item's whole text may go back to what it was, once the pointer leaves it.
    if (provisional || identityElements(pathSegment.collection).length === 0) {
      return { ...pathSegment, choice: { ...choice, renamedTo: choice.among.includes(name) ? undefined : name } };
    }
    return { ...pathSegment, choice: chosenAt(choice.among.with(choice.index, name), choice.index) };
  });
}

/** The items that checks have named by position since the latest action. */
export class CheckedPositions {
  private items = new Map<string, Path>();
  private lists = new Map<string, Identities>();

  /** `pinned` is `path` as the check found it. */
  note(path: Path, pinned: Path): void {
    path.forEach((pathSegment, segment) => {
      const found = pinned[segment];
      if (
        pathSegment.kind !== 'item' ||
        pathSegment.choice.by !== 'position' ||
        found?.kind !== 'item' ||
        found.choice.by !== 'identity'
      )
        return;
      const { index, among } = found.choice;
      const isLast =
        pathSegment.choice.position === 'last' || (index === among.length - 1 && !pathSegment.collection.scroll);
      for (const position of isLast ? [index + 1, 'last'] : [index + 1]) {
        this.items.set(`${idOf(pinned.slice(0, segment))}${position}`, pinned.slice(0, segment + 1));
      }
    });
  }

  /** A table in order checks every position. */
  noteAll(collection: Path, identities: Identities): void {
    const id = idOf(collection);
    for (const key of this.items.keys()) if (key.startsWith(id)) this.items.delete(key);
    this.lists.set(id, identities);
  }

  apply(path: Path): Path {
    return path.reduce<Path>((outer, pathSegment) => {
      if (pathSegment.kind !== 'item' || pathSegment.choice.by !== 'position') return [...outer, pathSegment];
      const { position } = pathSegment.choice;
      const among = this.lists.get(idOf(outer)) ?? [];
      const index = position === 'last' ? among.length - 1 : position - 1;
      const inTable: PathSegment =
        among[index] == null ? pathSegment : { ...pathSegment, choice: chosenAt(among, index) };
      return [...outer, this.items.get(`${idOf(outer)}${position}`)?.at(-1) ?? inTable];
    }, []);
  }

  rename(acted: Path, renamed: Record<number, string>): void {
    for (const [key, path] of this.items) this.items.set(key, renameIn(path, acted, renamed));
  }
}
