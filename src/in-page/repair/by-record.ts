// Finds an element again from what it was like. A likeness is not enough: its neighbours were like it too.
import { isShown } from '../dom/stand-in.js';
import type { ElementRecord, Fingerprint } from '../protocol/repair.js';
import { type CandidateSearch, isRelated, type ScoredElement } from './candidate.js';
import { holdsInner, itemsLike, mayBeItem } from './containers.js';
import { fingerprintOf, kindOf, pageFingerprintOf } from './fingerprint.js';
import { isOpposite, sharesMeaning } from './meaning.js';
import { countTwins, peersNear, wasAnother } from './record.js';
import { countTokens, isNested, MASKED, similarity } from './tokens.js';

type Feature = Exclude<keyof Fingerprint, 'kind'>;

/** What a feature adds where it is the same, and takes away where it is wholly different. */
const WEIGHTS: Record<Feature, [number, number]> = {
  words: [4, 1],
  testid: [4, 0.5],
  id: [3, 0.5],
  name: [3, 1.5],
  href: [3, 1.5],
  hint: [2, 0.5],
  classes: [2, 0.5],
  inside: [2, 1],
  role: [1.5, 1],
  before: [1.5, 0.3],
  after: [1.5, 0.3],
  ordinal: [1, 0],
  around: [1, 0],
  tag: [1, 1],
  shape: [0.7, 0.5],
};
const FEATURES = Object.keys(WEIGHTS) as Feature[];
const LEAST_SCORE = 3;
/** The lead that the best candidate needs over the next. */
const MARGIN = 1;
const MOST_JUDGED = 40;

interface Candidate extends ScoredElement {
  print: Fingerprint;
}

export function findByRecord(search: CandidateSearch, stored: ElementRecord): ScoredElement | undefined {
  // What held a secret is unknown, so it is compared in no element.
  const unknown = Object.fromEntries(
    FEATURES.filter((feature) => stored.element[feature] === MASKED).map((feature) => [feature, undefined]),
  );
  const known = (print: Fingerprint): Fingerprint => ({ ...print, ...unknown });
  const record = { ...stored, element: known(stored.element), neighbours: stored.neighbours.map(known) };
  const { root, broken, named, shownOnly } = search;
  const all = search.elements
    .filter((element) => mayBecome(record.element.kind, kindOf(element)))
    .map((element): Candidate => {
      search.checkTime();
      const print = known(fingerprintOf(element, root));
      return { element, print, score: scoreOf(record.element, print) };
    });
  if (isAnotherPage(search, record, all)) return undefined;
  const [best, ...rest] = all
    .filter(({ score }) => score >= LEAST_SCORE - 2)
    .sort((a, b) => b.score - a.score)
    .slice(0, MOST_JUDGED)
    .filter(({ element }) => (broken.items ? mayBeItem(element) : !shownOnly || isShown(element)))
    .filter((candidate) => isPlausible(search, record, candidate) && !wasNeighbour(search, record, candidate, all))
    .map((candidate) => ({ ...candidate, score: candidate.score + bonusOf(search, candidate.element) }))
    .sort((a, b) => b.score - a.score);
  if (!best || best.score < LEAST_SCORE || named.has(best.element)) return undefined;
  const same = new Set(broken.items ? itemsLike(best.element, search) : []);
  const isRival = ({ element, print, score }: Candidate): boolean => {
    if (
      same.has(element) ||
      named.has(element) ||
      (record.group && print.kind === 'choice' && isSameGroup(element, best.element))
    )
      return false;
    if ([best.element, ...same].some((item) => isRelated(item, element))) return false;
    const isCopy = !!print.words && print.words === best.print.words && print.tag === best.print.tag;
    return best.score - score < MARGIN || (isCopy && record.twins === 0 && !record.partial && isShown(element));
  };
  return rest.some(isRival) ? undefined : best;
}

function isSameGroup(one: Element, other: Element): boolean {
  return one.getAttribute('name') === other.getAttribute('name');
}

function bonusOf({ broken }: CandidateSearch, element: Element): number {
  return (holdsInner(broken, element) ? 2 : 0) - (isShown(element) ? 0 : 1);
}

function mayBecome(was: Fingerprint['kind'], is: Fingerprint['kind']): boolean {
  return was === is || (was === 'button' && is === 'link') || (was === 'link' && is === 'button');
}

