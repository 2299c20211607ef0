// Goes through a container, and lists what is in it without entering items, frames or groups.
import { isVisible } from '../dom/visibility.js';
import { elementsIn, type ElementKind } from './kinds.js';
import { repeatAt } from './repeats.js';
import type { Repeat } from './tables.js';

export interface Part {
  element: Element;
  /** Neither is given for a group. */
  kind?: ElementKind;
  repeat?: Repeat;
}

export interface Rules {
  kindOf(element: Element): ElementKind | undefined;
  isGroup?(element: Element): boolean;
  /** Left out, every repeat is one. */
  isCollection?(repeat: Repeat): boolean;
}

export function partsIn(start: Element, rules: Rules): Part[] {
  const parts: Part[] = [];
  const inItems = new Set<Element>();
  const visit = (element: Element): void => {
    if (inItems.has(element)) return;
    if (element !== start && rules.isGroup?.(element)) return void parts.push({ element });
    const found = isVisible(element) || element === start ? repeatAt(element) : null;
    // A grid's rows are met again in the box that holds them.
    const isNew = found && !inItems.has(found.items[0]!);
    const repeat = isNew && (rules.isCollection?.(found) ?? true) ? found : undefined;
    const kind = repeat || element === start ? undefined : rules.kindOf(element);
    if (repeat ?? kind) parts.push({ element, kind, repeat });
    for (const item of repeat?.items ?? []) inItems.add(item);
    if (!kind || kind === 'text' || kind === 'heading' || (kind === 'link' && element.children.length > 1))
      elementsIn(element).forEach(visit);
  };
  visit(start);
  return parts;
}
