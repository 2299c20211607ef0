// Checkboxes, and the native fields that are set by script.
import { DialogOpen, DocumentGone } from '../../browser/errors.js';
import type { Change, Facts, Option, QuerySegment, GuardVerdict } from '../../in-page/protocol.js';
import { elementAt, type Path } from '../../model/path.js';
import { asDropdown } from '../../model/unmodelled.js';
import { describeOptionChoice, nameAndPlace } from '../query/explain.js';
import { pin } from '../query/pinning.js';
import { notYet, type NotYet, type Wait } from '../query/wait.js';
import { segmentsToValue } from '../query/wire.js';
import { afterMiss, aim, type AimedTarget, send } from './gesture.js';
import { click } from './pointing.js';
import { takenBack } from './taken-back.js';

export type Field = Facts & { path: Path; options: Option[] };

/** What kind of field the target is, with its items pinned for the input that follows. */
export async function inspect(
  wait: Wait,
  path: Path,
  predicate: (field: Field) => Field | NotYet = (field) => field,
  askOptions: 'drawn' | 'all' = 'drawn',
): Promise<Field> {
  const element = elementAt(path);
  const options = element?.options;
  // With no model, only the page can tell that a field is a dropdown.
  const isDropdown = ({ isCombobox }: Facts): boolean => !!isCombobox && !!element?.unmodelled && !options;
  const field = await wait.until<Facts, Field>({
    path,
    segments: segmentsToValue(path),
    read: { kind: 'facts', askOptions, options, text: options !== undefined },
    gate: askOptions === 'all' ? 'closed' : 'target',
    predicate(facts, { levels }) {
      const found = { ...facts, options: facts.options ?? [], path: pin(path, levels) };
      return isDropdown(facts) ? found : predicate(found);
    },
  });
  if (!isDropdown(field)) return field;
  return inspect(wait, field.path.with(-1, { kind: 'element', element: asDropdown(element!) }), predicate, askOptions);
}

export async function setChecked(
  wait: Wait,
  target: Path,
  wanted: boolean,
  segmentsFor?: (path: Path) => QuerySegment[],
): Promise<void> {
  const { navigations } = wait.openTab.tab;
  const { path, verdict, isInTop } = await click(wait, target, { unlessChecked: wanted, segmentsFor });
  const hasSentForm = wait.openTab.tab.navigations !== navigations || wait.openTab.tab.closed;
  if (!verdict || hasSentForm) return;
  if (isInTop) noteChoice(wait, `${nameAndPlace(path)} was ${wanted ? 'checked' : 'unchecked'}`);
  if (verdict.checked === wanted) return;
  await wait.until<Facts, true>({
    path,
    segments: segmentsFor?.(path),
    read: { kind: 'facts' },
    predicate: ({ checked }) =>
      checked === wanted ||
      wait.openTab.wasDismissed ||
      notYet(`${nameAndPlace(path)} was clicked, but is still ${wanted ? 'unchecked' : 'checked'}.`),
    // Ticking a task may take it off the list.
    onError: ({ kind }) => kind === 'missing' || kind === 'no item' || undefined,
  });
}

export async function change(wait: Wait, target: Path, what: Change): Promise<GuardVerdict> {
  for (let path = target; ;) {
    const aimed = await aim(wait, path, { kind: 'change', change: what });
    path = aimed.path;
    const verdict = await send(wait, aimed, () => aimed.frame.call('commit', null, wait.callTimeout));
    if (verdict.state === 'delivered') {
      wait.browserState.noteRenaming(wait.openTab, path, verdict.renamed);
      wait.browserState.noteAction(wait.openTab);
      if (what.kind === 'choose') await confirmChoice(wait, aimed, what, verdict);
      return verdict;
    }
    afterMiss(wait, path, verdict, 'set');
  }
}

/** A page may put the old choice back for a moment, until its server has agreed. */
async function confirmChoice(
  wait: Wait,
  { path, frame, spans }: AimedTarget,
  { choices, mode }: Change & { kind: 'choose' },
  { undone, leaving }: GuardVerdict,
): Promise<void> {
  const { openTab } = wait;
  const named = choices.map((choice) => `the ${describeOptionChoice(choice)}`).join(' and ') || 'no option';
  const made = `${nameAndPlace(path)} was ${mode === 'remove' ? 'rid of' : 'given'} ${named}`;
  if (leaving) return;
  if (spans.length === 1) noteChoice(wait, made);
  if (undone === undefined || openTab.wasDismissed) return;
  await wait.poll(async () => {
    const shown = await frame.call<string | null>('undoneChoice', null, wait.callTimeout).catch((error: unknown) => {
      if (error instanceof DocumentGone || error instanceof DialogOpen) return null;
      throw error;
    });
    return shown === null || openTab.wasDismissed || notYet(takenBack(made, shown));
  });
}

export function noteChoice({ openTab }: Wait, made: string): void {
  if (!openTab.wasDismissed) openTab.choice = { made, age: 0 };
}
