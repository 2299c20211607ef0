// Finds an element from its entry's name and old locator alone. Nothing tells what was there before, so it asks for more.
import { distance } from 'fastest-levenshtein';
import { perPass } from '../dom/pass.js';
import { isShown } from '../dom/stand-in.js';
import { isFrame, queryAll, type Root } from '../dom/tree.js';
import { hasRole } from '../find/naming.js';
import type { PageEntry } from '../protocol/repair.js';
import { type CandidateSearch, firstChoice, isRelated, isWorded, type ScoredElement } from './candidate.js';
import { holdsInner, itemsLike, mayBeItem, orNone } from './containers.js';
import { CONTROL, kindOf, testIdOf, wordsAround } from './fingerprint.js';
import { isOpposite, meaningOf, namesInSelector, splitSelector, textsIn } from './meaning.js';
import { hintOf, labelOf, ownText, wordsBeside } from './texts.js';
import { wordsOf } from './tokens.js';

/** One name that is the same scores this. One that only holds the other needs a second witness. */
const SAME = 1;
const NESTED = 0.5;
const MARGIN = 0.4;

export function findByName(search: CandidateSearch): ScoredElement | undefined {
  const { broken, named } = search;
  const all = search.elements.flatMap((element) => {
    search.checkTime();
    const score = claimOn(search, element);
    return score > 0 && (broken.items ? mayBeItem : isShown)(element) ? { element, score } : [];
  });
  const sizes = new Map(
    broken.items && all.slice(0, 40).map(({ element }) => [element, itemsLike(element, search).length]),
  );
  const size = ({ element }: ScoredElement): number => sizes.get(element) ?? 1;
  // Of several boxes around the same content, the innermost is the one.
  const [best, ...rest] = all
    .filter((each) => !broken.items || size(each) > 1 || holdsInner(broken, each.element))
    .reverse()
    .sort((a, b) => size(b) - size(a) || b.score - a.score);
  if (!best || best.score < SAME || named.has(best.element) || isOpposite(broken, best.element)) return undefined;
  if (mayMeanItsBox(search, best.element)) return undefined;
  const same = broken.items ? itemsLike(best.element, search) : [best.element];
  const isRival = ({ element, score }: ScoredElement): boolean =>
    !named.has(element) &&
    best.score - score < MARGIN &&
    !same.some((item) => isRelated(item, element)) &&
    !(
      element.matches('[type=radio][name]') &&
      element.getAttribute('name') === best.element.getAttribute('name') &&
      namesGroup(broken)
    );
  return rest.some(isRival) ? undefined : best;
}

/** How likely it is that the broken entry means this element. */
export function claimOn(search: CandidateSearch, element: Element): number {
  const { broken } = search;
  const score = fitsKind(search, element) ? scoreByName(search, element) + scoreByContent(broken, element) : 0;
  return isWrapped(broken, element) ? Math.max(score, 0) + SAME : score;
}

