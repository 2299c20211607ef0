import { perPass } from '../dom/pass.js';
import { documentOf, isFrame, parentOf, queryAll, type Root } from '../dom/tree.js';
import type { Fingerprint, PageFingerprint } from '../protocol/repair.js';
import { hintOf, labelOf, lettersOf, ownText, wordsBeside } from './texts.js';
import { hash, toTokens, wordsOf } from './tokens.js';

const BUTTON = `button, summary, input:is([type=button], [type=submit], [type=reset], [type=image]), [role=button],
  [role=tab], [role=menuitem]`;
const LINK = 'a[href], [role=link]';
const CHOICE = 'input:is([type=checkbox], [type=radio]), [role=checkbox], [role=radio], [role=switch]';
const FIELD = `input:not([type=hidden], [type=button], [type=submit], [type=reset], [type=image]), select, textarea,
  [contenteditable]:not([contenteditable=false]), [role=textbox], [role=combobox], [role=slider]`;
export const CONTROL = `${BUTTON}, ${LINK}, ${CHOICE}, ${FIELD}`;

const MOST_WORDS = 8;
const MOST_INSIDE = 10;

export function kindOf(element: Element): Fingerprint['kind'] {
  if (isFrame(element)) return 'frame';
  if (element.matches(CHOICE)) return 'choice';
  if (element.matches(FIELD)) return 'field';
  if (element.matches(BUTTON)) return 'button';
  return element.matches(LINK) ? 'link' : undefined;
}

export function testIdOf(element: Element): string | undefined {
  const names = ['data-testid', 'data-test', 'data-cy', 'data-qa', 'data-test-id'];
  return names.map((name) => element.getAttribute(name)).find(Boolean) ?? undefined;
}

const tokensOf = (text: string | null | undefined): string => toTokens(wordsOf(text).slice(0, MOST_WORDS));

/** The part of a fingerprint that says what the element is called, which is quick to take of many. */
export const namesOf = perPass((element: Element): Fingerprint => {
  const kind = kindOf(element);
  const attribute = (name: string): string => element.getAttribute(name) ?? '';
  const href = attribute('href') || attribute('src') || attribute('action');
  // Such a value is written in the page, and tells a box or a button from the others of its name.
  const value = kind === 'choice' || element.localName === 'button' ? attribute('value') : '';
  const text = kind ? '' : attribute('aria-label') || attribute('alt') || ownText(element);
  return {
    kind,
    words: kind ? tokensOf(labelOf(element)) : toTokens(lettersOf(text).slice(0, MOST_WORDS)),
    id: tokensOf(attribute('id')),
    testid: tokensOf(testIdOf(element)),
    name: attribute('name') && tokensOf(`${attribute('name')} ${value}`),
    href: /^(#?$|javascript:|data:|blob:)/.test(href)
      ? ''
      : toTokens(wordsOf(href.replace(/^\w*:?\/\/[^/]*/, '')).slice(-MOST_WORDS)) || hash('/'),
  };
});

const peersIn = perPass((root: Root): ((css: string) => Element[]) => {
  const found = new Map<string, Element[]>();
  return (css) => found.get(css) ?? found.set(css, queryAll(root, css)).get(css)!;
});

/** The elements of the same sort in `root`, in order, with `element` among them. */
export function peersOf(element: Element, root: Root): Element[] {
  const kind = kindOf(element);
  if (kind === 'button' || kind === 'link') return peersIn(root)(`${BUTTON}, ${LINK}`);
  return peersIn(root)(kind === 'field' || kind === 'choice' ? `${FIELD}, ${CHOICE}` : CSS.escape(element.localName));
}

export function fingerprintOf(element: Element, root: Root): Fingerprint {
  const names = namesOf(element);
  const peers = peersOf(element, root);
  const shape = names.kind ? '' : shapeOf(ownText(element));
  const all: Fingerprint = {
    ...names,
    tag: tagTokenOf(element),
    role: tokensOf(element.getAttribute('role')),
    hint: tokensOf(hintOf(element)),
    classes: tokensOf(element.getAttribute('class')),
    shape: shape && hash(shape),
    inside: toTokens(tagsInside(element)),
    before: toTokens(wordsBeside(element, root, true)),
    after: toTokens(wordsBeside(element, root, false)),
    around: toTokens(wordsAround(element, root).slice(0, MOST_WORDS)),
    ordinal: hash(`${peers.indexOf(element)} of ${peers.length}`),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value));
}

export function tagTokenOf(element: Element): string {
  return hash(`${element.localName} ${element.localName === 'input' ? (element as HTMLInputElement).type : ''}`);
}

function shapeOf(text: string): string {
  return text
    .replace(/\p{L}[\p{L}\p{M}\s]*/gu, 'a')
    .replace(/\d+/g, '0')
    .slice(0, 8);
}

/** Such as `td 1`, `td 2`, `a 1`. Plain boxes are left out, since wrappers come and go. */
export function tagsInside(element: Element): string[] {
  const counts = new Map<string, number>();
  const tags: string[] = [];
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_ELEMENT);
  for (let budget = 4 * MOST_INSIDE; budget > 0 && tags.length < MOST_INSIDE && walker.nextNode(); budget--) {
    const { localName } = walker.currentNode as Element;
    counts.set(localName, (counts.get(localName) ?? 0) + 1);
    if (localName !== 'div') tags.push(`${localName} ${counts.get(localName)}`);
  }
  return tags;
}

export function wordsAround(element: Element, root: Root): string[] {
  const words: string[] = [];
  for (let at = parentOf(element); at && at !== root && at.localName !== 'body'; at = parentOf(at)) {
    if (!/^(div|span)$/.test(at.localName)) words.push(at.localName);
    words.push(...wordsOf(at.getAttribute('id') ?? at.getAttribute('class')?.split(' ')[0]));
    if (words.length > 3 * MOST_WORDS) break;
  }
  return [...new Set(words)];
}

export function headlinesOf(root: Root): PageFingerprint {
  const owner = documentOf(root);
  const heading = owner.querySelector('h1');
  return { title: owner.title, heading: heading ? ownText(heading) : '' };
}

export function pageFingerprintOf(root: Root): PageFingerprint {
  const { title, heading } = headlinesOf(root);
  return { title: tokensOf(title), heading: tokensOf(heading) };
}
