// What kind of field an element is, and the state that it is in.
import { textOf } from '../dom/text.js';
import { closest, is, queryAll } from '../dom/tree.js';
import { isRendered } from '../dom/visibility.js';
import type { Control } from '../protocol.js';

const TICKABLE = '[role=checkbox], [role=switch], [role=radio], [role=menuitemcheckbox], [role=menuitemradio]';
export const FIELD = `input:not([type=hidden], [type=button], [type=submit], [type=reset], [type=image]), select, textarea,
  [contenteditable]:not([contenteditable=false]), ${TICKABLE}`;

export const RADIO = 'input[type=radio], [role=radio]';

/** These take their value whole: which keys set them depends on the browser's language. */
const PRESET_TYPES = /^(date|time|datetime-local|month|week|range|color)$/;

export function controlOf(element: Element): Control {
  if (is(element, 'select')) return 'select';
  if (is(element, 'textarea') || (element as HTMLElement).isContentEditable) return 'text';
  if (!is(element, 'input')) {
    if (element.matches('[role=radio], [role=menuitemradio]')) return 'radio';
    return element.matches(`${TICKABLE}, [aria-pressed]`) ? 'checkbox' : 'none';
  }
  const { type } = element;
  if (type === 'checkbox' || type === 'radio' || type === 'file') return type;
  if (PRESET_TYPES.test(type)) return 'preset';
  return /^(hidden|button|submit|reset|image)$/.test(type) ? 'none' : 'text';
}

/** The field that an element stands for: itself, the one that it labels, or the only one inside it. */
export function fieldOf(element: Element): Element {
  if (controlOf(element) !== 'none') return element;
  if (is(element, 'label') && element.control) return element.control;
  if (!element.firstElementChild && !element.shadowRoot) return element;
  const inside = queryAll(element, FIELD);
  const shown = inside.length > 1 ? inside.filter(isRendered) : inside;
  return shown.length === 1 ? shown[0]! : element;
}

export function contentOf(field: Element): string {
  return is(field, 'input') || is(field, 'textarea') ? field.value : textOf(field, { unseen: true });
}

/** The state in which a box and its `aria-checked` last agreed. */
const lastAgreed = new WeakMap<Element, boolean>();

/** Some switches keep their state in the attribute alone, and some pages write it once and forget it. */
function isTicked(box: HTMLInputElement): boolean {
  if (!box.matches('[role=switch][aria-checked]')) return box.checked;
  const stated = box.getAttribute('aria-checked') === 'true';
  if (stated === box.checked) lastAgreed.set(box, stated);
  else if (lastAgreed.has(box)) return !lastAgreed.get(box);
  // Whichever has changed is the one that is kept up.
  return stated === box.checked ? stated : !box.defaultChecked;
}

export function checkedState(field: Element): boolean | 'mixed' | null {
  if (is(field, 'input') && /^(checkbox|radio)$/.test(field.type))
    return field.indeterminate ? 'mixed' : isTicked(field);
  const state = field.getAttribute('aria-checked') ?? field.getAttribute('aria-pressed');
  if (state === null) return field.matches(TICKABLE) ? false : null;
  return state === 'mixed' ? state : state === 'true';
}

export function isEnabled(element: Element): boolean {
  const control = closest(element, (outer) => outer.matches('button, input, select, textarea, option')) ?? element;
  if (control.matches(':disabled')) return false;
  return !closest(element, (outer) => outer.getAttribute('aria-disabled') === 'true' || isDisabledComponent(outer));
}

function isDisabledComponent(element: Element): boolean {
  return element.localName.includes('-') && (element.getAttribute('disabled') ?? 'false') !== 'false';
}

export function isReadOnly(field: Element): boolean {
  return (field as HTMLInputElement).readOnly === true || field.getAttribute('aria-readonly') === 'true';
}

export function isSecret(field: Element): boolean {
  if (!is(field, 'input')) return false;
  // A dropdown claims to take a password only to keep the browser from filling it in.
  return field.type === 'password' || field.matches('[autocomplete*=password]:not([role=combobox])');
}
