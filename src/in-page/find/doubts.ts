// With no model, nothing says that a name is right. So what is not found counts as absent only if nothing that is seen
// could have been meant by it.
import type { Kind } from '../../model/kinds.js';
import type { Locator } from '../../model/locator.js';
import { collapse, straightened } from '../../model/text.js';
import { isCutFromPhrase, partedText } from '../dom/phrases.js';
import { isShown } from '../dom/stand-in.js';
import { closest, holds, type Root, styleOf } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { Doubt, Items, ItemSelector } from '../protocol.js';
import { headingsAround } from './columns.js';
import { asWholeWords, hasWords } from './item-words.js';
import { RULES } from './kinds.js';
import { byKind } from './labelled.js';
import { shownLabels } from './near-labels.js';
import { byTable, dataRows, hasUndrawnRows } from './table-rows.js';

/** People take one of these for another. */
const KIN: Kind[][] = [
  ['button', 'link', 'tab', 'menu item', 'menu'],
  ['checkbox', 'radio button', 'switch', 'dropdown', 'slider', 'field'],
  ['option', 'menu item', 'radio button'],
  ['dialog', 'form', 'section'],
  ['table', 'list'],
];
/** Their words may stand beside them in a way that ties them to nothing. */
const CAPTIONED: Kind[] = [...KIN[1]!, ...KIN[3]!, 'table', 'list', 'frame', 'image'];

/** Without capitals, a count in brackets, and the signs at its ends. */
function plain(text: string): string {
  const words = straightened(collapse(text)).toLowerCase();
  return /[\p{L}\p{N}](?:.*[\p{L}\p{N}])?/u.exec(words.replace(/\(\d+\)$/, ''))?.[0] ?? words;
}

function spelling(label: string, labels: string[]): Doubt | undefined {
  const wanted = plain(label);
  const text = labels.find((other) => plain(other) === wanted);
  return text === undefined ? undefined : { why: 'spelling', text };
}

/** With `isHidden`, the name does fit something, which is not seen. */
export function doubtElement(root: Root, locator: Locator, isHidden: boolean): Doubt | undefined {
  if (locator.kind === 'column') return isHidden ? undefined : spelling(locator.value, headingsAround(root));
  if (locator.kind !== 'labelled' || locator.value === undefined) return undefined;
  const { as, value } = locator;
  const labels = shownLabels(root, as);
  const slip = spelling(value, labels.flat());
  if (slip && as === 'option') return { why: 'offered' };
  if (slip || isHidden) return slip;
  const words = asWholeWords(collapse(value));
  const longer = as === 'text' ? labels.flat().find((text) => words.test(text)) : undefined;
  if (longer) return { why: 'part', text: longer };
  return otherKind(root, as, value) ?? untied(root, as, value) ?? undrawn(root, as);
}

function otherKind(root: Root, kind: Kind, label: string): Doubt | undefined {
  const kin = KIN.filter((family) => family.includes(kind)).flat();
  const as = kin.find((other) => other !== kind && spelling(label, shownLabels(root, other).flat()));
  if (as) return { why: 'kind', as };
  const isPressable = (text: Element): boolean =>
    isVisible(text) && styleOf(text).cursor === 'pointer' && !text.closest('label');
  return KIN[0]!.includes(kind) && byKind(root, 'text', label).some(isPressable)
    ? { why: 'kind', as: 'text' }
    : undefined;
}

function untied(root: Root, kind: Kind, label: string): Doubt | undefined {
  if (kind === 'text' || !CAPTIONED.includes(kind)) return undefined;
  const texts = byKind(root, 'text', label).filter(isVisible);
  if (texts.length === 0) return undefined;
  const isMeant = (each: Element): boolean =>
    RULES[kind][0]!.labels(each).length === 0 || (kind === 'dialog' && texts.some((text) => holds(each, text)));
  return byKind(root, kind).filter(isShown).some(isMeant) ? { why: 'untied' } : undefined;
}

function undrawn(root: Root, kind?: Kind): Doubt | undefined {
  const mayHold = (row: Element): boolean => !kind || kind === 'text' || byKind(row, kind).length > 0;
  const tables = byTable(dataRows(root).filter(isShown));
  return tables.some((rows) => hasUndrawnRows(rows) && rows.some(mayHold)) ? { why: 'undrawn' } : undefined;
}

/** An item that is told by its text seems to go when that changes. */
export function doubtChanged(choice: ItemSelector, identities: string[]): Doubt | undefined {
  if (choice.by !== 'identity' || !choice.among) return undefined;
  const known = new Set(choice.among);
  const text = identities.find((identity) => !known.has(identity));
  return text === undefined ? undefined : { why: 'changed', text };
}

export function doubtItem(root: Root, choice: ItemSelector, items: Items, nodes: Element[]): Doubt | undefined {
  if (choice.by !== 'words') return doubtChanged(choice, nodes.map(partedText));
  const slip = nodes.find((node) => hasWords(node, { ...choice, anyCase: true }));
  if (slip) return { why: 'spelling', text: partedText(slip) };
  if (!items.unmodelled) return undefined;
  const all = new Set(nodes);
  const isLeftOut = (text: Element): boolean =>
    isVisible(text) &&
    !isCutFromPhrase(text) &&
    !closest(text, (outer) => all.has(outer) || outer.matches('thead, [role=columnheader]'));
  if (byKind(root, 'text', choice.words).some(isLeftOut)) return { why: 'outside' };
  return items.item.kind === 'rows' && !items.scroll ? undrawn(root) : undefined;
}
