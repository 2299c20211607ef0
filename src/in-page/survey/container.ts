// Drafts the elements of a page, of a frame, or of a part of either.
import { describeLocator, type Locator } from '../../model/locator.js';
import { handleOf } from '../dom/handles.js';
import { renderedText } from '../dom/text.js';
import { closest, holds, isElement, isFrame, queryAll, type Root } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { CrossOriginFrame, Unresolved } from '../find/errors.js';
import { locateAll } from '../find/locate.js';
import { enter, type Scope } from '../find/scope.js';
import { elementIn } from '../read/options.js';
import { draftCollection, nameOfCollection } from './collection.js';
import type { DraftElement } from './draft.js';
import { controlKind, isInProse, isUsable, kindOnPage, LANDMARK, type ElementKind } from './kinds.js';
import { partsIn, type Part } from './parts.js';
import { byPlace, css, proposals, radioGroup, resolve, wordedLocators } from './proposals.js';
import { steadyId } from './selectors.js';
import type { Repeat } from './tables.js';
import { nameOfHolder, nameOfRadioGroup, nameOnPage, nounOf } from './words.js';

const MOST_ELEMENTS = 150;
const MOST_UNSEEN = 12;
const REGION = 'form, fieldset, section, article, details, [role=region], [role=group], [role=search], [role=tabpanel]';

interface Tally {
  leftOut: number;
}

export function draftContainer(scope: Scope, tally: Tally): DraftElement[] {
  const root = enter(scope);
  const start = startOf(scope);
  const isStanding = (element: Element): boolean => isGroupByNature(element, isElement(root));
  const needed = regionsToTellApart(partsIn(start, { kindOf: kindOnPage, isGroup: isStanding }), scope, start);
  const parts = partsIn(start, {
    kindOf: kindOnPage,
    isGroup: (element) => isStanding(element) || needed.has(element),
  });
  return worthNaming(parts, tally).flatMap((part) => draftPart(part, scope, tally) ?? []);
}

function startOf(scope: Scope): Element {
  return elementIn({ node: enter(scope) });
}

/** Landmarks and widgets keep their names to themselves, so that the page's own stay few. */
function isGroupByNature(element: Element, inGroup: boolean): boolean {
  const isWidget = (host: Element): boolean => !!host.shadowRoot && controlsIn(host) > 1;
  if (element.shadowRoot) return isWidget(element) && isVisible(element) && !queryAll(element, '*').some(isWidget);
  return !inGroup && element.matches(LANDMARK) && isVisible(element) && controlsIn(element) > 2;
}

function controlsIn(element: Element): number {
  return queryAll(element, '*').filter((inner) => controlKind(inner) && isUsable(inner)).length;
}

/** Two fields called "Street" are better told apart by their forms than by CSS. */
function regionsToTellApart(parts: Part[], scope: Scope, start: Element): Set<Element> {
  const regions = new Set<Element>();
  for (const { element, kind } of parts
    .filter((part) => /field|button/.test(part.kind ?? ''))
    .slice(0, MOST_ELEMENTS)) {
    const [worded] = isUsable(element) && !radioGroup(element) ? wordedLocators(element, kind) : [];
    if (!worded || element.hasAttribute('data-testid') || resolve(scope, worded) === element) continue;
    const region = closest(element, (outer) => outer !== element && (outer.matches(REGION) || !!outer.shadowRoot));
    if (region && region !== start && holds(start, region) && resolve({ node: region }, worded) === element)
      regions.add(region);
  }
  return regions;
}

function worthNaming(parts: Part[], tally: Tally): Part[] {
  const met = new Set<string>();
  const isFirst = (mark: string): boolean => met.size < met.add(mark).size;
  const isSeen = ({ element, kind }: Part): boolean => !kind || isShown(element, kind);
  const seen = parts.filter(isSeen).filter(({ element, kind }) => {
    if (radioGroup(element)) return isFirst(`radio ${element.getAttribute('name')}`);
    return (
      kind !== 'link' ||
      (!isInProse(element) && isFirst(`${element.getAttribute('href')} ${nameOnPage(element, kind)}`))
    );
  });
  const ranked = linksLast(seen);
  const unseen = linksLast(parts.filter((part) => !isSeen(part) && part.kind !== 'frame'));
  const kept = new Set([...ranked.slice(0, MOST_ELEMENTS), ...unseen.slice(0, MOST_UNSEEN)]);
  tally.leftOut += Math.max(0, ranked.length - MOST_ELEMENTS);
  return parts.filter((part) => kept.has(part));
}

