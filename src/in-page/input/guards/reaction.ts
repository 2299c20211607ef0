// A page that changes inside its own handler for a press may have acted on the press, or merely redrawn its rows.
import { closest, documentOf, holds, isLive } from '../../dom/tree.js';
import { takesSpace } from '../../dom/visibility.js';
import { Unresolved } from '../../find/errors.js';
import { itemsIn } from '../../find/items.js';
import { isEnabled } from '../../read/controls.js';
import { elementsAt, letsPointerThrough } from '../hit-test.js';
import type { HeldItem, HeldTarget } from '../target.js';

interface Reaction {
  event: MouseEvent;
  records: MutationRecord[];
  /** What was pressed has been taken out of the page, if only for a moment. */
  uprooted: boolean;
}

/** It has acted on it where it took the target away, or redrew it alone. No click is owed then. */
export function hasTakenPress(target: HeldTarget, { event, records, uprooted }: Reaction): boolean {
  const found = target.isIntact() ? target : target.refind();
  if (found instanceof Unresolved) return isTakenAway(target, found);
  if (!takesSpace(found.element) || !isEnabled(found.element) || isCoveredAt(found, event)) return true;
  if (found.element === target.element && !uprooted) return false;
  return !target.items.some((item, level) => isRedrawn(item, found.items[level]!, records));
}

/** A menu has shut the pointer out of the page; or the target is where it was pressed, and something lies over it. */
export function isCoveredAt({ element }: HeldTarget, { clientX: x, clientY: y, view }: MouseEvent): boolean {
  if (view && view.document !== documentOf(element)) return false;
  if (letsPointerThrough(element) && letsPointerThrough(documentOf(element).body ?? element)) return true;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const [hit] = elementsAt(documentOf(element), { x, y });
  const isWithin = x >= left + 1 && x < right - 1 && y >= top + 1 && y < bottom - 1;
  return isWithin && hit !== undefined && !holds(element, hit) && !holds(hit, element);
}

/** An item that is out of sight has not always been removed: it may read differently now, or have left a virtual window. */
export function isTakenAway({ items }: HeldTarget, { problem, segment }: Unresolved): boolean {
  if (problem.kind === 'missing') return true;
  const item = items.find((held) => held.segment === segment);
  if (problem.kind !== 'no item' || !item) return problem.kind === 'no option';
  try {
    const left = isLive(item.scope.node) ? itemsIn(item.scope, item.items).length : Infinity;
    return left === 0 || (left < item.nodes.length && !item.items.scroll);
  } catch {
    return false;
  }
}

function isRedrawn(before: HeldItem, now: HeldItem, records: MutationRecord[]): boolean {
  if (now.node !== before.node) return true;
  const hasNewSources = before.texts
    ? before.sources.every((source) => !source.isConnected)
    : before.sources.some((source, part) => source !== now.sources[part]);
  const others = new Set(before.nodes.filter((node) => node !== before.node));
  const touchesRows = ({ type, target, removedNodes }: MutationRecord): boolean =>
    [...removedNodes].some((node) => holds(node, before.node)) ||
    (type !== 'attributes' && closest(target, (outer) => others.has(outer)) !== undefined);
  return hasNewSources || records.some(touchesRows);
}
