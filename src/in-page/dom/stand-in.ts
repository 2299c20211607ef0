// Pages hide a native control and draw their own in its place. To a person, that drawing is the control.
import { intersect, isEmpty } from './box.js';
import { is, parentOf, queryAll, referredTo, styleOf } from './tree.js';
import { isRendered, isVisible } from './visibility.js';

const DROPDOWN = '[role=combobox], [role=listbox], [aria-haspopup]';
const LEVELS_TO_FRAME = 4;
/** A box that is drawn for one control is no higher than this many lines. */
const SNUG = 3;
const LINE = 20;

/** It is seen, or what is drawn for it is. */
export function isShown(element: Element): boolean {
  return isVisible(element) || standInFor(element) !== undefined;
}

/** What is seen in the place of a control that is not. */
export function standInFor(control: Element): Element | undefined {
  return candidatesFor(control).find((found) => found && found !== control && isVisible(found)) ?? undefined;
}

function candidatesFor(control: Element): (Element | null | undefined)[] {
  if (is(control, 'area')) {
    const name = `#${control.closest('map')?.name}`;
    return [...control.ownerDocument.images].filter((image) => image.useMap === name);
  }
  if (is(control, 'select')) return [drawnUnder(control), dropdownBeside(control)];
  if (!is(control, 'input') || control.type === 'hidden') return [];
  if (control.matches('[role=combobox]')) return isRendered(control) ? [frameOf(control)] : [];
  if (!/^(checkbox|radio|file|range)$/.test(control.type)) return [dropdownBeside(control)];
  const named = referredTo(control, 'aria-labelledby');
  return [...(control.type === 'range' ? [] : [...(control.labels ?? []), ...named]), drawnUnder(control)];
}

/** The control is laid over its parent, or over a neighbour. */
function drawnUnder(control: Element): Element | undefined {
  const parent = parentOf(control);
  if (!parent || !isRendered(control)) return undefined;
  const own = control.getBoundingClientRect();
  const grown = { left: own.left - 2, top: own.top - 2, right: own.right + 2, bottom: own.bottom + 2 };
  const isUnder = (other: Element | null, area = grown): boolean => {
    const box = other?.getBoundingClientRect();
    return !!box && !isEmpty(intersect(area, box)) && box.height <= Math.max(own.height, LINE) * SNUG;
  };
  if (styleOf(control).position === 'absolute' && isUnder(parent)) return parent;
  return [control.nextElementSibling, control.previousElementSibling].find((other) => isUnder(other, own)) ?? undefined;
}

/** A library keeps the form's own field, out of the tab order, next to or inside the dropdown that it builds. */
export function dropdownBeside(field: Element): Element | undefined {
  if (field.getAttribute('tabindex') !== '-1') return undefined;
  const beside = [field.nextElementSibling, field.previousElementSibling].flatMap((other) =>
    other ? [other, ...queryAll(other, DROPDOWN)] : [],
  );
  return [field.parentElement?.closest(DROPDOWN), ...beside].find((other) => other?.matches(DROPDOWN)) ?? undefined;
}

/** The box that a person takes for the field: a dropdown's search field has no border, and shares one with the choice. */
export function frameOf(field: Element): Element {
  const { height } = field.getBoundingClientRect();
  let snug = field;
  for (let at: Element | null = field, level = 0; at && level <= LEVELS_TO_FRAME; at = parentOf(at), level++) {
    if (
      at.matches('form, fieldset, td, li, body') ||
      queryAll(at, 'input, select, textarea')
        .filter(isVisible)
        .some((other) => other !== field)
    )
      break;
    const { borderBottomWidth, boxShadow } = styleOf(at);
    const own = at.getBoundingClientRect().height;
    if (parseFloat(borderBottomWidth) > 0 || boxShadow !== 'none') return own <= LINE * SNUG * 2 ? at : snug;
    if (own <= Math.max(height, LINE) * 2 && level < SNUG) snug = at;
  }
  return snug;
}
