// What the page has in place of something that was named by its label.
import { type Kind, KINDS } from '../../model/kinds.js';
import { isCutFromWord } from '../dom/phrases.js';
import { isShown } from '../dom/stand-in.js';
import { renderedText } from '../dom/text.js';
import { type Root, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { NearMisses } from '../protocol.js';
import { foreignFrames, withFrames } from './frames.js';
import { RULES } from './kinds.js';
import { byKind, textHolders } from './labelled.js';

const MOST_LABELS = 500;

/** An option is as good as seen in a dropdown that is shut. */
function isOnOffer(element: Element): boolean {
  const dropdown = element.matches('option:not([hidden])') && element.closest('select');
  return isShown(element) || (!!dropdown && isShown(dropdown) && styleOf(element).display !== 'none');
}

/** For each thing of the kind that is seen, all that it is called. */
export function shownLabels(root: Root, kind: Kind): string[][] {
  const roots = withFrames(root);
  if (kind !== 'text')
    return RULES[kind].flatMap(({ find, labels }) => roots.flatMap(find).filter(isOnOffer).map(labels));
  const hasOwnText = (holder: Element): boolean =>
    [...holder.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());
  return roots
    .flatMap(textHolders)
    .filter((holder) => hasOwnText(holder) && isVisible(holder) && !isCutFromWord(holder))
    .map((holder) => [renderedText(holder)]);
}

export function labelsNear(root: Root, kind: Kind, label: string): NearMisses {
  const others = KINDS.filter((other) => other !== kind && byKind(root, other, label).some(isShown));
  const otherKinds: Kind[] = others.length > 1 ? others.filter((other) => other !== 'field') : others;
  if (others.length === 0 && kind !== 'text' && byKind(root, 'text', label).some(isVisible)) otherKinds.push('text');
  const labels = new Set(shownLabels(root, kind).flatMap((all) => all.slice(0, 1)));
  return {
    similar: [...labels].filter((text) => text && text.length < 200).slice(0, MOST_LABELS),
    otherKinds: otherKinds.slice(0, 2),
    hasForeignFrames: kind !== 'frame' && foreignFrames(root).length > 0,
  };
}
