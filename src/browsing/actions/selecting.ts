// Choosing an option. A dropdown that is built from other elements is opened and clicked, as a person would.
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { Facts, Option, OptionChoice, PageFacts, QuerySegment } from '../../in-page/protocol.js';
import { KEYS } from '../../model/keys.js';
import { elementAt, type Path } from '../../model/path.js';
import { collapse } from '../../model/text.js';
import { describeOptionChoice, nameAndPlace } from '../query/explain.js';
import { idOf } from '../query/pinning.js';
import { notYet, type NotYet, type Wait } from '../query/wait.js';
import { segmentsToValue } from '../query/wire.js';
import { change, type Field, inspect, noteChoice, setChecked } from './choosing.js';
import { chord } from './input.js';
import { click } from './pointing.js';

/** `shownShut` is what the dropdown showed before the caller opened it. */
export async function select(
  wait: Wait,
  target: Path,
  choice: OptionChoice,
  wanted = true,
  shownShut?: string | null,
): Promise<void> {
  const field = await inspect(wait, target);
  const { path, control } = field;
  if (control === 'select')
    return void (await change(wait, path, { kind: 'choose', choices: [choice], mode: wanted ? 'add' : 'remove' }));
  const options = elementAt(path)?.options;
  const segmentsFor = (pinned: Path): QuerySegment[] => [
    ...segmentsToValue(pinned),
    { kind: 'option', options, choice },
  ];
  if (control !== 'dropdown') return setChecked(wait, path, wanted, segmentsFor);
  const isEmptyAndShut = field.isCombobox && field.value === '' && field.options.length === 0;
  const pageBefore = wanted && isEmptyAndShut ? await readPage(wait) : undefined;
  await open(wait, field);
  const option = await wait.until<Facts, Facts>({
    path,
    segments: segmentsFor(path),
    read: { kind: 'facts', text: true },
    predicate: (facts) => facts,
  });
  // In a list that takes several choices, a click on a chosen option would undo it.
  // Some lists mark the option under the pointer in the same way, so the dropdown must show it too.
  const isInDoubt =
    wanted &&
    option.selected &&
    option.multiple &&
    (shownShut ?? field.value)?.includes(option.value ?? '') === false &&
    (await isOnlyMarked(wait, path));
  if (option.selected === wanted && option.multiple && !isInDoubt) return;
  if (!wanted && !option.selected) {
    throw new StepFailure(
      `The ${describeOptionChoice(choice)} of ${nameAndPlace(path)} is not marked as chosen, so a click might choose it instead.`,
    );
  }
  // A dropdown that shows one of its options, and takes one, must come to show another.
  const shown = wanted && !option.multiple && !option.selected && field.value ? field.value : undefined;
  const mustChange = shown !== undefined && shown !== option.value && (await offers(wait, path, shown, choice));
  // The first option often stands for no choice.
  const mustShow =
    pageBefore !== undefined && !(await lookAt(wait, path, (_, [first]) => first?.text === option.value, true));
  const { navigations } = wait.openTab.tab;
  const { isInTop } = await click(wait, path, { segmentsFor, replaces: mustChange ? shown : undefined });
  if (wait.openTab.tab.navigations === navigations && !wait.openTab.tab.closed) {
    const made = `${nameAndPlace(path)} was given the ${describeOptionChoice(choice)}`;
    if (mustChange && (await untilOtherThan(wait, path, shown, made)) && isInTop) noteChoice(wait, made);
    if (mustShow) await untilAnythingShows(wait, path, pageBefore, made);
  }
  // Not every such list says that it takes several.
  if (wanted && option.selected && (await isUnchosen(wait, path, segmentsFor(path))))
    await click(wait, path, { segmentsFor });
}

/** A look at a built dropdown in the middle of an action. `otherwise` stands for one that has gone. */
export function lookAt<Result>(
  wait: Wait,
  path: Path,
  predicate: (value: string, options: Option[]) => Result | NotYet,
  otherwise?: Result,
): Promise<Result> {
  return wait.until<Facts, Result>({
    path,
    segments: segmentsToValue(path),
    read: { kind: 'facts', text: true, askOptions: 'drawn', options: elementAt(path)?.options },
    predicate: ({ value, options = [] }) => predicate(value ?? '', options),
    onError: () => otherwise,
  });
}

function isOnlyMarked(wait: Wait, path: Path): Promise<boolean> {
  return lookAt(wait, path, (_, options) => options.filter(({ selected }) => selected).length === 1, false);
}

/** `text` is that of an option other than the one that is being chosen. */
function offers(wait: Wait, path: Path, text: string, choice: OptionChoice): Promise<boolean> {
  if ('text' in choice && collapse(choice.text) === text) return Promise.resolve(false);
  return lookAt(wait, path, (_, options) => options.some((option) => option.text === text), false);
}

/** False where the dropdown shows the new choice only as a mark in its list, or has gone. */
function untilOtherThan(wait: Wait, path: Path, shown: string, made: string): Promise<boolean> {
  const predicate = (value: string, options: Option[]): boolean | NotYet => {
    if (value !== shown) return true;
    if (options.some(({ text, selected }) => selected && text !== shown) || wait.openTab.wasDismissed) return false;
    return notYet(`${made}, but still shows ${quote(shown)}.`);
  };
  return lookAt(wait, path, predicate, false);
}

/** A dropdown may stay empty and hand its choice on, as one that adds to a list does. Then the page must show that. */
async function untilAnythingShows(wait: Wait, path: Path, pageBefore: string, made: string): Promise<void> {
  await wait.until<Facts, true>({
    path,
    segments: segmentsToValue(path),
    read: { kind: 'facts', text: true, options: elementAt(path)?.options },
    predicate: async ({ value }) =>
      value !== '' ||
      wait.openTab.wasDismissed ||
      (await readPage(wait)) !== pageBefore ||
      notYet(`${made}, but is still empty, and nothing else on the page has changed.`),
    onError: () => true,
  });
}

function readPage(wait: Wait): Promise<string> {
  return wait.until<PageFacts, string>({
    path: [],
    read: { kind: 'page', text: true },
    predicate: ({ text }, { url }) => `${url}\n${text}`,
  });
}

/** The option is still on show, and no longer marked. */
function isUnchosen(wait: Wait, path: Path, segments: QuerySegment[]): Promise<boolean> {
  return wait.until<Facts, boolean>({
    path,
    segments,
    read: { kind: 'facts' },
    predicate: ({ selected }) => !selected,
    onError: () => false,
  });
}

/** Opens a dropdown that is built from other elements. True where it had to. */
export async function open(wait: Wait, { control, options, path }: Field): Promise<boolean> {
  if (control !== 'dropdown' || options.length > 0 || wait.openTab.opening === idOf(path)) return false;
  await click(wait, path);
  return true;
}

export async function shut(wait: Wait): Promise<void> {
  wait.openTab.opening = undefined;
  await wait.openTab.tab.perform(chord([KEYS.Escape]));
}

/** For `I fill in`: a dropdown that takes several choices gets exactly those that the text lists. */
export function choicesIn(text: string, { options }: Field): OptionChoice[] {
  if (options.some((option) => option.text === collapse(text))) return [{ text }];
  return text.split(',').flatMap((part) => (part.trim() === '' ? [] : [{ text: part }]));
}
