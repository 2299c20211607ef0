// Readable names, from what the page says or else from what its authors called things.
import { collapse } from '../../model/text.js';
import { labelText, renderedText } from '../dom/text.js';
import { closest, is, parentOf, queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { looseCaptionOf } from '../find/captions.js';
import { placeholderOf } from '../find/locate.js';
import { accessibleName, labelTextsOf, roleOf } from '../find/naming.js';
import { isUserName, subjectsOfAddress } from './changing.js';
import { HEADING, LANDMARK, pageHeading, selectBehind, type ElementKind } from './kinds.js';
import { saysData, steadyLabelsOf } from './proposals.js';
import { steadyClasses, steadyId } from './selectors.js';
import {
  firstLineOfLabel,
  followsBackArrow,
  labelOfOption,
  linksToSubject,
  objectOfVerb,
  promptOf,
} from './wording/nearby.js';
import { ROLE_NOUNS, TAG_NOUNS } from './wording/nouns.js';
import { codeWords, plainWords, steadyWords } from './wording/plain.js';

export { codeWords, plainWords, steadyWords };

const FIELDS = 'input:not([type=hidden], [type=submit], [type=button]), select, textarea';

export function nounOf(element: Element, kind?: ElementKind): string {
  if (kind === 'field' && is(element, 'input') && /^(checkbox|radio)$/.test(element.type)) return element.type;
  if (kind === 'field' && is(element, 'select')) return 'dropdown';
  if (kind) return kind === 'text' ? (TAG_NOUNS[element.localName] ?? kind) : kind;
  const role = element.getAttribute('role');
  const tag = /^(div|span)$/.test(element.localName) ? 'section' : codeWords(element.localName);
  return role ? (ROLE_NOUNS[role] ?? role) : (TAG_NOUNS[element.localName] ?? (tag || 'section'));
}

export function nameInCode(element: Element, inItem = false): string {
  const attributes = ['data-testid', 'data-test', 'data-cy', 'data-qa', 'data-field', 'itemprop', 'name'];
  const id = inItem && element.getRootNode() === element.ownerDocument ? undefined : steadyId(element);
  // In a part that has a name of its own, as in `footer-info`, `footer-info-date` need not repeat it.
  const outer = element.parentElement?.closest(LANDMARK) ? `${element.parentElement.id}-` : '';
  const short = id?.startsWith(outer) ? id.slice(outer.length) : id;
  const codes = [...attributes.map((name) => element.getAttribute(name)), short, ...steadyClasses(element)];
  return codes.map(codeWords).find(Boolean) ?? '';
}

export function nameOnPage(element: Element, kind: ElementKind): string {
  if (kind === 'heading') return 'heading';
  if (kind === 'button' || kind === 'link') return nameOfPressable(element, kind);
  const wordsOf = (text = ''): string => (saysData(element, text, kind) ? steadyWords(text) : plainWords(text));
  const select = kind === 'dropdown' ? selectBehind(element) : undefined;
  const [written = ''] = [...(select ? labelTextsOf(select) : []), ...steadyLabelsOf(element)];
  // The figure in "Selected (3)".
  const legend = kind === 'text' && !/\p{L}/u.test(renderedText(element)) && element.closest('legend');
  if (legend) return `${steadyWords(renderedText(legend))} count`.trim();
  const label =
    (/^\d/.test(written) && plainWords(soleLegend(element))) ||
    wordsOf((written && firstLineOfLabel(element)) || written);
  const title = plainWords(element.getAttribute('title'));
  if (kind === 'text' || kind === 'frame')
    return (
      label ||
      (kind === 'frame' && title) ||
      nameOfMessage(element) ||
      nameInCode(element) ||
      (element.getAttribute('role') ?? nounOf(element, kind))
    );
  if (element.matches('[type=checkbox]') && !label && element.closest('thead, th')) return 'select all';
  const seen =
    label ||
    nameInRow(element) ||
    nameByCaption(element, wordsOf(looseCaptionOf(element))) ||
    steadyWords(labelOver(element)?.textContent) ||
    steadyWords(placeholderOf(element)) ||
    title ||
    steadyWords(soleLegend(element));
  const own = kind === 'dropdown' || element.matches('input, select, textarea') ? '' : wordsOf(accessibleName(element));
  return (
    seen ||
    own ||
    (!select && nameOfEditor(element)) ||
    nameInCode(select ?? element) ||
    steadyWords(promptOf(select ?? element)) ||
    nameByBox(element, kind) ||
    (element.getAttribute('type') ?? nounOf(element, kind))
  );
}

/** Words that merely stand beside a field may need the option that it belongs to, or what it takes. */
function nameByCaption(field: Element, caption: string): string {
  if (!caption) return '';
  const noun = field.matches('[type=file]') && !/file|upload|attach/.test(caption) ? 'file' : '';
  return collapse(`${steadyWords(labelOfOption(field))} ${caption} ${noun}`);
}

/** A field that nothing names goes by the box that it is in, and by its place among its likes there. */
function nameByBox(field: Element, kind: ElementKind): string {
  const box = field.parentElement;
  const isBare = !field.matches('input[type]:not([type=text])');
  const name = isBare && box && !box.matches('body, main, form') ? codeWords(steadyId(box)) : '';
  const likes = name ? [...box!.children].filter((other) => other.localName === field.localName) : [];
  return name && `${name} ${nounOf(field, kind)}${likes.length > 1 ? ` ${likes.indexOf(field) + 1}` : ''}`;
}

/** A message right under a section's heading is that section's. */
function nameOfMessage(text: Element): string {
  const sort =
    !steadyId(text) && !text.hasAttribute('data-testid') && /\b(error|warning|notice)\b/.exec(nameInCode(text));
  const before = text.previousElementSibling;
  const section =
    sort &&
    before?.matches('h2, h3, h4') &&
    before !== pageHeading(text.ownerDocument) &&
    steadyWords(renderedText(before));
  return section ? `${section} ${sort[0]}` : '';
}

/** An editor's own classes are its library's. The box that the page gave it has the name. */
function nameOfEditor(field: Element): string {
  if (!(field as HTMLElement).isContentEditable || steadyId(field)) return '';
  const box = closest(field, (outer) => steadyId(outer) !== undefined);
  return box && queryAll(box, `${FIELDS}, [contenteditable=true]`).filter(isVisible).length === 1
    ? codeWords(box.id)
    : '';
}

function nameOfPressable(element: Element, kind: ElementKind): string {
  const [seen, spoken] = [renderedText(element), roleOf(element) ? accessibleName(element) : ''];
  // A name may go on with words that only a screen reader says. An icon's word is no name at all.
  const words =
    !spoken || (/\p{L}{2}/u.test(seen) && spoken.startsWith(seen) && !element.hasAttribute('aria-label'))
      ? seen
      : spoken;
  if (isUserName(words) && !/\b(log|sign) ?(out|off)\b/i.test(words)) return 'user';
  if (kind === 'link' && subjectsOfAddress().includes(words)) {
    const [name] =
      [...new URLSearchParams((element as HTMLAnchorElement).search)].find(([, value]) => value === words) ?? [];
    return nameInCode(element) || `${codeWords(name)} link`.trim();
  }
  if (linksToSubject(element)) return followsBackArrow(element) ? 'back' : nameInCode(element) || 'subject link';
  const object = kind === 'link' && words === seen && steadyWords(objectOfVerb(element));
  if (object) return `${plainWords(words)} ${object}`;
  const shown = saysData(element, words, kind) ? steadyWords(words) : plainWords(words);
  const heading = element.closest('thead th, [role=columnheader]');
  if (shown && heading && plainWords(renderedText(heading)) === shown) return `sort by ${shown}`;
  const named =
    /\p{L}/u.test(shown) && (shown !== 'x' || !element.hasAttribute('title'))
      ? shown
      : /^\d+$/.test(shown) && `${kind} ${shown}`;
  return named || steadyWords(element.getAttribute('title')) || nameOfIcon(element) || nameInCode(element) || kind;
}

/** Icon sets name their pictures in a class, as in `fa-trash`. */
export function nameOfIcon(element: Element): string {
  const classes = [element, ...element.querySelectorAll('i, svg, span')].flatMap((each) => [...each.classList]);
  const names = classes.map((name) => /(?:^|-)(?:icon|fa|bi|glyphicon|mdi|lucide)-([a-z-]{3,})$/.exec(name)?.[1]);
  return codeWords(names.find((name) => name && !/^(solid|regular|light|brands|only|button|left|right)$/.test(name)));
}

/** The legend of a fieldset that has no other field. */
function soleLegend(field: Element): string {
  const set = field.closest('fieldset');
  return set?.querySelectorAll(FIELDS).length === 1 ? captionOf(set) : '';
}

/** What a person would add to tell it from a namesake: the legend or the heading that it stands under. */
export function contextOf(element: Element): string {
  const region = closest(element, (outer) => outer !== element && captionOf(outer) !== '');
  const marked = closest(element, (outer) => outer !== element && steadyId(outer) !== undefined);
  return (
    (region && steadyWords(captionOf(region))) ||
    steadyWords(headingAbove(element)) ||
    (marked ? codeWords(marked.id) : '')
  );
}

/** In a form that is laid out as a table, a row's first cell names its last field. Any others are its helpers. */
function nameInRow(field: Element): string {
  const cell = field.closest('td');
  const row = cell?.parentElement;
  const before = row?.querySelector(':scope > th:first-child') ?? cell?.previousElementSibling;
  if (!cell || !before || before.querySelector(FIELDS)) return '';
  const label = steadyWords(renderedText(before));
  const cells = is(before, 'th') ? [...row!.children] : [cell];
  const main = cells.findLast((each) => each.querySelector(FIELDS))?.querySelector(FIELDS);
  if (main === field || !label) return label;
  const [code] = /^[a-z_]+/i.exec(field.getAttribute('name') ?? '') ?? [];
  return is(before, 'th') && !looseCaptionOf(field)?.replace(renderedText(before), '')
    ? `${label} ${codeWords(code)}`.trim()
    : '';
}

export function nameOfRadioGroup(radio: Element): string {
  const group = closest(radio, (outer) => outer.matches('fieldset, [role=radiogroup]'));
  const others =
    group &&
    queryAll(group, 'input, select').some((other) => other.getAttribute('name') !== radio.getAttribute('name'));
  const caption = group && !others ? captionOf(group) || looseCaptionOf(group) : '';
  const heading = labelOver(radio) ?? radio.closest('tr')?.querySelector(':scope > th');
  return (
    plainWords(caption) ||
    (heading && plainWords(renderedText(heading))) ||
    codeWords(radio.getAttribute('name')) ||
    'choice'
  );
}

/** A label that is tied to nothing that is seen, in the box that this field, or its radio group, comes first in. */
function labelOver(field: Element): Element | undefined {
  const isBefore = (other: Element): boolean =>
    field.compareDocumentPosition(other) === Node.DOCUMENT_POSITION_PRECEDING;
  for (let at = field.parentElement, level = 0; at && !is(at, 'form') && level < 8; at = at.parentElement, level++) {
    if ([...at.querySelectorAll(`${FIELDS}, [role=combobox]`)].some((other) => isBefore(other) && isVisible(other)))
      break;
    const isFree = (label: HTMLLabelElement): boolean =>
      !label.control ||
      (!isVisible(label.control) && !label.control.matches('[type=checkbox], [type=radio], [type=file]'));
    const label = [...at.querySelectorAll('label')].findLast(
      (each) => isBefore(each) && isFree(each) && isVisible(each),
    );
    if (label) return label;
  }
  return undefined;
}

/** For what holds other things: a table, a list, a form, a part of the page. */
export function nameOfHolder(holder: Element): string {
  const noun = nounOf(holder);
  if (/^(header|footer)$/.test(noun)) return noun;
  const id = codeWords(holder.getAttribute('data-testid') ?? steadyId(holder));
  const own = holder.matches('table, ul, ol') ? '' : headingIn(holder);
  return (
    steadyWords(captionOf(holder)) ||
    id ||
    steadyWords(own) ||
    (holder.matches('nav, aside') ? '' : steadyWords(headingBefore(holder))) ||
    nameInCode(holder) ||
    noun
  );
}

export function captionOf(holder: Element): string {
  const caption = holder.querySelector(':scope > caption, :scope > legend');
  return labelTextsOf(holder)[0] ?? (caption ? labelText(caption) : '');
}

function headingIn(holder: Element): string {
  const [heading, second] = queryAll(holder, HEADING).filter(isVisible);
  return heading && !second ? renderedText(heading) : '';
}

export function headingBefore(holder: Element): string {
  for (let at: Element | null = holder, level = 0; at && level < 4; at = parentOf(at), level++) {
    const before = at.previousElementSibling;
    if (before?.matches(HEADING) && isVisible(before)) return renderedText(before);
    if (before && isVisible(before)) return '';
  }
  return '';
}

/** The heading of the section that it stands in, unless that is the page's, or another table's. */
export function headingAbove(element: Element): string {
  for (let at: Element | null = element; at && !is(at, 'body'); at = parentOf(at)) {
    for (let before = at.previousElementSibling; before; before = before.previousElementSibling) {
      if (before === pageHeading(element.ownerDocument) || before.matches(`table, :has(table, ${HEADING})`)) return '';
      if (before.matches(HEADING) && isVisible(before)) return renderedText(before);
    }
  }
  return '';
}
