import { StepFailure } from '../common/errors.js';
import { fileAndLine } from '../common/source.js';
import { quote, shorten, suggest } from '../common/wording.js';
import type { CollectionModel, ContainerModel, ElementModel } from './model.js';
import type { Target, TargetSegment } from './target.js';
import { impliedCollection, labelledElement } from './unmodelled.js';

export type ItemChoice =
  | { by: 'key'; key: string }
  | { by: 'position'; position: number | 'last' }
  /** An item seen earlier, at `index` among `among`, which is followed by its key or identity. */
  | { by: 'identity'; identity: string; index: number; among: readonly (string | null)[]; renamedTo?: string }
  | { by: 'words'; noun: 'item' | 'row'; words: string; whole: boolean }
  | { by: 'every' };

export type PathSegment =
  { kind: 'element'; element: ElementModel } | { kind: 'item'; collection: CollectionModel; choice: ItemChoice };

/** A target with its names looked up: the path from the page inwards. */
export type Path = readonly PathSegment[];

export interface NameScope {
  /** The current page, or the detector that is recovering. */
  container: ContainerModel | undefined;
  remembered(name: string): Path | undefined;
}

/** A target that does not fit the model. `segment` counts from the outermost; `unknownName` is set where a name is not there. */
export class TargetError extends StepFailure {
  constructor(
    readonly problem: string,
    readonly fix: string,
    readonly segment: number,
    readonly unknownName?: string,
  ) {
    super(`${problem} ${fix}`.trim());
  }
}

export function bindTarget({ segments }: Target, scope: NameScope): Path {
  return segments.reduce<Path>(
    (path, segment, index) => [...path, ...(index === 0 ? startOf(segment, scope) : hopFrom(path, segment, index))],
    [],
  );
}

/** The collection that the path ends on, if it does. */
export function collectionAt(path: Path): CollectionModel | undefined {
  const last = path.at(-1);
  return last?.kind === 'element' ? last.element.collection : undefined;
}

export function elementAt(path: Path): ElementModel | undefined {
  const last = path.at(-1);
  return last?.kind === 'element' ? last.element : undefined;
}

export function containerOf(pathSegment: PathSegment): ContainerModel {
  return pathSegment.kind === 'element' ? pathSegment.element : pathSegment.collection;
}

/** The path as a tester would write it. */
export function describePath(path: Path): string {
  const named = path.filter((pathSegment) => pathSegment.kind === 'item' || pathSegment.element.name !== '');
  return named.reduce(
    (outer, pathSegment, index) => {
      const joint = named[index - 1]?.kind === 'item' ? 'of' : 'in';
      return index === 0 ? describeSegment(pathSegment) : `${describeSegment(pathSegment)} ${joint} ${outer}`;
    },
    path.length > 0 ? 'the page' : '',
  );
}

/** Such as ` (pages/cart.yaml:7)`; nothing for what has no model. */
export function whereDefined({ source, unmodelled }: ContainerModel): string {
  return unmodelled ? '' : ` (${fileAndLine(source)})`;
}

function describeSegment(pathSegment: PathSegment): string {
  if (pathSegment.kind === 'element')
    return pathSegment.element.unmodelled ? pathSegment.element.name : quote(pathSegment.element.name);
  const { choice } = pathSegment;
  if (choice.by === 'key') return quote(choice.key);
  if (choice.by === 'identity') return quote(shorten(choice.identity, 100));
  if (choice.by === 'every') return 'every item';
  if (choice.by === 'words')
    return choice.whole
      ? `the ${quote(choice.words)} ${choice.noun}`
      : `the ${choice.noun} containing ${quote(choice.words)}`;
  return choice.position === 'last' ? 'the last item' : `item ${choice.position}`;
}

