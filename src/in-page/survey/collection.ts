// Drafts a collection from its items. One that is nested is drafted from the items in all the outer ones together.
import type { Locator } from '../../model/locator.js';
import { closest, is, parentOf, styleOf } from '../dom/tree.js';
import { itemsIn, scopeOfItem } from '../find/items.js';
import { locateAll } from '../find/locate.js';
import type { Items } from '../protocol.js';
import { isChanging } from './changing.js';
import type { DraftCollection, DraftElement } from './draft.js';
import { handlesOf, ItemDraft } from './item.js';
import { proposeKey } from './key.js';
import { kindInItem } from './kinds.js';
import { partsIn } from './parts.js';
import { css } from './proposals.js';
import { repeatAt } from './repeats.js';
import { steadyClasses, steadyId } from './selectors.js';
import type { Repeat } from './tables.js';
import { captionOf, codeWords, headingAbove, headingBefore, nameInCode, steadyWords } from './words.js';
import { captionOfLinks } from './wording/nearby.js';

const DEEPEST = 4;
/** Items that are searched for elements. What is found is then tried on all of them. */
const SAMPLED = 25;

export function draftCollection(repeats: Repeat[], depth = 1): DraftCollection | undefined {
  const tree = depth === 1 ? treeFrom(repeats[0]!) : undefined;
  if (tree) return tree;
  const item = repeats
    .flatMap(({ selectors }) => selectors)
    .find((selector) => repeats.every((repeat) => findsJust(repeat, selector)));
  if (!item) return undefined;
  const all = repeats.flatMap((repeat) => repeat.items);
  const nested = depth < DEEPEST ? nestedIn(all, depth) : [];
  const items = { ...itemsBy(item), nested: nested.map(({ collection }) => collection!.item) };
  const scopes = repeats.map((repeat) => repeat.items.map((node) => scopeOfItem(node, items)));
  const draft = new ItemDraft(scopes.flat(), SAMPLED);
  draft.addColumns(repeats[0]!.headings ?? []);
  draft.addParts({ kindOf: kindInItem, isCollection: (repeat) => isNested(repeat, all) });
  const key = withoutScraps(proposeKey(draft.elements, scopes));
  return {
    item,
    ...key,
    elements: [...key.elements, ...nested],
    nodes: handlesOf(all),
    count: all.length,
    scroll: depth === 1 && isVirtual(repeats[0]!),
  };
}

/** A list whose items hold lists of their own sort is one collection, at any depth. */
function treeFrom(trunk: Repeat): DraftCollection | undefined {
  const [item, twigs] = [css('> li'), css(`> ${trunk.holder.localName}`)];
  const listAt = (holder: Element): Repeat => ({
    holder,
    items: itemsIn({ node: holder }, itemsBy(item)),
    selectors: [],
  });
  const lists = trunk.holder.matches('ul, ol') ? [listAt(trunk.holder)] : [];
  for (const list of lists) lists.push(...list.items.flatMap((node) => locateAll(node, twigs)).map(listAt));
  const [top, next] = lists.flatMap(({ items }) => items.slice(0, 1));
  if (!top || !next || steadyClasses(top)[0] !== steadyClasses(next)[0]) return undefined;
  const items = { ...itemsBy(item), nested: [item], tree: true };
  const scopes = lists.map((list) => list.items.map((node) => scopeOfItem(node, items)));
  const draft = new ItemDraft(scopes.flat(), SAMPLED);
  draft.addParts({ kindOf: kindInItem, isGroup: (element) => element.matches('ul, ol'), isCollection: () => false });
  const key = proposeKey(draft.elements, scopes);
  return key.key.length > 0
    ? { item, ...key, count: scopes[0]!.length, scroll: false, twigs, nodes: handlesOf(lists[0]!.items) }
    : undefined;
}

/** In a rich item, words with neither a name nor a locator of their own are not worth an entry. */
function withoutScraps<Proposal extends Pick<DraftCollection, 'elements' | 'key'>>(proposal: Proposal): Proposal {
  const keys = proposal.key.map((index) => proposal.elements[index]!);
  const isScrap = ({ name, locator }: DraftElement): boolean =>
    locator.kind === 'css' && locator.value.split(':nth').length > (/^(text|link)$/.test(name) ? 1 : 3);
  if (proposal.elements.filter((element) => !isScrap(element)).length < 4) return proposal;
  const elements = proposal.elements.filter((element) => keys.includes(element) || !isScrap(element));
  return { ...proposal, elements, key: keys.map((key) => elements.indexOf(key)) };
}

