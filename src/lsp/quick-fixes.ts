import type { TextEdit as EditorEdit, Range } from 'vscode-languageserver';
import { containersIn } from '../check/elsewhere.js';
import type { Diagnostic } from '../common/source.js';
import { likelyMeant, nearestFirst, quote } from '../common/wording.js';
import type { ContainerModel } from '../model/model.js';
import { nameKey } from '../model/names.js';
import { addEntry } from '../project/edits/add-entry.js';
import type { TextEdit } from '../project/edits/text-edit.js';
import { type Holder, isMapping, writtenKeys } from '../project/yaml/positions.js';
import { ABOUT_WORDING, spanOf } from './diagnostics.js';
import { modelNames } from './names/model-names.js';
import { stepsAtLine } from './names/occurrences.js';
import { spelledInStep } from './names/spelling.js';
import { Tracer } from './names/tracer.js';
import { type FileSpan, writtenSpan } from './names/trace.js';
import { type NameUse, usesIn } from './names/uses.js';
import type { ProjectSnapshot } from './project/snapshot.js';
import { isFeature, type SourceText } from './source-text.js';

export interface QuickFix {
  title: string;
  file: string;
  edit: EditorEdit;
  /** Where the mistake that it mends is marked. */
  marked: Range;
  isPreferred: boolean;
}

type Mend = { title: string; text: SourceText; edit: TextEdit; isPreferred?: boolean };

const MOST_MISTAKES = 20;

/** For the mistakes on the lines of `range`. */
export function quickFixes(snapshot: ProjectSnapshot, file: string, range: Range): QuickFix[] {
  const text = snapshot.text(file);
  const mistakes = snapshot.checked.diagnostics.filter(
    ({ source }) => source.file === file && source.line > range.start.line && source.line <= range.end.line + 1,
  );
  const fixes = mistakes.slice(0, MOST_MISTAKES).flatMap((mistake) => {
    const ofNames = nameFixes(mistake, snapshot);
    return (ofNames.length > 0 ? ofNames : advisedFixes(mistake, snapshot)).map((mend) => ({
      title: mend.title,
      file: mend.text.file,
      edit: { range: mend.text.rangeOf(mend.edit), newText: mend.edit.text },
      marked: text.rangeOf(spanOf(mistake, text)),
      isPreferred: mend.isPreferred ?? false,
    }));
  });
  return [...new Map(fixes.map((fix) => [JSON.stringify([fix.file, fix.edit]), fix])).values()];
}

