// The part of repair that every page has: it notes what a look found. The rest is loaded only after a failure.
import { isElement, parentOf, queryAll, type Root } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { Query } from '../protocol/query.js';
import type { ElementRecord, Fingerprint, RecordRequest, RecordResponse } from '../protocol/repair.js';
import { CONTROL, fingerprintOf, namesOf, pageFingerprintOf, peersOf, tagsInside, tagTokenOf } from './fingerprint.js';
import { type LocatorMatches, takeMatches } from '../matches.js';
import { locatorsIn } from './query-locators.js';
import { countTokens, hash, sharedTokens, similarity, toTokens } from './tokens.js';

/** How many elements of its sort are looked at on each side of one. */
const REACH = 80;
const MOST_SIMILAR = 4;
const MOST_SEARCHED = 600;
const NAMES = ['words', 'id', 'testid', 'name', 'href'] as const;

export function recordLook(query: Query, { record, expected }: RecordRequest): RecordResponse {
  const response: RecordResponse = { records: {}, unfound: [], suspects: [] };
  const noted = takeMatches();
  try {
    locatorsIn(query).forEach((locator, index) => {
      const matches = noted.get(locator);
      if (!matches) return;
      if (matches.elements.length === 0) {
        response.unfound.push(index);
        if (expected[index] && showsAnyLike(expected[index], matches.root)) response.suspects.push(index);
      } else if (record.includes(index) && matches.elements[0]!.isConnected) {
        response.records[index] = recordOf(matches);
      }
    });
  } catch {
    // A form's fields can shadow its DOM properties. No step may fail for the sake of a record.
  }
  return response;
}

function recordOf({ root, elements }: LocatorMatches): ElementRecord {
  const element = (elements.length > 1 && elements.find(isVisible)) || elements[0]!;
  const peers = peersOf(element, root);
  const others = peersNear(element, root, new Set(elements));
  const names = namesOf(element);
  const similar = others
    .map((other) => ({
      other,
      score: NAMES.reduce((sum, key) => sum + similarity(names[key], namesOf(other)[key]) ** 2, 0),
    }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_SIMILAR);
  const index = peers.indexOf(element);
  const family = [parentOf(element), element.previousElementSibling, element.nextElementSibling];
  const near = [peers[index - 1], peers[index + 1], ...(names.kind ? [] : family)];
  const neighbours = new Set([...similar.map(({ other }) => other), ...near.filter(isElement)]);
  return {
    element: fingerprintOf(element, root),
    neighbours: [...neighbours]
      .filter((other) => other !== root && !elements.includes(other))
      .map((other) => fingerprintOf(other, root)),
    others: [
      ...new Set(
        others
          .filter((other) => !other.contains(element) && !element.contains(other))
          .map((other) => signatureOf(namesOf(other))),
      ),
    ].join(''),
    twins: countTwins(element, others),
    partial: index > REACH || peers.length - index > REACH + 1 || undefined,
    group: (elements.length > 1 && element.matches('input[type=radio]')) || undefined,
    page: pageFingerprintOf(root),
  };
}

/** Is empty for an element with no names. */
function signatureOf(print: Fingerprint): string {
  return NAMES.some((key) => print[key]) ? hash(NAMES.map((key) => print[key] ?? '').join()) : '';
}

export function peersNear(element: Element, root: Root, except: ReadonlySet<Element>): Element[] {
  const peers = peersOf(element, root);
  const index = peers.indexOf(element);
  return peers.slice(Math.max(0, index - REACH), index + REACH + 1).filter((peer) => !except.has(peer));
}

/** A box around an element has the same words, but is not another like it. */
export function countTwins(element: Element, others: Element[]): number {
  const { words } = namesOf(element);
  const isTwin = (other: Element): boolean =>
    namesOf(other).words === words && !other.contains(element) && !element.contains(other);
  return words ? others.filter(isTwin).length : 0;
}

/** Something with just these names was there already, and the recorded element had others. */
export function wasAnother({ element: recorded, others }: ElementRecord, element: Element): boolean {
  const signature = signatureOf(namesOf(element));
  return signature !== signatureOf(recorded) && sharedTokens(signature, others) > 0;
}

/** A rough test, which spares nearly every check of absence the call that scores candidates. */
function showsAnyLike(record: ElementRecord, root: Root): boolean {
  const expected = record.element;

  const isLike = (element: Element): boolean => {
    const names = namesOf(element);
    if (wasAnother(record, element)) return false;
    if (NAMES.some((key) => expected[key] && expected[key] === names[key])) return true;
    return !expected.kind && countTokens(expected.inside) >= 3 && expected.inside === toTokens(tagsInside(element));
  };
  const isControl = expected.kind !== undefined && expected.kind !== 'frame';
  const all = queryAll(root, isControl ? CONTROL : '*').slice(0, 10 * MOST_SEARCHED);
  return all
    .filter((element) => isControl || tagTokenOf(element) === expected.tag)
    .slice(0, MOST_SEARCHED)
    .some((element) => isLike(element) && isVisible(element));
}
