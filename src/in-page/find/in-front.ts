// While a dialog shuts a person out of the page, what they name is in the dialog.
import { isShown } from '../dom/stand-in.js';
import { closest, documentOf, holds, styleOf } from '../dom/tree.js';

export const DIALOG = 'dialog, [role=dialog], [role=alertdialog]';
export const UNMARKED_DIALOG = '[aria-modal=true], .modal, .dialog, .popup';

/** Those in the foremost modal dialog; all of them where it has none. */
export function inFront(found: Element[]): Element[] {
  if (found.length < 2) return found;
  const dialogOf = (element: Element): Element | undefined =>
    closest(element, (outer) => outer.matches(`${DIALOG}, ${UNMARKED_DIALOG}`));
  const [dialog, ...others] = [...new Set(found.filter(isShown).map(dialogOf))].filter((each) => each && isOnTop(each));
  if (!dialog || others.length > 0) return found;
  const veil = dialog.matches(':modal') ? dialog : veilOver(documentOf(dialog));
  return veil ? found.filter((each) => holds(dialog, each) || holds(veil, each)) : found;
}

function isOnTop(dialog: Element): boolean {
  const { left, top, width, height } = dialog.getBoundingClientRect();
  const hit = (dialog.getRootNode() as Document).elementFromPoint(left + width / 2, top + height / 2);
  return !!hit && holds(dialog, hit);
}

/** What is laid over the whole window. */
function veilOver(owner: Document): Element | undefined {
  const { clientWidth, clientHeight } = owner.documentElement;
  const hit = owner.elementFromPoint(1, 1);
  const fillsWindow = (element: Element): boolean => {
    const { width, height } = element.getBoundingClientRect();
    return styleOf(element).position === 'fixed' && width >= clientWidth - 1 && height >= clientHeight - 1;
  };
  return hit ? closest(hit, fillsWindow) : undefined;
}
