// For each kind of thing that a step can name with no model: which elements are one, and what they are called.
import type { Kind } from '../../model/kinds.js';
import { collapse } from '../../model/text.js';
import { standInFor } from '../dom/stand-in.js';
import { renderedText, textOf } from '../dom/text.js';
import { is, parentOf, queryAll, referredTo, type Root, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { looseCaptionOf } from './captions.js';
import { TABLE } from './columns.js';
import { accessibleName, labelTextsOf, UNSPOKEN } from './naming.js';

export interface KindRule {
  find(root: Root): Element[];
  /** The one to show in a message comes first. */
  labels(element: Element): string[];
}

const BUTTON = `button:not([role]), [role=button], summary, input:is([type=button], [type=submit], [type=reset], [type=image])`;
const CHECKBOX = 'input[type=checkbox], [role=checkbox]';
const DROPDOWN = 'select, [role=combobox], [aria-haspopup=listbox]';
const SLIDER = 'input[type=range], [role=slider]';
const FIELD = `input:not([type=hidden], [type=button], [type=submit], [type=reset], [type=image]), textarea, output, ${DROPDOWN},
  [contenteditable]:not([contenteditable=false]), [role=textbox], [role=searchbox], [role=spinbutton], [role=slider],
  [role=checkbox], [role=switch]`;
const HEADING = 'h1, h2, h3, h4, h5, h6, [role=heading]';
const TRANSPARENT = /^rgba\(.*, 0\)$|\/ 0\)$/;

const matching =
  (css: string) =>
  (root: Root): Element[] =>
    queryAll(root, css);
const tidy = (texts: (string | null | undefined)[]): string[] =>
  texts.map((text) => collapse(text ?? '')).filter(Boolean);

/** Its words as they are seen, as they are spoken, and as they are written. */
function ownWords(element: Element): string[] {
  const seen = is(element, 'input') ? element.value : renderedText(element);
  const unadorned = element.querySelector(UNSPOKEN) && renderedText(element, new Set(queryAll(element, UNSPOKEN)));
  return tidy([seen, unadorned, accessibleName(element)]);
}

function fieldLabels(field: Element): string[] {
  const labels = labelTextsOf(field);
  if (labels.length > 0) return labels;
  const isTick = field.matches('[role=checkbox], [role=switch], [role=radio]') && !is(field, 'input');
  return tidy([
    isTick ? renderedText(field) : '',
    field.getAttribute('placeholder'),
    looseCaptionOf(field),
    field.getAttribute('title'),
  ]);
}

/** What it is said to be called, or else the heading that it begins with or stands under. */
function titles(element: Element): string[] {
  const caption = element.querySelector(':scope > :is(caption, legend, summary)');
  const named = referredTo(element, 'aria-labelledby').map((label) => textOf(label, { unseen: true }));
  const own = tidy([caption && textOf(caption, { unseen: true }), named.join(' '), element.getAttribute('aria-label')]);
  const heading =
    (element.matches(`${TABLE}, ul, ol`) ? undefined : queryAll(element, HEADING)[0]) ?? headingBefore(element);
  return [...own, ...tidy([heading && renderedText(heading)])];
}

function headingBefore(element: Element): Element | undefined {
  for (let at: Element | null = element; at; at = at.parentElement) {
    const before = at.previousElementSibling;
    if (before) return before.matches(HEADING) ? before : undefined;
  }
  return undefined;
}

/** A link or a box that is drawn as a button is one to a person. */
function drawnAsButton(root: Root): Element[] {
  return queryAll(root, 'a, div, span, label').filter((element) => {
    const { cursor, backgroundColor, borderLeftWidth, borderTopWidth } = styleOf(element);
    const parent = parentOf(element);
    if (cursor !== 'pointer' || element.hasAttribute('role') || (parent && styleOf(parent).cursor === 'pointer'))
      return false;
    return !TRANSPARENT.test(backgroundColor) || (parseFloat(borderLeftWidth) > 0 && parseFloat(borderTopWidth) > 0);
  });
}

/** A library may hide the form's own dropdown, which has the label, and draw another. */
const drawnDropdowns = new WeakMap<Element, Element>();

function dropdowns(root: Root): Element[] {
  return queryAll(root, DROPDOWN).map((dropdown) => {
    const isReplaced = is(dropdown, 'select') && dropdown.tabIndex < 0 && !isVisible(dropdown);
    const drawn = isReplaced && standInFor(dropdown);
    if (drawn) drawnDropdowns.set(drawn, dropdown);
    return drawn || dropdown;
  });
}

const byOwnWords = (css: string): KindRule => ({ find: matching(css), labels: ownWords });
const byLabel = (css: string): KindRule => ({ find: matching(css), labels: fieldLabels });
const byTitle = (css: string): KindRule => ({ find: matching(css), labels: titles });
const byAttribute = (css: string, ...names: string[]): KindRule => ({
  find: matching(css),
  labels: (element) => tidy(names.map((name) => element.getAttribute(name))),
});

/** A later rule counts only where the earlier ones find nothing. */
export const RULES: Record<Exclude<Kind, 'text'>, KindRule[]> = {
  button: [byOwnWords(BUTTON), { find: drawnAsButton, labels: ownWords }],
  link: [byOwnWords('a[href]:not([role]), area[href], [role=link]'), byOwnWords('a')],
  field: [byLabel(FIELD), byTitle('[role=radiogroup], fieldset:has([type=radio])'), byAttribute(FIELD, 'placeholder')],
  checkbox: [byLabel(CHECKBOX), byLabel('[role=switch], [role=menuitemcheckbox]')],
  'radio button': [byLabel('input[type=radio], [role=radio]')],
  switch: [byLabel('[role=switch]'), byLabel(CHECKBOX)],
  dropdown: [
    { find: dropdowns, labels: (dropdown) => fieldLabels(drawnDropdowns.get(dropdown) ?? dropdown) },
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
  table: [byTitle(TABLE)],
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
  dialog: [byTitle('dialog, [role=dialog], [role=alertdialog]')],
  form: [byTitle('form, [role=form], search, [role=search]')],
  section: [byTitle('section, article, aside, fieldset, details, [role=region], [role=group], [role=tabpanel]')],
  frame: [byAttribute('iframe, frame', 'title', 'aria-label', 'name')],
  list: [byTitle('ul:not([role]), ol:not([role]), [role=list]')],
};
