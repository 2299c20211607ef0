// Which of a container's parts get an entry.
import { renderedText } from '../dom/text.js';
import { queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { isChanging, subjectsOfAddress } from './changing.js';
import {
  awaitsMessage,
  controlKind,
  isInProse,
  isUsable,
  LANDMARK,
  NAMED_LANDMARK,
  type ElementKind,
} from './kinds.js';
import type { Part } from './parts.js';
import { radioGroup, wordedLocators } from './proposals.js';
import { steadyId } from './selectors.js';
import { nameOfIcon, nameOnPage } from './words.js';
import { linksToSubject } from './wording/nearby.js';

export const MOST_ELEMENTS = 150;
const MOST_UNSEEN = 12;
/** Longer words than these are a notice to read, and not a value to check. */
const LONGEST_VALUE = 200;

export function worthNaming(parts: Part[], survey: { leftOut: number }): Part[] {
  const met = new Set<string>();
  const isFirst = (mark: string): boolean => met.size < met.add(mark).size;
  const isFirstRadio = (radio: Element): boolean => isFirst(`radio ${radio.getAttribute('name')}`);
  const isSeen = ({ element, kind }: Part): boolean => !kind || isShown(element, kind);
  const seen = parts.filter(isSeen).filter(({ element, kind }) => {
    if (radioGroup(element)) return isFirstRadio(element);
    if (
      kind === 'link' &&
      subjectsOfAddress().includes(renderedText(element)) &&
      !element.closest(`${LANDMARK}, ${NAMED_LANDMARK}`)
    )
      return false;
    if (kind === 'button' && isOrnament(element)) return false;
    if (kind === 'text' && element.querySelectorAll('a').length > 2) return false;
    if (kind === 'text')
      return (
        awaitsMessage(element) ||
        (renderedText(element).length <= LONGEST_VALUE && !element.parentElement?.closest('h1'))
      );
    return (
      kind !== 'link' ||
      (!isInProse(element) &&
        !isFootnote(element) &&
        isFirst(`${element.getAttribute('href')} ${linksToSubject(element) ? '' : nameOnPage(element, kind)}`))
    );
  });
  const ranked = linksLast(seen);
  const unseen = linksLast(
    parts.filter(
      (part) => !isSeen(part) && mayAppear(part) && (!radioGroup(part.element) || isFirstRadio(part.element)),
    ),
  );
  const kept = new Set([...ranked.slice(0, MOST_ELEMENTS), ...unseen.slice(0, MOST_UNSEEN)]);
  survey.leftOut += Math.max(0, ranked.length - MOST_ELEMENTS);
  return parts.filter((part) => kept.has(part));
}

/** A page's number, a question mark that leads to a manual, or a word in the label of a text field. */
function isFootnote(link: Element): boolean {
  const words = renderedText(link);
  return (
    (words === '?' && (!!link.closest('th, td, label') || (link as HTMLAnchorElement).origin !== location.origin)) ||
    (/^\s*\p{L}/u.test(link.nextSibling?.nodeValue ?? '') &&
      !!link.closest('label')?.control?.matches('[type=text]')) ||
    (/^[[\d\]]+$/.test(words) &&
      !steadyId(link) &&
      !link.hasAttribute('aria-label') &&
      link.parentElement!.parentElement!.querySelectorAll('a').length > 2 &&
      !link.closest('header'))
  );
}

/** Only the pointer's shape makes it a button, and nothing says what it does. */
function isOrnament(element: Element): boolean {
  const isMarked = element.matches('[title], [aria-label], [data-testid]') || steadyId(element) !== undefined;
  return !controlKind(element) && !isMarked && renderedText(element) === '' && nameOfIcon(element) === '';
}

function mayAppear({ element, kind }: Part): boolean {
  if (kind === 'text') return awaitsMessage(element);
  if (kind === 'link') return !!element.closest(`${LANDMARK}, [role=menu], [class*=menu], [class*=modal]`);
  if (isChanging(element.getAttribute('aria-label') ?? element.textContent) && !element.matches('select')) return false;
  // A library has drawn its own dropdown in the place of this one.
  if (
    kind === 'field' &&
    element.matches('select') &&
    isVisible(element.parentElement!) &&
    controlsIn(element.parentElement!) > 0
  )
    return false;
  if (kind === 'frame' || element.matches('[role=listbox], [aria-hidden=true]')) return false;
  return wordedLocators(element, kind).length > 0 || (kind === 'field' && element.hasAttribute('name'));
}

/** Where there are too many parts, links are the first to go. */
function linksLast(parts: Part[]): Part[] {
  return parts.toSorted((a, b) => Number(a.kind === 'link') - Number(b.kind === 'link'));
}

/** A long form has the same button at its top and at its foot. */
export function withoutRepeated(parts: Part[]): Part[] {
  const buttons = parts
    .map(({ element }) => element as HTMLButtonElement)
    .filter((each) => each.type === 'submit' && each.form && isVisible(each));
  const isSame = (a: HTMLButtonElement, b: HTMLButtonElement): boolean =>
    a.form === b.form &&
    a.name === b.name &&
    a.value === b.value &&
    a.textContent === b.textContent &&
    a.className === b.className &&
    a.id === b.id;
  const repeated = new Set<Element>(
    buttons.slice(0, MOST_ELEMENTS).flatMap((button) => {
      const [first, second, third] = buttons.filter((other) => isSame(other, button));
      return second && !third && first!.closest('fieldset') === second.closest('fieldset') ? second : [];
    }),
  );
  return parts.filter(({ element }) => !repeated.has(element));
}

/** An empty box may be waiting for a message, or be no more than decoration. */
export function isShown(element: Element, kind: ElementKind): boolean {
  return (
    isUsable(element) &&
    (kind !== 'text' || element.matches('img, canvas, progress, meter') || /[\p{L}\p{N}]/u.test(renderedText(element)))
  );
}

export function controlsIn(element: Element): number {
  return queryAll(element, '*').filter((inner) => controlKind(inner) && isUsable(inner)).length;
}
