// For each kind of thing that a step can name with no model: which elements are one, and what they are called.
import type { Kind } from '../../model/kinds.js';
import { collapse } from '../../model/text.js';
import { perPass } from '../dom/pass.js';
import { dropdownBeside } from '../dom/stand-in.js';
import { renderedText, textOf } from '../dom/text.js';
import { closest, is, parentOf, queryAll, referredTo, type Root, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { byText } from './by-text.js';
import { looseCaptionOf } from './captions.js';
import { TABLE, withHeading } from './columns.js';
import { DIALOG, UNMARKED_DIALOG } from './in-front.js';
import { accessibleName, labelTextsOf, UNSPOKEN } from './naming.js';

export interface KindRule {
  find(root: Root): Element[];
  /** The one to show in a message comes first. */
  labels(element: Element): string[];
  /** Things of another make that a person could not tell from one with these words. */
  rivals?(root: Root, words: string): Element[];
  /** It serves for a thing that is named by its kind alone, as a first rule does. */
  needsNoLabel?: boolean;
}

const BUTTON = `button:not([role]), [role=button], summary, input:is([type=button], [type=submit], [type=reset], [type=image])`;
const CHECKBOX = 'input[type=checkbox], [role=checkbox]';
const DROPDOWN = 'select, [role=combobox], [aria-haspopup=listbox]';
const SLIDER = 'input[type=range], [role=slider]';
const FIELD = `input:not([type=hidden], [type=button], [type=submit], [type=reset], [type=image]), textarea, output, ${DROPDOWN},
  [contenteditable]:not([contenteditable=false]), [role=textbox], [role=searchbox], [role=spinbutton], [role=slider],
  [role=checkbox], [role=switch]`;
const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';
const APART = `nav, aside, footer, section, article, ${DIALOG}`;
const MAY_BE_BUTTON = ':is(a, div, span, label):not([role])';
const TRANSPARENT = /^rgba\(.*, 0\)$|\/ 0\)$/;

const matching =
  (css: string) =>
  (root: Root): Element[] =>
    queryAll(root, css);
const tidy = (texts: (string | null | undefined)[]): string[] =>
  texts.map((text) => collapse(text ?? '')).filter(Boolean);

/** Its words as they are seen, as they are spoken, and as they are written. */
const ownWords = perPass((element: Element): string[] => {
  const seen = is(element, 'input') ? element.value : renderedText(element);
  const unadorned = element.querySelector(UNSPOKEN) && renderedText(element, new Set(queryAll(element, UNSPOKEN)));
  // Working a name out is slow, and a page may have thousands of links.
  const isPlain = !element.matches('input, [aria-label], [aria-labelledby], :has(*)') && element.textContent.trim();
  return tidy([seen, unadorned, isPlain ? element.textContent : accessibleName(element)]);
});

const fieldLabels = perPass((field: Element): string[] => {
  const labels = labelTextsOf(field);
  if (labels.length > 0) return labels;
  const isTick = field.matches('[role=checkbox], [role=switch], [role=radio]') && !is(field, 'input');
  return tidy([
    isTick ? renderedText(field) : '',
    field.getAttribute('placeholder'),
    looseCaptionOf(field),
    field.getAttribute('title'),
  ]);
});

/** What it is said to be called, and the heading that it begins with or stands under. `kin` matches its kind. */
function titles(element: Element, kin: string): string[] {
  const caption = element.querySelector(':scope > :is(caption, legend, summary)');
  const named = referredTo(element, 'aria-labelledby').map((label) => textOf(label, { unseen: true }));
  const own = tidy([caption && textOf(caption, { unseen: true }), named.join(' '), element.getAttribute('aria-label')]);
  const inside = element.matches(`${TABLE}, ul, ol`) ? undefined : queryAll(element, HEADING)[0];
  const heading = element.matches(`${DIALOG}, ${UNMARKED_DIALOG}`)
    ? (inside ?? queryAll(element, '[class*=title]')[0])
    : (inside ?? headingBefore(element, kin, own.length === 0));
  return [...own, ...tidy([heading && renderedText(heading)])];
}

/** With `mayBeFar`, a toolbar or a few words may stand between, but no other of its kind. */
function headingBefore(element: Element, kin: string, mayBeFar: boolean): Element | undefined {
  for (let at: Element | null = element; at && (at === element || !at.matches(kin)); at = at.parentElement) {
    for (let before = at.previousElementSibling; before; before = before.previousElementSibling) {
      if (!before.checkVisibility()) continue;
      if (before.matches(HEADING)) return before;
      if (!mayBeFar || before.matches(`${kin}, ${APART}`) || before.querySelector(kin)) return undefined;
      const inner = queryAll(before, HEADING).filter(isVisible);
      if (inner.length > 0) return inner.length === 1 ? inner[0] : undefined;
    }
    if (at !== element && at.matches(APART)) break;
  }
  return undefined;
}