function scoreOf(was: Fingerprint, is: Fingerprint): number {
  if (!mayBecome(was.kind, is.kind)) return -Infinity;
  let score = 0;
  for (const feature of FEATURES) {
    const [gain, loss] = WEIGHTS[feature];
    const isSide = feature === 'before' || feature === 'after';
    const likeness = was[feature] === is[feature] ? 1 : similarity(was[feature], is[feature]);
    if (!was[feature] && !is[feature]) score += isSide ? gain / 2 : 0;
    else if (likeness === 0) score -= was[feature] ? loss : loss / 2;
    else score += gain * (likeness === 1 ? 1 : 0.8 * likeness ** 2);
  }
  return score;
}

/** An element whose words and whose code have both changed is another element, even in the same place. */
function isPlausible(
  search: CandidateSearch,
  { element: was, partial }: ElementRecord,
  { element, print: is }: Candidate,
): boolean {
  const isSame = (feature: Feature): boolean => was[feature] === is[feature];
  const isKept = (feature: Feature): boolean => !!was[feature] && isSame(feature);
  const hasGrown = (feature: Feature): boolean => isSame(feature) || isNested(was[feature], is[feature]);
  const place = (['before', 'after', 'ordinal'] as const).filter(isSame).length;
  const isIdentified = (['id', 'testid', 'name', 'href'] as const).some(isKept);
  if (!isKept('words') && isOpposite(search.broken, element)) return false;
  if (isIdentified) return place > 0 || !partial || (isKept('words') && isKept('around'));
  if (isKept('words'))
    return (
      place > 0 ||
      (!partial && isSame('tag') && (isKept('classes') || isSame('around') || similarity(was.around, is.around) >= 0.5))
    );
  if (place === 0) return false;
  const hasStructure = countTokens(was.inside) >= 3 && similarity(was.inside, is.inside) >= 0.7;
  // A cell that moves up into the place of another gets its heading, so that alone proves nothing.
  const hasHint = isKept('hint') && (!!was.kind || isKept('shape'));
  if (isNested(was.words, is.words) || hasHint || (!was.kind && hasStructure)) return true;
  if (!was.kind && holdsInner(search.broken, element) && search.broken.inner.length > 1) return true;
  if (!was.words && !is.words && place < 3 && !(isSame('name') && isSame('href'))) return false;
  if (!was.words && !is.words) return place > 1 || isKept('classes') || (isKept('shape') && isSame('tag'));
  // Its place and its style do not tell a button that was renamed from one that has taken its place.
  const isPressed = was.kind === 'button' || was.kind === 'link';
  if (isPressed && similarity(was.words, is.words) === 0 && !sharesMeaning(search.broken, element)) return false;
  const hasSameCode = (['id', 'testid', 'classes'] as const).every(hasGrown) && isSame('name') && isSame('href');
  const isData = !was.kind && ((search.inItem && isSame('shape') && isSame('ordinal')) || isKept('role'));
  return isSame('tag') && (hasSameCode || isData);
}

/** It was there already, beside the element that is sought. */
function wasNeighbour(
  { root, broken, checkTime }: CandidateSearch,
  record: ElementRecord,
  candidate: Candidate,
  all: Candidate[],
): boolean {
  const { element, print, score } = candidate;
  checkTime();
  if (wasAnother(record, element)) return true;
  const isTwin = !broken.items && record.twins > 0 && print.words === record.element.words;
  if (isTwin && countTwins(element, peersNear(element, root, new Set([element]))) < record.twins) return true;
  return record.neighbours.some((neighbour) => {
    const fit = scoreOf(neighbour, print);
    return fit > score - MARGIN / 2 && !all.some((other) => scoreOf(neighbour, other.print) > fit);
  });
}

/** A page's title and heading may be data, so it takes the loss of the neighbours too. */
function isAnotherPage(
  { root }: CandidateSearch,
  { page, neighbours, element }: ElementRecord,
  all: Candidate[],
): boolean {
  const now = pageFingerprintOf(root);
  const given = (['title', 'heading'] as const).filter((key) => (page[key] || now[key]) && page[key] !== MASKED);
  if (!given.some((key) => page[key] !== now[key])) return false;
  const comparable = neighbours.filter(({ kind }) => mayBecome(element.kind, kind));
  const isThere = (neighbour: Fingerprint): boolean =>
    all.some(({ print }) => scoreOf(neighbour, print) >= scoreOf(neighbour, neighbour) / 2);
  const kept = comparable.filter(isThere).length;
  const isWhollyNew = given.every((key) => page[key] !== now[key]);
  return isWhollyNew ? kept <= comparable.length / 2 : kept < comparable.length / 2;
}
