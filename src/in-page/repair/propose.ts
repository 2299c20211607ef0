// Picks the element that a broken locator meant, in each of its containers, and tries new locators on them all.
import type { Locator } from '../../model/locator.js';
import { beginPass } from '../dom/pass.js';
import { closest, documentOf, queryAll, type Root } from '../dom/tree.js';
import { locateAll } from '../find/locate.js';
import { enter, type Scope } from '../find/scope.js';
import type { PageEntry, PageProposal, ProposalRequest } from '../protocol/repair.js';
import { responseStatus } from '../read/page.js';
import { radioGroup } from '../survey/proposals.js';
import { steadyClasses } from '../survey/selectors.js';
import { claimOn, findByName, namesGroup } from './by-name.js';
import { findByRecord } from './by-record.js';
import { type CandidateSearch, isWorded, type ScoredElement } from './candidate.js';
import { findAs, itemsLike, orNone, scopesOf } from './containers.js';
import { headlinesOf, kindOf, namesOf, pageFingerprintOf } from './fingerprint.js';
import { locatorByPlace, locatorsFor } from './new-locators.js';
import { labelOf } from './texts.js';

/** So many items are searched. A new locator is tried on all. */
const MOST_ITEMS = 60;
const MANY_ELEMENTS = 4000;
const MOST_LOCATORS = 4;
const NEVER_MEANT =
  'html, head, head *, body, script, style, template, noscript, br, option, svg *, input[type=hidden]';
const ERROR_WORDS =
  /\b(error|not found|forbidden|denied|unauthori[sz]ed|unavailable|went wrong|maintenance|40[0-4]|50[0-4])\b/i;

class OutOfTime {}

interface Container {
  scope: Scope;
  root: Root;
  pick?: ScoredElement;
}

export function propose(request: ProposalRequest): PageProposal | null {
  const end = performance.now() + request.timeout;
  beginPass();
  try {
    return search(request, () => {
      if (performance.now() > end) throw new OutOfTime();
    });
  } catch (thrown) {
    if (thrown instanceof OutOfTime) return null;
    throw thrown;
  }
}

function search(request: ProposalRequest, checkTime: () => void): PageProposal | null {
  const { broken, others, record } = request;
  const containers = scopesOf(broken).flatMap((scope) => orNone((): Container[] => [{ scope, root: enter(scope) }]));
  // A locator that still works in one item is not broken: the other items just lack the element.
  const stillWorks = ({ root }: Container): boolean => (
    checkTime(),
    orNone(() => locateAll(root, broken.locator)).length > 0
  );
  if (!containers[0] || containers.some(stillWorks) || isErrorPage(request, containers[0].root)) return null;
  const found = new Map(
    others.map(
      (other) => (
        checkTime(),
        [other, scopesOf(other, MOST_ITEMS).flatMap((scope) => findAs(other, scope, other.locator))]
      ),
    ),
  );
  const named = new Set([...found.values()].flat());
  const inItem = broken.routes.some((route) => route.some(({ kind }) => kind === 'item'));
  const searchIn = ({ root }: Container): CandidateSearch => ({
    ...request,
    root,
    elements: elementsIn(root, named),
    named,
    inItem,
    checkTime,
  });
  for (const container of containers.slice(0, MOST_ITEMS))
    container.pick = record ? findByRecord(searchIn(container), record) : findByName(searchIn(container));
  const [lead] = containers.filter(({ pick }) => pick).sort((a, b) => b.pick!.score - a.pick!.score);
  if (!lead || (!record && isDoubtful(searchIn(lead), lead.pick!.element, found))) return null;
  const locators = workingLocators(searchIn(lead), lead, containers);
  return locators.length > 0 ? { description: describe(broken, lead.pick!.element), locators } : null;
}

/** On a very large page, what lies in the items of a known collection is passed over. */
function elementsIn(root: Root, named: ReadonlySet<Element>): Element[] {
  const all = queryAll(root, '*').filter((element) => !element.matches(NEVER_MEANT));
  if (all.length < MANY_ELEMENTS) return all;
  return all.filter((element) => !closest(element, (outer) => outer.matches('tr, li') && named.has(outer)));
}

