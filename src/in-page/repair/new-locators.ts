// Locators that might find an element. One of the same form as the old comes first, so that the change is small.
import type { Locator } from '../../model/locator.js';
import { isFrame, parentOf, type Root } from '../dom/tree.js';
import { cellsUnder, headingsAround } from '../find/columns.js';
import { roleOf } from '../find/naming.js';
import type { PageEntry } from '../protocol/repair.js';
import { controlKind } from '../survey/kinds.js';
import { byPlace, css, proposals } from '../survey/proposals.js';
import { anchoredSelectors, ownSelectors, tagOf } from '../survey/selectors.js';
import { firstChoice, isWorded } from './candidate.js';
import { splitSelector } from './meaning.js';
import { ownText } from './texts.js';

const MOST_TRIED = 40;

export function locatorsFor(element: Element, root: Root, entry: PageEntry, inItem: boolean): Locator[] {
  const old = firstChoice(entry.locator);
  const all = entry.items ? itemLocators(element, root) : elementLocators(element, root, old, inItem);
  const isAlike = (locator: Locator): boolean => formOf(locator) === formOf(old);
  const ordered = [...all.filter(isAlike), ...all.filter((locator) => !isAlike(locator))];
  return [...new Map(ordered.map((locator) => [JSON.stringify(locator), locator])).values()].slice(0, MOST_TRIED);
}

/** The last resort. */
export function locatorByPlace(element: Element, root: Root, inItem: boolean): Locator {
  return byPlace(element, root, isFrame(element) ? 'frame' : undefined, inItem);
}

function elementLocators(element: Element, root: Root, old: Locator, inItem: boolean): Locator[] {
  const kind = controlKind(element);
  // An address may hold a session's token, and the words of a link in an item are that item's data.
  const isSafe = (locator: Locator): boolean =>
    locator.kind === 'css' || locator.kind === 'frame'
      ? !/\[(href|src|action)[^\]]*[?;]/.test(locator.value)
      : isWorded(old) || !isWorded(locator) || !inItem || kind !== 'link';
  return [...byWordsAsBefore(element, root, old), ...proposals(element, root, kind ?? 'text', inItem)].filter(isSafe);
}

/** A scan never finds text by its own words or a cell by its heading, but a tester may have. */
function byWordsAsBefore(element: Element, root: Root, old: Locator): Locator[] {
  if (old.kind === 'column') {
    const headings = headingsAround(root).filter((heading) => cellsUnder(root, heading).includes(element));
    return headings.slice(0, 1).map((value) => ({ kind: 'column', value }));
  }
  const [text, role] = [ownText(element).replace(/\s+/g, ' '), roleOf(element)];
  if (old.kind === 'role' && !old.name) return role ? [{ kind: 'role', value: role }] : [];
  if (text === '' || text.length > 60 || text.includes('${')) return [];
  if (old.kind === 'text') return [{ kind: 'text', value: text }];
  return old.kind === 'role' && role && !controlKind(element) ? [{ kind: 'role', value: role, name: text }] : [];
}

function itemLocators(item: Element, root: Root): Locator[] {
  const testid = item.getAttribute('data-testid');
  const parent = parentOf(item);
  const inParent = !parent || parent === root ? `> ${tagOf(item)}` : `${tagOf(parent)} > ${tagOf(item)}`;
  // A bare tag may match much else on another day, unless it is one that lists are made of.
  const own = ownSelectors(item, true).filter((value) => !/^(div|span|tr)$/.test(value));
  const selectors = [
    ...own,
    ...(item.localName === 'tr' ? [inParent] : []),
    ...anchoredSelectors(item, root),
    inParent,
  ];
  return [
    ...(testid ? [{ kind: 'testid', value: testid } as const] : []),
    ...selectors.filter((value) => !item.id || !value.includes(`#${item.id}`)).map(css),
  ];
}

function formOf(locator: Locator): string {
  if (locator.kind !== 'css' && locator.kind !== 'frame') return locator.kind;
  const { outer, own } = splitSelector(locator.value);
  return `${outer ? 'inside' : ''} ${/#|\.|\[[\w-]+/.exec(own)?.[0] ?? 'tag'}`;
}
