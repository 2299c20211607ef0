// Whether a locator makes sense depends on what it stands in, which is known only once everything is linked.
import { quote } from '../../common/wording.js';
import type { Locator } from '../../model/locator.js';
import type { ContainerModel, ElementModel } from '../../model/model.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import { quoteForYaml } from '../yaml/positions.js';
import type { Locators } from './locators.js';
import { xpathEscapes } from './xpath.js';

/** `within` names the element that is searched; without it a whole document is. */
interface Visit {
  container: ContainerModel;
  within?: string;
}

export function checkScopes(roots: ContainerModel[], locators: Locators, collector: DiagnosticCollector): void {
  const seen = { inDocument: new Set<object>(), inElement: new Set<object>() };
  const check = (locator: Locator | undefined, within?: string): void =>
    checkLocator(locator, within, locators, collector);
  const visits: Visit[] = roots.map((container) => ({ container }));
  for (const { container, within } of visits) {
    const visited = within === undefined ? seen.inDocument : seen.inElement;
    if (visited.has(container.elements)) continue;
    visited.add(container.elements);
    for (const element of container.elements) {
      const { collection } = element;
      const inside = scopeInside(element, within);
      check(element.locator, within);
      visits.push({ container: element, within: inside });
      if (!collection) continue;
      check(collection.item, inside);
      visits.push({
        container: collection,
        within: collection.item.kind === 'frame' ? undefined : `an item of ${quote(collection.name)}`,
      });
    }
  }
}

function scopeInside({ locator, name }: ElementModel, outer: string | undefined): string | undefined {
  if (!locator || locator.kind === 'self') return outer;
  return locator.kind === 'frame' ? undefined : quote(name);
}

function checkLocator(
  locator: Locator | undefined,
  within: string | undefined,
  locators: Locators,
  collector: DiagnosticCollector,
): void {
  const source = locator && locators.sources.get(locator);
  if (!source) return;
  if (locator.kind === 'anyOf') for (const choice of locator.choices) checkLocator(choice, within, locators, collector);
  if (locator.kind === 'xpath' && within !== undefined && xpathEscapes(locator.value)) {
    const relative = locator.value.replace(/(^\(*|\|\s*)\/\//g, '$1.//');
    const fix = xpathEscapes(relative)
      ? 'Keep it inside, or move the element out to the page.'
      : `Begin it with a dot: xpath: ${quoteForYaml(relative)}`;
    collector.error(source, `This XPath escapes its container: it looks outside ${within}.`, fix);
  }
}
