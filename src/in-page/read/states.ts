// States that a page tells in more than one way. Where it tells in none, neither the state nor its opposite holds.
import { collapse } from '../../model/text.js';
import { describe } from '../dom/describe.js';
import { renderedText } from '../dom/text.js';
import { closest, is, queryAll, referredTo } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { Scope } from '../find/scope.js';
import type { AskedState, StateReading } from '../protocol.js';
import { checkedState, controlOf, FIELD, fieldOf, isReadOnly } from './controls.js';
import { loadedState } from './images.js';
import { elementIn, radiosIn } from './options.js';
import { coveredState, inViewState } from './placement.js';

const MARKED = /(^|[-_])(?<!(not|un|in)[-_])(selected|active|current)$/i;
const CURRENT = '[aria-current]:not([aria-current=false])';
const CUSTOM_FIELD =
  '[role=textbox], [role=combobox], [role=listbox], [role=radiogroup], [role=spinbutton], [role=slider]';

export function readState(scope: Scope, state: AskedState): StateReading {
  const element = elementIn(scope);
  if (state === 'in view') return inViewState(element);
  if (state === 'covered') return coveredState(element);
  if (state === 'loaded') return loadedState(scope);
  if (state === 'selected') return selectedState(element);
  if (state === 'expanded') return expandedState(element);
  const fields = fieldsIn(scope, state === 'valid');
  if (fields.length === 0) return { holds: null, detail: `is ${describe(element)}, which is no field` };
  if (state === 'read-only') return { holds: fields.every((field) => isReadOnly(field) && !is(field, 'select')) };
  if (state === 'required')
    return { holds: [element, ...fields].some((each) => each.matches(':required, [aria-required=true]')) };
  const invalid = [element, ...fields].find(isInvalid);
  const message = invalid && messageOf(invalid);
  return { holds: !invalid, detail: message ? `is invalid: "${message}"` : undefined };
}

/** With `mayBeForm`, something that holds several fields stands for them all. */
function fieldsIn(scope: Scope, mayBeForm: boolean): Element[] {
  const field = fieldOf(elementIn(scope));
  if (scope.radios) return scope.radios;
  if (controlOf(field) !== 'none' || field.matches(CUSTOM_FIELD)) return [field];
  return mayBeForm ? queryAll(field, FIELD) : radiosIn(field);
}

function isInvalid(field: Element): boolean {
  const { willValidate, validity } = field as HTMLInputElement;
  return (
    (willValidate && !validity.valid) ||
    field.matches('[aria-invalid]:not([aria-invalid=false], [aria-invalid=""]), .is-invalid')
  );
}

/** The page's own words where it ties some to the field, and otherwise the browser's. */
function messageOf(field: Element): string {
  const own = (attribute: string): string =>
    field.matches('[aria-invalid=true], .is-invalid')
      ? referredTo(field, attribute)
          .filter(isVisible)
          .map((each) => renderedText(each))
          .join(' ')
      : '';
  return collapse(own('aria-errormessage') || (field as HTMLInputElement).validationMessage || own('aria-describedby'));
}

export function validationMessageOf(scope: Scope): string | null {
  const [field] = fieldsIn(scope, false);
  return field ? messageOf(field) : null;
}

function selectedState(element: Element): StateReading {
  if (is(element, 'option')) return { holds: element.selected };
  const isAlone = (other: Element): boolean => renderedText(other) === renderedText(element);
  const around =
    element.parentElement && closest(element.parentElement, (outer) => outer.matches('li, [aria-selected], a'));
  const parts = [
    element,
    ...(around && isAlone(around) ? [around] : []),
    ...queryAll(element, 'a, [aria-selected]').filter(isAlone),
  ];
  const stated = parts.find((part) => part.hasAttribute('aria-selected'));
  if (stated) return { holds: stated.getAttribute('aria-selected') === 'true' };
  const checked = checkedState(fieldOf(element));
  if (checked !== null) return { holds: checked === true };
  const isMarked = (part: Element): boolean =>
    part.matches(`${CURRENT}, [aria-selected=true]`) || [...part.classList].some((name) => MARKED.test(name));
  if (parts.some(isMarked)) return { holds: true };
  // Only a mark on one of its fellows shows that the page would have marked this one.
  const fellows = parts
    .flatMap((part) => [...(part.parentElement?.children ?? [])])
    .flatMap((each) => [each, ...each.children]);
  const isAlike = ({ localName }: Element): boolean => parts.some((part) => part.localName === localName);
  if (element.matches('[role=option]') || fellows.filter(isAlike).some(isMarked)) return { holds: false };
  return {
    holds: null,
    detail: `is ${describe(element)}, and the page marks neither it nor its neighbours as selected. Check a class or a style instead`,
  };
}

function expandedState(element: Element): StateReading {
  const details = is(element, 'details') ? element : closest(element, (outer) => is(outer, 'summary'))?.parentElement;
  if (details) return { holds: details.hasAttribute('open') };
  const inside = queryAll(element, '[aria-expanded], details');
  const controllers = element.id
    ? queryAll(element.ownerDocument, '[aria-expanded][aria-controls]').filter((each) =>
        referredTo(each, 'aria-controls').includes(element),
      )
    : [];
  const own = closest(
    element,
    (outer) => outer.hasAttribute('aria-expanded') && (outer === element || outer.matches('button, a, [role=button]')),
  );
  const teller = own ?? controllers[0] ?? (inside.length === 1 ? inside[0] : undefined);
  if (teller) return { holds: teller.matches('[aria-expanded=true], details[open]') };
  return {
    holds: null,
    detail: `is ${describe(element)}, which does not tell whether it is. Check whether its content is visible instead`,
  };
}