/** Its locator was for all the buttons of a radio group. */
export function namesGroup({ locator }: PageEntry): boolean {
  return locator.kind === 'css' && /\[name\b/.test(locator.value) && !/\[value\b/.test(locator.value);
}

function fitsKind({ broken, isTypedInto }: CandidateSearch, element: Element): boolean {
  const locator = firstChoice(broken.locator);
  const kind = kindOf(element);
  const isField = kind === 'field' || kind === 'choice';
  if (locator.kind === 'frame' || isFrame(element))
    return isFrame(element) && (locator.kind === 'frame' || broken.inner.length > 0);
  if (locator.kind === 'role') return hasRole(element, locator.value);
  if (locator.kind === 'column') return element.matches('td, th, [role$=cell]');
  const tag = locator.kind === 'css' ? /^[a-z][\w-]*/i.exec(splitSelector(locator.value).own)?.[0] : undefined;
  if (tag && !/^(div|span|p)$/.test(tag) && element.localName !== tag && !(tag === 'input' && kind === 'button'))
    return false;
  if (broken.items || broken.inner.length > 0) return broken.items !== undefined || !kind;
  if (isTypedInto || locator.kind === 'placeholder') return isField;
  if (locator.kind === 'label') return isField || element.matches('[aria-label], [aria-labelledby], output');
  const nouns = [broken.name, ...(isWorded(locator) ? [] : textsIn(locator))].flatMap(wordsOf).join(' ');
  if (/\b(button|btn)\b/.test(nouns)) return kind === 'button' || kind === 'link';
  if (/\b(field|input|checkbox|dropdown)\b/.test(nouns) && !isField) return false;
  return (
    kind !== undefined ||
    (!element.closest('label') && !element.querySelector('label') && element.querySelectorAll(CONTROL).length < 2)
  );
}

const meaningsOf = perPass((entry: PageEntry) => ({
  name: meaningOf(entry.name),
  outer: entry.outerNames.flatMap(meaningOf),
  locator: textsIn(entry.locator).map(meaningOf),
}));

/** How well the entry's name and locator fit what the element shows, and what its code calls it. */
function scoreByName({ broken: entry, root, isTypedInto }: CandidateSearch, element: Element): number {
  const locator = firstChoice(entry.locator);
  const meanings = meaningsOf(entry);
  const wanted = [meanings.name, ...meanings.locator];
  const fit = (texts: (string | null | undefined)[], among = wanted): number =>
    Math.max(
      0,
      ...texts
        .filter(Boolean)
        .map(meaningOf)
        .flatMap((words) => among.map((each) => compare(each, words, meanings.outer))),
    );
  const kind = kindOf(element);
  const ids = [element.getAttribute('id'), testIdOf(element)];
  const classes = [...element.classList];
  const code = Math.max(
    fit([...ids, element.getAttribute('name')]),
    fit(classes) * (kind && isWorded(locator) ? NESTED : 1),
  );
  // A heading or a label often has the words of a control that is gone, so text counts only where text was asked for.
  const isText = !kind && !isWorded(locator);
  const own = isText ? [element.getAttribute('aria-label')] : [kind ? labelOf(element) : ownText(element)];
  const caption =
    (isText && code > 0) || (kind === 'field' && !own[0] && (isTypedInto || locator.kind === 'label'))
      ? wordsBeside(element, root, true).join(' ')
      : '';
  const heading = isText && code > 0 ? ownText(element) : '';
  const shown = fit([
    ...own,
    element.localName === 'td' && locator.kind !== 'column' ? '' : hintOf(element),
    caption,
    heading,
  ]);
  if (shown + code === 0) return 0;
  // "Save draft", with the id save-draft, is one witness twice over.
  const score = kind && shown < SAME && code < SAME ? Math.max(shown, code) : shown + code;
  const isAnother =
    !isWorded(locator) && ids.some((id) => meanings.locator.some((words) => isVariant(words, meaningOf(id))));
  return (isAnother ? score - NESTED : score) * fitOfOuter(entry, element, root);
}

/** A word that only repeats the name of the page or a container, as in cart-total, adds nothing. */
function compare(wanted: string[], all: string[], outer: string[]): number {
  const isIn = (word: string, among: string[]): boolean => among.some((other) => isSameWord(word, other));
  const words = all.filter((word) => isIn(word, wanted) || !isIn(word, outer));
  const shared = wanted.filter((word) => isIn(word, words)).length;
  if (shared === 0) return wanted.length > 0 && wanted.join('') === words.join('') ? SAME : 0;
  if (shared === wanted.length && shared === words.length) return SAME;
  return shared < Math.min(wanted.length, words.length) ? 0 : NESTED;
}

function isSameWord(one: string, other: string): boolean {
  if (one === other) return true;
  const isSlip = one.length > 5 && one.slice(0, 2) === other.slice(0, 2) && distance(one, other) === 1;
  return isSlip || `${one}s` === other || `${other}s` === one;
}

/** Such as billing-save and shipping-save: the same thing for another part of the page. */
function isVariant(one: string[], other: string[]): boolean {
  const shared = one.filter((word) => other.includes(word)).length;
  return shared > 0 && shared < one.length && shared < other.length;
}

/** With `#billing .save`, a match outside the billing part is another button. */
function fitOfOuter({ locator }: PageEntry, element: Element, root: Root): number {
  const outer = locator.kind === 'css' ? splitSelector(locator.value).outer : '';
  const names = namesInSelector(outer);
  if (names.length === 0 || outer.includes(',')) return 1;
  const around = orNone(() => queryAll(root, outer.replaceAll('>', ' ')));
  if (around.length > 0) return around.some((each) => each.contains(element)) ? 1 : 0;
  const words = meaningOf(wordsAround(element, root).join(' '));
  return meaningOf(names.at(-1)).every((word) => words.includes(word)) ? 1 : NESTED;
}

/** A container or an item is also known by the entries inside it, and by what is left of its selector. */
function scoreByContent(entry: PageEntry, element: Element): number {
  const { locator, inner, items } = entry;
  if (inner.length === 0 || isFrame(element)) return 0;
  if (!holdsInner(entry, element)) return -SAME;
  const own = locator.kind === 'css' ? splitSelector(locator.value).own : '';
  const hook =
    locator.kind === 'testid' ? '[data-testid]' : own.includes('#') ? '[id]' : own.includes('.') ? '[class]' : '*';
  const isMarked = element.matches(hook) || (!!items && element.matches('li, tr, article'));
  return isMarked && inner.length > 1 ? SAME + (items && element.matches('li, tr, article') ? 0.1 : 0) : NESTED;
}

/** A new wrapper breaks `form > button`, which then needs `form > div > button`. */
function isWrapped({ locator }: PageEntry, element: Element): boolean {
  if (locator.kind !== 'css') return false;
  const { value } = locator;
  const joints = [...value.matchAll(/\[[^\]]*\]|\([^)]*\)|\\.|>/g)].filter(([sign]) => sign === '>');
  return joints.some(({ index }) => {
    try {
      return index > 0 && element.matches(`${value.slice(0, index)}> :is(div, span, section) ${value.slice(index)}`);
    } catch {
      return false;
    }
  });
}

/** For `#language`, a field named so may be the one, but so may the box around it, which still has an id. */
function mayMeanItsBox({ broken: { locator }, isTypedInto }: CandidateSearch, element: Element): boolean {
  if (isTypedInto || locator.kind !== 'css' || !splitSelector(locator.value).own.startsWith('#')) return false;
  const box = element.closest('[id]');
  return !!box && box !== element && !!kindOf(element) && box.querySelectorAll(CONTROL).length <= 2;
}
