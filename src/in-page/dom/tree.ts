// The page as it is drawn: through open shadow roots and slots. Nodes may come from any frame, so no `instanceof`.
import { perPass } from './pass.js';

export type Root = Element | Document;

export function isElement(node: unknown): node is Element {
  return (node as Node | null | undefined)?.nodeType === Node.ELEMENT_NODE;
}

export function is<Tag extends keyof HTMLElementTagNameMap>(node: Node, tag: Tag): node is HTMLElementTagNameMap[Tag] {
  return (node as Element).localName === tag;
}

export function isFrame(node: Node): node is HTMLIFrameElement {
  const { localName } = node as Element;
  return localName === 'iframe' || localName === 'frame';
}

export function documentOf(node: Node): Document {
  return node.ownerDocument ?? (node as Document);
}

export function windowOf(node: Node): Window {
  return documentOf(node).defaultView ?? window;
}

export function styleOf(element: Element): CSSStyleDeclaration {
  return windowOf(element).getComputedStyle(element);
}

export function parentOf(node: Node): Element | null {
  const parent = (node as Element).assignedSlot ?? node.parentNode;
  return isElement(parent) ? parent : ((parent as ShadowRoot | null)?.host ?? null);
}

export function childrenOf(element: Element): Iterable<Node> {
  if (element.shadowRoot) return element.shadowRoot.childNodes;
  const assigned = is(element, 'slot') ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : element.childNodes;
}

/** The frame element that shows `node`, as far out as the document in which this script runs. */
export function frameAround(node: Node): Element | null {
  return documentOf(node) === document ? null : (documentOf(node).defaultView?.frameElement ?? null);
}

/** `node` and all that is around it, innermost first, out through frames. */
export function* lineage(node: Node): Generator<Node> {
  for (let at: Node | null = node; at; at = parentOf(at) ?? frameAround(at)) yield at;
}

export function closest(node: Node, fits: (element: Element) => boolean): Element | undefined {
  for (const at of lineage(node)) if (isElement(at) && fits(at)) return at;
  return undefined;
}

export function holds(outer: Node, inner: Node): boolean {
  return outer.contains(inner) || closest(inner, (element) => element === outer) !== undefined;
}

/** The innermost element around a run of elements, which are in order. */
export function holderOf(elements: Element[]): Element {
  return closest(parentOf(elements[0]!) ?? elements[0]!, (outer) => holds(outer, elements.at(-1)!))!;
}

/** A node of a frame that has been removed or has moved on still counts as connected to its dead document. */
export function isLive(node: Node): boolean {
  if (!node.isConnected) return false;
  if (documentOf(node) === document) return true;
  const frame = frameAround(node);
  return frame !== null && (frame as HTMLIFrameElement).contentDocument === documentOf(node) && isLive(frame);
}

export const shadowRootsOf = perPass((owner: Document): ShadowRoot[] => {
  const roots: ShadowRoot[] = [];
  for (let next = 0, tree: Node | undefined = owner; tree; tree = roots[next++]) {
    const walker = owner.createTreeWalker(tree, NodeFilter.SHOW_ELEMENT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const root = (node as Element).shadowRoot;
      if (root) roots.push(root);
    }
  }
  return roots;
});

/** Elements that are, or hold, a shadow host or a slot. Below all others the DOM's own methods are enough. */
const composedIn = perPass((owner: Document): Set<Node> => {
  const marked = new Set<Node>();
  for (const root of shadowRootsOf(owner)) {
    marked.add(owner);
    for (const start of [root.host, ...root.querySelectorAll('slot')]) {
      for (let at: Element | null = start; at && !marked.has(at); at = parentOf(at)) marked.add(at);
    }
  }
  return marked;
});

export function isComposed(root: Root): boolean {
  return composedIn(documentOf(root)).has(root);
}

/** The elements below `root` that match, in the order in which they are drawn. */
export function queryAll(root: Root, css: string): Element[] {
  const scoped = css.trimStart().startsWith('>') ? `:scope ${css}` : css;
  const plain = root.querySelectorAll(scoped);
  if (!isComposed(root)) return plain.length === 1 ? [plain[0]!] : [...plain];
  const found = new Set(plain);
  const inOrder: Element[] = [];
  const visit = (parent: Element): void => {
    for (const child of childrenOf(parent)) {
      if (!isElement(child)) continue;
      if (found.delete(child) || (!root.contains(child) && matchesAcross(root, child, scoped))) inOrder.push(child);
      visit(child);
    }
  };
  if (isElement(root)) visit(root);
  else if (root.documentElement) visit(root.documentElement);
  return [...inOrder, ...found];
}

function matchesAcross(root: Root, element: Element, css: string): boolean {
  if (!css.includes(':scope')) return element.matches(css);
  // A shadow root's children are its host's, as a person sees it.
  return (element.getRootNode() as ShadowRoot).host === root && element.matches(css.replaceAll(':scope', ':host'));
}

/** The elements whose ids the attribute lists. */
export function referredTo(element: Element, attribute: string): Element[] {
  const tree = element.getRootNode() as Document | ShadowRoot;
  return (element.getAttribute(attribute)?.split(/\s+/) ?? []).flatMap((id) => tree.getElementById?.(id) ?? []);
}

export function focusedElement(owner: Document): Element | null {
  let element = owner.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** This document, and those of its frames that it may read. */
export function reachableDocuments(from: Document = document): Document[] {
  const inner = framesIn(from).flatMap((frame) =>
    frame.contentDocument ? reachableDocuments(frame.contentDocument) : [],
  );
  return [from, ...inner];
}

export function framesIn(owner: Document): HTMLIFrameElement[] {
  return [owner, ...shadowRootsOf(owner)].flatMap((tree) => [
    ...tree.querySelectorAll<HTMLIFrameElement>('iframe, frame'),
  ]);
}
