import type { Locator } from '../../model/locator.js';
import { collapse } from '../../model/text.js';
import { describeInPlace } from '../dom/describe.js';
import { documentOf, frameAround, queryAll, reachableDocuments, type Root } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { NearMisses } from '../protocol.js';
import { headingsAround } from './columns.js';
import { locateAll, placeholderOf } from './locate.js';
import { accessibleName, labelledIn, labelTextsOf, roleOf } from './naming.js';
import { labelsNear } from './near-labels.js';

const MOST_CANDIDATES = 2000;

/** What the locator could have said to find something in `root`, and where else it does find something. */
export function nearMisses(root: Root, locator: Locator): NearMisses {
  if (locator.kind === 'labelled' && locator.value !== undefined)
    return { ...labelsNear(root, locator.as, locator.value), elsewhere: elsewhere(root, locator) };
  const similar = [...new Set(candidates(root, locator))].filter((text) => text && text.length < 200);
  return { similar: similar.slice(0, MOST_CANDIDATES), elsewhere: elsewhere(root, locator) };
}

function candidates(root: Root, locator: Locator): string[] {
  const all = (css: string): Element[] => queryAll(root, css).slice(0, MOST_CANDIDATES * 5);
  const as = (kind: string, texts: (string | null)[]): string[] =>
    texts.filter(Boolean).map((text) => `${kind}: ${text}`);
  switch (locator.kind) {
    case 'css':
    case 'frame':
      return as(
        locator.kind,
        all(locator.kind === 'css' ? '[id], [class], [name]' : 'iframe, frame').flatMap(selectorsOf),
      );
    case 'testid':
      return as(
        'testid',
        all('[data-testid]').map((element) => element.getAttribute('data-testid')),
      );
    case 'label':
    case 'placeholder':
      return [
        ...as('label', labelledIn(root).flatMap(labelTextsOf)),
        ...as('placeholder', all('[placeholder]').map(placeholderOf)),
      ];
    case 'role':
      return all('a, button, input, select, textarea, summary, img, h1, h2, h3, h4, h5, h6, [role]')
        .filter((element) => roleOf(element) && isVisible(element))
        .slice(0, MOST_CANDIDATES / 4)
        .map((element) => `role: ${roleOf(element)}, name: ${accessibleName(element)}`);
    case 'text':
      return as(
        'text',
        all('body *')
          .filter(hasOwnText)
          .map((element) => collapse(element.textContent ?? '')),
      );
    case 'column':
      return as('column', headingsAround(root));
    case 'anyOf':
      return locator.choices.flatMap((choice) => candidates(root, choice));
    default:
      return [];
  }
}

function hasOwnText(element: Element): boolean {
  return (
    [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim()) &&
    isVisible(element)
  );
}

function selectorsOf(element: Element): string[] {
  const [id, name] = [element.getAttribute('id'), element.getAttribute('name')];
  const classes = [...element.classList].map((word) => `.${word}`);
  return [...(id ? [`#${id}`] : []), ...classes, ...(name ? [`${element.localName}[name=${name}]`] : [])];
}

function elsewhere(root: Root, locator: Locator): string | undefined {
  if (locator.kind === 'self' || locator.kind === 'column') return undefined;
  for (const owner of reachableDocuments()) {
    const match = locateAll(owner, locator).find(isVisible);
    if (!match) continue;
    const frame = owner === documentOf(root) ? null : frameAround(match);
    return frame ? `inside the frame ${describeInPlace(frame)}` : `outside its container: ${describeInPlace(match)}`;
  }
  return undefined;
}
