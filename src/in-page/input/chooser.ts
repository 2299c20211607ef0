// Keeps the browser's file chooser from opening, and notes the field that asked for it.
import { is, reachableDocuments } from '../dom/tree.js';
import { CHOOSER_EVENT } from './chooser-hook.js';
import { targetOf } from './guards/guard.js';

let catching: { field?: HTMLInputElement; end: AbortController } | undefined;

export function catchChooser(): void {
  releaseChooser();
  const current: NonNullable<typeof catching> = (catching = { end: new AbortController() });
  const { signal } = current.end;
  const take = (field: HTMLInputElement, event: Event): void => {
    if (event.defaultPrevented || field.disabled) return;
    event.preventDefault();
    current.field ??= field;
  };
  // The page may yet turn the click down, so it is taken where its way ends.
  const takeClick = (field: HTMLInputElement, path: EventTarget[]): void => {
    const atEnd = (event: Event): void => {
      if (targetOf(event) === field && (event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1)))
        take(field, event);
    };
    for (const node of path) node.addEventListener('click', atEnd, { signal });
  };
  const onClick = (event: Event): void => {
    const hit = targetOf(event);
    if (is(hit, 'input') && hit.type === 'file') takeClick(hit, event.composedPath());
  };
  const onHook = (event: Event): void => {
    const { relatedTarget, detail: isPicker } = event as FocusEvent;
    const field = (relatedTarget ?? targetOf(event)) as HTMLInputElement;
    if (isPicker) take(field, event);
    else takeClick(field, [field]);
  };
  for (const { defaultView } of reachableDocuments()) {
    defaultView?.addEventListener('click', onClick, { capture: true, signal });
    defaultView?.addEventListener(CHOOSER_EVENT, onHook, { capture: true, signal });
  }
}

export function caughtField(): HTMLInputElement | undefined {
  return catching?.field;
}

export function releaseChooser(): void {
  catching?.end.abort();
  catching = undefined;
}
