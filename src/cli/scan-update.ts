// Which page `spec-run scan --update` is about, and its model as it is saved now.
import { resolve } from 'node:path';
import { formatDiagnostics } from '../check/format-diagnostics.js';
import { UsageError } from '../common/errors.js';
import { quote, suggest } from '../common/wording.js';
import type { KnownEntry } from '../in-page/survey/draft.js';
import type { PageModel } from '../model/model.js';
import { Catalogue } from '../project/compile/catalogue.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import { readDocuments } from '../project/documents.js';
import { DISK } from '../project/file-source.js';
import { findProjectFiles } from '../project/files.js';
import { ProjectFolder } from '../project/folder.js';
import { type KnownContainer, KnownModel } from '../scan/known-model.js';
import { addressesFitting, pageAt } from '../scan/update-model.js';

interface UpdateOptions {
  root: string;
  hasProject: boolean;
  file?: string;
  name?: string;
}

export class SavedModel {
  readonly model: KnownModel;
  /** Those that --name and the file leave. */
  private readonly pages: PageModel[];
  private readonly collector = new DiagnosticCollector();

  constructor(private readonly options: UpdateOptions) {
    const { root, hasProject, file, name } = options;
    if (file !== undefined && DISK.kindOf(file) !== 'file')
      throw new UsageError(`There is no file ${file} to update. Leave out --update to draft it.`);
    if (!hasProject && file === undefined)
      throw new UsageError('--update needs a project, or the file to add to, as in: --update --out cart.yaml');
    const folder = new ProjectFolder(root);
    const isTheFile = (path: string): boolean => file === undefined || resolve(root, path) === resolve(file);
    const paths = hasProject ? findProjectFiles(folder, this.collector).models : [];
    const all = file === undefined || paths.some(isTheFile) ? paths : [resolve(file), ...paths];
    const documents = all.map((path) => readDocuments(folder, path, this.collector));
    this.model = new KnownModel(new Catalogue(documents, this.collector));
    const named = name === undefined ? undefined : this.model.pages.get(name);
    if (name !== undefined && !named)
      throw new UsageError(`There is no page ${quote(name)} to update. ${suggest(name, this.model.pages.names())}`);
    this.pages = (named ? [named] : [...this.model.pages]).filter(({ source }) => isTheFile(source.file));
    const mistakes = file !== undefined && this.mistakesIn(all.filter(isTheFile));
    if (mistakes) throw mistakes;
    if (file !== undefined && this.pages.length === 0)
      throw new UsageError(`${file} does not describe ${named ? `the page ${quote(named.name)}` : 'a page'}.`);
  }

  /** The page that was named, if only one was. */
  get chosen(): PageModel | undefined {
    const { file, name } = this.options;
    return (file ?? name) !== undefined && this.pages.length === 1 ? this.pages[0] : undefined;
  }

  /** Gives the error instead, since the survey may yet show a better cause. */
  pageAt(url: string, baseUrl: string | undefined): KnownContainer | Error {
    const { chosen } = this;
    // The address may stand in a file that cannot be read.
    const unread = this.pages.filter((page) => page.url === undefined).map(({ source }) => source.file);
    const page = chosen ?? pageAt(url, this.pages, baseUrl);
    if (page instanceof Error) return this.mistakesIn(unread) ?? page;
    if (page.url !== undefined && addressesFitting(url, page, baseUrl).length === 0)
      return new UsageError(
        `The browser is at ${url}, and the address of ${quote(page.name)} is ${page.url}, so nothing was added. If the page has moved, correct its "url" first.`,
      );
    const known = this.model.page(page);
    const filesOf = ({ id, elements }: KnownEntry): string[] => [
      this.model.get(id).place.document.source.file,
      ...elements.flatMap(filesOf),
    ];
    return this.mistakesIn(filesOf(known.entry)) ?? known;
  }

  /** An entry that cannot be read would be taken for missing, and added again. */
  private mistakesIn(files: string[]): UsageError | undefined {
    const errors = this.collector.diagnostics.filter(
      ({ severity, source }) => severity === 'error' && files.includes(source.file),
    );
    if (errors.length === 0) return undefined;
    return new UsageError(`${formatDiagnostics(errors, this.options.root)}\n\nCorrect this first. Nothing was added.`);
  }
}
