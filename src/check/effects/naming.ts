import { messageOf } from '../../common/errors.js';
import { fileAndLine, type Source } from '../../common/source.js';
import { quote, suggest } from '../../common/wording.js';
import type { CollectionModel } from '../../model/model.js';
import { SORT_FORMATS } from '../../model/sort-formats.js';
import { fieldLabelled } from '../../model/target.js';
import { isBuiltInName } from '../../model/values.js';
import type { EffectCheck, Place, ResolvedArguments } from '../context.js';
import type { NameSlot } from '../observer.js';
import { ANY_PAGE } from '../page-tracker.js';
import { checkInside, checkKey, checkTarget, readNamed } from '../targets.js';

/** Steps whose texts and tables name elements, keys, files or values. */
export const NAMING = {
  'remembers value': remembersValue,
  'remembers item': ({ texts, path }, { pass: { symbols } }) => {
    if (texts.at(-1) !== undefined) symbols.rememberItem(texts.at(-1)!, path);
  },
  'fills in': fillsIn,
  'names columns': ({ collection, table }, place) => {
    table[0]?.forEach((name, column) =>
      checkColumn(name, { row: 0, column }, collection, place, place.cellSource(0, column)),
    );
  },
  'sorts by': sortsBy,
  'names key': namesKey,
  uploads: ({ texts, table }, place) => {
    if (table.length === 0) checkFile(texts[0], place.sourceOf('"'), place);
    table.forEach(([file], row) => checkFile(file, place.cellSource(row, 0), place));
  },
  'matches pattern': matchesPattern,
} satisfies Record<string, EffectCheck>;

function remembersValue({ texts }: ResolvedArguments, place: Place): void {
  const name = texts.at(-1);
  if (name === undefined) place.pass.symbols.open = true;
  else if (isBuiltInName(name))
    place.error(place.sourceOf(quote(name)), `\${${name}} is built in.`, 'Remember the value under another name.');
  else place.pass.symbols.values.add(name);
}

function fillsIn({ table }: ResolvedArguments, place: Place): void {
  if (table.some((row) => row.length !== 2)) {
    return place.error(
      place.cellSource(0, 0),
      'This table needs two columns, an element and its value, and no heading.',
      'Give each field a row: | name | Ada |',
    );
  }
  table.forEach(([name, value], row) => {
    const source = place.cellSource(row, 0);
    const { page, standIn, hasVisited } = place.pass.pageTracker;
    const isHeading =
      row === 0 &&
      /^(element|field) value$/i.test(`${name} ${value}`) &&
      page !== ANY_PAGE &&
      !page?.elements.get(name!);
    const named = name === undefined ? undefined : readNamed(name, place, source);
    // Where no page of the model is open, a lone name is a label.
    const isLabel =
      !page &&
      hasVisited &&
      !standIn &&
      named?.segments.length === 1 &&
      named.segments[0]!.kind === 'name' &&
      !place.pass.symbols.hasItem(name!);
    const target = isLabel ? fieldLabelled(name!) : named;
    place.pass.context.observer?.target?.({ row, column: 0 }, target);
    if (isHeading) place.error(source, 'This table has no heading.', 'Remove this row.');
    else if (target) checkTarget(target, place, source);
  });
}

function sortsBy({ collection, texts: [name, format] }: ResolvedArguments, place: Place): void {
  checkColumn(name, { text: 0 }, collection, place, place.sourceOf(quote(name ?? '')));
  if (format === undefined || SORT_FORMATS.some((known) => known === format)) return;
  place.error(
    place.sourceOf(quote(format)),
    `Values cannot be read as ${quote(format)}.`,
    suggest(format, SORT_FORMATS, 'They can as'),
  );
}

function checkColumn(
  name: string | undefined,
  slot: NameSlot,
  collection: CollectionModel | undefined,
  place: Place,
  source: Source,
): void {
  const { observer } = place.pass.context;
  const target = name !== undefined && (collection || observer) ? readNamed(name, place, source) : undefined;
  observer?.target?.(slot, target, true);
  if (target && collection) checkInside(collection, target, place, source);
}

function namesKey({ collection, texts: [key] }: ResolvedArguments, place: Place): void {
  if (!collection || collection.unmodelled || place.pass.context.collector.incomplete.has(collection)) return;
  if (collection.key.length > 0) return key === undefined ? undefined : checkKey(key, collection, place);
  const fix = `Check its rows with "should include:" and a table, or add "key:" at ${fileAndLine(collection.source)}.`;
  place.error(
    place.sourceOf(quote(key ?? '')),
    `${quote(collection.name)} is a list: it has no key to name an item by.`,
    fix,
  );
}

function checkFile(file: string | undefined, source: Source, place: Place): void {
  const { symbols, context } = place.pass;
  if (file === undefined || symbols.open || context.folder.isFile(file)) return;
  place.lacks(
    source,
    `There is no file ${quote(file)}.`,
    `${context.folder.similarFile(file)} The path is relative to spec-run.yaml.`.trim(),
  );
}

function matchesPattern({ texts: [pattern = ''] }: ResolvedArguments, place: Place): void {
  try {
    new RegExp(pattern);
  } catch (error) {
    const cause = `This is not a regular expression: ${messageOf(error).split(': ').at(-1)!.toLowerCase()}.`;
    place.error(
      place.sourceOf(quote(pattern)),
      cause,
      'Put a \\ before a sign that stands for itself, as in \\( or \\+, or use "should contain".',
    );
  }
}