function isErrorPage({ record }: ProposalRequest, root: Root): boolean {
  if ((responseStatus() ?? 0) >= 400 || /^(chrome-error|about:neterror)/.test(documentOf(root).URL)) return true;
  const [headlines, now] = [headlinesOf(root), pageFingerprintOf(root)];
  return (['title', 'heading'] as const).some(
    (key) => ERROR_WORDS.test(headlines[key]) && record?.page[key] !== now[key],
  );
}

/** With no record, the entries beside the broken one must show that this is its page, and have no better claim. */
function isDoubtful(search: CandidateSearch, element: Element, found: Map<PageEntry, Element[]>): boolean {
  const { broken, others } = search;
  const route = JSON.stringify(broken.routes[0]);
  const beside = others.filter((other) => !other.items && JSON.stringify(other.routes[0]) === route);
  const lost = beside.filter((other) => found.get(other)!.length === 0);
  const as = (other: PageEntry): CandidateSearch => ({ ...search, broken: other, isTypedInto: false });
  if (lost.some((other) => claimOn(as(other), element) >= claimOn(search, element))) return true;
  const witnesses = beside.filter(({ optional, inner }) => !optional && inner.length === 0);
  const isThere = (other: PageEntry): boolean => !lost.includes(other) || findByName(as(other)) !== undefined;
  return broken.routes[0]!.length === 0 && witnesses.length > 1 && !witnesses.some(isThere);
}

/** Those that find the pick in each container that has one, and its like in the most others. */
function workingLocators(search: CandidateSearch, lead: Container, containers: Container[]): Locator[] {
  const { broken, record, inItem, named } = search;
  const { element } = lead.pick!;
  const group = (record ? record.group : namesGroup(broken)) ? radioGroup(element) : undefined;
  const isRight = ({ root, pick }: Container, found: Element[]): boolean => {
    if (!pick) return found.every((other) => !named.has(other) && isLike(other, element, broken));
    if (group) return found.includes(pick.element);
    const meant = new Set(broken.items ? itemsLike(pick.element, { ...search, root }) : [pick.element]);
    return found.length === meant.size && found.every((each) => meant.has(each));
  };
  const tried = (locator: Locator): { locator: Locator; reach: number }[] => {
    let reach = 0;
    for (const container of [lead, ...containers.filter((other) => other !== lead)]) {
      search.checkTime();
      const found = findAs(broken, container.scope, locator);
      const isAmbiguous = !broken.items && !group && orNone(() => locateAll(container.root, locator)).length > 1;
      if (isAmbiguous || !isRight(container, found)) return [];
      if (found.length > 0) reach++;
    }
    return [{ locator, reach }];
  };
  const working: ReturnType<typeof tried> = [];
  for (const locator of group ? [group] : locatorsFor(element, lead.root, broken, inItem)) {
    if (working.filter(({ reach }) => reach === containers.length).length < MOST_LOCATORS)
      working.push(...tried(locator));
  }
  if (working.length === 0 && !broken.items && !group)
    working.push(...tried(locatorByPlace(element, lead.root, inItem)));
  const most = Math.max(...working.map(({ reach }) => reach));
  return working.flatMap(({ locator, reach }) => (reach === most ? locator : [])).slice(0, MOST_LOCATORS);
}

/** The same part of another item. Its words may differ, unless it is a button or was found by them. */
function isLike(other: Element, element: Element, { locator }: PageEntry): boolean {
  const [classes, own] = [steadyClasses(element), steadyClasses(other)];
  const sharesClass = classes.some((name) => own.includes(name));
  const goesByWords =
    locator.kind !== 'column' && (isWorded(locator) || (kindOf(element) === 'button' && !sharesClass));
  if (goesByWords && namesOf(other).words !== namesOf(element).words) return false;
  return other.localName === element.localName && (sharesClass || classes.length === 0);
}

/** Text is not quoted, since it may be something that a scenario typed. */
function describe({ items }: PageEntry, element: Element): string {
  const kind = kindOf(element);
  const label = kind && !items ? labelOf(element).replace(/\s+/g, ' ') : '';
  if (label && label.length <= 60) return `the ${kind === 'choice' ? 'field' : kind} "${label}"`;
  const name = ['id', 'data-testid', 'name', 'class'].find(
    (each) => /^.{1,60}$/.test(element.getAttribute(each) ?? '') && !(items && each === 'id'),
  );
  return `${items ? 'items such as ' : ''}<${element.localName}${name ? ` ${name}="${element.getAttribute(name)}"` : ''}>`;
}
