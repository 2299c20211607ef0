// Checkboxes, dropdowns, radio buttons and pickers.
import { DialogOpen, DocumentGone } from '../../browser/errors.js';
import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { Change, Facts, Option, OptionChoice, Step, Verdict } from '../../in-page/protocol.js';
import { KEYS } from '../../model/keys.js';
import { elementAt, type Path } from '../../model/path.js';
import { collapse } from '../../model/text.js';
import { describeOptionChoice, nameAndPlace } from '../looking/explain.js';
import { idOf, pin } from '../looking/pinning.js';
import { notYet, type NotYet, type Wait } from '../looking/wait.js';
import { stepsToValue } from '../looking/wire.js';
import { afterMiss, aim, type Aimed, send } from './gesture.js';
import { chord } from './input.js';
import { click } from './pointing.js';
import { takenBack } from './taken-back.js';

export type Field = Facts & { path: Path; options: Option[] };

/** What kind of field the target is, with its items pinned for the input that follows. */
export function inspect(
  wait: Wait,
  path: Path,
  judge: (field: Field) => Field | NotYet = (field) => field,
  askOptions: 'drawn' | 'all' = 'drawn',
): Promise<Field> {
  const options = elementAt(path)?.options;
  return wait.until<Facts, Field>({
    path,
    steps: stepsToValue(path),
    read: { kind: 'facts', askOptions, options, text: options !== undefined },
    gate: askOptions === 'all' ? 'closed' : 'target',
    judge: (facts, { levels }) => judge({ ...facts, options: facts.options ?? [], path: pin(path, levels) }),
  });
}

export async function setChecked(
  wait: Wait,
  target: Path,
  wanted: boolean,
  stepsFor?: (path: Path) => Step[],
): Promise<void> {
  const { navigations } = wait.at.tab;
  const { path, verdict, isInTop } = await click(wait, target, { unlessChecked: wanted, stepsFor });
  const hasSentForm = wait.at.tab.navigations !== navigations || wait.at.tab.closed;
  if (!verdict || hasSentForm) return;
  if (isInTop) noteChoice(wait, `${nameAndPlace(path)} was ${wanted ? 'checked' : 'unchecked'}`);
  if (verdict.checked === wanted) return;
  await wait.until<Facts, true>({
    path,
    steps: stepsFor?.(path),
    read: { kind: 'facts' },
    judge: ({ checked }) =>
      checked === wanted ||
      wait.at.wasDismissed ||
      notYet(`${nameAndPlace(path)} was clicked, but is still ${wanted ? 'unchecked' : 'checked'}.`),
    // Ticking a task may take it off the list.
    excuse: ({ kind }) => kind === 'missing' || kind === 'no item' || undefined,
  });
}

export async function change(wait: Wait, target: Path, what: Change): Promise<Verdict> {
  for (let path = target; ;) {
    const aimed = await aim(wait, path, { kind: 'change', change: what });
    path = aimed.path;
    const verdict = await send(wait, aimed, () => aimed.frame.call('commit', null, wait.callTimeout));
    if (verdict.state === 'delivered') {
      wait.stage.noteRenaming(wait.at, path, verdict.renamed);
      wait.stage.noteAction(wait.at);
      if (what.kind === 'choose') await confirmChoice(wait, aimed, what, verdict);
      return verdict;
    }
    afterMiss(wait, path, verdict, 'set');
  }
}

/** A page may put the old choice back for a moment, until its server has agreed. */
async function confirmChoice(
  wait: Wait,
  { path, frame, legs }: Aimed,
  { choices, mode }: Change & { kind: 'choose' },
  { undone, leaving }: Verdict,
): Promise<void> {
  const { at } = wait;
  const named = choices.map((choice) => `the ${describeOptionChoice(choice)}`).join(' and ') || 'no option';
  const made = `${nameAndPlace(path)} was ${mode === 'remove' ? 'rid of' : 'given'} ${named}`;
  if (leaving) return;
  if (legs.length === 1) noteChoice(wait, made);
  if (undone === undefined || at.wasDismissed) return;
  await wait.poll(async () => {
    const shown = await frame.call<string | null>('undoneChoice', null, wait.callTimeout).catch((error: unknown) => {
      if (error instanceof DocumentGone || error instanceof DialogOpen) return null;
      throw error;
    });
    return shown === null || at.wasDismissed || notYet(takenBack(made, shown));
  });
}

function noteChoice({ at }: Wait, made: string): void {
  if (!at.wasDismissed) at.choice = { made, age: 0 };
}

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
  const { navigations } = wait.at.tab;
  await click(wait, path, { stepsFor });
  if (mustChange && wait.at.tab.navigations === navigations && !wait.at.tab.closed)
    await untilOtherThan(wait, path, shown, choice);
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

async function untilOtherThan(wait: Wait, path: Path, shown: string, choice: OptionChoice): Promise<void> {
  const made = `${nameAndPlace(path)} was given the ${describeOptionChoice(choice)}`;
  const hasChanged = (value: string, options: Option[]): boolean =>
    value !== shown || options.some(({ text, selected }) => selected && text !== shown) || wait.at.wasDismissed;
  await lookAt(
    wait,
    path,
    (...seen) => hasChanged(...seen) || notYet(`${made}, but still shows ${quote(shown)}.`),
    true,
  );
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
