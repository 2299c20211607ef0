import { collapse, KEY_JOINT } from '../../model/text.js';
import { partedText } from '../dom/phrases.js';
import { surveyText } from '../dom/plain-text.js';
import { isShown } from '../dom/stand-in.js';
import { renderedText, wholeText } from '../dom/text.js';
import { closest, holderOf, holds, isFrame, parentOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { CellResult, Items, ItemSelector, Query } from '../protocol.js';
import { Scroller } from '../read/scroller.js';
import { noteMatches } from '../matches.js';
import { isBanner } from './columns.js';
import { errorIn, Unresolved } from './errors.js';
import { locateAll } from './locate.js';
import { inDrawnOrder, inShownOrder } from './order.js';
import { restingKey } from './resting-key.js';
import { enter, type Scope } from './scope.js';

export type CellReader = (scope: Scope, query: Query) => CellResult;

const MANY_ITEMS = 50;

const WHOLE_FRAME: Query = { segments: [], read: { kind: 'value', optional: false } };

/** The visible items, in order. */
export function itemsIn(scope: Scope, items: Items): Element[] {
  const root = enter(scope);
  const matches = locateAll(root, items.item).filter((item) => item !== root);
  if (items.scroll && matches[0]) Scroller.ofList(matches[0]);
  if (matches.length >= MANY_ITEMS) surveyText(holderOf(matches));
  const notices = items.empty ? locateAll(root, items.empty).filter(isVisible) : [];
  let found = matches.filter((item) => isShown(item) && !isPlaceholder(item, items, notices));
  if (items.nested.length > 0) {
    const all = new Set(found);
    found = found.filter((item) => !closest(parentOf(item) ?? root, (outer) => all.has(outer)));
  }
  return noteMatches(items.item, root, items.scroll ? inDrawnOrder(found) : inShownOrder(found));
}

/** It says that there are no items, and is none itself. */
function isPlaceholder(item: Element, { elements = [], nested }: Items, notices: Element[]): boolean {
  // A notice further in may be that of a collection inside the item.
  const fills = (notice: Element): boolean => nested.length === 0 || renderedText(item) === renderedText(notice);
  if (notices.some((notice) => holds(notice, item) || (holds(item, notice) && fills(notice)))) return true;
  return isBanner(item) && !elements.some((locator) => locateAll(item, locator).length > 0);
}

export function scopeOfItem(item: Element, items: Items): Scope {
  return { node: item, loaded: items.loaded, within: items.nested.length > 0 ? { item, items } : undefined };
}

export function identityParts(item: Element, items: Items, readCell: CellReader): CellResult[] {
  // An item can be told while it is still loading.
  const scope = { ...scopeOfItem(item, items), loaded: undefined };
  if (items.identity.length > 0)
    return restingKey(
      item,
      items.identity,
      items.identity.map((part) => readCell(scope, part)),
    );
  if (items.unmodelled) return [partedText(item)];
  return [isFrame(item) && !item.contentDocument ? readCell(scope, WHOLE_FRAME) : wholeText(item)];
}

export function joinIdentity(parts: CellResult[]): string | null {
  if (parts.length === 1) return typeof parts[0] === 'string' ? parts[0] : null;
  return parts.every((part) => typeof part === 'string') ? parts.join(KEY_JOINT) : null;
}

/** Says why an item cannot be told. */
export function lackOfIdentity(parts: CellResult[], index: number): Unresolved {
  const part = parts.findIndex((result) => typeof result !== 'string');
  const result = parts[part];
  const cause = errorIn(result) ?? { kind: 'missing' as const, segment: 0 };
  return new Unresolved({ kind: 'no identity', index, part, cause });
}

/** The index of the chosen item, or -1 where it is not there. */
export function choose(
  identities: readonly (string | null)[],
  choice: Exclude<ItemSelector, { by: 'words' }>,
  items: Items,
): number {
  if (choice.by === 'position') {
    const index = choice.position === 'last' ? identities.length - 1 : choice.position - 1;
    return index < identities.length ? index : -1;
  }
  const { duplicate, renamedTo } = choice;
  if (
    duplicate &&
    duplicate.among.length === identities.length &&
    duplicate.among.every((same, at) => same === identities[at])
  ) {
    return duplicate.index;
  }
  const verbatim = items.identity.some(({ read }) => read.kind === 'value' && read.attribute !== undefined);
  const wanted = verbatim || identities.includes(choice.identity) ? choice.identity : collapse(choice.identity);
  const identity = renamedTo !== undefined && !identities.includes(wanted) ? renamedTo : wanted;
  const index = identities.indexOf(identity);
  if (index >= 0 && (duplicate || identities.includes(identity, index + 1)))
    throw new Unresolved({ kind: 'duplicates' });
  return index;
}
