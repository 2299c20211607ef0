import { messageOf } from '../common/errors.js';
import { fileAndLine, type Source } from '../common/source.js';
import { quote, suggest } from '../common/wording.js';
import type { CollectionModel, ContainerModel } from '../model/model.js';
import { bindTarget, collectionAt, containerOf, describePath, type Path, TargetError } from '../model/path.js';
import { parseTarget, type Target, toTarget } from '../model/target.js';
import type { Place } from './context.js';
import { adviceOnOtherPage, adviceOnPlace, pagesWith } from './elsewhere.js';
import { ANY_PAGE } from './page-tracker.js';
import { checkText } from './variables.js';

/** Reads a chain from a step. A part that only a run can fill in keeps its `${...}`. */
export function readTarget(text: string, place: Place): Target | undefined {
  try {
    return parseTarget(text, (part) => checkText(part, place) ?? part);
  } catch (error) {
    return void place.error(place.sourceOf(text), messageOf(error));
  }
}

/** Reads an element's name, or a whole chain, from a table's cell or a quoted text. */
export function readNamed(text: string, place: Place, source: Source): Target | undefined {
  try {
    return toTarget(text);
  } catch (error) {
    return void place.error(source, messageOf(error));
  }
}

/** Looks a target up on the current page. Gives nothing where it is wrong, or where only a run can tell. */
export function checkTarget(target: Target, place: Place, source?: Source): Path | undefined {
  const { symbols, pageTracker } = place.pass;
  const { page } = pageTracker;
  const [first] = target.segments;
  const name = first?.kind === 'name' ? first.text : undefined;
  if (name !== undefined && symbols.hasItem(name))
    return symbols.item(name) && checkInside(undefined, target, place, source);
  const { standIn, hasVisited } = pageTracker;
  if (!page && !standIn && !hasVisited && (first?.kind === 'labelled' || first?.kind === 'words')) {
    pageTracker.hasVisited = true;
    place.error(
      source ?? place.sourceOf('the '),
      'No page is open yet.',
      'Begin with: I go to "/", or: I open the "…" page.',
    );
  }
  if (standIn && name !== undefined && (standIn.elements.get(name) || pagesWith(name, place).length === 0)) {
    return checkInside(standIn, target, place, source);
  }
  if (page === ANY_PAGE)
    return name === undefined ? checkInside(undefined, target, place, source) : onAnyPage(name, target, place, source);
  // Custom code may have remembered an item of that name.
  if (name !== undefined && !page?.elements.get(name) && mayBeRemembered(place) && pagesWith(name, place).length === 0)
    return undefined;
  return checkInside(page, target, place, source);
}

export function checkInside(
  container: ContainerModel | undefined,
  target: Target,
  place: Place,
  source?: Source,
): Path | undefined {
  const bound = bind(container, target, place);
  if (!(bound instanceof TargetError)) return bound && checkKeys(bound, place, source);
  const segment = target.segments[bound.segment];
  const name = bound.segment === 0 ? bound.unknownName : undefined;
  const isCurrent = container === place.pass.pageTracker.page;
  const advice =
    name && ((container && adviceOnPlace(name, container)) || (isCurrent && adviceOnOtherPage(name, container, place)));
  const fix = advice || bound.fix;
  const written = segment && 'text' in segment && segment.text !== undefined ? quote(segment.text) : 'item';
  place.error(source ?? place.sourceOf(written), bound.problem, fix);
  return undefined;
}

function bind(container: ContainerModel | undefined, target: Target, place: Place): Path | TargetError | undefined {
  const { symbols, context } = place.pass;
  const scope = { container, remembered: (name: string) => symbols.item(name) };
  context.observer?.bind?.(target, scope);
  try {
    return bindTarget(target, scope);
  } catch (error) {
    if (!(error instanceof TargetError)) throw error;
    const last = bindTarget({ segments: target.segments.slice(0, error.segment) }, scope).at(-1);
    const holders = last ? [containerOf(last), collectionAt([last])] : [container];
    const excused = holders.some((holder) => holder && context.collector.incomplete.has(holder));
    return excused || error.unknownName?.includes('${') ? undefined : error;
  }
}

/** The target is wrong only if it is so on every page. */
function onAnyPage(name: string, target: Target, place: Place, source?: Source): Path | undefined {
  const { project, collector, observer } = place.pass.context;
  const pages = pagesWith(name, place);
  const all = [...project.model.pages];
  if (pages.length === 0) {
    if (name.includes('${') || mayBeRemembered(place) || all.some((page) => collector.incomplete.has(page)))
      return undefined;
    const fix =
      all.map((page) => adviceOnPlace(name, page)).find(Boolean) ??
      suggest(name, new Set(all.flatMap((page) => page.elements.names())));
    return void place.error(source ?? place.sourceOf(quote(name)), `No page has an element ${quote(name)}.`, fix);
  }
  if (observer) for (const page of pages) bind(page, target, place);
  if (pages.length > 1 && pages.some((page) => !(bind(page, target, place) instanceof TargetError))) return undefined;
  return checkInside(pages[0], target, place, source);
}

function mayBeRemembered({ pass: { symbols, context } }: Place): boolean {
  return symbols.open && /remember|runstep/.test(context.customCode);
}

function checkKeys(path: Path, place: Place, source?: Source): Path {
  for (const pathSegment of path) {
    if (pathSegment.kind === 'item' && pathSegment.choice.by === 'key')
      checkKey(pathSegment.choice.key, pathSegment.collection, place, source);
  }
  return path;
}

/** A key with too few parts names no item, so a check that it is absent could never fail. */
export function checkKey(key: string, collection: CollectionModel, place: Place, source?: Source): void {
  if (key.includes('${') || key.split('/').length >= collection.key.length) return;
  const shape = collection.key.map(({ name }) => name).join(' / ');
  const cause = `The key of ${quote(collection.name)} has ${collection.key.length} parts (${fileAndLine(collection.source)}), and ${quote(key)} has fewer.`;
  place.error(source ?? place.sourceOf(quote(key)), cause, `Write it as ${quote(shape)}.`);
}

/** The collection that a `{collection}` names, which must be one. */
export function checkCollection(path: Path, written: string, place: Place): CollectionModel | undefined {
  const collection = collectionAt(path);
  const last = containerOf(path.at(-1)!);
  if (collection || place.pass.context.collector.incomplete.has(last)) return collection;
  const inner = [...last.elements].find((element) => element.collection);
  const fix = last.unmodelled
    ? 'With no model, the collections are tables and lists, as in: the "Orders" table on the page.'
    : inner
      ? `Did you mean ${quote(inner.name)} in ${written}?`
      : `To check its text, use "should be" or "should contain". To work with its items, give it "collection:" at ${fileAndLine(last.source)}.`;
  const kind = path.at(-1)!.kind === 'item' ? 'one item' : 'a plain element';
  return void place.error(
    place.sourceOf(written),
    `This step needs a collection, and ${describePath(path)} is ${kind}.`,
    fix,
  );
}
