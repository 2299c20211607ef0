// Where names are written, for hover, definitions, references and renaming.
import type { Position } from 'vscode-languageserver';
import type { ProjectSnapshot } from '../project/snapshot.js';
import { isFeature } from '../source-text.js';
import { type ModelName, modelNames } from './model-names.js';
import { type Declaration, idOf, type RecordedStep } from './recording.js';
import { type FileSpan, locate, writtenSpan } from './trace.js';
import { Tracer } from './tracer.js';
import { distinct, type NameUse, usesIn } from './uses.js';

export interface NameOccurrence {
  /** Where the name is not written in one piece, this is the line of its step. */
  span: FileSpan;
  isExact: boolean;
  declarations: Declaration[];
  /** One of these is given. */
  use?: NameUse;
  inModel?: ModelName;
}

export function occurrenceOfUse(use: NameUse, tracer: Tracer, snapshot: ProjectSnapshot): NameOccurrence {
  const { file, line } = use.step.place.step.source;
  const [span, text] = [tracer.spanOf(use), snapshot.text(file)];
  return { span: span ?? { text, ...text.spanOfLine(line - 1) }, isExact: !!span, declarations: use.declarations, use };
}

export function occurrenceInModel(inModel: ModelName, snapshot: ProjectSnapshot): NameOccurrence {
  const { name, source, declaration } = inModel;
  const text = snapshot.text(source.file);
  const trace = locate(name.trim(), text, source);
  const span = trace && writtenSpan(trace);
  const line = { text, ...text.spanOfLine(source.line - 1) };
  return { span: span ?? line, isExact: !!span, declarations: [declaration], inModel };
}

/** Each pass through a step gives one, so several may have the same span. */
export function occurrencesOf(wanted: Declaration[], snapshot: ProjectSnapshot): NameOccurrence[] {
  const ids = new Set(wanted.map(idOf));
  const isWanted = (declaration: Declaration): boolean => ids.has(idOf(declaration));
  const tracer = new Tracer(snapshot);
  const uses = snapshot.recording().steps.flatMap(usesIn);
  return [
    ...modelNames(snapshot)
      .filter(({ declaration }) => isWanted(declaration))
      .map((name) => occurrenceInModel(name, snapshot)),
    ...uses
      .filter(({ declarations }) => declarations.some(isWanted))
      .map((use) => occurrenceOfUse(use, tracer, snapshot)),
  ];
}

/** The passes through the steps that are written on a line or take something from it. The line counts from 0. */
export function stepsAtLine(snapshot: ProjectSnapshot, file: string, line: number): RecordedStep[] {
  const isNear = (step: RecordedStep | undefined): boolean => {
    if (!step) return false;
    const { source, table, example } = step.place.step;
    const isOn = source.line === line + 1 || example?.line === line + 1 || (!!table && source.line <= line);
    return (source.file === file && isOn) || isNear(step.caller);
  };
  return snapshot.recording(file).steps.filter(isNear);
}

/** The innermost name at a position, with all that it means in any pass. */
export function nameAt(
  snapshot: ProjectSnapshot,
  file: string,
  position: Position,
): Pick<NameOccurrence, 'span' | 'declarations'> | undefined {
  const offset = snapshot.text(file).offsetAt(position);
  const tracer = new Tracer(snapshot);
  const isHere = ({ span, isExact }: NameOccurrence): boolean =>
    isExact && span.text.file === file && span.start - 1 <= offset && offset <= span.end;
  const inModel = (isFeature(file) ? [] : modelNames(snapshot))
    .filter(({ source }) => source.file === file && source.line === position.line + 1)
    .map((name) => occurrenceInModel(name, snapshot))
    .filter(isHere);
  const uses = inModel.length > 0 ? [] : stepsAtLine(snapshot, file, position.line).flatMap(usesIn);
  const inSteps = uses
    .filter((use) => use.declarations.length > 0)
    .map((use) => occurrenceOfUse(use, tracer, snapshot));
  const here = [...inModel, ...inSteps.filter(isHere)];
  const length = ({ span }: NameOccurrence): number => span.end - span.start;
  const [innermost] = here.toSorted((a, b) => length(a) - length(b));
  if (!innermost) return undefined;
  const same = here.filter(({ span }) => span.start === innermost.span.start && span.end === innermost.span.end);
  return { span: innermost.span, declarations: distinct(same.flatMap(({ declarations }) => declarations)) };
}
