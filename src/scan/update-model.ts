// Adds what a survey found to the files of a page that the project has. Nothing in them is changed or removed.
import { resolve } from 'node:path';
import { fitsAddress, literalRival } from '../browsing/address.js';
import { UsageError } from '../common/errors.js';
import { fileAndLine } from '../common/source.js';
import { plural, quote, quoteAll } from '../common/wording.js';
import type { DraftElement, Survey, UnfoundEntry } from '../in-page/survey/draft.js';
import { describeLocator } from '../model/locator.js';
import type { PageModel } from '../model/model.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import { readDocuments } from '../project/documents.js';
import { addEntries } from '../project/edits/add-entries.js';
import { saveEdits } from '../project/edits/save-edits.js';
import { applyEdits, type TextEdit } from '../project/edits/text-edit.js';
import { Overlay } from '../project/file-source.js';
import { ProjectFolder } from '../project/folder.js';
import { splitByContainer } from './components.js';
import type { KnownContainer, KnownModel } from './known-model.js';
import { elementNames, Names } from './names.js';
import { ElementWriter, isWritable } from './write-elements.js';

interface FileChange {
  text: string;
  edits: TextEdit[];
  documents: string[];
}

export function addressesFitting(url: string, page: PageModel, baseUrl: string | undefined): string[] {
  const all = [page.url ?? [], page.otherUrls ?? []].flat();
  return all.filter(
    (pattern) => (baseUrl !== undefined || /^\w+:/.test(pattern)) && fitsAddress(url, pattern, baseUrl),
  );
}

/** The one page, among these, at whose address the browser is. */
export function pageAt(url: string, pages: PageModel[], baseUrl: string | undefined): PageModel | UsageError {
  const fits = pages.flatMap((page) =>
    addressesFitting(url, page, baseUrl)
      .filter((pattern) => !literalRival(url, pattern, page, baseUrl))
      .map((pattern) => ({ page, conditions: pattern.split(/[?&#]/).length })),
  );
  // The address /?view=edit also fits a page at /.
  const most = Math.max(...fits.map(({ conditions }) => conditions));
  const [page, ...others] = new Set(fits.filter(({ conditions }) => conditions === most).map((fit) => fit.page));
  if (!page)
    return new UsageError(
      `No page has the address ${url}, so there is none to update. Say which with --name, or leave out --update to draft a new one.`,
    );
  if (others.length === 0) return page;
  return new UsageError(
    `${url} is the address of ${quoteAll([page, ...others].map(({ name }) => name))}. Say which to update with --name.`,
  );
}

/** Gives the lines that tell what was done. */
export function updateModel(survey: Survey, page: KnownContainer, model: KnownModel, root: string): string[] {
  const { own, additions } = splitByContainer(survey, model);
  const inner = [...additions].map(([id, drafts]): [KnownContainer, DraftElement[]] => [model.get(id), drafts]);
  const collections = new Names(model.catalogue.all('collection').map(({ name }) => name));
  const changes = new Map<string, FileChange>();
  const added: string[] = [];
  // Where two maps end on one line, the inner one's entries must come first.
  for (const [{ place, names, chain }, drafts] of byPlace([...inner, [page, own]]).sort(
    ([a], [b]) => b.place.path.length - a.place.path.length,
  )) {
    const { name, source } = place.document;
    if (!changes.has(source.file))
      changes.set(source.file, { text: readIntact(root, source.file), edits: [], documents: [] });
    const change = changes.get(source.file)!;
    const writer = new ElementWriter(name, collections);
    const given = elementNames(drafts, names);
    const lines = drafts.flatMap((draft) => writer.element(draft, given.get(draft)!, chain && ` in ${chain}`));
    const within =
      change.text
        .split('\n')
        .slice(0, source.line - 1)
        .join('\n').length + source.column;
    const edit = addEntries(change.text, within, place.path, lines);
    if (!edit)
      throw cannotAdd(
        `${quote(name)} (${fileAndLine(source)}) is written in a way that cannot be added to, such as with a YAML alias`,
        lines,
      );
    change.edits.push(edit);
    change.documents.push(...writer.collections);
    added.push(...drafts.map((draft) => `  ${source.file}  ${quote(given.get(draft)!)}${chain && ` in ${chain}`}`));
  }
  for (const [file, { text, edits, documents }] of changes) {
    const appended = documents.map((document) => `---\n${document}\n`).join('');
    if (appended)
      edits.push({ start: text.length, end: text.length, text: text.endsWith('\n') ? appended : `\n${appended}` });
    if (mistakesIn(root, file, applyEdits(text, edits)) > mistakesIn(root, file, text))
      throw cannotAdd(
        `${file} would not read as it should with the new entries`,
        edits.map((edit) => edit.text),
      );
  }
  for (const [file, { text, edits }] of changes) saveEdits(resolve(root, file), text, edits);
  const name = quote(page.place.document.name);
  const unfound = survey.unfound.map((each) => describeUnfound(each, model));
  return [
    added.length > 0
      ? `Added ${plural(added.length, 'element')} for ${name}:`
      : `${name} has all that was found, so nothing was added.`,
    ...added,
    ...(unfound.length > 0 ? ['These were not found during the scan, and are left as they are:', ...unfound] : []),
  ];
}

/** A component or a collection may be on the page twice, and has one place for what is new in both. */
function byPlace(all: [KnownContainer, DraftElement[]][]): [KnownContainer, DraftElement[]][] {
  const places = new Map<string, [KnownContainer, Map<string, DraftElement>]>();
  for (const [container, drafts] of all) {
    const id = JSON.stringify([container.place.document.source, container.place.path]);
    if (!places.has(id)) places.set(id, [container, new Map()]);
    for (const draft of onlySeen(drafts))
      places
        .get(id)![1]
        .set(JSON.stringify([draft.locator, draft.attribute, draft.component?.name, draft.collection?.item]), draft);
  }
  return [...places.values()]
    .filter(([, drafts]) => drafts.size > 0)
    .map(([container, drafts]) => [container, [...drafts.values()]]);
}

/** What is not seen is drafted as a comment, which the next update would not know of. */
function onlySeen(drafts: DraftElement[]): DraftElement[] {
  return drafts.flatMap((draft) => {
    const elements = draft.elements && onlySeen(draft.elements);
    return draft.unseen || !isWritable(draft) || (draft.elements?.length && !elements!.length)
      ? []
      : { ...draft, elements };
  });
}

function readIntact(root: string, file: string): string {
  const text = new ProjectFolder(root).read(file, new DiagnosticCollector());
  if (text === undefined) throw new UsageError(`${file} cannot be read, so nothing was changed.`);
  return text;
}

function mistakesIn(root: string, file: string, text: string): number {
  const [overlay, collector] = [new Overlay(), new DiagnosticCollector()];
  overlay.set(resolve(root, file), text);
  readDocuments(new ProjectFolder(root, overlay), file, collector);
  return collector.diagnostics.length;
}

function cannotAdd(cause: string, lines: string[]): UsageError {
  return new UsageError(
    `${cause}, so nothing was changed for this page. Add these yourself:\n${lines.join('\n').replace(/^/gm, '  ')}`,
  );
}

function describeUnfound({ id, found }: UnfoundEntry, model: KnownModel): string {
  const { chain, source, entry } = model.get(id);
  const locator = describeLocator((found === 'no items' ? entry.item : entry.locator)!);
  const outcome = { nothing: 'found nothing', several: 'found several elements', 'no items': 'found no items' }[found];
  return `  ${fileAndLine(source)}  ${chain} ${outcome} (${locator})${entry.optional ? ', and is optional' : ''}`;
}
