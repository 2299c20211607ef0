// A person does not see where a frame begins, so what has no model is looked for in frames too.
import { framesIn, isElement, isFrame, queryAll, type Root } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';

/** The root, and the documents in it that can be read from here. */
export function withFrames(root: Root): Root[] {
  return [
    root,
    ...shownFrames(root).flatMap(({ contentDocument }) => (contentDocument ? withFrames(contentDocument) : [])),
  ];
}

export function shownFrames(root: Root): HTMLIFrameElement[] {
  return (isElement(root) ? queryAll(root, 'iframe, frame').filter(isFrame) : framesIn(root)).filter(isVisible);
}

export function foreignFrames(root: Root): HTMLIFrameElement[] {
  return withFrames(root)
    .flatMap(shownFrames)
    .filter((frame) => !frame.contentDocument);
}
