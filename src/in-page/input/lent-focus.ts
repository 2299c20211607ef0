// WebKit's driver gives the keyboard to each frame that it enters, and leaves it there. The field that had the focus
// stays its document's active element, so focusing it again does nothing.
import { beginPass } from '../dom/pass.js';
import { focusedElement, isFrame, reachableDocuments, windowOf } from '../dom/tree.js';

/** Where keys belong, for as long as the active elements may not tell. */
let owner: Window | undefined;

function activeWindow(view: Window = window): Window {
  const element = focusedElement(view.document);
  if (!element || !isFrame(element) || !element.contentWindow) return view;
  return element.contentDocument ? activeWindow(element.contentWindow) : element.contentWindow;
}

function follow({ target }: Event): void {
  keysBelongIn(windowOf(target as Node));
}

/** Before the driver enters a frame. */
export function lendFocus(): void {
  owner ??= activeWindow();
  beginPass();
  for (const each of reachableDocuments())
    for (const type of ['focusin', 'mousedown']) each.addEventListener(type, follow, true);
}

export function keysBelongIn(view: Window): void {
  if (owner) owner = view;
}

/** Before input. Which frame within one of another origin had the keyboard cannot be known, so that is left alone. */
export function takeFocusBack(): void {
  if (owner?.closed) owner = window;
  beginPass();
  if (!owner || !reachableDocuments().some(({ defaultView }) => defaultView === owner)) return;
  owner.focus();
  if (activeWindow() === owner) owner = undefined;
}
