// What an element reads as: a control's value, else the words that are seen in it, else its accessible name.
import type { Locator } from '../../model/locator.js';
import { collapse } from '../../model/text.js';
import { frameOf, isShown } from '../dom/stand-in.js';
import { chosenText, renderedText, textNodesOf, textOf } from '../dom/text.js';
import { closest, holds, is, parentOf, queryAll, referredTo } from '../dom/tree.js';
import { isRendered, isVisible } from '../dom/visibility.js';
import { accessibleName, labelsOf, roleOf, UNSPOKEN } from '../find/naming.js';
import { checkedState, FIELD, fieldOf, isSecret } from './controls.js';
import { chosenAmong, describeOption, optionsOf } from './options.js';

const RANGE = '[role=slider], [role=progressbar], [role=meter], [role=spinbutton], [role=scrollbar]';
const CONTROL = `${FIELD}, ${RANGE}, progress, meter, [role=combobox]`;
const PLACEHOLDER = /^[\w-]*placeholder$/i;
const ORNAMENT = /^[×✕✖⨯▾▼▴▲⌄\ue000-\uf8ff]$/;
const PRESSABLE = /^(link|button|tab|option|menuitem.*|treeitem|img|image)$/;
/** The name of a list or a message box says what it is for, not what it holds. */
const NAMED_BY_CONTENT = /^(cell|gridcell|columnheader|rowheader|heading|listitem|generic|)$/;
const WORDS = /[\p{L}\p{N}]/u;

export interface ElementValue {
  text: string;
  /** A field's content, with its white space as it is. */
  verbatim?: boolean;
  /** The control that it is the value of. */
  control?: Element;
}

export function valueOf(element: Element, options?: Locator): ElementValue {
  const own = controlValue(element, options);
  if (own) return own;
  const controls = controlsIn(element);
  const text = textOf(element, { fields: true });
  const [only] = controls;
  const isWrapper = only && controls.length === 1 && (text === '' || wraps(element, only));
  return (isWrapper && controlValue(only)) || { text: text || nameOf(element) };
}

/** What else a tester may mean by an element that holds a control: all its words, those around the control, or its value. */
export function otherReadings(element: Element, options?: Locator): string[] {
  const controls = controlsIn(element);
  if (controls.length === 0 && !options && !element.matches(CONTROL)) return [];
  const inner = controls.length === 1 && !controls[0]!.matches('[type=password]') && controlValue(controls[0]!)?.text;
  const isNative = element.matches('input, select, textarea');
  const skip = new Set(options && optionsOf({ node: element }, options));
  const words = isNative ? [] : [textOf(element, { fields: true, skip }), renderedText(element, skip)];
  const spoken = (controls.length === 1 ? controls[0]! : element).getAttribute('aria-valuetext');
  return [...words, inner, spoken].filter((text): text is string => !!text);
}

function controlsIn(element: Element): Element[] {
  if (!element.firstElementChild && !element.shadowRoot) return [];
  const all = queryAll(element, CONTROL);
  const seen = all.filter(isVisible);
  // A dropdown's own field, and the hidden one that the form sends, are parts of it.
  const shown = seen.length > 0 ? seen : all.filter(isShown);
  const outermost = shown.filter((control) => !shown.some((other) => other !== control && holds(other, control)));
  return outermost.length === 0 && all.length === 1 && all[0]!.matches('[type=file]') ? all : outermost;
}

/** It adds no words to the control but its label and its hint. A box to tick, though, goes by the words beside it. */
function wraps(element: Element, control: Element): boolean {
  if (is(element, 'label') || checkedState(control) !== null || control.matches('[type=file]') || isSecret(control))
    return false;
  if (element.shadowRoot && !element.contains(control)) return true;
  const own = control.matches('input[role=combobox]') ? frameOf(control) : control;
  return holds(own, element) || !WORDS.test(renderedText(element, new Set([own, ...captionsOf(control, element)])));
}

function captionsOf(control: Element, within: Element): Element[] {
  return [
    ...labelsOf(control),
    ...referredTo(control, 'aria-describedby'),
    ...queryAll(within, 'label, legend'),
  ].filter(
    // A built dropdown may count its own choice as a part of its label.
    (caption) => caption !== control && !(holds(control, caption) && !caption.matches('label')),
  );
}

