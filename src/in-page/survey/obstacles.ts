// What may keep a survey from seeing what a person sees.
import { renderedText } from '../dom/text.js';
import { queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { isLoading, isSealed } from './calm.js';
import type { SurveyObstacle } from './draft.js';

/** The likeliest first. */
export function obstaclesOnPage(isEmpty: boolean): SurveyObstacle[] {
  const isLarge = (element: Element): boolean => {
    const { width, height } = element.getBoundingClientRect();
    return isVisible(element) && width * height > 30_000;
  };
  const shows = (css: string): boolean => queryAll(document, css).some(isVisible);
  const signs: [SurveyObstacle, boolean][] = [
    ['not html', !/html/.test(document.contentType)],
    ['password', shows('input[type=password]')],
    ['canvas', queryAll(document, 'canvas').some(isEmpty ? isVisible : isLarge)],
    [
      'closed shadow root',
      queryAll(document, 'body *').some(isEmpty ? hasClosedShadowRoot : (each) => isSealed(each) && isLarge(each)),
    ],
    ['frame', isEmpty && shows('iframe, frame, embed, object')],
    ['loading', isLoading(document)],
    ['only text', isEmpty && !!document.body && renderedText(document.body) !== ''],
  ];
  return signs.filter(([, holds]) => holds).map(([obstacle]) => obstacle);
}

/** Only a second shadow root's refusal gives it away. Trying one changes the page, so this is for one that is given up. */
function hasClosedShadowRoot(element: Element): boolean {
  const mayHost = element.matches('div, span, main, section, article') || element.localName.includes('-');
  if (
    !mayHost ||
    element.shadowRoot ||
    element.firstElementChild ||
    element.textContent.trim() ||
    element.getBoundingClientRect().height === 0
  )
    return false;
  try {
    element.attachShadow({ mode: 'open' });
    return false;
  } catch {
    return true;
  }
}
