// What classic WebDriver runs in a page besides the runtime.

export interface DocumentState {
  /** Tells one document from the next. */
  born: number;
  url: string;
  state: string;
  parsed: boolean;
  /** The page has begun a navigation. */
  leaving: boolean;
  /** What the browser's own error page says. */
  failure?: string;
}

const NOTE_LEAVING = `
  if (window.__specRunLeaving === undefined) {
    window.__specRunLeaving = false;
    addEventListener('beforeunload', () => (window.__specRunLeaving = true));
    addEventListener('pageshow', () => (window.__specRunLeaving = false));
  }`;

export const READ_DOCUMENT_STATE = `${NOTE_LEAVING}
  if (arguments[0].stays) window.__specRunLeaving = false;
  const answered = performance.getEntriesByType('navigation')[0]?.responseStatus;
  const said = () => (document.querySelector('.error-code') ?? document.body)?.textContent.trim();
  return {
    born: performance.timeOrigin,
    url: location.href,
    state: JSON.stringify(history.state, (_, value) => (typeof value === 'object' && value !== history.state ? 0 : value)),
    parsed: document.readyState !== 'loading',
    leaving: window.__specRunLeaving,
    failure: location.protocol === 'chrome-error:' ? (answered ? '' : said() || 'no answer came') : location.protocol === 'about:' ? said() : '',
  };`;

export interface CallReply {
  /** The runtime is not there yet, in the document that came from this address. */
  missingAt?: string;
  json?: string;
  born?: number;
  thrown?: string;
}

export const CALL = `${NOTE_LEAVING}
  const [method, json, done] = arguments;
  if (!window.__specRun) return done({ missingAt: performance.getEntriesByType('navigation')[0]?.name ?? location.href });
  window.__specRun.call(method, json).then(
    (json) => done({ json, born: performance.timeOrigin }),
    (error) => done({ thrown: String(error) }),
  );`;

/** A driver takes no element of another document, so a frame inside a frame of our origin is reached by its indexes. */
export const WAY_INTO_FRAME = `
  const frame = window.__specRun?.node(arguments[0]);
  if (!frame?.contentWindow) return null;
  if (frame.ownerDocument === document) return [frame];
  const way = [];
  for (let view = frame.contentWindow; view !== window; view = view.parent)
    way.unshift(Array.prototype.indexOf.call(view.parent, view));
  return way;`;
