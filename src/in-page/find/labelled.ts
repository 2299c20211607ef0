// Finds what a step names with no model, by its kind and the words that a person would call it by.
import type { Kind } from '../../model/kinds.js';
import { collapse, straightened } from '../../model/text.js';
import { isCutFromWord, linesIn } from '../dom/phrases.js';
import { isShown } from '../dom/stand-in.js';
import { textOf } from '../dom/text.js';
import { holds, isElement, lineage, queryAll, type Root } from '../dom/tree.js';
import { byText } from './by-text.js';
import { withFrames } from './frames.js';
import { inFront } from './in-front.js';
import { type KindRule, RULES } from './kinds.js';

/** Nobody says these, so "Name" and "Name *" are two alike. */
const MARKS = /^[ *]+|(?<![ :*])[ :*]+$/g;
/** What stands around a label without being one of its words: an arrow, an icon. */
const ORNAMENT = String.raw`(?:[\s:*←→‹›«»▾▼▴▲⌄\ue000-\uf8ff\p{Extended_Pictographic}]|\ufe0f)`;
const ORNAMENTS = new RegExp(`^(?:${ORNAMENT}|[+×✕✓] )+|(?<!${ORNAMENT})${ORNAMENT}+$`, 'gu');

type Way = () => Element[];

/** Each way is tried only where those before it find nothing that is seen. */
export function byKind(root: Root, kind: Kind, label?: string): Element[] {
  let hidden: Element[] = [];
  for (const way of waysToFind(withFrames(root), kind, label)) {
    const found = way();
    if (found.some(isShown)) return inFront(found);
    if (hidden.length === 0) hidden = found;
  }
  return hidden;
}

function waysToFind(roots: Root[], kind: Kind, label?: string): Way[] {
  if (kind === 'text') return textWays(roots, collapse(label ?? ''));
  if (label === undefined) {
    const rules = RULES[kind].filter((rule, index) => index === 0 || rule.needsNoLabel);
    return rules.map((rule) => () => innermost(roots.flatMap(rule.find), kind === 'dialog'));
  }
  const wanted = straightened(collapse(label));
  return RULES[kind].flatMap((rule) =>
    [MARKS, ORNAMENTS].map((trimmings) => () => labelledBy(rule, roots, wanted, trimmings)),
  );
}

function labelledBy({ find, labels, rivals }: KindRule, roots: Root[], wanted: string, trimmings: RegExp): Element[] {
  const fits = (text: string): boolean => text === wanted || text.replace(trimmings, '') === wanted;
  const found = roots.flatMap(find).filter((each) => labels(each).map(straightened).some(fits));
  const alike = rivals && found.some(isShown) ? roots.flatMap((root) => rivals(root, wanted)) : [];
  const apart = alike.filter((rival) => !found.some((each) => holds(each, rival)));
  // A widget and the control inside it often bear one label.
  const all = inFront(innermost([...found, ...apart], true));
  return rivals ? withoutIcons(all) : all;
}

function innermost(found: Element[], isWanted: boolean): Element[] {
  const all = [...new Set(found)];
  if (!isWanted || all.length < 2) return all;
  const holders = new Set<Node>(all.filter(isShown).flatMap((inner) => [...lineage(inner)].slice(1)));
  return all.filter((each) => !holders.has(each));
}

/** Beside a button that reads "Close", nobody means the cross by that word. */
function withoutIcons(found: Element[]): Element[] {
  const worded = found.filter((each) => /\p{L}/u.test(textOf(each, { fields: true })));
  return worded.some(isShown) ? worded : found;
}

function textWays(roots: Root[], text: string): Way[] {
  const hasLine = (holder: Element): boolean => linesIn(holder).map(straightened).includes(straightened(text));
  return [() => roots.flatMap((root) => byText(root, text)), () => roots.flatMap(textHolders).filter(hasLine)].map(
    (way) => () => way().filter((found) => !isCutFromWord(found)),
  );
}

export function textHolders(root: Root): Element[] {
  return [...(isElement(root) ? [root] : []), ...queryAll(root, ':not(script, style, title, option, textarea)')];
}
