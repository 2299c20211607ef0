// Code editors draw their text themselves. Most take the keys in a field that is folded away, where nobody sees it.
import { is, parentOf, styleOf } from '../dom/tree.js';
import { isRendered, isVisible } from '../dom/visibility.js';
import { fieldOf } from '../read/controls.js';

/** The folded field of `editor`, if it is such an editor. */
export function foldedFieldOf(editor: Element): Element | undefined {
  const field = fieldOf(editor);
  if (field === editor || is(editor, 'label') || !is(field, 'textarea') || !isRendered(field)) return undefined;
  const parts = [field, parentOf(field)!].filter((part) => part !== editor);
  const isFolded = (part: Element): boolean => {
    const { width, height } = part.getBoundingClientRect();
    return /^(absolute|fixed)$/.test(styleOf(part).position) && (Math.min(width, height) <= 2 || !isVisible(part));
  };
  return parts.some(isFolded) ? field : undefined;
}

/** An editor whose text is edited in place, and which closes brackets and indents lines by itself. */
export function isEditableCode(field: Element): boolean {
  const { isContentEditable, spellcheck } = field as HTMLElement;
  return isContentEditable && !spellcheck && /mono|courier|consolas|menlo/i.test(styleOf(field).fontFamily);
}
