// Checkboxes, dropdowns, radio buttons and pickers.
import { StepFailure } from '../../common/errors.js';
import type { Change, Facts, Option, OptionChoice, Step, Verdict } from '../../in-page/protocol.js';
import { KEYS } from '../../model/keys.js';
import { elementAt, type Path } from '../../model/path.js';
import { collapse } from '../../model/text.js';
import { describeOptionChoice, nameAndPlace } from '../looking/explain.js';
import { idOf, pin } from '../looking/pinning.js';
import { notYet, type NotYet, type Wait } from '../looking/wait.js';
import { stepsToValue } from '../looking/wire.js';
import { afterMiss, aim, send } from './gesture.js';
import { chord } from './input.js';
import { click } from './pointing.js';

export type Field = Facts & { path: Path; options: Option[] };

/** What kind of field the target is, with its items pinned for the input that follows. */
export function inspect(
  wait: Wait,
  path: Path,
  judge: (field: Field) => Field | NotYet = (field) => field,
  askOptions: 'drawn' | 'all' = 'drawn',
): Promise<Field> {
  return wait.until<Facts, Field>({
    path,
    steps: stepsToValue(path),
    read: { kind: 'facts', askOptions, options: elementAt(path)?.options },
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
  const { path, verdict } = await click(wait, target, { unlessChecked: wanted, stepsFor });
  const hasSentForm = wait.at.tab.navigations !== navigations || wait.at.tab.closed;
  if (!verdict || verdict.checked === wanted || hasSentForm) return;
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
      return verdict;
    }
    afterMiss(wait, path, verdict, 'set');
  }
}

export async function select(wait: Wait, target: Path, choice: OptionChoice, wanted = true): Promise<void> {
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
    read: { kind: 'facts' },
    judge: (facts) => facts,
  });
  // In a list that takes several choices, a click on a chosen option would undo it.
  if (option.selected === wanted && option.multiple) return;
  if (!wanted && !option.selected) {
    throw new StepFailure(
      `The ${describeOptionChoice(choice)} of ${nameAndPlace(path)} is not marked as chosen, so a click might choose it instead.`,
    );
  }
  await click(wait, path, { stepsFor });
  // Not every such list says that it takes several.
  if (wanted && option.selected && (await isUnchosen(wait, path, stepsFor(path))))
    await click(wait, path, { stepsFor });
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
