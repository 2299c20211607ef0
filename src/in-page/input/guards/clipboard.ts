import { isFrame, reachableDocuments } from '../../dom/tree.js';
import type { GuardVerdict } from '../../protocol.js';
import { type Guard, KEY_EVENTS, swallow } from './guard.js';

/**
 * A page may read the clipboard only with the user's leave, but is handed it when the user presses the keys for pasting.
 * This takes that paste, or with `text` a copy, and keeps it all from the page.
 */
export class ClipboardGuard implements Guard {
  private value?: string;
  private readonly end = new AbortController();

  constructor(text?: string) {
    const focused = document.activeElement;
    // The paste would be carried out there, beyond our reach.
    if (focused && isFrame(focused) && !focused.contentDocument) focused.blur();
    const type = text === undefined ? 'paste' : 'copy';
    const listener = (event: ClipboardEvent): void => {
      swallow(event);
      if (text !== undefined) event.clipboardData!.setData('text/plain', text);
      this.value = text ?? event.clipboardData!.getData('text/plain');
    };
    for (const { defaultView } of reachableDocuments()) {
      const options = { capture: true, signal: this.end.signal };
      defaultView?.addEventListener(type, listener, options);
      // WebKit copies and pastes outside a field only where this is answered.
      defaultView?.addEventListener(`before${type}`, swallow, options);
    }
  }

  get decided(): boolean {
    return this.value !== undefined;
  }

  onEvent(event: Event): void {
    if (KEY_EVENTS.includes(event.type)) event.stopImmediatePropagation();
  }

  verdict(): GuardVerdict {
    return { state: this.decided ? 'delivered' : 'unseen', value: this.value };
  }

  dispose(): void {
    this.end.abort();
  }
}

/** False where the page has dealt with the paste itself, or has refused it. */
export function announcePaste(field: Element, text: string): boolean {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  // Firefox takes `data` and `dataType` in place of `clipboardData`.
  const init = { clipboardData, data: text, dataType: 'text/plain', bubbles: true, cancelable: true, composed: true };
  return field.dispatchEvent(new ClipboardEvent('paste', init));
}
