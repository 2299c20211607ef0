// No model says yet when this page is ready, so that has to be guessed.
import { beginPass } from '../dom/pass.js';
import { renderedText } from '../dom/text.js';
import { nextChange, pause } from '../dom/timing.js';
import { queryAll, reachableDocuments, type Root } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';

const QUIET = 400;
/** For a page that never rests, such as one with a clock, and for a list that may yet be filled. */
const LONGEST_DOUBT = 2000;
/** For an application's frame whose content has not come yet. */
const LONGEST_VACANCY = 10_000;
const CONTENT = 'input, select, textarea, button, img, canvas, iframe, frame, embed, object';
const BUSY = '[aria-busy=true], progress:not([value]), .spinner, #spinner, .loading, #loading, .loader, .skeleton';

/** Resolves once the page shows no sign of loading and has stopped changing, or else after `most` milliseconds. */
export async function untilCalm(most: number): Promise<void> {
  const end = performance.now() + most;
  let loadingAt = performance.now();
  while (performance.now() < end) {
    const changed = await nextChange(QUIET);
    if (changed) await pause(QUIET / 4);
    beginPass();
    const documents = reachableDocuments();
    if (documents.some(isLoading)) loadingAt = performance.now();
    else if (isVacant() && performance.now() - loadingAt < LONGEST_VACANCY) continue;
    else if (!changed && !documents.some(hasEmptyList)) return;
    else if (performance.now() - loadingAt > LONGEST_DOUBT) return;
  }
}

/** A custom element that fills room with nothing that can be read keeps it in a closed shadow root. */
export function isSealed(element: Element): boolean {
  if (!element.localName.includes('-') || element.shadowRoot || !element.matches(':defined:empty')) return false;
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0;
}

function hasContent(root: Root): boolean {
  return queryAll(root, CONTENT).some(isVisible) || queryAll(root, ':empty').some(isSealed);
}

function isVacant(): boolean {
  const isBare = (box: Element): boolean => box.checkVisibility() && renderedText(box) === '' && !hasContent(box);
  return document.scripts.length > 0 && queryAll(document, 'main, [role=main], #root, #app').some(isBare);
}

export function isLoading(owner: Document): boolean {
  if (owner.readyState !== 'complete' || queryAll(owner, BUSY).some(isVisible)) return true;
  const text = owner.body ? renderedText(owner.body) : '';
  const isBlank = text === '' && !hasContent(owner);
  return (isBlank && owner === document && owner.scripts.length > 0) || /\bloading( \w+)?(…|\.\.\.)/i.test(text);
}

function hasEmptyList(owner: Document): boolean {
  return queryAll(owner, 'tbody, ul[id], ol[id], main, #root, #app').some(
    (list) => !list.firstElementChild && list.checkVisibility(),
  );
}
