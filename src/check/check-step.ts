import { messageOf } from '../common/errors.js';
import { quote, suggest } from '../common/wording.js';
import type { PageModel } from '../model/model.js';
import { tidyStep } from '../model/step-text.js';
import { QUOTED, unquote } from '../model/target.js';
import { checkAttachment } from '../vocabulary/arguments.js';
import type { CoreEffect, StepDefinition } from '../vocabulary/definition.js';
import { WHOLE_NUMBER, wholeNumber } from '../vocabulary/parameter-types.js';
import type { WrittenArgument } from '../vocabulary/pattern.js';
import { type StepMatch, StepMatchError } from '../vocabulary/vocabulary.js';
import { type EffectCheck, Place, type ResolvedArguments } from './context.js';
import { FITTING } from './effects/fitting.js';
import { MOVING } from './effects/moving.js';
import { NAMING } from './effects/naming.js';
import { checkCollection, checkTarget, readTarget } from './targets.js';
import { checkLines, checkText } from './variables.js';
import { checkWordsOrElement } from './words-or-element.js';

const EFFECTS: Record<string, EffectCheck> = { ...MOVING, ...NAMING, ...FITTING, none: () => {} } satisfies Record<
  CoreEffect,
  EffectCheck
>;

/** Checks one step against what the pass knows, and moves the pass on. */
export function checkStep(written: Place): void {
  const match = matchOf(written);
  const place = match ? withFittingAttachment(match, written) : written;
  place.pass.context.observer?.step(place, match);
  if (!match) return assumeAnything(place);
  if (match.flow) return followFlow(match, place);
  const { definition } = match;
  const isOpaque = definition.source !== undefined && definition.effect === undefined;
  // Such a step may go to a page before it looks for its target.
  if (isOpaque) place.pass.pageTracker.loseTrack();
  const given = lookUp(match, definition, place);
  checkWordsOrElement(match, given, place);
  const { capabilities } = place.pass.context;
  for (const { step } of capabilities) step?.(definition, place, given);
  for (const { effects } of [{ effects: EFFECTS }, ...capabilities])
    effects?.[definition.effect ?? 'none']?.(given, place);
  place.pass.symbols.open ||= isOpaque;
}

function matchOf(place: Place): StepMatch | undefined {
  const { vocabulary, collector } = place.pass.context;
  // Its definition may be in a file that failed to load.
  if (collector.incomplete.has(vocabulary) && vocabulary.find(place.step.text).length !== 1) return undefined;
  try {
    return vocabulary.match(place.step.text);
  } catch (error) {
    return void report(error, place);
  }
}

/** A table or doc string that the step does not take is reported, and looked at no further. */
function withFittingAttachment(match: StepMatch, place: Place): Place {
  try {
    checkAttachment(match, place.step);
    return place;
  } catch (error) {
    report(error, place);
    return new Place(
      place.pass,
      { ...place.step, table: undefined, docString: undefined },
      place.parameters,
      place.caller,
    );
  }
}

function report(error: unknown, place: Place): void {
  if (!(error instanceof StepMatchError)) throw error;
  place.error(place.sourceOf(), error.problem, error.fix);
}

/** A step that cannot be followed may have been meant to open a page, or to give any of its texts a meaning. */
function assumeAnything({ pass: { pageTracker, symbols }, step }: Place): void {
  pageTracker.loseTrack();
  symbols.anyRow = true;
  for (const name of tidyStep(step.text).match(new RegExp(QUOTED, 'g'))?.map(unquote) ?? []) {
    symbols.values.add(name);
    symbols.guesses.add(name);
    if (/\b(as|remem\w*)\b/.test(step.text) && !symbols.hasItem(name)) symbols.rememberItem(name, undefined);
  }
}

