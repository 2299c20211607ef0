// Finds blocks that are repeated because they show data: rows, cards, list items.
import { perPass } from '../dom/pass.js';
import { closest, is, parentOf, queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { awaitsMessage, controlKind, elementsIn, hasOwnWords, LANDMARK, NAMED_LANDMARK } from './kinds.js';
import { css } from './proposals.js';
import { steadyClasses, steadyId, tagOf, withAttribute } from './selectors.js';
import { headsAnother, tableAt, type Repeat } from './tables.js';
import { captionOfLinks } from './wording/nearby.js';

const COMPARED = 12;
/** Up to here, the links of a menu get a name each. */
const LONGEST_MENU = 15;
const ITEM = 'li, article, [role=listitem], [role=article], [role=treeitem], [role=row]';
const NEVER_ITEMS = `td, th, tbody, option, br, label, legend, fieldset, iframe, svg, svg *, h1, h2, h3, h4, [role=option],
  [role=columnheader], [role=gridcell], [role=cell], div[role=presentation]`;
const TYPED = 'input:not([type=hidden], [type=button], [type=submit], [type=checkbox]), select, textarea';

export const repeatAt = perPass((holder: Element): Repeat | null => {
  if (!holder.firstElementChild && !holder.shadowRoot) return null;
  if (is(holder, 'table') && headsAnother(holder)) return null;
  if (captionOfLinks(holder))
    return { holder, items: [...holder.children], selectors: [css(tagOf(holder.firstElementChild!))] };
  return tableAt(holder) ?? blocksIn(holder) ?? null;
});

function blocksIn(holder: Element): Repeat | undefined {
  if (is(holder, 'tbody') || controlKind(holder)) return undefined;
  const children = (is(holder, 'table') ? [...holder.rows] : elementsIn(holder)).filter(isVisible);
  const alike = commonest(children);
  // Rows of cards, or a list for each day: the wrappers hold nothing but the items.
  const inner = alike.length > 1 && !alike[0]!.matches(`${ITEM}, tr`) ? alike.map(onlyItemsOf) : [];
  const merged = inner.every(Boolean) ? commonest(inner.flat() as Element[]) : [];
  const isSpread =
    merged.length > 0 &&
    merged.length === inner.flat().length &&
    (alike[0]!.matches('ul, ol') ? markOf(alike[0]!).includes('.') : merged.every((item) => partsOf(item) > 1));
  const items = isSpread ? merged : alike;
  if (!showData(items, holder)) return undefined;
  const [mark, tag] = [markOf(items[0]!, items), tagOf(items[0]!)];
  const testid = /^\[data-testid/.test(mark) ? items[0]!.getAttribute('data-testid') : null;
  const way = isSpread ? `${markOf(alike[0]!, alike)} > ` : is(holder, 'table') ? '> tbody > ' : '> ';
  const loose = mark === tag && !items[0]!.matches(`${ITEM}, tr`) && !tag.includes('-') ? [] : [mark];
  const selectors = [
    ...(items[0]!.matches('li') && !isSpread ? ['li'] : []),
    ...loose,
    ...(mark.startsWith('.') ? [tag + mark] : []),
    way + mark,
    way + tag,
    mark,
  ].map(css);
  return { holder, items, selectors: testid ? [{ kind: 'testid', value: testid }, ...selectors] : selectors };
}

function onlyItemsOf(wrapper: Element): Element[] | undefined {
  const children = elementsIn(wrapper).filter(isVisible);
  return !hasOwnWords(wrapper) && commonest(children).length === children.length ? children : undefined;
}

/** The selector that an element has in common with its likes. */
function markOf(element: Element, likes = [element]): string {
  const isShared = (selector: string): boolean => likes.every((other) => other.matches(selector));
  return marksOf(element).find(isShared) ?? tagOf(element);
}

function marksOf(element: Element): string[] {
  const attributes = ['data-testid', 'role'].filter((name) => element.getAttribute(name));
  const [testid, role] = ['data-testid', 'role'].map((name) =>
    attributes.includes(name) ? [withAttribute(name, element.getAttribute(name)!)] : [],
  );
  return [...testid!, ...steadyClasses(element).map((name) => `.${CSS.escape(name)}`), ...role!];
}

/** The largest set of siblings that are of one sort. */
function commonest(siblings: Element[]): Element[] {
  const sorts = new Map<string, Element[]>();
  for (const element of siblings.filter((each) => !each.matches(NEVER_ITEMS))) {
    const marks = element.matches(`${ITEM}, tr`) || element.localName.includes('-') ? [] : marksOf(element);
    for (const mark of marks.length > 0 ? marks : ['']) {
      const sort = `${element.localName} ${mark}`;
      if (!sorts.get(sort)?.push(element)) sorts.set(sort, [element]);
    }
  }
  return [...sorts.values()].reduce((most, sort) => (sort.length > most.length ? sort : most), []);
}

function showData(items: Element[], holder: Element): boolean {
  const some = items.slice(0, COMPARED);
  const [first] = some;
  if (
    !first ||
    some.some(
      (item) =>
        item.matches(`${LANDMARK}, ${NAMED_LANDMARK}`) || queryAll(item, 'h1, main, nav, [role=main]').length > 0,
    )
  )
    return false;
  if (isForm(some) || areNamedOneByOne(some) || some.every((item) => partsOf(item) === 0)) return false;
  if (some.every(isRowOfLinks) || isExplanation(some, holder) || holder.matches('[aria-hidden=true]')) return false;
  // The parts of one field, such as a dropdown and a box for "other".
  if (
    !first.matches(`${ITEM}, tr`) &&
    some.some((item) => item.querySelector('[role=combobox]')) &&
    some.length < 3 &&
    likeness(first, some.at(-1)!) < 1
  )
    return false;
  const isRich = some.some((item) => partsOf(item) > 1);
  const isMenu = closest(
    holder,
    (outer) =>
      outer.matches(`${LANDMARK}, [role=menu], [role=tablist], .breadcrumb`) &&
      !outer.matches('aside, dialog, [role$=dialog]'),
  );
  const isPlainMenu =
    !isRich && some.every((item) => item.querySelector('a')) && (!!holder.closest(NAMED_LANDMARK) || isOneLine(some));
  if ((isMenu || isPlainMenu) && items.length <= LONGEST_MENU) return false;
  if (first.matches(ITEM)) return items.length > 1 || (is(first, 'li') && (isRich || steadyId(holder) !== undefined));
  if (items.length < 2 || (!isRich && some.some((item) => controlKind(item) ?? queryAll(item, 'a, button, input')[0])))
    return false;
  const isMarked =
    markOf(first, some) !== tagOf(first) ||
    first.localName.includes('-') ||
    Object.keys((first as HTMLElement).dataset ?? {}).length > 0;
  if (first.matches('p, span, b, i, em, strong, code') && (!isMarked || hasOwnWords(parentOf(first)!))) return false;
  const isLikely = isMarked
    ? isRich || items.length > 2
    : isRich && (items.length > 2 || is(first, 'tr') || steadyId(holder) !== undefined);
  return isLikely && some.slice(1).filter((item) => likeness(first, item) >= 0.6).length >= (some.length - 1) * 0.6;
}

/** Bullet points of whole sentences, which nothing marks out as data or as messages. */
function isExplanation(items: Element[], holder: Element): boolean {
  const isSentence = (item: Element): boolean =>
    item.matches('li') &&
    item.attributes.length === 0 &&
    !item.querySelector(':not(b, i, em, strong, code)') &&
    /^(\S+\s+){5,}\S+\.$/.test(item.textContent.trim());
  const isMarked = holder.attributes.length > 0 || awaitsMessage(holder.parentElement ?? holder);
  return !isMarked && !!holder.previousElementSibling?.matches('p') && items.every(isSentence);
}

function isOneLine(items: Element[]): boolean {
  return (
    items.length > 1 &&
    new Set(items.map((item) => item.getBoundingClientRect().top)).size === 1 &&
    !items[0]!.querySelector('img')
  );
}

function isRowOfLinks(item: Element): boolean {
  const isPlainControl = (child: Element): boolean => !!controlKind(child) && partsOf(child) <= 1;
  return (
    !item.matches(ITEM) && !hasOwnWords(item) && elementsIn(item).every(isPlainControl) && !item.querySelector('input')
  );
}

/** Each row asks for something else. */
function isForm(items: Element[]): boolean {
  const labels = items.flatMap((item) => {
    const label = item.querySelector(is(item, 'tr') ? ':scope > th:first-child, label' : 'label');
    return label ? label.textContent.replace(/\d+/g, '') : [];
  });
  const isLabelled = labels.length > items.length / 2 && new Set(labels).size === labels.length && labels.length > 1;
  if (isLabelled && !is(items[0]!, 'li') && items.some((item) => item.querySelector(TYPED))) return true;
  const asked = items.flatMap((item) => {
    const field = item.matches(TYPED)
      ? item
      : (queryAll(item, TYPED)[0] ??
        (partsOf(item) <= 2 && !is(item, 'li') ? queryAll(item, '[type=checkbox]')[0] : undefined));
    if (!field) return [];
    const label = (field as HTMLInputElement).labels?.[0]?.textContent;
    const name =
      field.getAttribute('name') ??
      field.getAttribute('class') ??
      label ??
      steadyId(field) ??
      field.getAttribute('placeholder') ??
      '';
    const isOption = field.matches('[type=radio], [type=checkbox]') && partsOf(item) <= 2;
    return [
      isOption
        ? `option ${items.indexOf(item)}`
        : name.replace(/\d+|[-_[].*/g, '') + (partsOf(item) <= 2 ? (label ?? (/\d/.test(name) ? '' : name)) : ''),
    ];
  });
  return new Set(asked).size > Math.max(1, asked.length / 2);
}

/** Such as #billing and #shipping: parts of the page, which only look alike. */
function areNamedOneByOne(items: Element[]): boolean {
  const ids = items.map(steadyId).filter((id) => id !== undefined && !/\d/.test(id));
  const isOneFamily = new Set(ids.map((id) => id!.split(/[-_]/)[0])).size === 1;
  const areTwins = items.every((item) => partsOf(item) > 1 && likeness(items[0]!, item) > 0.8);
  return ids.length > items.length / 2 && !(isOneFamily && areTwins);
}

/** How many texts and controls it shows. */
const partsOf = perPass((item: Element): number => {
  const own = hasOwnWords(item) || (controlKind(item) && !item.firstElementChild) ? 1 : 0;
  return elementsIn(item).reduce(
    (sum, child) =>
      sum + (child.matches('option, [type=hidden]') ? 0 : child.matches('select, button') ? 1 : partsOf(child)),
    own,
  );
});

function likeness(a: Element, b: Element): number {
  const [one, other] = [shapeOf(a), shapeOf(b)];
  const shared = [...one].filter((part) => other.has(part)).length;
  return one.size + other.size === 0 ? 1 : (2 * shared) / (one.size + other.size);
}

const shapeOf = perPass(
  (item: Element): Set<string> =>
    new Set(
      queryAll(item, '*')
        .slice(0, 200)
        .map((part) => `${part.localName}.${steadyClasses(part)[0] ?? ''}`),
    ),
);