/** A link or a box that is drawn as a button is one to a person. */
function isDrawnAsButton(element: Element): boolean {
  // WebKit does not state the cursor of a link.
  if (!element.matches(MAY_BE_BUTTON) || !(element.matches('a[href]') || styleOf(element).cursor === 'pointer'))
    return false;
  const parent = parentOf(element);
  if (parent && styleOf(parent).cursor === 'pointer') return false;
  const { backgroundColor, borderLeftWidth, borderTopWidth } = styleOf(element);
  return !TRANSPARENT.test(backgroundColor) || (parseFloat(borderLeftWidth) > 0 && parseFloat(borderTopWidth) > 0);
}

/** A menu marks the present page in that way too. */
function rivalButtons(root: Root, words: string): Element[] {
  return byText(root, words)
    .flatMap((text) => closest(text, isDrawnAsButton) ?? [])
    .filter((drawn) => !drawn.closest('nav') && ownWords(drawn).includes(words));
}

/** A library may hide the form's own dropdown, which has the label, and draw another. */
const replacedBy = new WeakMap<Element, Element>();

function asDrawn(fields: Element[]): Element[] {
  const all = fields.map((field) => {
    const drawn = is(field, 'select') && !isVisible(field) && dropdownBeside(field);
    if (drawn) replacedBy.set(drawn, field);
    return drawn || field;
  });
  // Its search field is a part of it.
  return all.filter((field) => replacedBy.has(field) || !closest(field, (outer) => replacedBy.has(outer)));
}

/** To keep a table's heading in view, a library may draw it as another table. */
function headOf(table: Element): Element {
  return (is(table, 'table') && withHeading(table)[0]?.closest('table')) || table;
}

function tables(root: Root): Element[] {
  const all = queryAll(root, TABLE);
  const heads = new Set(all.flatMap((table) => (headOf(table) === table ? [] : headOf(table))));
  return all.filter((table) => !heads.has(table));
}

const byOwnWords = (css: string): KindRule => ({ find: matching(css), labels: ownWords });
const byLabel = (css: string): KindRule => ({
  find: (root) => asDrawn(queryAll(root, css)),
  labels: (field) => fieldLabels(replacedBy.get(field) ?? field),
});
const byTitle = (css: string): KindRule => ({ find: matching(css), labels: (element) => titles(element, css) });
const byAttribute = (css: string, ...names: string[]): KindRule => ({
  find: matching(css),
  labels: (element) => tidy(names.map((name) => element.getAttribute(name))),
});

/** A later rule counts only where the earlier ones find nothing. */
export const RULES: Record<Exclude<Kind, 'text'>, KindRule[]> = {
  button: [
    { ...byOwnWords(BUTTON), rivals: rivalButtons },
    { find: (root) => queryAll(root, MAY_BE_BUTTON).filter(isDrawnAsButton), labels: ownWords },
  ],
  link: [byOwnWords('a[href]:not([role]), area[href], [role=link]'), byOwnWords('a')],
  field: [byLabel(FIELD), byTitle('[role=radiogroup], fieldset:has([type=radio])'), byAttribute(FIELD, 'placeholder')],
  checkbox: [byLabel(CHECKBOX), byLabel('[role=switch], [role=menuitemcheckbox]')],
  'radio button': [byLabel('input[type=radio], [role=radio]')],
  switch: [byLabel('[role=switch]'), byLabel(CHECKBOX)],
  dropdown: [
    byLabel(DROPDOWN),
    byLabel('[role=listbox]'),
    byOwnWords('[aria-haspopup]:not([aria-haspopup=false]), [role=combobox]'),
  ],
  option: [
    {
      find: matching('option, [role=option]'),
      labels: (option) => (is(option, 'option') ? tidy([option.label]) : ownWords(option)),
    },
  ],
  slider: [byLabel(SLIDER)],
  table: [
    { find: tables, labels: (table) => [...new Set([table, headOf(table)])].flatMap((part) => titles(part, TABLE)) },
  ],
  tab: [byOwnWords('[role=tab]')],
  'menu item': [
    byOwnWords('[role^=menuitem]'),
    byOwnWords(':is(nav, menu, [role=menu], [role=navigation]) :is(a, button)'),
  ],
  menu: [
    byTitle('nav, menu, [role=menu], [role=menubar], [role=navigation]'),
    byOwnWords('[aria-haspopup]:not([aria-haspopup=false])'),
  ],
  heading: [byOwnWords(HEADING), byOwnWords('th, [role=columnheader], legend, caption')],
  image: [
    {
      find: matching('img, [role=img], [role=image]'),
      labels: (image) => tidy([accessibleName(image), image.getAttribute('title')]),
    },
  ],
  dialog: [byTitle(DIALOG), { ...byTitle(UNMARKED_DIALOG), needsNoLabel: true }],
  form: [byTitle('form, [role=form], search, [role=search]')],
  section: [byTitle('section, article, aside, fieldset, details, [role=region], [role=group], [role=tabpanel]')],
  frame: [byAttribute('iframe, frame', 'title', 'aria-label', 'name')],
  list: [byTitle('ul:not([role]), ol:not([role]), [role=list]')],
};
