// Where an element stands, as a text that is the same whichever frame's runtime works it out.
import { isFrame } from './tree.js';

/** Such as `https://shop.test/ 0 1 s 2 f 0`, where s enters a shadow root and f a frame of the same origin. */
export function placeOf(node: Node): string {
  if (node.nodeType === Node.DOCUMENT_NODE) {
    const frame = (node as Document).defaultView?.frameElement;
    return frame ? `${placeOf(frame)} f` : (node as Document).URL;
  }
  if (!node.parentNode) return (node as ShadowRoot).host ? `${placeOf((node as ShadowRoot).host)} s` : '';
  return `${placeOf(node.parentNode)} ${[...node.parentNode.children].indexOf(node as Element)}`;
}

/** For a place in this document, or in a frame of it. */
export function elementAtPlace(place: string): Element | undefined {
  const own = `${placeOf(document)} `;
  let node: ParentNode | null | undefined = place.startsWith(own) ? document : undefined;
  for (const step of place.slice(own.length).split(' ')) {
    if (step === 'f') node = node && isFrame(node) ? node.contentDocument : undefined;
    else node = step === 's' ? (node as Element | undefined)?.shadowRoot : node?.children[Number(step)];
  }
  return (node as Element | null) ?? undefined;
}
