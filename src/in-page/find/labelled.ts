// Finds what a step names with no model, by its kind and the words that a person would call it by.
import { type Kind, KINDS } from '../../model/kinds.js';
import { collapse, straightened } from '../../model/text.js';
import { isShown } from '../dom/stand-in.js';
import { renderedText } from '../dom/text.js';
import { framesIn, holds, isElement, isFrame, queryAll, type Root } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { NearMisses } from '../protocol.js';
import { byText } from './by-text.js';
import { headingRows, isHeadingRow, ROW, TABLE } from './columns.js';
import { type KindRule, RULES } from './kinds.js';

const MOST_LABELS = 500;
/** What stands around a label without being one of its words: a colon, a star, an arrow, an icon. */
const TRIMMING = String.raw`[\s:*←→‹›«»▾▼▴▲⌄\ue000-\uf8ff\ufe0f\p{Extended_Pictographic}]+`;
const TRIMMINGS = new RegExp(`^${TRIMMING}|(?<=[^\\s:*])${TRIMMING}$`, 'gu');

type Fits = (label: string) => boolean;

/** Each way is tried only where those before it find nothing that is seen. */
export function byKind(root: Root, kind: Kind, label?: string): Element[] {
  const roots = withFrames(root);
  if (label === undefined) return roots.flatMap((each) => (kind === 'text' ? [] : RULES[kind][0]!.find(each)));
  const wanted = straightened(collapse(label));
  const ways: (() => Element[])[] =
    kind === 'text'
      ? [() => roots.flatMap((each) => byText(each, collapse(label))), () => withOwnText(roots, wanted)]
      : RULES[kind].flatMap((rule) =>
          [(text: string) => text === wanted, (text: string) => text.replace(TRIMMINGS, '') === wanted].map(
            (fits) => () => labelledBy(rule, roots, fits),
          ),
        );
  let hidden: Element[] = [];
  for (const way of ways) {
    const found = way();
    if (found.some(isShown)) return found;
    if (hidden.length === 0) hidden = found;
  }
  return hidden;
}

function labelledBy({ find, labels }: KindRule, roots: Root[], fits: Fits): Element[] {
  const found = [...new Set(roots.flatMap(find))].filter((each) =>
    labels(each).some((text) => fits(straightened(text))),
  );
  // A widget and the control inside it often bear one label.
  return found.filter((outer) => !found.some((inner) => inner !== outer && holds(outer, inner) && isShown(inner)));
}

/** Words that share their element with others, as a line before a `br` does. */
function withOwnText(roots: Root[], text: string): Element[] {
  return roots.flatMap(textHolders).filter((holder) => ownTexts(holder).some((own) => straightened(own) === text));
}

function textHolders(root: Root): Element[] {
  return [...(isElement(root) ? [root] : []), ...queryAll(root, ':not(script, style, title, option, textarea)')];
}

function ownTexts(holder: Element): string[] {
  const isApart = (node: Node | null): boolean =>
    !node || (isElement(node) && (node.matches('br, input, img') || getComputedStyle(node).display !== 'inline'));
  const nodes = [...holder.childNodes].filter((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim());
  return nodes.flatMap((node) =>
    isApart(node.previousSibling) && isApart(node.nextSibling) ? collapse(node.nodeValue!) : [],
  );
}

/** A person does not see where a frame begins. */
function withFrames(root: Root): Root[] {
  return [
    root,
    ...shownFrames(root).flatMap(({ contentDocument }) => (contentDocument ? withFrames(contentDocument) : [])),
  ];
}

function shownFrames(root: Root): HTMLIFrameElement[] {
  return (isElement(root) ? queryAll(root, 'iframe, frame').filter(isFrame) : framesIn(root)).filter(isVisible);
}

/** The rows of the outermost tables. A table that only lays out a page gives way to those inside it. */
export function dataRows(root: Root): Element[] {
  const isTable = isElement(root) && root.matches(TABLE);
  const rows = (isTable ? [root] : withFrames(root)).flatMap((each) => queryAll(each, ROW));
  const own = rows.filter((row) => (isTable ? (row.closest(TABLE) ?? root) === root : !row.querySelector(ROW)));
  const heading = new Set(isTable && own.some(isHeadingRow) ? headingRows(own) : []);
  return own.filter((row) => !heading.has(row) && !isHeadingRow(row) && row.parentElement?.localName !== 'tfoot');
}

function shownLabels(root: Root, kind: Kind): string[] {
  const roots = withFrames(root);
  if (kind === 'text') {
    const holders = roots
      .flatMap(textHolders)
      .filter((holder) =>
        [...holder.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue!.trim()),
      );
    return holders.filter(isVisible).map((holder) => renderedText(holder));
  }
  const [{ find, labels }] = RULES[kind] as [KindRule];
  return roots
    .flatMap(find)
    .filter(isShown)
    .flatMap((each) => labels(each).slice(0, 1));
}

/** A label that a tester may have meant by one that was not found. It keeps a check of absence from passing on a slip. */
export function lookalikeOf(root: Root, kind: Kind, label: string): string | undefined {
  const plain = (text: string): string => straightened(collapse(text)).replace(TRIMMINGS, '').toLowerCase();
  if (
    kind === 'text' &&
    !withFrames(root).some((each) =>
      plain(isElement(each) ? renderedText(each) : each.body ? renderedText(each.body) : '').includes(plain(label)),
    )
  )
    return undefined;
  return shownLabels(root, kind).find((text) => plain(text) === plain(label));
}

export function labelsNear(root: Root, kind: Kind, label: string): NearMisses {
  const others = KINDS.filter((other) => other !== kind && byKind(root, other, label).some(isShown));
  const otherKinds: Kind[] = others.length > 1 ? others.filter((other) => other !== 'field') : others;
  if (others.length === 0 && kind !== 'text' && byKind(root, 'text', label).some(isVisible)) otherKinds.push('text');
  return {
    similar: [...new Set(shownLabels(root, kind))].filter((text) => text && text.length < 200).slice(0, MOST_LABELS),
    otherKinds,
    hasForeignFrames: withFrames(root).some((each) => shownFrames(each).some((frame) => !frame.contentDocument)),
  };
}