/** Where there are too many parts, links are the first to go. */
function linksLast(parts: Part[]): Part[] {
  return parts.toSorted((a, b) => Number(a.kind === 'link') - Number(b.kind === 'link'));
}

function draftPart({ element, kind, repeat }: Part, scope: Scope, tally: Tally): DraftElement | undefined {
  const noun = nounOf(element, kind);
  const radios = radioGroup(element);
  if (radios && locateAll(enter(scope), radios).length > 1 && typeof resolve(scope, radios, true) !== 'string')
    return { name: nameOfRadioGroup(element), noun: 'choice', locator: radios };
  if (repeat) return draftRepeat(repeat, scope);
  const locator = locatorOf(element, scope, kind);
  if (!locator) return undefined;
  if (!kind) {
    const elements = draftContainer({ node: element }, tally);
    const [only, second] = elements;
    if (only?.locator.kind === 'self' && !second) return { ...only, locator };
    return elements.length > 0 ? { name: nameOfHolder(element), noun, locator, elements } : undefined;
  }
  const draft: DraftElement = { name: nameOnPage(element, kind), noun, locator, unseen: !isShown(element, kind) };
  // A link that is only one of many alike is not worth a locator that breaks with the first change.
  if (isByPlace(locator) && (draft.unseen || (kind === 'link' && describeLocator(locator).split('>').length > 4)))
    return undefined;
  if (kind === 'dropdown') draft.options = css('[role=option]');
  return isFrame(element) ? { ...draft, ...insideFrame(element, tally) } : draft;
}

function draftRepeat(repeat: Repeat, scope: Scope): DraftElement | undefined {
  const own = locatorOf(repeat.holder, scope);
  // Items with a class of their own need no holder that can only be found by counting.
  const marked = repeat.selectors.filter((selector) => selector.kind !== 'css' || /^[.[]/.test(selector.value));
  const around =
    own && isByPlace(own) ? [closest(repeat.holder, (outer) => steadyId(outer) !== undefined), startOf(scope)] : [];
  const wider = around.flatMap((holder) =>
    holder && holds(enter(scope), holder) ? { ...repeat, holder, selectors: marked } : [],
  );
  const choices = [...wider, repeat];
  for (const choice of choices) {
    const [locator, collection] = [locatorOf(choice.holder, scope), draftCollection([choice])];
    if (locator && collection)
      return { name: nameOfCollection(repeat), noun: repeat.headings ? 'table' : 'list', locator, collection };
  }
  return undefined;
}

/** An empty box may be waiting for a message, or be no more than decoration. */
function isShown(element: Element, kind: ElementKind): boolean {
  return (
    isUsable(element) &&
    (kind !== 'text' || element.matches('img, canvas, progress, meter') || renderedText(element) !== '')
  );
}

function isByPlace(locator: Locator): boolean {
  return locator.kind === 'css' && /:nth-of-type|^body|^>/.test(locator.value);
}

function locatorOf(element: Element, scope: Scope, kind?: ElementKind): Locator | undefined {
  if (element === scope.node || element === element.ownerDocument.body) return { kind: 'self' };
  const root: Root = enter(scope);
  for (const locator of proposals(element, root, kind)) if (resolve(scope, locator) === element) return locator;
  return [byPlace(element, root, kind)].find((locator) => resolve(scope, locator) === element);
}

function insideFrame(frame: Element, tally: Tally): Partial<DraftElement> {
  try {
    return { elements: draftContainer({ node: frame }, tally) };
  } catch (thrown) {
    if (thrown instanceof CrossOriginFrame) return { foreign: handleOf(frame) };
    // It has not loaded, so it is named with nothing in it.
    if (thrown instanceof Unresolved) return {};
    throw thrown;
  }
}
