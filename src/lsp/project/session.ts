import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { CheckSchedule } from '../../check/check-project.js';
import { messageOf, UsageError } from '../../common/errors.js';
import type { Diagnostic } from '../../common/source.js';
import { startOf } from '../../project/diagnostics.js';
import { Overlay } from '../../project/file-source.js';
import { ProjectFolder } from '../../project/folder.js';
import { Workspace } from '../../workspace/workspace.js';
import { CodeLoader } from '../custom-code/loader.js';
import { isFeature } from '../source-text.js';
import { EditorFiles } from './editor-files.js';
import { ProjectSnapshot } from './snapshot.js';

/** A request for completion follows the change that led to it at once, and should not wait for a check. */
const DELAY = 8;
/** How long a check may keep requests waiting, in milliseconds. */
const SLICE = 15;
const SUPERSEDED = new Error('A file has changed since this check began.');

export interface ProjectSessionOptions {
  /** The absolute path of the settings file. */
  config: string;
  env?: string;
  isTrusted: boolean;
  /** With `only`, the check goes on, and what it has found holds for those files alone. */
  onDiagnostics(diagnostics: Diagnostic[], only?: ReadonlySet<string>): void;
}

/** One project in an editor. It is checked after each change, one check at a time. */
export class ProjectSession {
  readonly root: string;
  readonly folder: ProjectFolder;
  readonly code: CodeLoader;
  /** Missing until the first check has ended, and while the project cannot be loaded. */
  latest?: ProjectSnapshot;
  /** It grows with each change to an open file. */
  edits = 0;
  private readonly files = new EditorFiles();
  private readonly workspace: Workspace;
  private readonly changedFiles = new Set<string>();
  private version = 1;
  private checkedVersion = 0;
  private running?: Promise<void>;
  private timer?: NodeJS.Timeout;

  constructor(private readonly options: ProjectSessionOptions) {
    this.root = dirname(options.config);
    this.folder = new ProjectFolder(this.root, this.files);
    this.code = new CodeLoader(options.isTrusted);
    this.workspace = this.workspaceOn(this.files);
  }

  get openFiles(): Set<string> {
    return new Set([...this.files.unsaved.keys()].map((path) => this.fileAt(path)));
  }

  fileAt(path: string): string {
    return relative(this.root, path).replaceAll(sep, '/');
  }

  /** With no text, the file has been closed. */
  setText(path: string, text: string | undefined): void {
    this.files.set(path, text);
    this.changedFiles.add(this.fileAt(path));
    this.edits++;
    this.checkSoon();
  }

  checkSoon(): void {
    this.version++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.current(), DELAY);
  }

  /** With every change that the editor has told of. */
  async current(): Promise<ProjectSnapshot | undefined> {
    while (this.checkedVersion !== this.version)
      await (this.running ??= this.check().finally(() => (this.running = undefined)));
    return this.latest;
  }

  /** Also with changes on the disk that it has not. */
  fresh(): Promise<ProjectSnapshot | undefined> {
    this.version++;
    return this.current();
  }

  /** Its model may lack the latest changes to `file`, but has those to every other file. */
  async currentBesides(file: string): Promise<ProjectSnapshot | undefined> {
    const isUpToDate = [...this.changedFiles].every((each) => each === file || isFeature(each));
    return (isUpToDate && this.latest) || this.current();
  }

  /** The project as it would be with these texts, by file. */
  async checkWith(texts: ReadonlyMap<string, string>): Promise<ProjectSnapshot> {
    const overlay = new Overlay();
    for (const [path, text] of this.files.unsaved) overlay.set(path, text);
    for (const [file, text] of texts) overlay.set(resolve(this.root, file), text);
    const checked = await this.workspaceOn(overlay).check();
    return new ProjectSnapshot(checked, new ProjectFolder(this.root, overlay), basename(this.options.config));
  }

  private workspaceOn(source: Overlay): Workspace {
    const { config, env } = this.options;
    return new Workspace({ cwd: this.root, config, env }, source, this.code.load);
  }

  private async check(): Promise<void> {
    const { version, options } = this;
    const settingsFile = basename(options.config);
    let diagnostics: Diagnostic[];
    this.files.refresh();
    try {
      const checked = await this.workspace.check(this.schedule());
      if (version !== this.version) return;
      this.latest = new ProjectSnapshot(checked, this.folder, settingsFile);
      ({ diagnostics } = checked);
    } catch (error) {
      if (version !== this.version) return;
      const lead = error instanceof UsageError ? '' : 'spec-run met an error that it did not expect: ';
      this.latest = undefined;
      diagnostics = [{ severity: 'error', source: startOf(settingsFile), cause: lead + messageOf(error) }];
    }
    this.checkedVersion = version;
    this.changedFiles.clear();
    options.onDiagnostics(diagnostics);
  }

  /** After a change to a model every feature is checked again: first those that are open, then those that use it. */
  private schedule(): CheckSchedule {
    const { version, latest, openFiles } = this;
    const models = [...this.changedFiles].filter((file) => !isFeature(file));
    const open = new Set([...openFiles].filter(isFeature));
    const near = new Set(models.length > 0 ? latest?.featuresNear(models) : []);
    const rankOf = (path: string): number => (open.has(path) ? 0 : near.has(path) ? 1 : 2);
    let [sliceStart, rank] = [performance.now(), 0];
    return {
      rankOf,
      pause: (next, found) => {
        if (version !== this.version) throw SUPERSEDED;
        const isReported = latest && models.length > 0 && rankOf(next) > rank;
        rank = rankOf(next);
        if (isReported) {
          // Only the whole check can tell what is unused, and such a warning should not blink.
          const unused = latest.checked.diagnostics.filter((each) => each.unused);
          const checked = rank === 1 ? open : new Set([...open, ...near, ...models]);
          this.options.onDiagnostics([...found(latest.checked.replay.gathered), ...unused], checked);
        } else if (performance.now() - sliceStart < SLICE) return undefined;
        return new Promise(setImmediate).then(() => void (sliceStart = performance.now()));
      },
    };
  }
}
