// A long dropdown may draw only the options that are in view. It is then read as a virtual list.
import type { Locator } from '../../model/locator.js';
import { collapse } from '../../model/text.js';
import { holderOf } from '../dom/tree.js';
import { Unresolved } from '../find/errors.js';
import { Resolver } from '../find/resolver.js';
import { hasRoomForMore } from '../find/undrawn-rows.js';
import type { QueryRequest, Option, QuerySegment } from '../protocol.js';
import { describeOption, optionsOf } from './options.js';
import { scanList } from './scan-list.js';
import { Scroller } from './scroller.js';

/** Scrolls until the option that the last segment chooses is drawn. A position is replaced by the text that stands there. */
export async function bringOptionIntoView(segments: QuerySegment[], request: QueryRequest): Promise<void> {
  const segment = segments.at(-1);
  if (segment?.kind !== 'option' || !segment.options || 'value' in segment.choice) return;
  const { choice, options } = segment;
  const before = segments.slice(0, -1);
  const drawn = optionsOf(new Resolver(request.answers).follow(before), options, before);
  const pick = (all: Option[]): Option | undefined =>
    'position' in choice ? all[choice.position - 1] : all.find(({ text }) => text === collapse(choice.text));
  if ('text' in choice && pick(drawn.map(describeOption))) return;
  const all = await scanOptions(drawn, options, request.maxWait, (seen) => pick(seen) !== undefined);
  if (!all) return;
  const found = pick(all);
  if (!found) throw new Unresolved({ kind: 'no option', wanted: choice, offered: all.map(({ text }) => text) });
  segments[before.length] = { ...segment, choice: { text: found.text } };
}

/** Nothing where all are drawn already. */
export async function scanOptions(
  drawn: Element[],
  locator: Locator,
  maxWait: number,
  enough?: (seen: Option[]) => boolean,
): Promise<Option[] | undefined> {
  if (!hasUndrawn(drawn)) return undefined;
  const list = holderOf(drawn);
  const { rows } = await scanList({
    locate: () => ({ node: list }),
    items: { item: locator, identity: [], scroll: true, nested: [], tree: false },
    columns: [],
    describe: describeOption,
    maxWait,
    enough: enough && ((seen) => enough(seen.map((row) => row.option!))),
  });
  return rows.map((row) => row.option!);
}

function hasUndrawn(drawn: Element[]): boolean {
  if (drawn.length < 2) return false;
  const scroller = new Scroller(drawn[0]!);
  return !scroller.isPage && hasRoomForMore(drawn, scroller);
}
