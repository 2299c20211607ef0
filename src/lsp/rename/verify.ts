// A rename is right if the project then does just what it did: the same steps, on the same things, with the same values.
import { fileAndLine } from '../../common/source.js';
import { nameKey } from '../../model/names.js';
import { modelNames } from '../names/model-names.js';
import { type Declaration, idOf, type RecordedStep } from '../names/recording.js';
import { argumentAt, EACH_PARAMETER } from '../names/tracer.js';
import type { ProjectSnapshot } from '../project/snapshot.js';
import { usesIn } from '../names/uses.js';

type Identify = (declaration: Declaration) => string;

const ALSO_MEANS = 'A cell of Examples, or an argument of a flow, may stand for this name and for something else too.';

/** Says what would differ, if anything. */
export function findDifference(
  before: ProjectSnapshot,
  after: ProjectSnapshot,
  old: Declaration,
  newName: string,
): string | undefined {
  // Edits move columns, and no lines.
  const identify = ({ kind, source, name }: Declaration): string =>
    `${kind} ${fileAndLine(source)} ${kind === 'flow' ? '' : nameKey(name)}`;
  const asRenamed: Identify = (each) => identify(idOf(each) === idOf(old) ? { ...each, name: newName } : each);
  const [stepsBefore, stepsAfter] = [before.recording().steps, after.recording().steps];
  const changed = stepsBefore.find(
    (step, index) => !stepsAfter[index] || meaningOf(step, asRenamed) !== meaningOf(stepsAfter[index], identify),
  );
  const mistake = newMistake(before, after);
  if (changed) {
    const cause = `The step at ${fileAndLine(changed.place.step.source)} would change its meaning.`;
    const isShared = changed.caller !== undefined || changed.place.step.example !== undefined;
    return [cause, isShared && ALSO_MEANS, mistake].filter(Boolean).join(' ');
  }
  if (mistake) return mistake;
  const [namesBefore, namesAfter] = [modelNames(before), modelNames(after)];
  const moved = namesBefore.find(
    ({ declaration }, index) =>
      !namesAfter[index] || asRenamed(declaration) !== identify(namesAfter[index].declaration),
  );
  if (moved) return `The name at ${fileAndLine(moved.source)} would change its meaning.`;
  return stepsAfter.length > stepsBefore.length ? 'A step that is not known now would get a meaning.' : undefined;
}

function newMistake(before: ProjectSnapshot, after: ProjectSnapshot): string | undefined {
  const errorsOf = ({ checked }: ProjectSnapshot): typeof checked.diagnostics =>
    checked.diagnostics.filter(({ severity }) => severity === 'error');
  const known = new Set(errorsOf(before).map(({ source }) => fileAndLine(source)));
  const added = errorsOf(after).find(({ source }) => !known.has(fileAndLine(source)));
  return added && `It would make a mistake at ${fileAndLine(added.source)}: ${added.cause}`;
}

/** The step with each name as what it binds to, and every other text with the flow's parameters filled in. */
function meaningOf(step: RecordedStep, identify: Identify): string {
  const { place, match, targets, documents } = step;
  const fill = (text = ''): string =>
    text.replace(EACH_PARAMETER, (same, name: string) => place.parameters.get(name) ?? same);
  const uses = usesIn(step);
  const names = uses.map(({ name, declarations }) => (declarations.length > 0 ? declarations.map(identify) : name));
  if (match?.flow) return JSON.stringify([names, match.within, match.holdFor, match.arguments.length]);
  const slots = [...targets, ...documents].map(({ slot }) => slot);
  const named = slots.map((slot) => argumentAt(step, slot));
  const isName = (row: number, column: number): boolean =>
    slots.some((slot) => 'row' in slot && slot.row === row && slot.column === column);
  return JSON.stringify([
    match ? String(match.definition.wording) : fill(place.step.text),
    names,
    targets.map(({ target }) => target.segments.filter(({ kind }) => kind !== 'name')),
    match?.arguments.map(({ text }, index) => named.includes(index) || fill(text)),
    place.step.table?.map((cells, row) => cells.map((cell, column) => isName(row, column) || fill(cell))),
    fill(place.step.docString),
  ]);
}
