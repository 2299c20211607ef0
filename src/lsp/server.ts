// Ties the language features to a connection. Nothing here knows what carries it: a pipe, or a socket.
import {
  type CancellationToken,
  type CodeAction,
  CodeActionKind,
  type CodeLens,
  type Connection,
  DidChangeWatchedFilesNotification,
  type InitializeParams,
  type Location,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { UsageError } from '../common/errors.js';
import { mask } from '../common/secrets.js';
import { complete } from './completion/complete.js';
import { featureLines, isScenario } from './feature-lines.js';
import { formatTables } from './format-tables.js';
import { definitions, type FileRange, hover, references } from './navigation.js';
import { outline } from './outline.js';
import { isInside, type OpenDocument, Projects } from './project/projects.js';
import type { ProjectSession } from './project/session.js';
import type { ProjectSnapshot } from './project/snapshot.js';
import { pathOf } from './project/uris.js';
import { quickFixes } from './quick-fixes.js';
import { prepareRename, rename } from './rename/rename.js';
import { isFeature, rangeInLine } from './source-text.js';

/** The `initializationOptions` that an editor may send. */
interface EditorOptions {
  /** The step files of projects in the editor's folders may be run. */
  trusted?: boolean;
  /** A command of the editor's that runs a feature, given its URI, or a scenario, given its line too. */
  runCommand?: string;
}

type InProject = { snapshot: ProjectSnapshot; session: ProjectSession; file: string };

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Full, save: true },
  completionProvider: { triggerCharacters: ['"', '{', '<', ' '] },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  documentFormattingProvider: true,
  documentRangeFormattingProvider: true,
};

export function serve(connection: Connection, { config, env }: { config?: string; env?: string } = {}): void {
  let client: InitializeParams = { processId: null, rootUri: null, capabilities: {} };
  const options = (): EditorOptions => (client.initializationOptions ?? {}) as EditorOptions;
  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: mask(message),
    });
  const projects = new Projects({
    config,
    env,
    isTrusted: (root) => options().trusted === true && isInFolders(root, client),
    publish: (uri, diagnostics, version) => void connection.sendDiagnostics({ uri, diagnostics, version }),
    warn,
  });

  connection.onInitialize((params) => {
    client = params;
    const capabilities = { ...CAPABILITIES, ...(options().runCommand && { codeLensProvider: {} }) };
    return { capabilities, serverInfo: { name: 'spec-run' } };
  });
  connection.onInitialized(() => {
    if (!client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = ['**/*.{feature,yaml,yml,csv,xlsx,sql,js,cjs,mjs,ts,cts,mts}', '**/{.env,package.json}'].map(
      (globPattern) => ({ globPattern }),
    );
    // Only the folder is reported where a whole one is made, moved or removed.
    const folders = { globPattern: '**/{features,pages,components,collections,detectors,flows,data,steps}/**' };
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [...watchers, folders] })
      .catch(() => {});
  });
  connection.onDidOpenTextDocument(({ textDocument: { uri, version, text } }) => projects.change(uri, version, text));
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    if (contentChanges.length > 0) projects.change(uri, version, contentChanges.at(-1)!.text);
  });
  connection.onDidCloseTextDocument(({ textDocument }) => projects.close(textDocument.uri));
  connection.onDidSaveTextDocument(({ textDocument }) => projects.changedOnDisk([textDocument.uri]));
  connection.onDidChangeWatchedFiles(({ changes }) => projects.changedOnDisk(changes.map(({ uri }) => uri)));

  const onText = <Result>(uri: string, answer: (document: OpenDocument) => Result): Result | null => {
    const document = projects.document(uri);
    return document ? answer(document) : null;
  };
  connection.onDocumentSymbol(({ textDocument: { uri } }) => onText(uri, ({ source }) => outline(source)));
  connection.onDocumentFormatting(({ textDocument: { uri } }) => onText(uri, ({ source }) => formatTables(source)));
  connection.onDocumentRangeFormatting(({ textDocument: { uri }, range }) =>
    onText(uri, ({ source }) => formatTables(source, range)),
  );
  connection.onCodeLens(({ textDocument: { uri } }) =>
    onText(uri, (document) => runLenses(document, options().runCommand)),
  );
  serveProjects(connection, projects, warn, () => client);
  connection.listen();
}