function controlValue(control: Element, options?: Locator): ElementValue | undefined {
  const plain = (text: string): ElementValue => ({ text, control });
  if (is(control, 'select')) return plain(chosenText(control));
  if (is(control, 'option')) return { text: describeOption(control).text };
  if (is(control, 'textarea')) return { text: control.value, verbatim: true, control };
  if (is(control, 'img')) return { text: collapse(control.alt) };
  if (is(control, 'progress') || is(control, 'meter')) return plain(String(control.value));
  if (is(control, 'input')) return inputValue(control, options);
  if (options) return plain(choiceIn(control, control, options));
  if ((control as HTMLElement).contentEditable === 'true') return plain(renderedText(control));
  if (!control.hasAttribute('role')) return undefined;
  if (control.matches('[role=combobox]')) return plain(choiceIn(control, control));
  const number =
    control.matches(RANGE) && (control.getAttribute('aria-valuenow') ?? control.getAttribute('aria-valuetext'));
  if (number) return plain(number.replace(/^(-?\d+)\.0+$/, '$1'));
  const state = control.matches(FIELD) && renderedText(control) === '' ? checkedState(control) : null;
  return state === null ? undefined : plain(state === true ? 'checked' : 'unchecked');
}

function inputValue(input: HTMLInputElement, options?: Locator): ElementValue {
  const content = (text: string): ElementValue => ({ text, verbatim: true, control: input });
  if (input.type === 'checkbox' || input.type === 'radio') return content(input.checked ? 'checked' : 'unchecked');
  if (input.type === 'file') return content([...(input.files ?? [])].map((file) => file.name).join(', '));
  if (input.type === 'image') return { text: accessibleName(input) };
  if (input.value !== '' || !(options || input.matches('[role=combobox]'))) return content(input.value);
  return { text: choiceIn(frameOf(input), input, options), control: input };
}

/** What a dropdown shows apart from its list and its trimmings; or, where it is all list, the options marked as chosen. */
function choiceIn(box: Element, dropdown: Element, locator?: Locator): string {
  const field = fieldOf(dropdown);
  const options = locator ? optionsOf({ node: box }, locator).filter((option) => holds(box, option)) : [];
  const lists = locator
    ? options.map(
        (option) =>
          closest(
            option,
            (outer) => outer !== box && holds(box, outer) && outer.matches('[role=listbox], [role=menu]'),
          ) ?? option,
      )
    : referredTo(field, 'aria-controls');
  const parts = queryAll(box, '*');
  if (isPlaceholder(box)) return '';
  const captions = [field, ...queryAll(box, '[role=combobox]')].flatMap((control) => captionsOf(control, box));
  const trimmings = parts.filter((part) => isPlaceholder(part) || isOrnament(part));
  const words = textOf(box, { skip: new Set([...lists, ...captions, ...trimmings]), spaced: true });
  const typed = is(field, 'input') && !/checkbox|radio/.test(field.type) && isShown(field) ? field.value : '';
  return (WORDS.test(words) ? words : typed || words) || chosenAmong(options);
}

function isPlaceholder(part: Element): boolean {
  if (part.matches('[data-placeholder]:is(button, [role=combobox])')) return true;
  return [...part.classList].some((name) => PLACEHOLDER.test(name)) && queryAll(part, CONTROL).length === 0;
}

/** An arrow, or the cross that takes a choice away. */
function isOrnament(part: Element): boolean {
  if (part.matches(`button, [role=button], ${UNSPOKEN}`)) return !WORDS.test(renderedText(part));
  return ORNAMENT.test(part.textContent?.trim() ?? '');
}

/** For something that is seen and shows no words, such as an icon. */
function nameOf(element: Element): string {
  const role = roleOf(element) ?? '';
  const isPressable = PRESSABLE.test(role);
  const isBare = !element.firstElementChild && !element.shadowRoot && !element.matches('[aria-label], [title]');
  if (!isPressable && (isBare || !NAMED_BY_CONTENT.test(role) || hasWithheldText(element))) return '';
  if (!isVisible(element)) return '';
  const icons = isPressable ? [] : queryAll(element, 'a, button, img, svg, [aria-label], [title]');
  const seen = icons.filter(isVisible);
  // A cell's name would include the buttons that show only on hovering.
  const hasOwnName = seen.length === icons.length || element.hasAttribute('aria-label');
  const own = hasOwnName && (accessibleName(element) || accessibleName(element, true));
  const outermost = seen.filter((icon) => !seen.some((other) => other !== icon && holds(other, icon)));
  return own || collapse(outermost.map(nameOf).join(' '));
}

/** Words that are transparent or folded away are not there yet. Those for screen readers sit in a box of one pixel. */
function hasWithheldText(element: Element): boolean {
  const isSpeck = (outer: Element): boolean => {
    const { width, height } = outer.getBoundingClientRect();
    return width <= 1 && height <= 1 && holds(element, outer);
  };
  return textNodesOf(element).some((node) => {
    const parent = parentOf(node)!;
    return node.data.trim() !== '' && isRendered(parent) && !closest(parent, isSpeck);
  });
}

/** Such as the picture in an editor, which has no words and is not empty. */
export function showsPicture(element: Element, { control }: ElementValue): boolean {
  const isEditor = ((control ?? element) as HTMLElement).isContentEditable;
  if (control && !isEditor) return false;
  return queryAll(element, `img, video, canvas, iframe, object${isEditor ? ', svg, hr' : ''}`).some(isVisible);
}