/** The name may be written elsewhere than it is marked: in a cell of Examples, or in the step that uses a flow. */
function nameFixes({ source, cause }: Diagnostic, snapshot: ProjectSnapshot): Mend[] {
  const tracer = new Tracer(snapshot);
  const wrong = stepsAtLine(snapshot, source.file, source.line - 1)
    .filter(({ place: { step } }) => step.source.file === source.file)
    .flatMap(usesIn)
    .filter((use) => use.declarations.length === 0 && (use.kind !== 'element' || use.isUndecided))
    .filter(({ kind, name }) => cause.includes(`${kind} ${quote(name)}`));
  return wrong.flatMap((use): Mend[] => {
    const span = tracer.spanOf(use);
    const names = choicesFor(use, snapshot).filter((name) => !/["\\|]/.test(name));
    const likely = nearestFirst(use.name, names).filter((name) => likelyMeant(use.name, [name]));
    const changes = likely.slice(0, 3).flatMap((name, index) => {
      if (!span) return [];
      const edit = { start: span.start, end: span.end, text: spelledInStep(span, name) };
      return { title: `Change ${quote(use.name)} to ${quote(name)}`, text: span.text, edit, isPreferred: index === 0 };
    });
    return [
      ...(span ? restOfChain(use, span) : []),
      ...changes,
      ...(use.lacking ? addition(use.name, use.lacking, snapshot) : []),
    ];
  });
}

/** For a name that is inside another element. One inside a collection needs a key, which only the tester knows. */
function restOfChain({ name, lacking, slot, step }: NameUse, { text, end }: FileSpan): Mend[] {
  const isInStep = slot && 'argument' in slot && !step.place.step.example && isFeature(text.file) && !step.caller;
  const holders = isInStep && lacking && lacking === step.page ? containersIn(lacking) : [];
  return holders
    .filter(({ container, chain }) => container.elements.get(name) && !chain.includes(' of ') && text.text[end] === '"')
    .map(({ chain }) => ({
      title: `Change to: ${quote(name)}${chain}`,
      text,
      edit: { start: end + 1, end: end + 1, text: chain },
    }));
}

function choicesFor({ kind, lacking }: NameUse, { checked }: ProjectSnapshot): string[] {
  const { pages, datasets } = checked.project.model;
  if (kind !== 'element') return (kind === 'page' ? pages : datasets).names();
  return lacking?.elements.names() ?? [...new Set([...pages].flatMap(({ elements }) => elements.names()))];
}

/** The locator is left empty, and so is marked in its turn. A made-up one would let a check for absence pass. */
function addition(name: string, container: ContainerModel, snapshot: ProjectSnapshot): Mend[] {
  const declared = modelNames(snapshot).filter(({ isDeclaration }) => isDeclaration);
  const { file, line, column } = container.source;
  const own = declared.find(
    ({ declaration: { source: at } }) => at.file === file && at.line === line && at.column === column,
  );
  const component = isMapping(own?.shape) && own.declaration.kind === 'element' ? own.shape.component : undefined;
  const holder =
    typeof component === 'string'
      ? declared.find(
          ({ declaration }) => declaration.kind === 'component' && nameKey(declaration.name) === nameKey(component),
        )
      : own;
  if (!holder || !isMapping(holder.shape)) return [];
  const text = snapshot.text(holder.source.file);
  const within = text.offsetAt({ line: holder.source.line - 1, character: holder.source.column - 1 });
  const path = declared.flatMap((each) =>
    each.declaration.kind === 'element' ? [] : (pathTo(holder.shape, each.shape) ?? []),
  );
  const edit = addEntry(text.text, within, [...path, 'elements', name], '{ css: "" }');
  const { kind, name: holderName } = holder.declaration;
  return edit ? [{ title: `Add ${quote(name)} to the ${kind} ${quote(holderName)}`, text, edit }] : [];
}

/** The keys that lead from a document to one of its elements. */
function pathTo(wanted: unknown, shape: unknown): string[] | undefined {
  if (shape === wanted) return [];
  const elements = isMapping(shape) && isMapping(shape.elements) ? shape.elements : ({} as Holder);
  for (const name of writtenKeys(elements)) {
    const inner = pathTo(wanted, elements[name]);
    if (inner) return ['elements', name, ...inner];
  }
  return undefined;
}

/** What the check's own advice says to write. */
function advisedFixes(mistake: Diagnostic, snapshot: ProjectSnapshot): Mend[] {
  const { source, cause, fix = '' } = mistake;
  const text = snapshot.text(source.file);
  const line = text.spanOfLine(source.line - 1);
  const [, lead, block = ''] = /^(The nearest wordings?|Write one of|Write):((?:\n {2}.*)+)/m.exec(fix) ?? [];
  // What is shortened or masked is not what should be written.
  const offered = block
    .split('\n')
    .slice(1)
    .filter((each) => !/…|\*{8}/.test(each))
    .map((each) => each.slice(2));
  if (lead === 'Write') {
    const start = text.offsetAt({ line: source.line - 1, character: 0 });
    const [mended] = block.split('\n').length === 2 ? offered : [];
    // A line is shown with its indent. Advice with none, for a line that has one, shows only a part of it.
    if (mended === undefined || (start < line.start && !/^\s/.test(mended))) return [];
    return [
      { title: `Change to: ${mended.trim()}`, text, edit: { start, end: line.end, text: mended }, isPreferred: true },
    ];
  }
  if (lead) return wordingFixes(mistake, offered, snapshot);
  const [, inQuotes, asIs] = /^Did you mean (?:"(.+)"|(\$\{.+\}|<.+>))\?/.exec(fix) ?? [];
  const meant = inQuotes ?? asIs;
  const wrong = asIs ? /\$\{.+?\}|<.+?>/.exec(cause)?.[0] : undefined;
  const quoted = [...cause.matchAll(/"([^"]+)"|^(\w+) is not set/g)].map((found) => found[1] ?? found[2]!);
  const slip = wrong ?? nearestFirst(meant ?? '', quoted).map((name) => (asIs ? `<${name}>` : name))[0];
  const start = slip === undefined ? -1 : text.text.indexOf(slip, spanOf(mistake, text).start);
  if (meant === undefined || start < 0 || start >= line.end) return [];
  const edit = { start, end: start + slip!.length, text: meant };
  return [
    {
      title: `Change ${asIs ? `${slip} to ${meant}` : `${quote(slip!)} to ${quote(meant)}`}`,
      text,
      edit,
      isPreferred: true,
    },
  ];
}

function wordingFixes({ source, cause }: Diagnostic, wordings: string[], snapshot: ProjectSnapshot): Mend[] {
  const step = stepsAtLine(snapshot, source.file, source.line - 1).find(
    ({ place }) => place.step.source.file === source.file && place.step.source.line === source.line,
  );
  const traces = step && new Tracer(snapshot).step(step);
  const span = traces && writtenSpan(traces.written);
  if (!step || !span) return [];
  const { vocabulary } = snapshot.checked;
  // The advice is on the step with one row of Examples filled in, and must not replace its placeholders.
  const advised = traces.written.text === traces.filled.text ? wordings : undefined;
  const steps = advised ?? (ABOUT_WORDING.test(cause) ? vocabulary.nearestWordings(traces.written.text) : []);
  const placeholders = traces.written.text.match(/<[^<>]+>/g) ?? [];
  return steps
    .filter((each) => placeholders.every((name) => each.includes(name)) && !/…|\*{8}/.test(each))
    .map((each, index) => ({
      title: `Change to: ${each}`,
      text: span.text,
      edit: { start: span.start, end: span.end, text: isFeature(source.file) ? each : stepInYaml(span, each) },
      isPreferred: index === 0 && steps.length === 1,
    }));
}

function stepInYaml(span: FileSpan, step: string): string {
  const before = span.text.text.slice(Math.max(0, span.start - 3), span.start);
  if (before === '- "') return JSON.stringify(step).slice(1, -1);
  // YAML would take a quoted name at the start of an item for the whole item.
  if (before.endsWith('- ') && step.startsWith('"'))
    return `'${step.replace(/:$/, '').replaceAll("'", "''")}'${step.endsWith(':') ? ':' : ''}`;
  return spelledInStep(span, step);
}
