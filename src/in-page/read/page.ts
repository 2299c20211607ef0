import type { DetectorCondition } from '../../model/model.js';
import { handleOf } from '../dom/handles.js';
import { renderedText, textOf } from '../dom/text.js';
import { framesIn } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import { locateAll } from '../find/locate.js';
import { enter } from '../find/scope.js';
import type { PageFacts, QueryResponse, Read } from '../protocol.js';
import { imagesIn } from './images.js';

export function readPage({ loaded, text, images, status }: Read & { kind: 'page' }): PageFacts {
  enter({ node: document, loaded });
  if (!text && !images) return status ? { status: responseStatus() } : {};
  const foreignFrames: number[] = [];
  const withFrames = (owner: Document): Document[] => [
    owner,
    ...framesIn(owner)
      .filter(isVisible)
      .flatMap((frame) => {
        if (frame.contentDocument) return withFrames(enter({ node: frame }) as Document);
        foreignFrames.push(handleOf(frame));
        return [];
      }),
  ];
  const documents = withFrames(document);
  if (images) return { images: imagesIn(documents), foreignFrames };
  const readings = documents.map((owner) => [...readingsOf(owner.body ?? owner.documentElement)]);
  const shown = readings.map(([first]) => first).join('\n');
  return {
    text: [shown, ...readings.flatMap((each) => each.slice(1))].join('\n'),
    shownLength: shown.length,
    foreignFrames,
  };
}

/** A sentence may be quoted with or without the field that stands in its middle. */
function readingsOf(body: Element): Set<string> {
  return new Set([textOf(body, { fields: true, generated: true }), renderedText(body)]);
}

/** The first detector whose conditions all hold. */
export function detect(conditions: readonly DetectorCondition[]): QueryResponse['detected'] {
  for (const [index, { status, title, url, element }] of conditions.entries()) {
    const answered = status && responseStatus();
    if (answered !== undefined && !status!.includes(answered)) continue;
    if (title !== undefined && !document.title.includes(title)) continue;
    if (url !== undefined && !addressOfPage().includes(url)) continue;
    const shown = element && locateAll(document, element).find(isVisible);
    const statusUnknown = status && answered === undefined;
    if (!element || shown) return { index, text: shown ? renderedText(shown) : document.title, statusUnknown };
  }
  return undefined;
}

function navigationEntry(): PerformanceNavigationTiming | undefined {
  return performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;
}

/** 0 where no server answered; nothing where the browser does not tell. */
export function responseStatus(): number | undefined {
  if ('responseStatus' in PerformanceResourceTiming.prototype || !location.protocol.startsWith('http'))
    return navigationEntry()?.responseStatus ?? 0;
  return (globalThis as { __specRunStatus?: number }).__specRunStatus;
}

/** On the browser's own error page, the address that was asked for. */
export function addressOfPage(): string {
  // Chromium's driver opens this in place of a blank page.
  if (location.href === 'data:,') return 'about:blank';
  return location.protocol === 'chrome-error:' ? (navigationEntry()?.name ?? location.href) : location.href;
}
