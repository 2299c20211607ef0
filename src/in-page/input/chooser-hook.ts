export const CHOOSER_EVENT = 'spec-run:chooser';

/**
 * A script for the page's own world. It announces the two ways to a file chooser that send no click to the window:
 * `showPicker()`, and a click on a field that is not in the document.
 */
export const CHOOSER_HOOK = `(function hook(view) {
  try {
    const { prototype } = view.HTMLInputElement;
    const mark = Symbol.for('${CHOOSER_EVENT}');
    for (const name of prototype[mark] ? [] : ['click', 'dispatchEvent', 'showPicker']) {
      const native = prototype[name];
      if (!native) continue;
      const detail = name === 'showPicker' ? 1 : 0;
      const announce = (field) => {
        const relatedTarget = field.isConnected ? null : field;
        const event = new view.FocusEvent('${CHOOSER_EVENT}', { cancelable: true, composed: true, detail, relatedTarget });
        return view.dispatchEvent.call(field.isConnected ? field : view, event);
      };
      const value = function (...args) {
        const isUnheard = this.type === 'file' && (detail === 1 || !this.isConnected);
        return isUnheard && !announce(this) ? undefined : native.apply(this, args);
      };
      Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
    }
    Object.defineProperty(prototype, mark, { value: true });
  } catch {
    // A frame of another origin.
  }
  for (let index = 0; index < view.length; index++) hook(view[index]);
})(window)`;
