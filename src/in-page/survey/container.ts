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
import { withoutData } from './changing.js';
import { draftCollection, nameOfCollection } from './collection.js';
import type { DraftElement, KnownEntry } from './draft.js';
import { HEADING, isOutside, isUsable, kindOnPage, LANDMARK, NAMED_LANDMARK, type ElementKind } from './kinds.js';
import { partsIn, type Part } from './parts.js';
import { byPlace, css, proposals, radioGroup, resolve, saysData, wordedLocators } from './proposals.js';
import { steadyId } from './selectors.js';
import type { Repeat } from './tables.js';
import { controlsIn, isShown, MOST_ELEMENTS, withoutRepeated, worthNaming } from './worth-naming.js';
import { captionOf, contextOf, nameInCode, nameOfHolder, nameOfRadioGroup, nameOnPage, nounOf } from './words.js';

const REGION = 'form, fieldset, section, article, details, [role=region], [role=group], [role=search], [role=tabpanel]';

interface SurveyContext {
  leftOut: number;
  /** The groups that the model has, within which new locators must work. */
  groups: ReadonlyMap<Element, KnownEntry>;
}

export function draftContainer(scope: Scope, survey: SurveyContext): DraftElement[] {
  const root = enter(scope);
  const start = startOf(scope);
  const isStanding = (element: Element): boolean =>
    (survey.groups.has(element) && !isFrame(element)) || isGroupByNature(element, isElement(root));
  const needed = regionsToTellApart(
    withoutRepeated(partsIn(start, { kindOf: kindOnPage, isGroup: isStanding })),
    scope,
    start,
  );
  const parts = partsIn(start, {
    kindOf: kindOnPage,
    isGroup: (element) => isStanding(element) || needed.has(element),
  });
  return worthNaming(withoutRepeated(parts), survey).flatMap((part) => {
    const draft = draftPart(part, scope, survey);
    const { element } = part;
    return draft
      ? {
          nodes: [handleOf(element)],
          context: contextOf(element),
          code: nameInCode(element),
          ...draft,
          outside: isOutside(element),
        }
      : [];
  });
}

function startOf(scope: Scope): Element {
  return elementIn({ node: enter(scope) });
}

/** Landmarks and widgets keep their names to themselves, so that the page's own stay few. */
function isGroupByNature(element: Element, inGroup: boolean): boolean {
  const isWidget = (host: Element): boolean => !!host.shadowRoot && controlsIn(host) > 1;
  if (element.shadowRoot) return isWidget(element) && isVisible(element) && !queryAll(element, '*').some(isWidget);
  if (inGroup || !element.matches(`${LANDMARK}, ${NAMED_LANDMARK}`) || !isVisible(element)) return false;
  if (element.querySelector('main, [role=main], #content')) return false;
  // A menu with a name is the same part on each page, however few links it has on this one.
  const isMenu = element.matches('nav, [role=navigation]')
    ? captionOf(element) !== ''
    : /breadcrumb/.test(element.id + element.className);
  return controlsIn(element) > (isMenu && queryAll(element, 'a').some(isVisible) ? 0 : 2);
}

/** Two fields called "Street" are better told apart by their forms than by CSS. */
function regionsToTellApart(parts: Part[], scope: Scope, start: Element): Set<Element> {
  const regions = new Set<Element>();
  for (const { element, kind } of parts
    .filter((part) => /field|button/.test(part.kind ?? ''))
    .slice(0, MOST_ELEMENTS)) {
    const [worded] = isUsable(element) && !radioGroup(element) ? wordedLocators(element, kind) : [];
    if (!worded || element.hasAttribute('data-testid') || resolve(scope, worded) === element) continue;
    // One button in the content and its namesake around it are no reason to put whole forms a level down.
    const isApart = (other: Element): boolean => other === element || isOutside(other) !== isOutside(element);
    if (kind === 'button' && locateAll(enter(scope), worded).every(isApart)) continue;
    const region = closest(element, (outer) => outer !== element && (outer.matches(REGION) || !!outer.shadowRoot));
    if (region && region !== start && holds(start, region) && resolve({ node: region }, worded) === element)
      regions.add(region);
  }
  return regions;
}

