// Choosing an option. A dropdown that is built from other elements is opened and clicked, as a person would.
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { Facts, Option, OptionChoice, PageFacts, Step } from '../../in-page/protocol.js';
import { KEYS } from '../../model/keys.js';
import { elementAt, type Path } from '../../model/path.js';
import { collapse } from '../../model/text.js';
import { describeOptionChoice, nameAndPlace } from '../looking/explain.js';
import { idOf } from '../looking/pinning.js';
import { notYet, type NotYet, type Wait } from '../looking/wait.js';
import { stepsToValue } from '../looking/wire.js';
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
  const stepsFor = (pinned: Path): Step[] => [...stepsToValue(pinned), { kind: 'option', options, choice }];
  if (control !== 'dropdown') return setChecked(wait, path, wanted, stepsFor);
  const isEmptyAndShut = field.isCombobox && field.value === '' && field.options.length === 0;
  const pageBefore = wanted && isEmptyAndShut ? await readPage(wait) : undefined;
  await open(wait, field);
  const option = await wait.until<Facts, Facts>({
    path,
    steps: stepsFor(path),
    read: { kind: 'facts', text: true },
    judge: (facts) => facts,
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
  const { navigations } = wait.at.tab;
  const { isInTop } = await click(wait, path, { stepsFor, replaces: mustChange ? shown : undefined });
  if (wait.at.tab.navigations === navigations && !wait.at.tab.closed) {
    const made = `${nameAndPlace(path)} was given the ${describeOptionChoice(choice)}`;
    if (mustChange && (await untilOtherThan(wait, path, shown, made)) && isInTop) noteChoice(wait, made);
    if (mustShow) await untilAnythingShows(wait, path, pageBefore, made);
  }
  // Not every such list says that it takes several.
  if (wanted && option.selected && (await isUnchosen(wait, path, stepsFor(path))))
    await click(wait, path, { stepsFor });
}

/** A look at a built dropdown in the middle of an action. `otherwise` stands for one that has gone. */
export function lookAt<Result>(
  wait: Wait,
  path: Path,
  judge: (value: string, options: Option[]) => Result | NotYet,
  otherwise?: Result,
): Promise<Result> {
  return wait.until<Facts, Result>({
    path,
    steps: stepsToValue(path),
    read: { kind: 'facts', text: true, askOptions: 'drawn', options: elementAt(path)?.options },
    judge: ({ value, options = [] }) => judge(value ?? '', options),
    excuse: () => otherwise,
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
  const judge = (value: string, options: Option[]): boolean | NotYet => {
    if (value !== shown) return true;
    if (options.some(({ text, selected }) => selected && text !== shown) || wait.at.wasDismissed) return false;
    return notYet(`${made}, but still shows ${quote(shown)}.`);
  };
  return lookAt(wait, path, judge, false);
}

/** A dropdown may stay empty and hand its choice on, as one that adds to a list does. Then the page must show that. */
async function untilAnythingShows(wait: Wait, path: Path, pageBefore: string, made: string): Promise<void> {
  await wait.until<Facts, true>({
    path,
    steps: stepsToValue(path),
    read: { kind: 'facts', text: true, options: elementAt(path)?.options },
    judge: async ({ value }) =>
      value !== '' ||
      wait.at.wasDismissed ||
      (await readPage(wait)) !== pageBefore ||
      notYet(`${made}, but is still empty, and nothing else on the page has changed.`),
    excuse: () => true,
  });
}

function readPage(wait: Wait): Promise<string> {
  return wait.until<PageFacts, string>({
    path: [],
    read: { kind: 'page', text: true },
    judge: ({ text }, { url }) => `${url}\n${text}`,
  });
}

/** The option is still on show, and no longer marked. */
function isUnchosen(wait: Wait, path: Path, steps: Step[]): Promise<boolean> {
  return wait.until<Facts, boolean>({
    path,
    steps,
    read: { kind: 'facts' },
    judge: ({ selected }) => !selected,
    excuse: () => false,
  });
}

/** Opens a dropdown that is built from other elements. True where it had to. */
export async function open(wait: Wait, { control, options, path }: Field): Promise<boolean> {
  if (control !== 'dropdown' || options.length > 0 || wait.at.opening === idOf(path)) return false;
  await click(wait, path);
  return true;
}

export async function shut(wait: Wait): Promise<void> {
  wait.at.opening = undefined;
  await wait.at.tab.perform(chord([KEYS.Escape]));
}

/** For `I fill in`: a dropdown that takes several choices gets exactly those that the text lists. */
export function choicesIn(text: string, { options }: Field): OptionChoice[] {
  if (options.some((option) => option.text === collapse(text))) return [{ text }];
  return text.split(',').flatMap((part) => (part.trim() === '' ? [] : [{ text: part }]));
}
