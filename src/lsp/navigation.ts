// Hover, go to definition, and references.
import type { Hover, Position, Range } from 'vscode-languageserver';
import { fileAndLine } from '../common/source.js';
import { quote } from '../common/wording.js';
import { describeLocator } from '../model/locator.js';
import type { ElementModel } from '../model/model.js';
import { shownWording } from '../vocabulary/spellings.js';
import type { StepMatch } from '../vocabulary/vocabulary.js';
import { allElements, modelNames } from './names/model-names.js';
import { nameAt, occurrenceInModel, occurrencesOf, stepsAtLine } from './names/occurrences.js';
import { type Declaration, declarationOf, idOf } from './names/recording.js';
import type { FileSpan } from './names/trace.js';
import type { ProjectSnapshot } from './project/snapshot.js';

export interface FileRange {
  file: string;
  range: Range;
}

const MOST_SHOWN = 5;

export function hover(snapshot: ProjectSnapshot, file: string, position: Position): Hover | undefined {
  const name = nameAt(snapshot, file, position);
  const parts = name?.declarations.slice(0, MOST_SHOWN).map((declaration) => describe(declaration, snapshot));
  const value = parts?.join('\n\n---\n\n') ?? helpOn(stepAt(snapshot, file, position), snapshot);
  return value ? { contents: { kind: 'markdown', value }, range: name?.span.text.rangeOf(name.span) } : undefined;
}

export function definitions(snapshot: ProjectSnapshot, file: string, position: Position): FileRange[] {
  const ids = nameAt(snapshot, file, position)?.declarations.map(idOf);
  if (ids) {
    const names = modelNames(snapshot).filter((name) => name.isDeclaration && ids.includes(idOf(name.declaration)));
    return rangesOf(names.map((name) => occurrenceInModel(name, snapshot).span));
  }
  const source = stepAt(snapshot, file, position)?.definition?.source;
  const text = source && snapshot.text(source.file);
  return text ? rangesOf([{ text, ...text.spanOfLine(source.line - 1) }]) : [];
}

export function references(
  snapshot: ProjectSnapshot,
  file: string,
  position: Position,
  includeDeclaration: boolean,
): FileRange[] {
  const name = nameAt(snapshot, file, position);
  const occurrences = name ? occurrencesOf(name.declarations, snapshot) : [];
  return rangesOf(
    occurrences.filter(({ inModel }) => includeDeclaration || !inModel?.isDeclaration).map(({ span }) => span),
  );
}

function rangesOf(spans: FileSpan[]): FileRange[] {
  const once = new Map(spans.map((span) => [`${span.text.file} ${span.start}`, span]));
  return [...once.values()].map((span) => ({ file: span.text.file, range: span.text.rangeOf(span) }));
}

function stepAt(snapshot: ProjectSnapshot, file: string, { line }: Position): StepMatch | undefined {
  return stepsAtLine(snapshot, file, line).find(
    ({ place: { step }, match }) => match && step.source.file === file && step.source.line === line + 1,
  )?.match;
}

function helpOn(match: StepMatch | undefined, { checked }: ProjectSnapshot): string | undefined {
  if (!match?.definition) return undefined;
  const { wording, summary, example, source } = match.definition;
  return [
    codeBlock([shownWording(wording, checked.vocabulary.parameterTypes)]),
    summary && plain(summary),
    example && codeBlock([example], 'gherkin'),
    source && plain(`A custom step, at ${fileAndLine(source)}`),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function describe(declaration: Declaration, snapshot: ProjectSnapshot): string {
  const { kind, name, source } = declaration;
  const facts = factsOn(declaration, snapshot).filter((fact) => typeof fact === 'string');
  return [plain(`The ${kind} ${quote(name)}, at ${fileAndLine(source)}`), facts.length > 0 && codeBlock(facts)]
    .filter(Boolean)
    .join('\n\n');
}

function factsOn(declaration: Declaration, snapshot: ProjectSnapshot): (string | false | undefined)[] {
  const { kind, name } = declaration;
  const { model, catalogue } = snapshot.checked.project;
  const isMeant = (each: Omit<Declaration, 'kind'>): boolean => idOf(declarationOf(kind, each)) === idOf(declaration);
  const listed = (key: string, all: Iterable<{ name: string }> = []): string | false =>
    [...all].length > 0 && `${key}: ${[...all].map((each) => each.name).join(', ')}`;
  if (kind === 'element') {
    const element = [...allElements(snapshot)].find(isMeant);
    return element ? [...factsOnElement(element), listed('elements', (element.collection ?? element).elements)] : [];
  }
  if (kind === 'flow') return model.flows.find(isMeant)?.steps.map(({ text }) => text) ?? [];
  if (kind === 'component') {
    const { elements = {} } = catalogue.all(kind).find(isMeant)?.shape ?? {};
    return [
      listed(
        'elements',
        Object.keys(elements).map((each) => ({ name: each })),
      ),
    ];
  }
  if (kind === 'dataset')
    return [listed('include', model.datasets.get(name)?.include), listed('tables', model.datasets.get(name)?.tables)];
  const [page, collection] = [
    kind === 'page' && model.pages.get(name),
    kind === 'collection' && model.collections.get(name),
  ];
  if (page) return [page.url && `url: ${page.url}`, listed('elements', page.elements)];
  if (!collection) return [];
  return [
    `item: ${describeLocator(collection.item)}`,
    listed('key', collection.key),
    listed('elements', collection.elements),
  ];
}

function factsOnElement({
  locator,
  attribute,
  opens,
  optional,
  collection,
}: ElementModel): (string | false | undefined)[] {
  return [
    locator && describeLocator(locator),
    attribute && `attribute: ${attribute}`,
    opens && `opens: ${opens.name}`,
    optional && 'optional: true',
    collection && `collection: ${collection.name}`,
  ];
}

/** A tester's text must not be read as Markdown. */
function plain(text: string): string {
  return text.replace(/[\\`*_[\]<>&$~|#]/g, '\\$&');
}

function codeBlock(lines: string[], language = 'text'): string {
  const text = lines.join('\n');
  const fence = '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), 3));
  return `${fence}${language}\n${text}\n${fence}`;
}
