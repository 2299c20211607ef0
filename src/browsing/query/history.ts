import type { CollectionLevel } from '../../in-page/protocol.js';
import { collectionAt, describePath, type Path } from '../../model/path.js';
import { type Difference, differenceOf, isEmpty } from './difference.js';
import { idOf, pin } from './pinning.js';

const MOST_LOOKS_KEPT = 20;

export interface CollectionChange extends Difference {
  /** With its whole path, as a step would name it: `"extras" of "Backpack" in "lines"`. */
  collection: string;
  /** The name of its model, such as "Cart lines". */
  model: string;
  /** False where the scenario did nothing between the two looks. */
  afterAction: boolean;
  /** The line of the earlier look. */
  sinceLine: number;
}

/** When a look was taken. `actions` counts the scenario's actions until then. */
export interface SnapshotTime {
  actions: number;
  line: number;
}

export interface CollectionSnapshot extends SnapshotTime {
  identities: readonly (string | null)[];
}

/** What the collections of one page, in one tab, held each time that a step looked. */
export class History {
  private readonly looks = new Map<string, CollectionSnapshot[]>();
  /** For collections that no step has looked at: how they stood as the latest action began. */
  private readonly snapshotsBeforeAction = new Map<string, CollectionSnapshot>();

  /** How the collections on the path differ from the look before. */
  changesIn(
    path: Path,
    levels: readonly CollectionLevel[],
    now: SnapshotTime,
  ): { path: Path; change: CollectionChange }[] {
    return wholeLevels(path, levels).flatMap(({ path: to, identities }) => {
      const before = this.looks.get(idOf(to))?.at(-1);
      if (!before || isSame(before.identities, identities)) return [];
      const difference = differenceOf(before.identities, identities);
      const about = { collection: describePath(to), model: collectionAt(to)!.name, sinceLine: before.line };
      return isEmpty(difference)
        ? []
        : [{ path: to, change: { ...about, ...difference, afterAction: before.actions < now.actions } }];
    });
  }

  record(path: Path, levels: readonly CollectionLevel[], now: SnapshotTime): void {
    for (const { path: to, identities } of wholeLevels(path, levels)) {
      const looks = this.looks.get(idOf(to)) ?? [];
      const last = looks.at(-1);
      if (last?.actions === now.actions && isSame(last.identities, identities)) looks.pop();
      // The look before the latest action is kept, however many follow it.
      const oldestSpare = looks[1]?.actions === now.actions && looks[0]!.actions < now.actions ? 1 : 0;
      if (looks.length >= MOST_LOOKS_KEPT) looks.splice(oldestSpare, 1);
      this.looks.set(idOf(to), [...looks, { ...now, identities }]);
    }
  }

  isKnown(collection: Path): boolean {
    return this.looks.has(idOf(collection));
  }

  snapshotBeforeAction(collection: Path, identities: CollectionSnapshot['identities'], now: SnapshotTime): void {
    this.snapshotsBeforeAction.set(idOf(collection), { ...now, identities });
  }

  beforeLatestAction(collection: Path, now: SnapshotTime): CollectionSnapshot | undefined {
    const snapshotBeforeAction = this.snapshotsBeforeAction.get(idOf(collection));
    const look = this.looks.get(idOf(collection))?.findLast(({ actions }) => actions < now.actions);
    return (
      look ?? (snapshotBeforeAction && snapshotBeforeAction.actions < now.actions ? snapshotBeforeAction : undefined)
    );
  }

  lastLookWith(collection: Path, identity: string): CollectionSnapshot | undefined {
    return this.looks.get(idOf(collection))?.findLast(({ identities }) => identities.includes(identity));
  }
}

function wholeLevels(
  path: Path,
  levels: readonly CollectionLevel[],
): { path: Path; identities: CollectionSnapshot['identities'] }[] {
  const pinned = pin(path, levels);
  return levels
    .filter((level) => !level.partial)
    .map(({ segment, identities }) => ({ path: pinned.slice(0, segment), identities }));
}

function isSame(a: CollectionSnapshot['identities'], b: CollectionSnapshot['identities']): boolean {
  return a.length === b.length && a.every((identity, index) => identity === b[index]);
}
