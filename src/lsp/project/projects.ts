import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic as EditorDiagnostic } from 'vscode-languageserver';
import { messageOf } from '../../common/errors.js';
import { findSettingsFile } from '../../project/files.js';
import { editorDiagnostics, noteOnFile } from '../diagnostics.js';
import { isFeature, isYaml, SourceText, withPlainLineEndings } from '../source-text.js';
import { ProjectSession } from './session.js';
import { pathOf } from './uris.js';

const NO_PROJECT = 'There is no spec-run.yaml in or above the folder of this file, so it is not checked.';

export interface ProjectsOptions {
  config?: string;
  env?: string;
  isTrusted(root: string): boolean;
  publish(uri: string, diagnostics: EditorDiagnostic[], version?: number): void;
  warn(message: string): void;
}

export interface OpenDocument {
  uri: string;
  version: number;
  /** Where it is in a project, its `file` is relative to that. */
  source: SourceText;
  session?: ProjectSession;
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The open documents, and the projects that they are in. */
export class Projects {
  /** By path, or by URI for what is no file. */
  private readonly documents = new Map<string, OpenDocument>();
  private readonly sessions = new Map<string, ProjectSession>();
  /** What each file was last sent, by path. */
  private readonly published = new Map<string, { session: ProjectSession; sent: string; isEmpty: boolean }>();
  private readonly warned = new WeakSet<ProjectSession>();

  constructor(private readonly options: ProjectsOptions) {}

  document(uri: string): OpenDocument | undefined {
    return this.documents.get(pathOf(uri) ?? uri);
  }

  /** An open file keeps the spelling that its editor knows it by. */
  uriOf({ root }: ProjectSession, file: string): string {
    const path = resolve(root, file);
    return this.documents.get(path)?.uri ?? pathToFileURL(path).href;
  }

  change(uri: string, version: number, text: string): void {
    const path = pathOf(uri);
    const name = path ?? uri;
    const earlier = this.documents.get(name)?.session;
    const { session, problem } = earlier ? { session: earlier } : this.sessionFor(path);
    const source = new SourceText(session ? session.fileAt(name) : basename(name), text);
    // Half-typed code is never run, and the values of .env count once they are saved.
    if (!isFeature(name) && !isYaml(name) && !/\.csv$/i.test(name)) return;
    this.documents.set(name, { uri, version, source, session });
    if (session) session.setText(name, withPlainLineEndings(text));
    else if (isFeature(name) || problem)
      this.options.publish(uri, [noteOnFile(source, problem ?? NO_PROJECT)], version);
  }

  close(uri: string): void {
    const name = pathOf(uri) ?? uri;
    const document = this.documents.get(name);
    this.documents.delete(name);
    if (document?.session) document.session.setText(name, undefined);
    else if (document) this.options.publish(uri, []);
  }

  /** Files have been saved, made or removed. */
  changedOnDisk(uris: string[]): void {
    if (uris.some((uri) => /\/spec-run\.ya?ml$/.test(uri))) this.regroup();
    for (const session of this.sessions.values()) {
      if (uris.some((uri) => /\.([cm]?[jt]s|json)$/i.test(uri))) session.code.retryIfFailed();
      session.checkSoon();
    }
  }

  /** A settings file that comes or goes moves files into another project, or out of any. */
  private regroup(): void {
    for (const [name, { uri, version, source, session }] of [...this.documents]) {
      if (session && this.sessionFor(name).session === session) continue;
      this.close(uri);
      this.published.delete(name);
      this.change(uri, version, source.text);
    }
    for (const [config, session] of this.sessions) {
      if (session.openFiles.size > 0) continue;
      this.sessions.delete(config);
      this.send(session, new Map());
    }
  }

  private sessionFor(path: string | undefined): { session?: ProjectSession; problem?: string } {
    const { options } = this;
    let config: string | undefined;
    try {
      const named = options.config === undefined ? undefined : findSettingsFile(process.cwd(), options.config);
      config = path && (named && isInside(path, dirname(named)) ? named : findSettingsFile(dirname(path)));
    } catch (error) {
      return { problem: messageOf(error) };
    }
    if (config === undefined) return {};
    if (!this.sessions.has(config)) this.sessions.set(config, this.begin(config));
    return { session: this.sessions.get(config) };
  }

  private begin(config: string): ProjectSession {
    const { env, isTrusted } = this.options;
    const session: ProjectSession = new ProjectSession({
      config,
      env,
      isTrusted: isTrusted(dirname(config)),
      onDiagnostics: (diagnostics, only) => {
        if (this.sessions.get(config) !== session) return;
        this.send(session, editorDiagnostics(session, diagnostics, only), only);
        this.warnIfUntrusted(session);
      },
    });
    return session;
  }

  private send(session: ProjectSession, byFile: Map<string, EditorDiagnostic[]>, only?: ReadonlySet<string>): void {
    const marked = [...this.published].filter(([, last]) => last.session === session && !last.isEmpty);
    const files =
      only ?? new Set([...byFile.keys(), ...session.openFiles, ...marked.map(([at]) => session.fileAt(at))]);
    for (const file of files) {
      const path = resolve(session.root, file);
      const [diagnostics, version] = [byFile.get(file) ?? [], this.documents.get(path)?.version];
      const sent = JSON.stringify([diagnostics, version]);
      if (this.published.get(path)?.sent === sent) continue;
      this.published.set(path, { session, sent, isEmpty: diagnostics.length === 0 });
      this.options.publish(this.uriOf(session, file), diagnostics, version);
    }
  }

  private warnIfUntrusted(session: ProjectSession): void {
    if (session.code.isTrusted || session.code.files.length === 0 || this.warned.has(session)) return;
    this.warned.add(session);
    this.options.warn(
      `The editor does not trust ${session.root}, so the files in steps/ are not run, and custom steps are not checked.`,
    );
  }
}
