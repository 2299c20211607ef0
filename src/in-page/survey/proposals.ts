// Locators that might find an element, steadiest first, and the resolver's word on whether they do.
import type { Locator } from '../../model/locator.js';
import { renderedText } from '../dom/text.js';
import { holds, is, type Root } from '../dom/tree.js';
import { Unresolved } from '../find/errors.js';
import { placeholderOf } from '../find/locate.js';
import { accessibleName, labelsOf, labelTextsOf, roleOf } from '../find/naming.js';
import { findOne, type Scope } from '../find/scope.js';
import { isChanging, steadyParts, subjectsOfAddress } from './changing.js';
import { selectBehind, type ElementKind } from './kinds.js';
import {
  anchoredSelectors,
  ownSelectors,
  placeSelector,
  steadyClasses,
  steadyId,
  tagOf,
  withAttribute,
} from './selectors.js';
import { captionOfLinks, linksToSubject } from './wording/nearby.js';

const LONGEST_WORDING = 60;
/** A selector that its authors meant for this one element. */
const MARKED = /^#|\[(data-|name|href=)/;

export function css(value: string): Locator {
  return { kind: 'css', value };
}

/** What the locator finds, as a step would: an element, none, or several. */
export function resolve(scope: Scope, locator: Locator, radios = false): Element | 'missing' | 'ambiguous' {
  try {
    return findOne(scope, locator, radios).node as Element;
  } catch (thrown) {
    if (!(thrown instanceof Unresolved)) throw thrown;
    return thrown.problem.kind === 'missing' ? 'missing' : 'ambiguous';
  }
}

/** By what a person sees. Text that is to be checked is never found by its own words. */
export function wordedLocators(element: Element, kind?: ElementKind): Locator[] {
  const role = roleOf(element);
  const name = role && kind !== 'text' && kind !== 'heading' && kind !== 'frame' ? accessibleName(element) : '';
  const byRole: Locator[] = role && isWording(name) ? [{ kind: 'role', value: role, name }] : [];
  if (kind === 'button' || kind === 'link') {
    const text = role ? '' : ((element as HTMLElement).innerText ?? '').trim();
    return isWording(text) ? [{ kind: 'text', value: text }] : byRole;
  }
  const labels = steadyLabelsOf(element).slice(0, 1).filter(isWording);
  const byLabel = labels.map((value): Locator => ({ kind: 'label', value }));
  if (kind !== 'field') return kind === 'dropdown' || kind === 'text' ? byLabel : byRole;
  const placeholders = [placeholderOf(element)].filter(isWording);
  return [...byLabel, ...placeholders.map((value): Locator => ({ kind: 'placeholder', value })), ...byRole];
}

/** Some dropdowns are labelled by their own choice. */
export function steadyLabelsOf(element: Element): string[] {
  const choice = labelsOf(element).some((label) => holds(element, label)) ? renderedText(element) : '';
  return labelTextsOf(element).filter((text) => !choice || !(text.includes(choice) || choice.includes(text)));
}

function isWording(text: string): boolean {
  return text !== '' && text.length <= LONGEST_WORDING && !text.includes('${');
}

function wordsOf(locator: Locator): string {
  return locator.kind === 'role' ? (locator.name ?? '') : 'value' in locator ? locator.value! : '';
}

/** As in "Cart (3)" or "Ada's profile". The keys of a keypad, and a field's "Weight in 100 g", stay as they are. */
export function saysData(element: Element, words: string, kind?: ElementKind): boolean {
  if (kind === 'link' && (subjectsOfAddress().includes(words) || linksToSubject(element))) return true;
  if (!isChanging(words)) return false;
  if (kind === 'field' && !element.matches('[type=checkbox], [type=radio]'))
    return /^\d|\(\d+\)|\p{Sc}/u.test(words) || !/\d/.test(words);
  const keys = [...(element.parentElement?.children ?? [])].filter((other) => /^\d$/.test(other.textContent.trim()));
  return !(kind === 'button' && keys.length > 2 && keys.includes(element));
}

/** By the words that stand beside the data. */
function bySteadyWords(element: Element, words: string): Locator[] {
  const [part = ''] = steadyParts(words)
    .map((each) => each.replace(/^[^\p{L}]+|[^\p{L}]+$/gu, ''))
    .sort((a, b) => b.length - a.length);
  return part === words ? [] : byWordsIn(element, part);
}

