import { join } from 'node:path';
import * as vscode from 'vscode';
import { CodeLensRequest, LanguageClient } from 'vscode-languageclient/node';
import { findSpecRun, MODEL_FOLDERS, projectOf, projectOfModel, runArgument } from './programs.js';

const RUN = 'spec-run.run';
const FILES = [
  '**/*.feature',
  'spec-run.{yaml,yml}',
  ...MODEL_FOLDERS.map((name) => `[${name[0]}${name[0]!.toUpperCase()}]${name.slice(1)}/**/*.{yaml,yml}`),
];

/** By the folder of the project, since each may have its own version of spec-run. Nothing where it has none. */
const clients = new Map<string, LanguageClient | undefined>();

export function activate(context: vscode.ExtensionContext): void {
  const settingsFiles = vscode.workspace.createFileSystemWatcher('**/spec-run.{yaml,yml}', false, true);
  context.subscriptions.push(
    settingsFiles,
    settingsFiles.onDidCreate(restart),
    settingsFiles.onDidDelete(restart),
    vscode.workspace.onDidOpenTextDocument(startFor),
    vscode.workspace.onDidGrantWorkspaceTrust(restart),
    vscode.workspace.onDidChangeWorkspaceFolders(restart),
    vscode.commands.registerCommand('spec-run.restart', restart),
    vscode.commands.registerCommand(RUN, run),
  );
  vscode.workspace.textDocuments.forEach(startFor);
  void offerSchemas(context.extensionPath);
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client?.dispose()));
}

async function restart(): Promise<void> {
  await deactivate();
  vscode.workspace.textDocuments.forEach(startFor);
}

/** Trust in a window does not reach a project that is merely opened in it from elsewhere. */
function isTrusted(root: string): boolean {
  return vscode.workspace.isTrusted && vscode.workspace.getWorkspaceFolder(vscode.Uri.file(root)) !== undefined;
}

function specRunFor(root: string): ReturnType<typeof findSpecRun> {
  const open = vscode.workspace.isTrusted ? [] : (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  return findSpecRun(root, isTrusted(root) ? [] : [root, ...open]);
}

function startFor({ uri }: vscode.TextDocument): void {
  const root = uri.scheme === 'file' && /\.(feature|ya?ml)$/i.test(uri.path) ? projectOf(uri.fsPath) : undefined;
  if (root === undefined || clients.has(root)) return;
  const program = specRunFor(root);
  clients.set(root, undefined);
  if (!program) {
    const advice = isTrusted(root)
      ? `spec-run is not installed in ${root}. Install it, then choose "spec-run: Restart the language server".`
      : `Open and trust the folder ${root} to have its files checked. Until then, its own copy of spec-run is not run.`;
    return void vscode.window.showWarningMessage(advice);
  }
  const folder = vscode.Uri.file(root);
  // A project may hold another, which has a server of its own.
  const isOwn = (document: vscode.TextDocument): boolean => projectOf(document.uri.fsPath) === root;
  const client = new LanguageClient(
    'spec-run',
    'spec-run',
    {
      command: program.command,
      args: [...program.args, 'lsp', '--stdio'],
      options: { cwd: program.home, env: { ...process.env, ...program.env } },
    },
    {
      documentSelector: FILES.map((pattern) => ({ scheme: 'file', pattern: { baseUri: folder.toString(), pattern } })),
      workspaceFolder: { uri: folder, name: 'spec-run', index: 0 },
      initializationOptions: { trusted: isTrusted(root), runCommand: isTrusted(root) ? RUN : undefined },
      middleware: {
        didOpen: async (document, next) => (isOwn(document) ? next(document) : undefined),
        didChange: async (event, next) => (isOwn(event.document) ? next(event) : undefined),
      },
    },
  );
  clients.set(root, client);
  // The client tells the user of a failure itself.
  client.start().catch(() => {});
}

/** With no arguments, it runs the scenario that the cursor is in. */
async function run(given?: unknown, line?: number): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const uri = typeof given === 'string' ? vscode.Uri.parse(given) : editor?.document.uri;
  const root = uri && /\.feature$/i.test(uri.path) ? projectOf(uri.fsPath) : undefined;
  const program = root !== undefined && isTrusted(root) ? specRunFor(root) : undefined;
  if (!uri || root === undefined || !program)
    return void vscode.window.showWarningMessage('Open a feature of a trusted project in which spec-run is installed.');
  const chosen = typeof given === 'string' ? line : await scenarioAt(root, uri, editor!.selection.active.line);
  const unsaved = vscode.workspace.textDocuments.filter(
    (each) => each.isDirty && !each.isUntitled && projectOf(each.uri.fsPath) === root,
  );
  if ((await Promise.all(unsaved.map((each) => each.save()))).includes(false)) return;
  const feature = runArgument(root, uri.fsPath, chosen);
  // VS Code fills such a variable in, in a task's arguments, and it may name a command.
  if (`${root}${feature}`.includes('${'))
    return void vscode.window.showWarningMessage('A file with "${" in its path can only be run from a terminal.');
  const execution = new vscode.ProcessExecution(program.command, [...program.args, feature], {
    cwd: root,
    env: program.env,
  });
  const scope = vscode.workspace.getWorkspaceFolder(uri) ?? vscode.TaskScope.Workspace;
  const task = new vscode.Task({ type: 'spec-run', feature }, scope, feature, 'spec-run', execution, []);
  task.presentationOptions = { clear: true };
  await vscode.tasks.executeTask(task);
}

async function scenarioAt(root: string, uri: vscode.Uri, line: number): Promise<number | undefined> {
  const lenses = await clients.get(root)?.sendRequest(CodeLensRequest.type, { textDocument: { uri: uri.toString() } });
  return lenses?.findLast(({ range }) => range.start.line <= line)?.command?.arguments?.[1];
}

interface YamlExtension {
  registerContributor(scheme: string, schemaOf: (uri: string) => string | undefined, contentOf: () => string): boolean;
}

/** A pattern such as pages/*.yaml would claim other projects' files too, so the YAML extension is told file by file. */
async function offerSchemas(extensionPath: string): Promise<void> {
  const yaml = await vscode.extensions.getExtension<YamlExtension>('redhat.vscode-yaml')?.activate();
  const schemaOf = (uri: string): string | undefined => {
    const root = projectOfModel(vscode.Uri.parse(uri).fsPath);
    const home = root && (specRunFor(root)?.home ?? extensionPath);
    return home && vscode.Uri.file(join(home, 'schema', 'model.schema.json')).toString();
  };
  yaml?.registerContributor('spec-run', schemaOf, () => '');
}
