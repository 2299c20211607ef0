import type { Locator } from '../../model/locator.js';
import { describe } from '../dom/describe.js';
import { isShown } from '../dom/stand-in.js';
import { closest, is, isElement, isFrame, type Root } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { Items, LoadConditions } from '../protocol.js';
import { noteMatches } from '../matches.js';
import { CrossOriginFrame, Unresolved } from './errors.js';
import { locateAll } from './locate.js';
import { noteMissing } from './undrawn-columns.js';

const MOST_LISTED = 10;

/** A frame that announces a page and never gets one (a download, say) is trusted again after this long. */
const LONGEST_LEAVING = 3000;

/** Where the next segment is looked for. */
export interface Scope {
  node: Root;
  /** What must hold before anything is looked for inside. */
  loaded?: LoadConditions;
  /** The nearest item around, while its nested collections are still to be kept apart from it. */
  within?: { item: Element; items: Items };
  /** The buttons of a radio group that was matched as one. */
  radios?: Element[];
}

const leavingSince = new WeakMap<Document, number>();

export function noteLeaving(owner: Document): void {
  leavingSince.set(owner, performance.now());
}

/** What is inside the scope: for a frame, its document. */
export function enter({ node, loaded }: Scope): Root {
  const root = isFrame(node) ? documentIn(node) : node;
  if (!isElement(root) && isLoading(root)) throw new Unresolved({ kind: 'page loading' });
  if (loaded) requireLoaded(root, loaded);
  return root;
}

function documentIn(frame: HTMLIFrameElement): Document {
  const inner = frame.contentDocument;
  if (!inner) throw new CrossOriginFrame(frame);
  const awaitsSource = frame.hasAttribute('srcdoc') || !/^(about:blank|javascript:|$)/.test(frame.src);
  if (inner.URL === 'about:blank' && awaitsSource && !inner.body?.hasChildNodes()) {
    // A lazy frame loads only once it nears the screen.
    if (frame.loading === 'lazy') frame.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    throw new Unresolved({ kind: 'page loading' });
  }
  return inner;
}

function isLoading(owner: Document): boolean {
  return owner.readyState === 'loading' || performance.now() - (leavingSince.get(owner) ?? -Infinity) < LONGEST_LEAVING;
}

export function requireLoaded(root: Root, { ready, busy }: LoadConditions): void {
  const shows = (locator: Locator): boolean => noteMatches(locator, root, locateAll(root, locator)).some(isShown);
  const absent = ready.findIndex((locator) => !shows(locator));
  if (absent >= 0) throw new Unresolved({ kind: 'not loaded', list: 'ready', index: absent });
  const present = busy.findIndex(shows);
  if (present >= 0) throw new Unresolved({ kind: 'not loaded', list: 'busy', index: present });
}

/** The one match, or the one visible match. */
export function findOne(scope: Scope, locator: Locator, radios = false): Pick<Scope, 'node' | 'radios'> {
  if (locator.kind === 'self') return { node: scope.node };
  const root = enter(scope);
  const matches = noteMatches(locator, root, ownMatches(scope, locateAll(root, locator)));
  if (matches.length === 1) return { node: matches[0]! };
  if (matches.length === 0) {
    noteMissing(root, locator.kind === 'column');
    throw new Unresolved({ kind: 'missing' });
  }
  if (radios && isRadioGroup(matches)) return { node: matches[0]!, radios: matches };
  const visible = matches.some(isVisible) ? matches.filter(isVisible) : matches.filter(isShown);
  if (visible.length === 1) return { node: visible[0]! };
  const listed = (visible.length > 0 ? visible : matches).slice(0, MOST_LISTED).map(describe);
  throw new Unresolved({ kind: 'ambiguous', matches: listed, count: matches.length, visible: visible.length });
}

function isRadioGroup(elements: Element[]): boolean {
  const name = elements[0]?.getAttribute('name');
  return elements.every((element) => is(element, 'input') && element.type === 'radio' && element.name === name);
}

/** A branch never answers for its twigs. With other nested collections, the item's own match wins over theirs. */
function ownMatches({ within }: Scope, matches: Element[]): Element[] {
  if (!within || matches.length === 0 || (matches.length === 1 && !within.items.tree)) return matches;
  const outside = (candidates: Element[], locators: Locator[]): Element[] => {
    const inner = new Set(locators.flatMap((locator) => locateAll(within.item, locator)));
    inner.delete(within.item);
    return candidates.filter((match) => !closest(match, (element) => inner.has(element)));
  };
  const candidates = within.items.tree ? outside(matches, [within.items.item]) : matches;
  const own = candidates.length > 1 ? outside(candidates, within.items.nested) : candidates;
  return own.some(isVisible) ? own : candidates;
}
