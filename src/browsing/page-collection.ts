import { StepFailure } from '../common/errors.js';
import { quote, suggest } from '../common/wording.js';
import { collectionAt, describePath, type Path } from '../model/path.js';
import { SORT_FORMATS } from '../model/sort-formats.js';
import type { Target, TargetSegment } from '../model/target.js';
import type { Cell } from '../model/values.js';
import { forEveryItem, indexOfEvery } from './actions/every-item.js';
import type { BrowserState } from './browser-state.js';
import type { ChangeListener } from './changes.js';
import {
  type CountBound,
  expectChange,
  expectCount,
  expectKey,
  expectNoRows,
  expectSorted,
  expectTable,
  untilContents,
} from './checks/collection-check.js';
import type { Direction } from './checks/sorting.js';
import type { CellFit, Order } from './checks/table-match.js';
import { PageElement } from './page-element.js';
import { idOf } from './query/pinning.js';
import { Wait } from './query/wait.js';

/** A heading of element names, and the rows under it. A step's Table is one. */
export interface ExpectedRows {
  heading: readonly string[];
  body: readonly (readonly Cell[])[];
}

/** A map or a list. Each reading of it is one look at the page, whatever its size. */
export class PageCollection {
  /** @internal */
  constructor(
    private readonly browserState: BrowserState,
    readonly target: Target,
  ) {}

  /** By key, or by position from 1. */
  item(which: string | number): PageElement {
    const segment: TargetSegment =
      typeof which === 'string' ? { kind: 'name', text: which } : { kind: 'position', position: which };
    return new PageElement(this.browserState, { segments: [...this.target.segments, segment] });
  }

  /** The values of these elements, for each item as it stands now. */
  async rows<Name extends string>(...elements: Name[]): Promise<Record<Name, string>[]> {
    const wait = await Wait.start(this.browserState);
    const rows = await untilContents(wait, this.single(), elements, (contents) => contents.rows);
    return rows.map(
      (cells) => Object.fromEntries(elements.map((name, column) => [name, cells[column]])) as Record<Name, string>,
    );
  }

  /** For the rest of the scenario, hears of each change that a step finds in this collection. */
  onChange(listener: ChangeListener): void {
    const path = this.path();
    const isSame = (other: Path): boolean =>
      other.length === path.length &&
      path.every(
        (pathSegment, segment) =>
          (pathSegment.kind === 'item' && /every|position/.test(pathSegment.choice.by)) ||
          idOf([pathSegment]) === idOf([other[segment]!]),
      );
    this.browserState.changes.listen(
      (change, changed) => isSame(changed) && collectionAt(changed) === collectionAt(path) && listener(change),
    );
  }

  /** How many items it has, once the page has answered. */
  async count(): Promise<number> {
    const wait = await Wait.start(this.browserState);
    return untilContents(wait, this.single(), [], ({ identities }) => identities.length, 'never');
  }

  shouldHaveCount(count: number, bound?: CountBound): Promise<void> {
    return this.check((wait, path) => expectCount(wait, path, count, bound));
  }

  shouldInclude(key: string, { not = false } = {}): Promise<void> {
    return this.check((wait, path) => expectKey(wait, path, key, !not));
  }

  /** `fits` takes the place of comparing a cell's text. */
  shouldShow(
    { heading, body }: ExpectedRows,
    { order = 'same', fits }: { order?: Order; fits?: CellFit } = {},
  ): Promise<void> {
    return this.check((wait, path) => expectTable(wait, path, { heading, expected: body, order, fits }));
  }

  shouldShowNoneOf({ heading, body }: ExpectedRows): Promise<void> {
    return this.check((wait, path) => expectNoRows(wait, path, { heading, expected: body }));
  }

  /** `format` is needed only where the values can be read in two ways. */
  async shouldBeSorted(element: string, direction: Direction, format?: string): Promise<void> {
    const known = SORT_FORMATS.find((name) => name === format);
    if (format !== undefined && !known)
      throw new StepFailure(
        `Values cannot be read as ${quote(format)}. ${suggest(format, SORT_FORMATS, 'They can as')}`,
      );
    await this.check((wait, path) => expectSorted(wait, path, element, direction, known));
  }

  /** Since the look before the latest action. */
  shouldHave(how: 'gained' | 'lost', key: string): Promise<void> {
    return this.check((wait, path) => expectChange(wait, path, key, how));
  }

  private async check(work: (wait: Wait, path: Path) => Promise<unknown>): Promise<void> {
    const wait = await Wait.start(this.browserState);
    await forEveryItem(wait, this.path(), (path) => work(wait, path));
  }

  private single(): Path {
    const path = this.path();
    if (indexOfEvery(path) >= 0) throw new StepFailure(`${describePath(path)} names several collections. Name one.`);
    return path;
  }

  private path(): Path {
    const path = this.browserState.bind(this.target);
    if (!collectionAt(path)) throw new StepFailure(`${describePath(path)} is not a collection, so it has no items.`);
    return path;
  }
}