function startOf(segment: TargetSegment, { container, remembered }: NameScope): Path {
  if (segment.kind === 'labelled' || segment.kind === 'words') return hopFrom([], segment, 0);
  if (segment.kind !== 'name') {
    throw new TargetError(
      'An item needs its collection.',
      'Name it too, as in: item 2 in "results", or: row 2 in the "Orders" table.',
      0,
    );
  }
  const item = remembered(segment.text);
  if (item) return item;
  if (!container) {
    const fix = `Begin with: I open the "…" page, or: I should be on the "…" page.\n${withNoModel(segment.text)}`;
    throw new TargetError(
      `No page is open that has a model, so ${quote(segment.text)} means nothing yet.`,
      fix,
      0,
      segment.text,
    );
  }
  return [elementSegment(container, quote(container.name), segment.text, 0)];
}

export function withNoModel(label: string): string {
  return `With no model, say what kind of thing it is, as in: the ${quote(label)} button, link or field.`;
}

function hopFrom(path: Path, segment: TargetSegment, index: number): Path {
  const collection = collectionAt(path);
  const outer = describePath(path);
  if (collection && segment.kind !== 'labelled')
    return [{ kind: 'item', collection, choice: choiceIn(collection, outer, segment, index) }];
  if (segment.kind === 'name') return [elementSegment(containerOf(path.at(-1)!), outer, segment.text, index)];
  if (segment.kind === 'position' || segment.kind === 'every') {
    const fix = containerOf(path.at(-1)!).unmodelled
      ? 'With no model, only tables and lists have, as in: row 2 in the "Orders" table.'
      : 'To count or number its items, describe it as a collection.';
    throw new TargetError(`${outer} is not a collection, so it has no items.`, fix, index);
  }
  if (elementAt(path) && !elementAt(path)!.locator) {
    const fix = collection ? 'Name one of its items, or give it a locator.' : 'Give it one, or leave it out.';
    throw new TargetError(`${outer} has no locator, so it is not known what lies inside it.`, fix, index);
  }
  if (segment.kind === 'labelled') return [{ kind: 'element', element: labelledElement(segment) }];
  const implied: PathSegment = { kind: 'element', element: impliedCollection(segment.noun) };
  return [implied, ...hopFrom([...path, implied], segment, index)];
}

function choiceIn(
  collection: CollectionModel,
  outer: string,
  segment: Exclude<TargetSegment, { kind: 'labelled' }>,
  index: number,
): ItemChoice {
  if (segment.kind === 'every') return { by: 'every' };
  if (segment.kind === 'position') return { by: 'position', position: segment.position };
  if (segment.kind === 'words') return { by: 'words', noun: segment.noun, words: segment.text, whole: segment.whole };
  const choice = choiceByKey(collection, segment.text);
  if (choice) return choice;
  const fix = collection.elements.get(segment.text)
    ? `Say of which item, as in: ${quote(segment.text)} of item 1 in ${outer}.`
    : `Name the item by position, as in: item 1 in ${outer}, or add "key:" at ${fileAndLine(collection.source)}.`;
  throw new TargetError(`${outer} is a list: it has no key, so ${quote(segment.text)} names no item.`, fix, index);
}

/** With no model, any cell or part of an item may serve as its key. Nothing for a list. */
export function choiceByKey({ key, unmodelled, item }: CollectionModel, text: string): ItemChoice | undefined {
  if (unmodelled) return { by: 'words', noun: item.kind === 'rows' ? 'row' : 'item', words: text, whole: true };
  return key.length > 0 ? { by: 'key', key: text } : undefined;
}

function elementSegment(container: ContainerModel, outer: string, name: string, index: number): PathSegment {
  const element = container.elements.get(name);
  if (element) return { kind: 'element', element };
  const problem = `${outer} has no element ${quote(name)}${whereDefined(container)}.`;
  const fix = container.unmodelled
    ? withNoModel(name)
    : suggest(name, container.elements.names(), 'It has') || 'Add it there, under "elements:".';
  throw new TargetError(problem, fix, index, name);
}
