// Turns paths through the model into the plain segments that the page follows.
import type { Items, ItemSelector, LoadConditions, Query, QuerySegment, ValueSource } from '../../in-page/protocol.js';
import type { Locator } from '../../model/locator.js';
import type { CollectionModel, ContainerModel, ElementModel } from '../../model/model.js';
import { containerOf, elementAt, type ItemChoice, type Path, type PathSegment } from '../../model/path.js';
import { hasDuplicate } from '../../model/text.js';

export function segmentsOf(path: Path): QuerySegment[] {
  return path.map(stepOf);
}

function stepOf(pathSegment: PathSegment): QuerySegment {
  if (pathSegment.kind === 'item')
    return { kind: 'item', items: itemsOf(pathSegment.collection), choice: choiceOf(pathSegment.choice) };
  return { kind: 'element', locator: pathSegment.element.locator, loaded: loadedOf(pathSegment.element) };
}

/** For reading or choosing a value: a locator may then match a whole group of radio buttons. */
export function segmentsToValue(path: Path): QuerySegment[] {
  return segmentsOf(path).map((segment, index) =>
    index === path.length - 1 && segment.kind === 'element' ? { ...segment, radios: true } : segment,
  );
}

/** For a check that the end of `path`, which `segments` lead to, is absent. With no model, the page must rule out a slip. */
export function toAbsent(segments: QuerySegment[], path: Path): QuerySegment[] {
  const [last, segment] = [path.at(-1)!, segments.at(-1)];
  const isByWords = last.kind === 'item' && last.choice.by === 'words';
  if (!segment || segment.kind === 'option' || !(containerOf(last).unmodelled || isByWords)) return segments;
  const among = last.kind === 'item' && last.choice.by === 'identity' ? last.choice.among : undefined;
  const choice = segment.kind === 'item' && among && { choice: { ...segment.choice, among } };
  return segments.with(-1, { ...segment, ...choice, absent: true });
}

export function valueQuery(path: Path, optional: boolean): Query {
  return { segments: segmentsToValue(path), read: { kind: 'value', ...valueSourceOf(path), optional } };
}

export function valueSourceOf(path: Path): ValueSource {
  const { attribute, options, screenReader, without } = elementAt(path) ?? {};
  return { attribute, options, screenReader, without };
}

export function identityElements({ key, identity }: CollectionModel): ElementModel[] {
  return key.length > 0 ? key : identity;
}

export function itemsOf(collection: CollectionModel): Items {
  const nested = collectionsIn(collection).map((path) => elementAt(path)!.collection!);
  return {
    item: collection.item,
    identity: identityElements(collection).map((element) =>
      valueQuery([{ kind: 'element', element }], element.optional),
    ),
    scroll: collection.scroll,
    empty: collection.empty,
    elements: [...collection.elements].map(presenceOf).filter(({ kind }) => kind !== 'self'),
    loaded: loadedOf(collection),
    nested: nested.map((inner) => inner.item),
    tree: nested.includes(collection),
    unmodelled: collection.unmodelled,
  };
}

/** The path to each collection that a container holds, not counting those inside items. */
export function collectionsIn(container: ContainerModel): Path[] {
  return [...container.elements].flatMap((element): Path[] => {
    const pathSegment: PathSegment = { kind: 'element', element };
    return element.collection ? [[pathSegment]] : collectionsIn(element).map((inner) => [pathSegment, ...inner]);
  });
}

export function loadedOf({ ready, busy }: ContainerModel): LoadConditions | undefined {
  return ready.length + busy.length > 0 ? { ready: ready.map(presenceOf), busy: busy.map(presenceOf) } : undefined;
}

/** An element with no locator of its own is there when any of its items or elements is. */
export function presenceOf(element: ElementModel): Locator {
  return (
    element.locator ?? element.collection?.item ?? { kind: 'anyOf', choices: [...element.elements].map(presenceOf) }
  );
}

function choiceOf(choice: ItemChoice): ItemSelector {
  if (choice.by === 'key') return { by: 'identity', identity: choice.key, unique: true };
  if (choice.by === 'position' || choice.by === 'words') return choice;
  if (choice.by === 'every') throw new Error('"every item" must be spelt out before the page is asked');
  const { identity, renamedTo, index, among } = choice;
  return {
    by: 'identity',
    identity,
    renamedTo,
    duplicate: hasDuplicate(identity, among) ? { index, among } : undefined,
  };
}
