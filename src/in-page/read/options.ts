// The options of a native dropdown, of one built from other elements, and of a group of radio buttons.
import type { Locator } from '../../model/locator.js';
import { collapse } from '../../model/text.js';
import { describe } from '../dom/describe.js';
import { isShown } from '../dom/stand-in.js';
import { renderedText, textOf } from '../dom/text.js';
import { closest, documentOf, holds, is, isElement, queryAll, referredTo, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { Unresolved } from '../find/errors.js';
import { locateAll } from '../find/locate.js';
import { accessibleName, UNSPOKEN } from '../find/naming.js';
import type { Scope } from '../find/scope.js';
import type { Option, OptionChoice, QuerySegment } from '../protocol.js';
import { checkedState, fieldOf, isEnabled, RADIO } from './controls.js';

/** The dropdown that was clicked last, and the options that were on show before that: those belong to others. */
let opened: { by: string; node: Element; foreignOptions: Set<Element> } | undefined;

/** A bare "selected" often marks no more than the option under the pointer. */
const CHOSEN = /(?<!not|un)-selected$/;

/** Not every page keeps `aria-expanded` up to date. These have been seen to. */
const seenExpanded = new WeakSet<Element>();

export function noteOpening(dropdown: Element, options: Locator, segments: readonly QuerySegment[]): void {
  // Its own list may still be fading from the last time.
  const last = opened && (holds(opened.node, dropdown) || holds(dropdown, opened.node)) ? opened : undefined;
  const shown = locateAll(documentOf(dropdown), options).filter(isVisible);
  const foreignOptions = new Set(shown.filter((option) => last?.foreignOptions.has(option) ?? true));
  opened = { by: wayOf(segments), node: dropdown, foreignOptions };
}

function wayOf(segments: readonly QuerySegment[]): string {
  return JSON.stringify(segments.map((segment) => (segment.kind === 'element' ? segment.locator : segment.choice)));
}

export function elementIn({ node }: Scope): Element {
  return isElement(node) ? node : (node.body ?? node.documentElement);
}

/** For a built dropdown, only the options on show; none while it is shut. */
export function optionsOf(scope: Scope, options?: Locator, segments?: readonly QuerySegment[]): Element[] {
  const element = elementIn(scope);
  if (options && !is(element, 'select')) return builtOptions(element, options, segments);
  if (scope.radios) return scope.radios;
  const field = fieldOf(element);
  if (is(field, 'select'))
    return [...field.options].filter(
      (option) => !closest(option, (outer) => outer !== field && field.contains(outer) && isLeftOut(outer)),
    );
  if (is(field, 'input') && field.list) return [...field.list.options];
  return radiosIn(element);
}

function isLeftOut(part: Element): boolean {
  return part.hasAttribute('hidden') || styleOf(part).display === 'none';
}

export function radiosIn(element: Element): Element[] {
  return queryAll(element, RADIO).filter(isShown);
}

function builtOptions(dropdown: Element, options: Locator, segments?: readonly QuerySegment[]): Element[] {
  if (hasShut(dropdown)) return [];
  const shownIn = (root: Element | Document): Element[] => locateAll(root, options).filter(isVisible);
  const own = [...withoutChoice(dropdown, shownIn(dropdown)), ...listsControlledBy(dropdown).flatMap(shownIn)];
  if (own.length > 0) return [...new Set(own)];
  // Many libraries draw the list at the end of the page.
  const mine = opened && (opened.node === dropdown || (segments && opened.by === wayOf(segments))) ? opened : undefined;
  const isMine = (option: Element): boolean => !mine?.foreignOptions.has(option) && !holds(dropdown, option);
  return mine ? shownIn(documentOf(dropdown)).filter(isMine) : [];
}

/** Some dropdowns mark the choice that they show as an option too. It stands first, in a list of its own. */
function withoutChoice(dropdown: Element, shown: Element[]): Element[] {
  const opener = [dropdown, ...queryAll(dropdown, '[aria-expanded]')].find((part) =>
    part.hasAttribute('aria-expanded'),
  );
  const listOf = (option: Element): Element | null =>
    option.parentElement?.closest('[role=listbox]') ?? option.parentElement;
  const first = shown.filter((option) => listOf(option) === listOf(shown[0]!));
  if (!opener || !first.every(isSelected)) return shown;
  const hasList = first.length < shown.length || listsControlledBy(dropdown).length > 0;
  return hasList || opener.getAttribute('aria-expanded') === 'false' ? shown.slice(first.length) : shown;
}

/** True at once, while the list is still fading. */
function hasShut(dropdown: Element): boolean {
  const parts = [dropdown, ...queryAll(dropdown, '[role=combobox], [aria-haspopup]')];
  const expanded = parts.filter((part) => part.getAttribute('aria-expanded') === 'true');
  for (const part of expanded) seenExpanded.add(part);
  return expanded.length === 0 && parts.some((part) => seenExpanded.has(part));
}

function listsControlledBy(dropdown: Element): Element[] {
  return [dropdown, ...queryAll(dropdown, '[aria-controls], [aria-owns]')]
    .filter((part) => part.getAttribute('aria-expanded') === 'true')
    .flatMap((part) => [...referredTo(part, 'aria-controls'), ...referredTo(part, 'aria-owns')])
    .filter((list) => !holds(dropdown, list));
}

export function describeOption(option: Element): Option {
  const text = optionText(option);
  if (is(option, 'option')) return { text, selected: option.selected, disabled: option.matches(':disabled') };
  return { text, selected: isSelected(option), disabled: !isEnabled(option) };
}

/** The words that are seen, without ornaments such as a tick. With no words, its accessible name. */
function optionText(option: Element): string {
  if (is(option, 'option')) return collapse(option.label || option.text || option.value);
  if (option.matches(RADIO)) return accessibleName(option);
  const ornaments = new Set(queryAll(option, UNSPOKEN));
  return (
    renderedText(option, ornaments) ||
    renderedText(option) ||
    textOf(option, { generated: true }) ||
    accessibleName(option, true)
  );
}

export function chosenAmong(options: Element[]): string {
  const chosen = options.map(describeOption).filter((option) => option.selected);
  return chosen.map((option) => option.text).join(', ');
}

export function isSelected(option: Element): boolean {
  const stated = option.getAttribute('aria-selected');
  const isMarked = stated === null ? [...option.classList].some((name) => CHOSEN.test(name)) : stated === 'true';
  return isMarked || checkedState(fieldOf(option)) === true;
}

/** A text that no option shows may still be an option's value. */
export function pickOption(options: Element[], wanted: OptionChoice): Element {
  const texts = options.map((option) => describeOption(option).text);
  const byValue = (value: string): Element[] =>
    options.filter((option) => (option.getAttribute('value') ?? option.getAttribute('data-value')) === value);
  let found: Element[];
  if ('position' in wanted) found = options.filter((_, index) => index === wanted.position - 1);
  else if ('value' in wanted) found = byValue(wanted.value);
  else found = options.filter((_, index) => texts[index] === collapse(wanted.text));
  if (found.length === 0 && 'text' in wanted) found = byValue(wanted.text);
  if (found.length !== 1)
    throw new Unresolved({ kind: found.length ? 'several options' : 'no option', wanted, offered: texts });
  if (describeOption(found[0]!).disabled) throw new Unresolved({ kind: 'disabled option', wanted, offered: texts });
  return found[0]!;
}

export function findOption(
  scope: Scope,
  { options, choice }: QuerySegment & { kind: 'option' },
  before: readonly QuerySegment[],
): Element {
  const found = optionsOf(scope, options, before);
  if (found.length === 0 && !options) throw notADropdown(elementIn(scope));
  if (found[0]?.closest('datalist')) {
    const needs = 'a dropdown; this field only suggests values, so type into it';
    throw new Unresolved({ kind: 'wrong kind', description: describe(elementIn(scope)), needs });
  }
  return pickOption(found, choice);
}

export function notADropdown(element: Element): Unresolved {
  const needs = 'a dropdown or a group of radio buttons (one built from other elements needs "options:" in its model)';
  return new Unresolved({ kind: 'wrong kind', description: describe(element), needs });
}
