// The elements of an item. A locator is kept only if it holds in every item.
import type { Locator } from '../../model/locator.js';
import { handleOf } from '../dom/handles.js';
import { renderedText } from '../dom/text.js';
import { holds, isFrame, queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { CELL } from '../find/columns.js';
import type { Scope } from '../find/scope.js';
import type { DraftElement } from './draft.js';
import { ACTION, isAction, mentionsItem, nameInItem, sharedName } from './item-words.js';
import { hasOwnWords, isUsable, type ElementKind } from './kinds.js';
import { partsIn, type Rules } from './parts.js';
import { byPlace, css, proposals, radioGroup, resolve } from './proposals.js';
import { nameInCode, nameOnPage, nounOf, plainWords } from './words.js';

const MOST_ELEMENTS = 30;

interface Claim {
  locator: Locator;
  /** By item. */
  found: (Element | undefined)[];
  optional: boolean;
}

/** Enough of them to know the element by, when a model is compared with the draft. */
export function handlesOf(found: (Element | undefined)[]): number[] {
  return found
    .filter((element) => element !== undefined)
    .slice(0, 50)
    .map(handleOf);
}

/** A column of buttons has no value to check. */
function holdsOnlyActions(cells: (Element | undefined)[]): boolean {
  const pressable = (cell: Element): Element[] => queryAll(cell, 'a, button, [role=button]');
  const isAct = (control: Element): boolean =>
    !control.matches('a') || ACTION.test(renderedText(control)) || renderedText(control) === '';
  const filled = cells.filter((cell) => cell !== undefined);
  const words = new Set(filled.flatMap(pressable).map((control) => renderedText(control)));
  return (
    words.size > 0 &&
    (words.size < filled.flatMap(pressable).length || [...words].every((each) => ACTION.test(each))) &&
    filled.every(
      (cell) => pressable(cell).every(isAct) && !/[\p{L}\p{N}]/u.test(renderedText(cell, new Set(pressable(cell)))),
    )
  );
}

export class ItemDraft {
  readonly elements: DraftElement[] = [];
  private readonly claimed = new Set<Element | undefined>();
  private readonly columns = new Map<Element | undefined, DraftElement>();
  private readonly tried = new Map<string, Claim | undefined>();

  constructor(
    private readonly scopes: Scope[],
    private readonly sampled: number,
  ) {}

  addColumns(headings: string[]): void {
    for (const value of new Set(headings.filter((heading) => heading && !heading.includes('${')))) {
      const claim = this.tryOut({ kind: 'column', value });
      if (!claim || (claim.found.length > 0 && claim.found.every((cell) => !cell || this.claimed.has(cell)))) continue;
      if (claim.found.some((cell) => cell && queryAll(cell, 'select, textarea, input:not([type=hidden])').length > 2))
        continue;
      if (holdsOnlyActions(claim.found.slice(0, this.sampled))) continue;
      const column = {
        name: plainWords(value.split(/ [-–—|] /)[0]) || 'column',
        noun: 'column',
        locator: claim.locator,
        optional: claim.optional,
        nodes: handlesOf(claim.found),
      };
      this.elements.push(column);
      for (const cell of claim.found) this.columns.set(cell, column);
      this.take(claim);
    }
  }

  addParts(rules: Rules): void {
    for (const [index, { node }] of this.scopes.slice(0, this.sampled).entries()) {
      for (const { element, kind } of partsIn(node as Element, rules)) {
        if (kind && this.elements.length < MOST_ELEMENTS && this.isWanted(element, kind))
          this.add(element, kind, index);
      }
    }
    const isText = ({ node }: Scope): boolean => hasOwnWords(node as Element);
    if (this.columns.size === 0 && this.scopes.length > 0 && (this.elements.length === 0 || this.scopes.every(isText)))
      this.elements.push({
        name: 'text',
        noun: 'text',
        locator: { kind: 'self' },
        nodes: handlesOf(this.scopes.map(({ node }) => node as Element)),
      });
  }

  /** A locator for an element of the item `index`, and for its likes in the others; nothing if it has one already. */
  claim(element: Element, index: number, kind?: ElementKind): Claim | undefined {
    if (this.claimed.has(element)) return undefined;
    const item = this.scopes[index]!.node;
    const candidates: Locator[] =
      element === item
        ? [{ kind: 'self' }]
        : [...proposals(element, item, kind, true), byPlace(element, item, kind, true)];
    for (const locator of candidates) {
      if (resolve(this.scopes[index]!, locator) !== element || this.isOneItemsOwn(locator, kind)) continue;
      const claim = this.tryOut(locator);
      const isStray = (other?: Element): boolean =>
        !!other && (this.claimed.has(other) || (kind === 'link' && this.columnOf(other) !== this.columnOf(element)));
      if (claim && !claim.found.some(isStray)) return this.take(claim);
    }
    return undefined;
  }

  private isWanted(element: Element, kind: ElementKind): boolean {
    if (
      element.matches('mark, [class*=match], [class*=highlight]') &&
      kind === 'text' &&
      hasOwnWords(element.parentElement ?? element)
    )
      return false;
    if (kind === 'link' && renderedText(element) === '?') return false;
    // A row's buttons may show only under the pointer.
    if (kind === 'button' || (kind === 'link' && ACTION.test(element.textContent.trim()) && element.checkVisibility()))
      return true;
    if (kind !== 'text' && kind !== 'heading') return isUsable(element) && !isFrame(element);
    return isVisible(element) && !this.columnOf(element);
  }

  private add(element: Element, kind: ElementKind, index: number): void {
    const claim = this.claim(element, index, kind);
    if (!claim) return;
    const { locator, optional } = claim;
    const isByPlace = locator.kind === 'css' && /^>/.test(locator.value);
    if (isByPlace && optional && (kind === 'text' || locator.value.includes(':nth'))) return;
    const noun = nounOf(element, kind);
    if (isByPlace && this.addToColumn(claim, kind, noun)) return;
    const column = this.columnOf(element)?.name;
    const found = claim.found.filter((other) => other !== undefined);
    const item = this.scopes[index]!.node as Element;
    const isWorded = !/^(css|xpath|testid)$/.test(locator.kind);
    const isSelector =
      noun === 'checkbox' && !column && item.matches('tr, [role=row]') && holds(item.firstElementChild!, element);
    const name =
      (isWorded ? nameOnPage(element, kind) : isSelector ? 'select' : sharedName(found, kind)) ||
      (column && `${column} ${noun}`) ||
      nameInItem(element, item, kind);
    // A second link of one name in a column is the first one, in other items.
    if (kind === 'link' && this.elements.some((other) => other.name === name && other.context === column && column))
      return;
    const context = column ?? nameInCode(element, true);
    this.elements.push({
      name,
      noun: radioGroup(element) ? 'choice' : noun,
      context,
      locator,
      optional,
      nodes: handlesOf(found),
    });
  }

  /** A control that only its place marks out is better found in its column, which may move. */
  private addToColumn({ found, optional }: Claim, kind: ElementKind, noun: string): boolean {
    const controls = found.filter((other) => other !== undefined);
    const column = this.columnOf(controls[0]!);
    if (!column || kind !== 'link' || column.elements) return false;
    const isOnly = (link: Element): boolean =>
      this.columnOf(link) === column && resolve({ node: link.closest(CELL) ?? link }, css('a')) === link;
    if (!controls.every(isOnly)) return false;
    column.elements = [{ name: noun, noun, locator: css('a'), optional, nodes: handlesOf(controls) }];
    return true;
  }

  private columnOf(element: Element): DraftElement | undefined {
    for (let at: Element | null = element; at; at = at.parentElement)
      if (this.columns.has(at)) return this.columns.get(at);
    return undefined;
  }

  /** Words that are the item's data, such as its title or its author, are no way to find a link or a button. */
  private isOneItemsOwn(locator: Locator, kind?: ElementKind): boolean {
    if (locator.kind === 'self' || locator.kind === 'testid') return false;
    if (locator.kind === 'css' && !/\[(title|value|aria-label)/.test(locator.value)) return false;
    // The same tooltip on every item says what the link does, whatever its words are.
    if (locator.kind === 'css' && this.scopes.length > 1 && this.tryOut(locator)?.optional === false) return false;
    const some = this.scopes.slice(0, this.sampled);
    const hits = some.map((scope) => resolve(scope, locator)).filter((found) => typeof found !== 'string');
    if (locator.kind === 'css' && some.length > 2 && hits.length < 2) return true;
    if (kind === 'link') return !isAction(hits) || (hits.length < some.length && this.hasLikes(hits[0]!, hits.length));
    if (hits.length > 1) return false;
    // "Remove Backpack" is one item's own, but a lone "Cancel" is a button that the others lack.
    const isOneWord = locator.kind === 'role' && !/\s/.test(locator.name ?? '');
    if (some.length === 1) return !isOneWord && mentionsItem(hits[0]!, some[0]!.node as Element);
    return kind !== 'button' || (!isOneWord && this.hasLikes(hits[0]!, 1));
  }

  /** More items than `count` have something in the same place. */
  private hasLikes(element: Element, count: number): boolean {
    const some = this.scopes.slice(0, this.sampled);
    const place = byPlace(element, some.find(({ node }) => holds(node, element))!.node, undefined, true);
    const likes = some.map((scope) => resolve(scope, place)).filter((found) => typeof found !== 'string');
    return (
      likes.length > count &&
      new Set(likes.map((like) => like.getAttribute('aria-label') ?? renderedText(like))).size > 1
    );
  }

  private tryOut(locator: Locator): Claim | undefined {
    const id = JSON.stringify(locator);
    if (!this.tried.has(id)) {
      const results = this.scopes.map((scope) => resolve(scope, locator));
      const found = results.map((result) => (typeof result === 'string' ? undefined : result));
      this.tried.set(
        id,
        results.includes('ambiguous') ? undefined : { locator, found, optional: found.includes(undefined) },
      );
    }
    return this.tried.get(id);
  }

  private take(claim: Claim): Claim {
    for (const element of claim.found) this.claimed.add(element);
    return claim;
  }
}
