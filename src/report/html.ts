import { CucumberHtmlStream } from '@cucumber/html-formatter';
import type { Envelope } from '@cucumber/messages';
import { pipeline, Readable } from 'node:stream';

const STYLE = `
#content { max-width: 1100px; margin: 0 auto; padding: 16px; }
#content pre { white-space: pre-wrap; overflow-wrap: anywhere; }
#content details pre { white-space: pre; max-height: 30em; overflow: auto; }
#content details img { max-width: min(100%, 640px); border: 1px solid #ccc; cursor: zoom-in; }
#content details img.whole { max-width: 100%; cursor: zoom-out; }
#report > article > section:last-child:has(> h2 + p) { display: none; }`;

// The formatter folds every attachment away. All but the long ones are worth seeing at once.
const SCRIPT = `
const unfolded = new WeakSet();
function unfold() {
  for (const summary of document.querySelectorAll('details > summary')) {
    if (unfolded.has(summary)) continue;
    unfolded.add(summary);
    summary.parentElement.open = !/^(Page source|App output|Response|Database rows, before and after)$/.test(summary.textContent);
  }
}
new MutationObserver(unfold).observe(document.body, { childList: true, subtree: true });
unfold();
addEventListener('click', ({ target }) => target.matches('details img') && target.classList.toggle('whole'));`;

/** One file that holds its script, styles and screenshots, so that it opens from disk. */
export async function* html(messages: Iterable<Envelope>): AsyncGenerator<string> {
  // An error in the pipeline also ends the loop, which throws it.
  for await (const piece of pipeline(Readable.from(messages), new CucumberHtmlStream(), () => {})) {
    yield adapted(piece as string);
  }
}

/** The formatter has no settings for these, but writes each part of its template as a piece of its own. */
function adapted(piece: string): string {
  if (piece === 'Cucumber') return 'spec-run report';
  if (/^\s*<\/style>\s*<\/head>/.test(piece)) return STYLE + piece;
  return /^\s*<\/script>\s*<\/body>/.test(piece) ? SCRIPT + piece : piece;
}
