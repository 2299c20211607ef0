// Compares what a look reads with the snapshot. Where that cannot be told, it has not changed, and the step waits.
import { collapse } from '../../model/text.js';
import { closest, documentOf, focusedElement, isElement, isLive, lineage } from '../dom/tree.js';
import type { Resolver } from '../find/resolver.js';
import type { Facts, QueryRequest, Read } from '../protocol.js';
import type { Since } from '../protocol/settle.js';
import { fieldOf } from '../read/controls.js';
import { elementIn } from '../read/options.js';
import { type ActionSnapshot, type Shown, Snapshot, snapshots } from './snapshot.js';

/** A longer list is not compared, and waits. */
const MOST_ROWS = 100;

/** Whether an action may go on while the answer is outstanding. */
export function isNewTarget({ segments }: QueryRequest, resolver: Resolver): boolean {
  const isByPosition = segments.some((segment) => segment.kind !== 'element' && 'position' in segment.choice);
  const target = segments.length > 0 ? elementIn(resolver.reached) : focusedElement(document);
  if (isByPosition || !target) return false;
  // A frame that has just loaded may not have attached its handlers yet.
  const isNewIn = (snapshot?: ActionSnapshot): boolean =>
    snapshot?.documents.includes(documentOf(target)) === true && formerly(target, snapshot) === 'hidden';
  return isNewIn(snapshots.latest) || isNewIn(snapshots.first);
}

export function sinceAction({ read, settle, segments }: QueryRequest, resolver: Resolver, found: unknown): Since {
  const snapshot = snapshots.latest;
  if (!snapshot) return { appeared: settle!.mayBeNew };
  if (snapshot.action !== settle!.action) return {};
  if (read.kind === 'page') {
    const { url, title, text } = snapshot;
    return { page: { url, title, text: read.text ? text : undefined } };
  }
  if (found === undefined) return {};
  if (read.kind === 'items') return { rows: changedRows(resolver, segments.length, read, snapshot) };
  const element = elementIn(resolver.reached);
  const former = formerly(element, snapshot);
  if (former === 'hidden') return { appeared: true };
  return former === 'unknown' || read.kind !== 'facts'
    ? {}
    : { facts: formerFacts(element, former, found as Facts, read, snapshot) };
}

/** An element that was drawn again in the place of another is that other one. */
function formerly(element: Element, snapshot: Snapshot): Shown | 'hidden' | 'unknown' {
  const { elements } = snapshot;
  const listed = [...lineage(element)].filter(isElement).find((outer) => elements.has(outer));
  const entry = listed ? elements.get(listed)! : 'unknown';
  if (listed === element || typeof entry === 'string') return entry;
  const gone = [...elements].filter(([old, was]) => was !== 'hidden' && !isLive(old));
  // It may have stood in a long list that has been drawn again as a whole.
  if (gone.some(([, was]) => was === 'unknown')) return 'unknown';
  const kin = gone.filter(([old]) => old.localName === element.localName) as [Element, Shown][];
  const text = kin.length > 0 ? textOf(element) : '';
  const isAlike = (old: Element): boolean =>
    ['id', 'class'].every((name) => old.getAttribute(name) === element.getAttribute(name));
  const duplicate = kin.find(([, was]) => formerText(was, snapshot) === text) ?? kin.find(([old]) => isAlike(old));
  return duplicate?.[1] ?? 'hidden';
}

function textOf(element: Element): string {
  return collapse(new Snapshot(element).text);
}

function formerText({ start, end }: Shown, { text }: Snapshot): string {
  return collapse(text.slice(start, end));
}

function formerFacts(
  element: Element,
  former: Shown,
  now: Facts,
  { attribute, askAttribute, askStyle }: Read & { kind: 'facts' },
  snapshot: ActionSnapshot,
): Partial<Facts> {
  const field = fieldOf(element);
  const hasChanged = (owner: Element, ...names: string[]): boolean =>
    names.some((name) => snapshot.formerAttribute(owner, name) !== undefined);
  const text = formerText(former, snapshot);
  const formerField = snapshot.elements.get(field);
  const wasChecked = typeof formerField === 'object' ? formerField.checked : undefined;
  const isToggled =
    wasChecked === undefined ? hasChanged(field, 'aria-checked', 'aria-pressed') : wasChecked !== now.checked;
  const ownText = text === textOf(element) ? undefined : text;
  return {
    value: attribute === undefined ? ownText : snapshot.formerAttribute(element, attribute),
    attribute: askAttribute === undefined ? undefined : snapshot.formerAttribute(element, askAttribute),
    enabled: closest(field, (outer) => hasChanged(outer, 'disabled', 'aria-disabled')) && !now.enabled,
    checked: isToggled ? !now.checked : undefined,
    focused: (snapshot.focused === element || snapshot.focused === field) === now.focused ? undefined : !now.focused,
    style: askStyle && hasChanged(element, 'class', 'style') ? { actual: '', like: askStyle.like } : undefined,
  };
}

function changedRows(
  resolver: Resolver,
  segment: number,
  { columns }: Read & { kind: 'items' },
  snapshot: Snapshot,
): number[] {
  const resolvedLevel = resolver.resolvedLevels.find((each) => each.segment === segment);
  if (!resolvedLevel || resolvedLevel.nodes.length > MOST_ROWS) return [];
  const differs = (node: Node): boolean => {
    const former = isElement(node) ? formerly(node, snapshot) : 'unknown';
    return typeof former === 'string' ? former === 'hidden' : formerText(former, snapshot) !== textOf(node as Element);
  };
  return resolvedLevel.nodes.flatMap((item, index) => {
    const cells =
      columns.length > 0 ? columns.map((column) => resolver.nodeOf(item, resolvedLevel.items, column)) : [item];
    return cells.some(differs) ? [index] : [];
  });
}
