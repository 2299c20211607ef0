/**
 * A script for the page's own world. The print dialog is outside the page, where no step could close it, so `print()`
 * only tells the page that printing has begun and ended.
 */
export const NO_PRINT_DIALOG = `window.print = new Proxy(window.print, {
  apply() {
    for (const type of ['beforeprint', 'afterprint']) dispatchEvent(new Event(type));
  },
});`;
