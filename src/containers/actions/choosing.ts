// Checkboxes, and the native fields that are set by script.
import { DialogOpen, DocumentGone } from '../../browser/errors.js';
import type { Change, Facts, Option, Step, Verdict } from '../../in-page/protocol.js';
import { elementAt, type Path } from '../../model/path.js';
import { describeOptionChoice, nameAndPlace } from '../looking/explain.js';
import { pin } from '../looking/pinning.js';
import { notYet, type NotYet, type Wait } from '../looking/wait.js';
import { stepsToValue } from '../looking/wire.js';
import { afterMiss, aim, type Aimed, send } from './gesture.js';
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

export function noteChoice({ at }: Wait, made: string): void {
  if (!at.wasDismissed) at.choice = { made, age: 0 };
}
