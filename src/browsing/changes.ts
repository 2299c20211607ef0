import { StepFailure } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import type { CollectionLevel } from '../in-page/protocol.js';
import { collectionAt, type Path } from '../model/path.js';
import type { OpenTab } from './open-tab.js';
import { describeDifference } from './query/difference.js';
import { collectionAndPlace, nowHolds } from './query/explain-item.js';
import type { CollectionChange, SnapshotTime } from './query/history.js';

export type ChangeListener = (change: CollectionChange) => unknown;

/** Notices how collections change from look to look, and tells the report and whoever listens. */
export class Changes {
  private actions = 0;
  private readonly listeners: ((change: CollectionChange, path: Path) => unknown)[] = [];
  private readonly untold: { path: Path; change: CollectionChange }[] = [];

  constructor(private readonly context: ScenarioContext) {}

  get now(): SnapshotTime {
    return { actions: this.actions, line: this.context.line };
  }

  noteAction(): void {
    this.actions++;
  }

  listen(listener: (change: CollectionChange, path: Path) => unknown): void {
    this.listeners.push(listener);
  }

  forbidUnexpected(openTab: OpenTab, path: Path, levels: readonly CollectionLevel[]): void {
    const strict = levels.filter(({ segment }) => collectionAt(path.slice(0, segment))?.onChange === 'fail');
    if (strict.length === 0) return;
    const found = openTab.history
      .changesIn(path, levels, this.now)
      .find(({ path: to, change }) => !change.afterAction && collectionAt(to)!.onChange === 'fail');
    if (!found) return;
    this.record(openTab, path, levels);
    const { identities } = levels.find(({ segment }) => segment === found.path.length)!;
    const lines = [
      `${collectionAndPlace(found.path)} changed, though the scenario did nothing, and it has "onChange: fail".`,
      `Since line ${found.change.sinceLine}: ${describeDifference(found.change)}.`,
      nowHolds(found.path, identities),
    ];
    throw new StepFailure(lines.join('\n'));
  }

  record(openTab: OpenTab, path: Path, levels: readonly CollectionLevel[]): void {
    if (levels.length === 0) return;
    for (const found of openTab.history.changesIn(path, levels, this.now)) {
      const { collection, afterAction, sinceLine } = found.change;
      const how = afterAction ? 'changed' : 'changed by itself';
      const note = `${collection} ${how} since line ${sinceLine}: ${describeDifference(found.change)}.`;
      this.context.attach(note, 'text/plain', 'Collection changed');
      this.untold.push(found);
    }
    openTab.history.record(path, levels, this.now);
  }

  /** Listeners are called once the step is over, so that they may use the page themselves. */
  async tellListeners(): Promise<void> {
    for (const { change, path } of this.untold.splice(0)) {
      for (const listener of this.listeners) await listener(change, path);
    }
  }
}
