// Says why an item was not taken: it is gone, was never there, or cannot be told from another.
import { nearestFirst, plural, quote, quoteAll, shorten } from '../../common/wording.js';
import type { CollectionLevel, ResolutionError } from '../../in-page/protocol.js';
import { describeLocator } from '../../model/locator.js';
import type { CollectionModel, ContainerModel } from '../../model/model.js';
import { collectionAt, describePath, elementAt, type ItemChoice, type Path, whereDefined } from '../../model/path.js';
import { hasDuplicate } from '../../model/text.js';
import { describeDifference, differenceOf } from './difference.js';
import { nearestLabels } from './explain-label.js';
import type { History } from './history.js';
import { pin } from './pinning.js';
import { identityElements, presenceOf } from './wire.js';

type Identities = readonly (string | null)[];

/** Such as `"lines" (collections/cart.yaml:1)`. */
export function collectionAndPlace(path: Path): string {
  return describePath(path) + whereDefined(collectionAt(path)!);
}

export function nowHolds(path: Path, identities: Identities, nearestTo?: string): string {
  const told = identities.filter((identity) => identity !== null);
  if (elementAt(path)?.name === '') {
    const rows = collectionAt(path)!.item.kind === 'rows' ? 'rows of tables' : 'items of lists';
    return told.length > 0
      ? `The nearest ${rows}: ${quoteAll(nearestLabels(nearestTo ?? '', told), 8)}.`
      : `There are no ${rows}. Anything else that repeats needs a model, as a collection.`;
  }
  if (told.length === 0)
    return `${describePath(path)} now ${identities.length ? `has ${plural(identities.length, 'item')}` : 'is empty'}.`;
  return `${describePath(path)} now holds: ${quoteAll(nearestTo === undefined ? told : nearestFirst(nearestTo, told))}.`;
}

export function explainItem(resolutionError: ResolutionError, { path, levels, history }: ExplainContext): string {
  const pathSegment = path[resolutionError.segment];
  if (pathSegment?.kind !== 'item' || pathSegment.choice.by === 'every')
    throw new Error('The page blamed an item where there is none');
  const { choice, collection } = pathSegment;
  const outer = pin(path, levels).slice(0, resolutionError.segment);
  const identities = levels.find((level) => level.segment === resolutionError.segment)?.identities ?? [];
  const where = collectionAndPlace(outer);
  const within = elementAt(outer)?.name === '' && outer.length === 1 ? 'on the page' : `in ${where}`;
  if (choice.by === 'position') {
    const which = choice.position === 'last' ? 'last item' : `item ${choice.position}`;
    return `${where} has ${plural(identities.length, 'item')}, so there is no ${which}.\n${nowHolds(outer, identities)}`;
  }
  if (choice.by === 'words') {
    const name = describePath([pathSegment]);
    if (resolutionError.kind !== 'several items')
      return `${name} is not ${within}.\n${nowHolds(outer, identities, choice.words)}`;
    const fitting = quoteAll(resolutionError.identities.map((identity) => identity ?? ''));
    return `${name} fits ${resolutionError.identities.length} ${within}: ${fitting}.\nGive words that only one of them has.`;
  }
  const identity = choice.by === 'key' ? choice.key : choice.identity;
  const name = quote(shorten(identity, 100));
  const holds = nowHolds(outer, identities, identity);
  if (resolutionError.kind === 'duplicates')
    return [...explainDuplicates(name, where, collection, choice, identities), holds].join('\n');
  const look = history.lastLookWith(outer, identity);
  const before = look?.identities ?? (choice.by === 'identity' ? choice.among : undefined);
  if (!before) return `${name} is not ${within}.\n${holds}`;
  const since = `Since then: ${describeDifference(differenceOf(before, identities))}.`;
  const lines = [
    `${name} is no longer ${within}.`,
    look ? `It was there at line ${look.line}. ${since}` : since,
    holds,
  ];
  if (collection.unmodelled)
    lines.push('It is followed by its whole text. If that may change, name it by words that stay, as in: the "…" row.');
  else if (identityElements(collection).length === 0)
    lines.push(
      'Its items are told by their whole text. If that may change, name what stays the same under "identity:".',
    );
  return lines.join('\n');
}

function explainDuplicates(
  name: string,
  where: string,
  collection: CollectionModel,
  choice: ItemChoice & { by: 'key' | 'identity' },
  now: Identities,
): string[] {
  const identity = choice.by === 'key' ? choice.key : choice.identity;
  const places = now.flatMap((other, index) => (other === identity ? [index + 1] : []));
  const which = places.length > 1 ? ` (items ${places.slice(0, 20).join(', ')})` : '';
  const since =
    choice.by === 'identity' ? [`Since it was chosen: ${describeDifference(differenceOf(choice.among, now))}.`] : [];
  if (collection.key.length > 0) {
    const had =
      choice.by === 'identity' && hasDuplicate(choice.identity, choice.among) && places.length < 2 ? 'had' : 'has';
    const fix = 'If keys may repeat, make the key of several elements, as in: key: [name, size].';
    return [`${where} ${had} a duplicate key: more than one item is ${name}${which}.`, ...since, fix];
  }
  const fix = collection.unmodelled
    ? 'To tell them apart by more than their text, describe them as a collection.'
    : 'Name what tells its items apart under "identity:".';
  return [
    `${name} cannot be told from another item of ${where} that reads the same${which}, and the list has changed.`,
    ...since,
    fix,
  ];
}

export function explainUntold(
  { segment, index, part, cause }: ResolutionError & { kind: 'no identity' },
  path: Path,
): string {
  const outer = path.slice(0, segment);
  const collection = collectionAt(outer)!;
  const element = identityElements(collection)[part];
  const item = `Item ${index + 1} of ${collectionAndPlace(outer)} cannot be told`;
  if (!element) return `${item}: its text cannot be read.`;
  const locator = `${describeLocator(presenceOf(element))}${element.attribute ? `, attribute: ${element.attribute}` : ''}`;
  const why =
    cause.kind === 'ambiguous' ? `matches ${cause.count} elements in it: ${cause.matches.join(', ')}` : 'is not in it';
  const fix =
    'If it is a heading or a placeholder rather than an item, narrow "item:" so that it is left out, or name it under "empty:".';
  return `${item}: its ${collection.key.length > 0 ? 'key' : 'identity'} ${quote(element.name)} (${locator}) ${why}.\n${fix}`;
}

export interface ExplainContext {
  path: Path;
  levels: readonly CollectionLevel[];
  history: History;
  /** The page, for a look that names no element. */
  page?: ContainerModel;
  timeout: number;
}