function itemsBy(item: Locator): Items {
  return { item, identity: [], scroll: false, nested: [], tree: false };
}

function findsJust({ holder, items }: Repeat, selector: Locator): boolean {
  const found = new Set(itemsIn({ node: holder }, itemsBy(selector)));
  return found.size === items.length && items.every((node) => found.has(node));
}

/** A few links or words in a row are the item's own. */
function isNested({ holder, items: inner, headings }: Repeat, outer: Element[]): boolean {
  const isInline = inner.some((item) => item.matches('span') || styleOf(item).display === 'inline');
  return !!headings || holder.matches('ul, ol') || (!isInline && !(holder === outer[0] && is(holder, 'tr')));
}

function nestedIn(outer: Element[], depth: number): DraftElement[] {
  const holders = new ItemDraft(
    outer.map((node) => ({ node })),
    SAMPLED,
  );
  const drafts: DraftElement[] = [];
  for (const [index, item] of outer.slice(0, SAMPLED).entries()) {
    for (const { repeat } of partsIn(item, { kindOf: kindInItem, isCollection: (found) => isNested(found, outer) })) {
      const claim = repeat && holders.claim(repeat.holder, index);
      if (!claim) continue;
      const repeats = claim.found.flatMap((holder) => (holder ? (repeatAt(holder) ?? []) : []));
      const collection = draftCollection(repeats, depth + 1);
      const name = (repeat.holder !== item && nameInCode(repeat.holder, true)) || pluralOfItems(repeat) || 'items';
      if (collection)
        drafts.push({
          name,
          noun: 'list',
          locator: claim.locator,
          optional: claim.optional,
          collection,
          nodes: handlesOf(claim.found),
        });
    }
  }
  return drafts;
}

/** It scrolls through much more room than its items fill. */
function isVirtual({ holder, items }: Repeat): boolean {
  if (items.length < 3) return false;
  const scroller = closest(
    parentOf(items[0]!)!,
    (outer) => /auto|scroll/.test(styleOf(outer).overflowY) && !outer.matches('html, body'),
  );
  if (!scroller) return false;
  const boxes = items.map((item) => item.getBoundingClientRect());
  const filled = Math.max(...boxes.map((box) => box.bottom)) - Math.min(...boxes.map((box) => box.top));
  const isAlone = (scroller.textContent ?? '').length < 1.5 * (holder.textContent ?? '').length;
  return isAlone && filled >= scroller.clientHeight * 0.8 && scroller.scrollHeight > filled * 2;
}

function pluralOfItems({ items: [first] }: Repeat): string {
  const one = first ? nameInCode(first, true) || (first.localName.includes('-') ? codeWords(first.localName) : '') : '';
  return one && pluralOf(one);
}

function pluralOf(one: string): string {
  return /s$/.test(one) ? one : /(x|ch|sh)$/.test(one) ? `${one}es` : `${one.replace(/(?<![aeiou])y$/, 'ie')}s`;
}

/** `around` is what the draft looks for the items in. */
export function nameOfCollection(repeat: Repeat, { elements, key }: DraftCollection, around: Element): string {
  const { holder, headings } = repeat;
  const telling = (name: string): string =>
    /^(table|list|grid|data|content|main|content text|body|app)$/.test(name)
      ? ''
      : name.replace(/ (chunk|body|block|holder|wrap)$/, ' list');
  const idOf = (element: Element): string =>
    telling(codeWords(element.getAttribute('data-testid') ?? steadyId(element)));
  const titled = (heading: string): string =>
    isChanging(heading.replace(/\(\d+\)/, '')) || heading.includes(':') ? '' : steadyWords(heading);
  const keyName = key.length === 1 ? elements[key[0]!]!.name.replace(/ (name|title|id|no|number|code)$/, '') : '';
  const isThing =
    /^[a-z]{3,}$/.test(keyName) && !/^(name|title|label|subject|key|code|sku|number|email|text|ref)$/.test(keyName);
  return (
    steadyWords(captionOf(holder) || captionOfLinks(holder)) ||
    idOf(holder) ||
    titled(headingBefore(holder)) ||
    (holder.parentElement?.childElementCount === 1 && idOf(holder.parentElement)) ||
    (around === holder.parentElement && idOf(around)) ||
    (headings
      ? titled(headingAbove(holder))
      : telling(nameInCode(holder)) ||
        (around === holder ? '' : telling(nameInCode(around))) ||
        (isThing ? '' : pluralOfItems(repeat))) ||
    (isThing && pluralOf(keyName)) ||
    (headings ? 'rows' : 'items')
  );
}