function draftPart({ element, kind, repeat }: Part, scope: Scope, survey: SurveyContext): DraftElement | undefined {
  const noun = nounOf(element, kind);
  const radios = radioGroup(element);
  if (radios && locateAll(enter(scope), radios).length > 1 && typeof resolve(scope, radios, true) !== 'string')
    return { name: nameOfRadioGroup(element), noun: 'choice', locator: radios, unseen: !isUsable(element) };
  if (repeat) return draftRepeat(repeat, scope);
  const locator = locatorOf(element, scope, kind);
  if (!locator) return undefined;
  if (!kind) {
    const elements = draftContainer({ node: element }, survey);
    const [only, second] = elements;
    if (survey.groups.has(element)) return { name: '', noun, locator, elements };
    if (only?.locator.kind === 'self' && !second) return { ...only, locator };
    return elements.length > 0 ? { name: nameOfHolder(element), noun, locator, elements } : undefined;
  }
  const draft: DraftElement = { name: nameOnPage(element, kind), noun, locator, unseen: !isShown(element, kind) };
  // A link that is only one of many alike is not worth a locator that breaks with the first change.
  const isIncidental =
    kind === 'link' &&
    (describeLocator(locator).split('>').length > 4 ||
      (saysData(element, renderedText(element), kind) && draft.name !== 'user'));
  if (isByPlace(locator) && (draft.unseen || isIncidental)) return undefined;
  if (kind === 'dropdown' || (element.matches('input[role=combobox]') && !element.hasAttribute('list')))
    draft.options = css('[role=option]');
  return isFrame(element) ? { ...draft, ...insideFrame(element, survey) } : draft;
}

function draftRepeat(repeat: Repeat, scope: Scope): DraftElement | undefined {
  const own = locatorOf(repeat.holder, scope);
  // Items with a class of their own need no holder that can only be found by counting.
  const marked = repeat.selectors.filter((selector) => selector.kind !== 'css' || /^\w*[.[]/.test(selector.value));
  // Under a date, there will be a second list tomorrow.
  const before = repeat.holder.previousElementSibling;
  const date = before?.matches(HEADING) && !repeat.headings ? before.textContent : '';
  const isDaily = /\d/.test(date) && !/\p{L}/u.test(withoutData(date));
  const daily =
    isDaily && repeat.holder.parentElement && holds(enter(scope), repeat.holder.parentElement)
      ? [{ ...repeat, holder: repeat.holder.parentElement }]
      : [];
  const around =
    own && isByPlace(own) ? [closest(repeat.holder, (outer) => steadyId(outer) !== undefined), startOf(scope)] : [];
  const wider = around.flatMap((holder) =>
    holder && holds(enter(scope), holder) ? { ...repeat, holder, selectors: marked } : [],
  );
  const choices = [...daily, ...wider, repeat];
  for (const choice of choices) {
    const [locator, collection] = [locatorOf(choice.holder, scope), draftCollection([choice])];
    if (locator && collection)
      return {
        name: nameOfCollection(repeat, collection, choice.holder),
        noun: repeat.headings ? 'table' : 'list',
        locator,
        collection,
      };
  }
  return undefined;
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

function insideFrame(frame: Element, survey: SurveyContext): Partial<DraftElement> {
  try {
    return { elements: draftContainer({ node: frame }, survey) };
  } catch (thrown) {
    if (thrown instanceof CrossOriginFrame) return { foreign: handleOf(frame) };
    // It has not loaded, so it is named with nothing in it.
    if (thrown instanceof Unresolved) return {};
    throw thrown;
  }
}
