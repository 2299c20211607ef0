import type { TextEdit as EditorEdit, Position, Range } from 'vscode-languageserver';
import { UsageError } from '../../common/errors.js';
import { fileAndLine } from '../../common/source.js';
import { quote } from '../../common/wording.js';
import { splitFlowWording } from '../../model/flow-wording.js';
import { nameKey } from '../../model/names.js';
import { applyEdits, type TextEdit } from '../../project/edits/text-edit.js';
import { allElements, modelNames } from '../names/model-names.js';
import { nameAt, type NameOccurrence, occurrencesOf } from '../names/occurrences.js';
import { type Declaration, declarationOf, idOf } from '../names/recording.js';
import { editInModel, spelledInStep } from '../names/spelling.js';
import { Tracer } from '../names/tracer.js';
import type { ProjectSession } from '../project/session.js';
import type { ProjectSnapshot } from '../project/snapshot.js';
import { isYaml, type SourceText } from '../source-text.js';
import { rewordCall } from './flow-calls.js';
import { findHazards } from './hazards.js';
import { findDifference } from './verify.js';

export interface RenameResult {
  edits: Map<string, EditorEdit[]>;
  /** What a person must look at, since it was left as it is. */
  warning?: string;
}

const MOST_LISTED = 5;
const NO_CODE = 'Custom steps are known only if the editor trusts the folder, and their files load.';

/** Like `rename`, it throws a UsageError to refuse. */
export function prepareRename(
  snapshot: ProjectSnapshot,
  file: string,
  position: Position,
): { range: Range; placeholder: string; declaration: Declaration } {
  const name = nameAt(snapshot, file, position);
  const [declaration, other] = name?.declarations ?? [];
  if (!name || !declaration || declaration.kind === 'detector')
    throw new UsageError('Only an element, a page, a component, a collection, a flow or a dataset can be renamed.');
  if (other) {
    const places = listed(
      name.declarations.map(({ source }) => fileAndLine(source)),
      ', ',
    );
    throw new UsageError(`This name stands for several things here: ${places}.`);
  }
  return { range: name.span.text.rangeOf(name.span), placeholder: declaration.name, declaration };
}

export async function rename(
  session: ProjectSession,
  snapshot: ProjectSnapshot,
  { file, position, newName: typed }: { file: string; position: Position; newName: string },
): Promise<RenameResult> {
  const { declaration: old } = prepareRename(snapshot, file, position);
  const newName = typed.trim();
  const refuse = (why: string): never => {
    throw new UsageError(`${quote(old.name)} was not renamed. ${why}`);
  };
  const problem = problemWithName(old, newName) ?? clash(old, newName, snapshot);
  if (problem) refuse(problem);
  const { refusals, warnings } = findHazards(old, newName, snapshot, session.code.files);
  if (refusals.length > 0) refuse(listed(refusals, '\n') + (session.code.isComplete ? '' : `\n${NO_CODE}`));
  const tracer = new Tracer(snapshot);
  const edits = new Map<SourceText, Map<number, TextEdit>>();
  for (const occurrence of occurrencesOf([old], snapshot)) {
    const edit = editFor(occurrence, newName, tracer);
    if (typeof edit === 'string') return refuse(edit);
    edits.set(edit.in, (edits.get(edit.in) ?? new Map<number, TextEdit>()).set(edit.start, edit));
  }
  const texts = new Map([...edits].map(([{ file, text }, own]) => [file, applyEdits(text, [...own.values()])]));
  const difference = findDifference(snapshot, await session.checkWith(texts), old, newName);
  if (difference) refuse(difference);
  const forEditor = (text: SourceText, own: Map<number, TextEdit>): EditorEdit[] =>
    [...own.values()]
      .sort((a, b) => a.start - b.start)
      .map((edit) => ({ range: text.rangeOf(edit), newText: edit.text }));
  const lead = `Look at these places, which may still mean ${quote(old.name)} and were not changed:`;
  return {
    edits: new Map([...edits].map(([text, own]) => [text.file, forEditor(text, own)])),
    warning: warnings.length > 0 ? `${lead}\n${listed(warnings, '\n')}` : undefined,
  };
}

function listed(items: string[], joint: string): string {
  const more = items.length > MOST_LISTED ? [`And ${items.length - MOST_LISTED} more.`] : [];
  return [...items.slice(0, MOST_LISTED), ...more].join(joint);
}

function problemWithName({ kind, name }: Declaration, newName: string): string | undefined {
  if (newName === '') return 'The new name is empty.';
  const [before, after] = [splitFlowWording(name), splitFlowWording(newName)];
  const words = kind === 'flow' ? after.words.join('') : newName;
  const [sign] = /["“”„\\|\p{Cc}]|\$\{/u.exec(words) ?? [];
  if (sign) return `The new name holds ${JSON.stringify(sign)}, which has a meaning of its own in steps and tables.`;
  if (kind !== 'flow' || before.parameters.toSorted().join() === after.parameters.toSorted().join()) return undefined;
  const parameters = before.parameters.map((each) => `{${each}}`).join(', ');
  return `The new wording must have the same parameters: ${parameters || 'none'}.`;
}

function clash(old: Declaration, newName: string, snapshot: ProjectSnapshot): string | undefined {
  const isOther = (each: Declaration): boolean => idOf(each) !== idOf(old);
  const { pages, collections, detectors } = snapshot.checked.project.model;
  const rivals =
    old.kind === 'element'
      ? [...pages, ...collections, ...detectors, ...allElements(snapshot)]
          .map(({ elements }) => [...elements].map((element) => declarationOf('element', element)))
          .filter((siblings) => !siblings.every(isOther))
          .flat()
      : modelNames(snapshot).flatMap(({ declaration }) => (declaration.kind === old.kind ? declaration : []));
  const twin = rivals.find((each) => isOther(each) && nameKey(each.name) === nameKey(newName));
  return twin && `There is already ${quote(twin.name)}, at ${fileAndLine(twin.source)}.`;
}

/** The edit, or why there can be none. */
function editFor(
  { span, isExact, declarations, use }: NameOccurrence,
  newName: string,
  tracer: Tracer,
): (TextEdit & { in: SourceText }) | string {
  const at = `${span.text.file}:${span.text.positionAt(span.start).line + 1}`;
  if (declarations.length > 1) {
    const places = listed(
      declarations.map(({ source }) => fileAndLine(source)),
      ', ',
    );
    return `At ${at} the page is not known, so the name may mean any of ${places}. Put before that step: I should be on the "…" page`;
  }
  const inPieces = `At ${at} the name is not written in one piece.`;
  if (use?.kind === 'flow') {
    const call = rewordCall(tracer.step(use.step), use.name, newName);
    return call ? { start: call.span.start, end: call.span.end, text: call.text, in: call.span.text } : inPieces;
  }
  if (!isExact || span.text.text.slice(span.start, span.end).includes('\n')) return inPieces;
  const { start, end, text } = span;
  const isWholeValue =
    !use ||
    (isYaml(text.file) && /(?:[[{,]|^\s*-?)\s*$/.test(text.text.slice(text.text.lastIndexOf('\n', start) + 1, start)));
  if (isWholeValue) return { ...editInModel(span, newName, declarations[0]!.kind === 'flow'), in: text };
  return { start, end, text: spelledInStep(span, newName), in: text };
}
