import type { Locator } from '../../model/locator.js';
import { collapse } from '../../model/text.js';
import { describe } from '../dom/describe.js';
import { handleOf } from '../dom/handles.js';
import { plainText } from '../dom/plain-text.js';
import { spokenText } from '../dom/spoken-text.js';
import { isShown } from '../dom/stand-in.js';
import { countsUnseenText, renderedText, textOf, wholeText } from '../dom/text.js';
import { closest, documentOf, focusedElement, holds, is, isFrame, queryAll, styleOf } from '../dom/tree.js';
import { isRendered, isVisible } from '../dom/visibility.js';
import { Unresolved } from '../find/errors.js';
import { locateAll } from '../find/locate.js';
import { labelsOf } from '../find/naming.js';
import { enter, type Scope } from '../find/scope.js';
import type { Control, Facts, Read, ValueSource } from '../protocol.js';
import { checkedState, controlOf, fieldOf, isEnabled, isSecret } from './controls.js';
import { chosenAmong, describeOption, elementIn, isSelected, optionsOf, radiosIn } from './options.js';
import { readState, validationMessageOf } from './states.js';
import { type ElementValue, otherReadings, showsPicture, valueOf } from './value.js';

const BUTTON = 'button, a, input[type=submit], input[type=button], [role=button], [role=combobox], [role=slider]';
const COMBOBOX = '[role=combobox], [aria-haspopup=listbox]';

/** For a table's cell or a key. What is hidden reads as empty. */
export function readValue(scope: Scope, source: ValueSource): string {
  const element = elementIn(scope);
  if (source.attribute !== undefined) {
    const value = element.getAttribute(source.attribute);
    if (value === null) throw new Unresolved({ kind: 'missing' });
    return value;
  }
  if (source.screenReader) return spokenText(element);
  const trimmed = textWithout(element, source.without);
  if (trimmed !== undefined) return trimmed;
  const plain = scope.radios || source.options ? undefined : plainText(element);
  if (plain !== undefined) return collapse(plain);
  return isRendered(element) || element.matches('input, select')
    ? collapse(shownValue(scope, source.options).text)
    : '';
}

/** Nothing where the element has no such part, and reads as any other does. */
function textWithout(element: Element, without: Locator | undefined): string | undefined {
  const skip = new Set(without && locateAll(element, without));
  return skip.size > 0 ? textOf(element, { fields: true, skip }) : undefined;
}

export function readFacts(scope: Scope, read: Read & { kind: 'facts' }): Facts {
  const element = elementIn(scope);
  const field = fieldOf(element);
  const control = controlIn(scope, field, read.options);
  const { askAttribute, askStyle, askOptions } = read;
  const focused = focusedElement(documentOf(element));
  return {
    description: describe(element),
    ...(read.text || read.field
      ? valueFacts(read.field ? { node: field } : scope, read)
      : { value: null, verbatim: false }),
    chosen: control === 'radios' ? chosenAmong(optionsOf(scope)) : undefined,
    secret: isSecret(field),
    control,
    isCombobox: element.matches(COMBOBOX) || (control === 'dropdown' && queryAll(element, COMBOBOX).length > 0),
    multiple:
      control === 'checkbox' ||
      closest(field, (outer) => outer.matches('[multiple], [aria-multiselectable=true]')) !== undefined,
    selected: isSelected(element),
    visible: (scope.radios ?? [element]).some(isShown),
    enabled: scope.radios?.some(isEnabled) ?? isUsable(element, field),
    focused:
      focused !== null &&
      ((scope.radios ?? [element, field]).includes(focused) || (!!element.shadowRoot && holds(element, focused))),
    checked: checkedState(field),
    attribute: askAttribute === undefined ? undefined : element.getAttribute(askAttribute),
    style: askStyle && styleFacts(element, askStyle),
    state: read.askState && readState(scope, read.askState),
    validationMessage: read.askValidation ? validationMessageOf(scope) : undefined,
    handle: read.askHandle ? handleOf(element) : undefined,
    language: read.text ? documentOf(element).documentElement.lang : undefined,
    options: askOptions ? optionsOf(scope, read.options).map(describeOption) : undefined,
  };
}

function controlIn(scope: Scope, field: Element, options?: Locator): Control {
  // Many dropdowns are plain ones until a script has dressed them up.
  if (options && !is(elementIn(scope), 'select')) return 'dropdown';
  const control = controlOf(field);
  return scope.radios || (control === 'none' && radiosIn(field).length > 1) ? 'radios' : control;
}

/** A label, or a cell that holds nothing else, is its field or its button to a tester. */
function isUsable(element: Element, field: Element): boolean {
  if (!isEnabled(element)) return false;
  if (is(element, 'label')) return isEnabled(field);
  const [only, ...more] = field === element ? queryAll(element, BUTTON).filter(isVisible) : [field];
  if (!only || more.length > 0 || isEnabled(only)) return true;
  return renderedText(element, new Set([only, ...labelsOf(only)])) !== '' && valueOf(element).control !== only;
}

function valueFacts(
  scope: Scope,
  { attribute, options, screenReader, without }: ValueSource,
): Pick<Facts, 'value' | 'verbatim' | 'readings' | 'picture'> {
  const element = elementIn(scope);
  if (attribute !== undefined) return { value: element.getAttribute(attribute), verbatim: true };
  if (screenReader)
    return { value: isRendered(element) || wholeText(element) === '' ? spokenText(element) : null, verbatim: false };
  const trimmed = textWithout(element, without);
  if (trimmed !== undefined) return { value: isShown(element) ? trimmed : null, verbatim: false };
  const value = shownValue(scope, options);
  const { text, verbatim = false } = value;
  const styledField =
    element.matches('input, select, option') && (isRendered(element) || labelsOf(element).some(isVisible));
  const isReadable =
    styledField || element.matches('input[type=hidden], input[type=file]') || (scope.radios ?? [element]).some(isShown);
  const isBlank = text === '' && (isRendered(element) ? textOf(element, { unseen: true }) : wholeText(element)) === '';
  return {
    value: isReadable || isBlank || (countsUnseenText() && isRendered(element)) ? text : null,
    verbatim,
    readings: scope.radios ? undefined : otherReadings(element, options),
    picture: (text === '' && showsPicture(element, value)) || undefined,
  };
}

function shownValue(scope: Scope, options?: Locator): ElementValue {
  if (scope.radios) return { text: chosenAmong(scope.radios) };
  return valueOf(elementIn(isFrame(scope.node) ? { node: enter(scope) } : scope), options);
}

function styleFacts(element: Element, { name, like }: { name: string; like: string }): Facts['style'] {
  const actual = styleOf(element).getPropertyValue(name).trim();
  if (name === 'font-weight') return { actual, like: { normal: '400', bold: '700' }[like] ?? like };
  return { actual, like: /color$|^(fill|stroke)$/.test(name) && sameColour(actual, like) ? actual : like };
}

/** A canvas spells every colour one way, so that "red" fits rgb(255, 0, 0) with no change to the page. */
function sameColour(a: string, b: string): boolean {
  const canvas = document.createElement('canvas').getContext('2d');
  if (
    !canvas ||
    !CSS.supports('color', a) ||
    !CSS.supports('color', b) ||
    /^(currentcolor|inherit|initial|unset)$/i.test(b)
  )
    return false;
  const spell = (colour: string): unknown => {
    canvas.fillStyle = '#010203';
    canvas.fillStyle = colour;
    return canvas.fillStyle;
  };
  return spell(a) === spell(b);
}