function byWordsIn(element: Element, part: string): Locator[] {
  if (part.length < 3 || part.includes('"') || !/^[a-z][a-z\d-]*$/.test(element.localName)) return [];
  const attribute = ['aria-label', 'value', 'placeholder'].find((name) => element.getAttribute(name)?.includes(part));
  if (attribute) return [css(element.localName + withAttribute(attribute, part, '*='))];
  return [{ kind: 'xpath', value: `.//${element.localName}[contains(., "${part}")]` }];
}

export function* proposals(element: Element, root: Root, kind?: ElementKind, inItem = false): Generator<Locator> {
  const selector = (value: string): Locator => (kind === 'frame' ? { kind: 'frame', value } : css(value));
  const testid = element.getAttribute('data-testid');
  if (testid && !isChanging(testid.replace(/(?<!\d)\d(?!\d)/g, '')))
    yield kind === 'frame' ? selector(withAttribute('data-testid', testid)) : { kind: 'testid', value: testid };
  const worded = wordedLocators(element, kind);
  const changing = worded.filter((locator) => saysData(element, wordsOf(locator), kind));
  // Words that only a screen reader says, such as "Expand", go with the state.
  const seen =
    element.hasAttribute('aria-expanded') && !element.hasAttribute('aria-label') ? renderedText(element) : '';
  if (seen && worded.some((locator) => wordsOf(locator).startsWith(`${seen} `)))
    yield* byWordsIn(element, steadyParts(seen)[0]!);
  yield* worded.filter((locator) => !changing.includes(locator));
  const role = element.getAttribute('role');
  if (role && /^(status|alert|dialog|alertdialog|search|banner|contentinfo)$/.test(role) && !element.id)
    yield { kind: 'role', value: role };
  const select = kind === 'dropdown' ? selectBehind(element) : undefined;
  const marks = select ? ownSelectors(select, inItem).filter((value) => /^#|\[name/.test(value)) : [];
  const drawn = role ? withAttribute('role', role) : '[aria-haspopup]';
  yield* marks.flatMap((mark) => [`${drawn}:has(${mark})`, `${mark} + * ${drawn}`, `${mark} + ${drawn}`]).map(selector);
  // The address and the tooltip of a link to the page's record hold that record's name.
  const isSteady = (value: string): boolean => inItem || !/\[(href|title)/.test(value) || !linksToSubject(element);
  const own = ownSelectors(element, inItem).filter(isSteady);
  const isTelling = (value: string): boolean => changing.length === 0 || MARKED.test(value);
  // An item that is just one link needs no more to find it by.
  if (
    inItem &&
    element.matches('a') &&
    element.parentNode === root &&
    renderedText(root as Element) === renderedText(element) &&
    steadyClasses(element).length === 0
  )
    yield css('a');
  // A button's words are steadier than its classes, and its tag may tell it from a namesake.
  const caption =
    kind === 'button' && !inItem && changing.length === 0 && is(element, 'button') ? renderedText(element) : '';
  if (/^[\p{L} ]+$/u.test(caption)) {
    yield* own.filter((value) => MARKED.test(value)).map(selector);
    yield { kind: 'xpath', value: `.//button[normalize-space()="${caption}"]` };
  }
  yield* own.filter(isTelling).map(selector);
  const wrapper = changing.length > 0 && !inItem && element.parentElement && steadyId(element.parentElement);
  if (wrapper) yield selector(`#${CSS.escape(wrapper)} > ${tagOf(element)}`);
  yield* changing.flatMap((locator) => bySteadyWords(element, wordsOf(locator)));
  yield* own.filter((value) => !isTelling(value)).map(selector);
  yield* anchoredSelectors(element, root, inItem).filter(isSteady).map(selector);
  yield* byCaption(element);
}

/** Links to records, by the words before them. */
function byCaption(holder: Element): Locator[] {
  const caption = captionOfLinks(holder);
  if (!caption) return [];
  const [line, list] = holder.matches('ul, ol') ? [holder.parentElement!, `/${holder.localName}`] : [holder, ''];
  return [{ kind: 'xpath', value: `.//${line.localName}[starts-with(normalize-space(), "${caption}")]${list}` }];
}

export function byPlace(element: Element, root: Root, kind?: ElementKind, inItem = false): Locator {
  return { kind: kind === 'frame' ? 'frame' : 'css', value: placeSelector(element, root, inItem) };
}

/** The buttons of a radio group are one element, whose value is the chosen one. */
export function radioGroup(element: Element): Locator | undefined {
  if (!is(element, 'input') || element.type !== 'radio' || !element.name) return undefined;
  return css(`input${withAttribute('name', element.name)}`);
}