function followFlow({ flow, arguments: written }: StepMatch, place: Place): void {
  const { pass } = place;
  const { used, endless, collector } = pass.context;
  const texts = written.map(({ text = '' }) => checkText(text.startsWith('"') ? unquote(text) : text, place));
  const parameters = new Map(flow!.parameters.map((name, index) => [name, texts[index]]));
  used.add(flow!);
  if (!endless.has(flow!)) for (const step of flow!.steps) checkStep(new Place(pass, step, parameters, place));
  if (!endless.has(flow!) && !collector.incomplete.has(flow!)) return;
  pass.pageTracker.loseTrack();
  pass.symbols.open = true;
}

function lookUp(match: StepMatch, definition: StepDefinition, place: Place): ResolvedArguments {
  const given: ResolvedArguments = { texts: [], table: [] };
  const { table = [], docString } = place.step;
  match.arguments.forEach((argument, index) => lookUpArgument(argument, index, definition, given, place));
  const naming = table[0]?.indexOf('_as') ?? -1;
  if (naming >= 0) for (const row of table.slice(1)) place.pass.symbols.rows.add(row[naming]!);
  if (naming >= 0 && table.some((row) => row[naming]!.includes('${'))) place.pass.symbols.anyRow = true;
  const any = /^(fills in|opens page|uploads)$/.test(definition.effect ?? '') ? undefined : 'alone';
  given.table = table.map((cells, row) =>
    cells.map((cell, column) =>
      cell.includes('${') ? checkText(cell, place, { source: place.cellSource(row, column), any }) : cell,
    ),
  );
  if (docString !== undefined) checkDocString(docString, definition, place, given);
  return given;
}

function lookUpArgument(
  { type, text }: WrittenArgument,
  argument: number,
  definition: StepDefinition,
  given: ResolvedArguments,
  place: Place,
): void {
  if (text === undefined) return;
  if (type.name === 'page') given.page = pageNamed(checkText(unquote(text), place), argument, place);
  else if (type.name === 'string' || type.name === 'value') {
    given.texts.push(checkText(unquote(text), place, { any: type.name === 'value' ? 'alone' : undefined }));
  } else if (type.name === 'target' || type.name === 'collection') {
    const target = readTarget(text, place);
    if (target) place.pass.context.observer?.target?.({ argument }, target);
    const path = target && checkTarget(target, place);
    if (!definition.everyItem && !definition.source && target?.segments.some(({ kind }) => kind === 'every')) {
      place.error(
        place.sourceOf('every item'),
        'This step cannot be used on "every item".',
        'Name one item, or check them all with "should show:" and a table.',
      );
    }
    if (type.name === 'collection') given.collection = path && checkCollection(path, text, place);
    else if (!('path' in given)) given.path = path;
  } else if (type === WHOLE_NUMBER && text.startsWith('"')) checkWholeNumber(text, place);
  else checkText(text, place);
}

function checkWholeNumber(written: string, place: Place): void {
  try {
    wholeNumber(checkText(unquote(written), place) ?? '0');
  } catch (error) {
    place.error(place.sourceOf(written), messageOf(error));
  }
}

function pageNamed(name: string | undefined, argument: number, place: Place): PageModel | undefined {
  const { project, used, observer } = place.pass.context;
  const page = name === undefined ? undefined : project.model.pages.get(name);
  observer?.document?.({ argument }, 'page', name, page);
  if (name === undefined) return undefined;
  if (page) used.add(page);
  else {
    const fix =
      suggest(name, project.model.pages.names()) ||
      `Describe it in pages/, in a YAML file that begins with "page: ${name}".`;
    place.error(place.sourceOf(quote(name)), `There is no page ${quote(name)}.`, fix);
  }
  return page;
}

function checkDocString(text: string, definition: StepDefinition, place: Place, given: ResolvedArguments): void {
  const isTemplate = definition.takes?.endsWith('template');
  // A custom step that takes a template may give names of its own a meaning.
  if (definition.source && isTemplate) return;
  if (place.pass.context.capabilities.some(({ docString }) => docString?.(text, definition, place, given))) return;
  checkLines(text, place, isTemplate ? 'anywhere' : undefined);
}