/** The requests that need a checked project. */
function serveProjects(
  connection: Connection,
  projects: Projects,
  warn: (message: string) => void,
  client: () => InitializeParams,
): void {
  async function inProject<Result>(
    uri: string,
    token: CancellationToken,
    checked: (session: ProjectSession, file: string) => Promise<ProjectSnapshot | undefined>,
    answer: (found: InProject) => Result | undefined | Promise<Result>,
  ): Promise<Result | null> {
    const { session, source } = projects.document(uri) ?? {};
    const snapshot = session && (await checked(session, source!.file));
    if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
    try {
      return (snapshot && (await answer({ snapshot, session, file: source!.file }))) ?? null;
    } catch (error) {
      throw error instanceof UsageError ? new ResponseError(LSPErrorCodes.RequestFailed, mask(error.message)) : error;
    }
  }
  const current = (session: ProjectSession): Promise<ProjectSnapshot | undefined> => session.current();
  const fresh = (session: ProjectSession): Promise<ProjectSnapshot | undefined> => session.fresh();
  const locations = (session: ProjectSession, ranges: FileRange[]): Location[] =>
    ranges.map(({ file, range }) => ({ uri: projects.uriOf(session, file), range }));

  connection.onCompletion(({ textDocument: { uri }, position }, token) => {
    const hasSnippets = client().capabilities.textDocument?.completion?.completionItem?.snippetSupport === true;
    return inProject(
      uri,
      token,
      (session, file) => session.currentBesides(file),
      ({ snapshot }) => {
        const text = projects.document(uri)?.source;
        return text && complete(snapshot, text, position, { hasSnippets });
      },
    );
  });
  connection.onHover(({ textDocument: { uri }, position }, token) =>
    inProject(uri, token, current, ({ snapshot, file }) => hover(snapshot, file, position)),
  );
  connection.onDefinition(({ textDocument: { uri }, position }, token) =>
    inProject(uri, token, fresh, ({ snapshot, session, file }) =>
      locations(session, definitions(snapshot, file, position)),
    ),
  );
  connection.onReferences(({ textDocument: { uri }, position, context }, token) =>
    inProject(uri, token, fresh, ({ snapshot, session, file }) =>
      locations(session, references(snapshot, file, position, context.includeDeclaration)),
    ),
  );
  connection.onCodeAction(({ textDocument: { uri }, range, context }, token) =>
    inProject(uri, token, context.diagnostics.length > 0 ? fresh : current, ({ snapshot, session, file }) =>
      quickFixes(snapshot, file, range).map((fix): CodeAction => ({
        title: fix.title,
        kind: CodeActionKind.QuickFix,
        isPreferred: fix.isPreferred,
        diagnostics: context.diagnostics.filter(
          ({ range: { start } }) =>
            start.line === fix.marked.start.line && start.character === fix.marked.start.character,
        ),
        edit: { changes: { [projects.uriOf(session, fix.file)]: [fix.edit] } },
      })),
    ),
  );
  connection.onPrepareRename(({ textDocument: { uri }, position }, token) =>
    inProject(uri, token, fresh, ({ snapshot, file }) => {
      const { range, placeholder } = prepareRename(snapshot, file, position);
      return { range, placeholder };
    }),
  );
  connection.onRenameRequest(({ textDocument: { uri }, position, newName }, token) =>
    inProject(uri, token, fresh, async ({ snapshot, session, file }) => {
      const before = session.edits;
      const { edits, warning } = await rename(session, snapshot, { file, position, newName });
      if (session.edits !== before) throw new UsageError('A file has just changed, so nothing was renamed. Try again.');
      if (warning) warn(warning);
      return { changes: Object.fromEntries([...edits].map(([each, own]) => [projects.uriOf(session, each), own])) };
    }),
  );
}

/** Trust in a folder does not reach a project that is merely opened from elsewhere. */
function isInFolders(root: string, { workspaceFolders, rootUri }: InitializeParams): boolean {
  const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
  return uris.length === 0 || uris.flatMap((uri) => pathOf(uri) ?? []).some((folder) => isInside(root, folder));
}

function runLenses({ uri, source, session }: OpenDocument, command?: string): CodeLens[] {
  if (!command || !session || !isFeature(source.file)) return [];
  return featureLines(source.lines).lines.flatMap((line, index) => {
    const range = rangeInLine(index, 0, source.lines[index]!.length);
    if (line.kind === 'feature') return { range, command: { title: 'Run feature', command, arguments: [uri] } };
    return isScenario(line) ? { range, command: { title: 'Run scenario', command, arguments: [uri, index + 1] } } : [];
  });
}
