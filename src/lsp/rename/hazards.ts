// Places that may mean the name being renamed, though the check has not bound them to it.
import { escapeRegExp } from '../../common/escape-regexp.js';
import { fileAndLine, type Source } from '../../common/source.js';
import { quote } from '../../common/wording.js';
import { splitFlowWording } from '../../model/flow-wording.js';
import type { ContainerModel } from '../../model/model.js';
import { nameKey } from '../../model/names.js';
import { collectionAt } from '../../model/path.js';
import { DiagnosticCollector } from '../../project/diagnostics.js';
import { findProjectFiles } from '../../project/files.js';
import { featureLines } from '../feature-lines.js';
import { type Declaration, declarationOf, idOf, type RecordedStep } from '../names/recording.js';
import { usesIn } from '../names/uses.js';
import type { ProjectSnapshot } from '../project/snapshot.js';

export interface RenameHazards {
  /** A mistake keeps spec-run from telling what is meant. Once it is mended, the name can be renamed. */
  refusals: string[];
  /** Only a person can tell. */
  warnings: string[];
}

type Hazard = { refusal?: string; warning?: string };
type Mentions = (text: string) => boolean;

export function findHazards(
  old: Declaration,
  newName: string,
  snapshot: ProjectSnapshot,
  codeFiles: string[],
): RenameHazards {
  const mentions = mentionsOf(old);
  const { steps } = snapshot.recording();
  const found = steps.map((step, index) => hazardIn(step, old, mentions) ?? hazardInQuery(steps, index, old, newName));
  const isInString = old.kind === 'flow' ? mentions : mentionsOf(old, (sign) => /["'`]/.test(sign));
  const inCode = codeFiles.flatMap((file) =>
    snapshot.text(file).lines.flatMap((text, index) => (isInString(text) ? `${file}:${index + 1}` : [])),
  );
  return {
    refusals: [...new Set([...unreadMentions(snapshot, mentions), ...found.flatMap((each) => each?.refusal ?? [])])],
    warnings: [
      ...new Set(found.flatMap((each) => each?.warning ?? [])),
      ...inCode.map((place) => `${place} is code that mentions it.`),
    ],
  };
}

/** A name counts where it stands by itself: between quotation marks, in a cell, or as a value. */
function mentionsOf(
  { kind, name }: Declaration,
  isBorder = (sign: string): boolean => !/[\p{L}\p{N}_.]/u.test(sign),
): Mentions {
  const plain = (text: string): string => nameKey(text).replaceAll('\\', '');
  if (kind === 'flow') {
    const words = splitFlowWording(name).words.map(plain);
    return (text) => words.every((part) => plain(text).includes(part));
  }
  const key = plain(name);
  return (text) => {
    const line = plain(text);
    for (let at = line.indexOf(key); at >= 0; at = line.indexOf(key, at + 1))
      if (isBorder(line.charAt(at - 1)) && isBorder(line.charAt(at + key.length))) return true;
    return false;
  };
}

function hazardIn(step: RecordedStep, old: Declaration, mentions: Mentions): Hazard | undefined {
  const { place, match } = step;
  const { source, text, table = [], docString = '' } = place.step;
  const at = fileAndLine(source);
  const attached = [...table.flat(), ...docString.split('\n')];
  const parameters = [...place.parameters].flatMap(([name, value]) =>
    [text, ...attached].some((each) => each.includes(`{${name}}`)) ? (value ?? []) : [],
  );
  if (!match) {
    const isMentioned = [text, ...attached, ...parameters].some(mentions);
    return isMentioned ? { refusal: `${at} mentions it, in a step that is not known.` } : undefined;
  }
  for (const { kind, name, isUndecided, lacking } of usesIn(step)) {
    if (kind !== old.kind) continue;
    if (isUndecided && !lacking && nameKey(name) === nameKey(old.name))
      return { refusal: `${at} has ${quote(name)}, and it cannot be told what that belongs to.` };
    if (lacking && mentions(name)) return { warning: `${at} has ${quote(name)}, which is not found there.` };
    const isFromValue = name.includes('${') && (kind !== 'element' || isUndecided);
    // A flow that no scenario uses is checked with no values for its parameters.
    const isRun = place.pass.scenario !== undefined || place.parameters.size === 0;
    if (isFromValue && isRun && (!lacking || holds(lacking, old)))
      return { warning: `${at} takes a name from a value, which may be the old one.` };
  }
  if (!match.definition?.source) return undefined;
  const texts = match.arguments.filter(({ type }) => !/^(target|collection|page)$/.test(type.name));
  const given = [...texts.map((argument) => argument.text ?? ''), ...attached];
  const isGiven = [...given, ...(given.join().includes('${') ? parameters : [])].some(mentions);
  return isGiven ? { warning: `${at} gives the old name to a custom step.` } : undefined;
}

function holds(container: ContainerModel | undefined, old: Declaration): boolean {
  const element = container?.elements.get(old.name);
  return !!element && idOf(declarationOf('element', element)) === idOf(old);
}

/** Where a collection "should match the result", the columns of the query before it are named after elements. */
function hazardInQuery(steps: RecordedStep[], index: number, old: Declaration, newName: string): Hazard | undefined {
  const usesDatabase = ({ match }: RecordedStep): boolean =>
    !match?.definition?.source && match?.definition?.uses?.includes('database') === true;
  const step = steps[index]!;
  const bindings = usesDatabase(step) ? step.targets[0]?.bindings : undefined;
  if (!bindings?.some(({ path }) => holds(path && collectionAt(path), old))) return undefined;
  const isQuery = (each: RecordedStep): boolean =>
    each.place.pass === step.place.pass && usesDatabase(each) && /^I query\b/.test(each.match!.text);
  const { docString: sql, source } = steps.slice(0, index).findLast(isQuery)?.place.step ?? step.place.step;
  const at = fileAndLine(source);
  const has = (name: string): boolean =>
    new RegExp(`(?<![\\p{L}\\d_])${escapeRegExp(name).replaceAll(' ', '[ _]?')}(?![\\p{L}\\d_])`, 'iu').test(sql ?? '');
  if (has(old.name) && !has(newName)) {
    const fix = `Give the column the new name first, with: AS ${quote(newName)}`;
    return { refusal: `The query at ${at} has a column of that name, which a collection should match. ${fix}` };
  }
  const isUnclear = sql === undefined || has(old.name) || /(?<!\()\*/.test(sql);
  return isUnclear ? { warning: `${at} compares with a query, whose column must have the new name.` } : undefined;
}

/** Mentions in what a mistake has kept the check from reading. */
function unreadMentions(snapshot: ProjectSnapshot, mentions: Mentions): string[] {
  const { project, diagnostics } = snapshot.checked;
  const walked = new Set<string>();
  for (const { place } of snapshot.recording().steps) {
    const { source, cellSources = [], example } = place.step;
    for (const each of [source, ...cellSources.flat(), example]) if (each) walked.add(fileAndLine(each));
  }
  const errors = diagnostics.filter(({ severity, scenarios }) => severity === 'error' && !scenarios);
  const { models } = findProjectFiles(snapshot.folder, new DiagnosticCollector());
  const unread = (file: string, index: number, error?: Source): string =>
    `${file}:${index + 1} mentions it, and is not read${error ? ` because of the mistake on line ${error.line}` : ''}.`;
  const inModels = models.flatMap((file) => {
    // A mistake in a flow's step leaves the rest of the file readable.
    const error = errors.find(({ source }) => source.file === file && !walked.has(fileAndLine(source)))?.source;
    const index = error ? snapshot.text(file).lines.findIndex(mentions) : -1;
    return index < 0 ? [] : `${file}:${index + 1} mentions it, and that file has a mistake on line ${error!.line}.`;
  });
  const inFeatures = project.featureFiles.flatMap((file) => {
    const own = errors.filter(({ source }) => source.file === file).map(({ source }) => source);
    const { text, lines } = snapshot.text(file);
    if (text === '') return own[0] ? `${file} cannot be read.` : [];
    let heading = '';
    return featureLines(lines).lines.flatMap(({ kind }, index) => {
      if (kind !== 'row' && kind !== 'blank' && kind !== 'other') heading = kind;
      if (walked.has(fileAndLine({ file, line: index + 1 }))) return [];
      const isStep = kind === 'step' || (kind === 'row' && heading === 'step');
      const isExample = kind === 'row' && own.length > 0 && lines[index - 1]?.includes('|');
      const isLost = kind === 'other' && own.some(({ line }) => line === index + 1);
      return (isStep || isExample || isLost) && mentions(lines[index]!) ? unread(file, index, own[0]) : [];
    });
  });
  return [...inModels, ...inFeatures];
}
