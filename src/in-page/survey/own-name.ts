// Finds an item's own name among the actions, badges and hidden words that share its cell or its heading.
import { collapse } from '../../model/text.js';
import { renderedText, textNodesOf } from '../dom/text.js';
import { closest, holds, parentOf, queryAll, styleOf } from '../dom/tree.js';
import { isTextVisible } from '../dom/visibility.js';
import { ACTION } from './item-words.js';
import { steadyClasses, tagOf } from './selectors.js';

const TRIMMING =
  /(^|[-_ ])(badge|chip|pill|tag|flag|state|status|count|counter|avatar|initials|icons?|actions|toggle)($|[-_ ])|Mui(Chip|Badge|Avatar)|\blabel-/;
const PRESSABLE = 'a, button, [role=button]';

export interface OwnName {
  text: string;
  /** What holds just those words, if anything does. */
  element?: Element;
  /** Other words are seen beside it. */
  isMixed: boolean;
  /** What holds those other words. */
  extras: Element[];
}

export function ownNameIn(box: Element): OwnName {
  const words = textNodesOf(box).filter(
    (node) => /[\p{L}\p{N}]/u.test(node.data) && isTextVisible(node, parentOf(node)!),
  );
  const within = (node: Node, fits: (element: Element) => boolean): Element | undefined => {
    const found = closest(node, (outer) => outer === box || fits(outer));
    return found === box ? undefined : found;
  };
  const plain = words.filter((node) => !within(node, isTrimming));
  // A name may be a button itself.
  const [first = words[0]] = plain;
  if (!first) return { text: renderedText(box), element: box, isMixed: false, extras: [] };
  const lineOf = (node: Node): Element | undefined =>
    within(
      node,
      (outer) => outer.matches(`${PRESSABLE}, small`) || !/^(inline|contents)$/.test(styleOf(outer).display),
    );
  const own = plain.length > 0 ? plain.filter((node) => lineOf(node) === lineOf(first)) : [first];
  const others = words.filter((node) => !own.includes(node));
  const inner = closest(first, (outer) => own.every((node) => holds(outer, node)))!;
  const element = others.some((node) => holds(inner, node)) ? undefined : (within(inner, isLink) ?? inner);
  const isAlone = element && !others.some((node) => holds(element, node));
  return {
    text: isAlone ? renderedText(element) : collapse(own.map((node) => node.data).join(' ')),
    element: isAlone ? element : element && inner,
    isMixed: others.length > 0,
    extras: others.flatMap((node) => within(node, isTrimming) ?? lineOf(node) ?? []),
  };
}

/** They may show under the pointer, or on the next item that is added. */
export function hasTrimmings(box: Element): boolean {
  return queryAll(box, '*').some((inner) => isTrimming(inner) && /\p{L}/u.test(inner.textContent));
}

/** One selector for all of them, by a class such as `badge` where there is one. */
export function selectorOfExtras(names: OwnName[]): string {
  const marks = names
    .flatMap(({ extras }) => extras)
    .map((extra) => {
      const classes = steadyClasses(extra).sort((a, b) => a.length - b.length);
      const mark =
        classes.find((name) => TRIMMING.test(name)) ?? (extra.matches('button, small, sup') ? undefined : classes[0]);
      return mark ? `.${CSS.escape(mark)}` : tagOf(extra);
    });
  return [...new Set(marks)].join(', ');
}

function isLink(element: Element): boolean {
  return element.matches('a[href]');
}

function isTrimming(element: Element): boolean {
  if (element.matches('button, [role=button], sup') || TRIMMING.test(element.getAttribute('class') ?? '')) return true;
  if (element.matches('a')) return ACTION.test(collapse(element.textContent));
  const { backgroundColor, borderRadius, display } = styleOf(element);
  return display.startsWith('inline') && borderRadius !== '0px' && backgroundColor !== 'rgba(0, 0, 0, 0)';
}
