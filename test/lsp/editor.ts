// An editor's side of the protocol, against the built server.
import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { decodeText } from '../../src/common/decode.js';
import { packagePath } from '../../src/common/package-root.js';
import { SETTINGS, SHOP } from '../check/fixture.js';
import { scratchProject } from '../project.js';

/** Marks the cursor in a text. */
export const HERE = '‸';

export async function startServer(params = {}) {
  const child = spawn(process.execPath, [packagePath('bin/spec-run.js'), 'lsp', '--stdio']);
  const connection = createMessageConnection(child.stdout, child.stdin);
  const server = { child, connection, diagnostics: new Map(), messages: [], faults: [], version: 0 };
  connection.onNotification('textDocument/publishDiagnostics', (sent) =>
    server.diagnostics.set(sent.uri, sent.diagnostics),
  );
  connection.onNotification('window/showMessage', ({ message }) => server.messages.push(message));
  connection.onError(([error]) => server.faults.push(error.message));
  child.stderr.on('data', (text) => server.faults.push(String(text)));
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {}, ...params });
  await connection.sendNotification('initialized', {});
  return server;
}

export function positionOf(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export function offsetOf(text, { line, character }) {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  return lines.slice(0, line).join('').length + character;
}

export function edited(text, edits) {
  return edits
    .map(({ range, newText }) => ({ start: offsetOf(text, range.start), end: offsetOf(text, range.end), newText }))
    .sort((a, b) => b.start - a.start)
    .reduce((result, { start, end, newText }) => result.slice(0, start) + newText + result.slice(end), text);
}

/** The small shop with these files. One that holds the cursor is opened. */
export function projectIn(server, files = {}, base = { 'spec-run.yaml': SETTINGS, 'pages/shop.yaml': SHOP }) {
  const all = Object.entries({ ...base, ...files });
  const hasCursor = ([, text]) => typeof text === 'string' && text.includes(HERE);
  const root = scratchProject(
    Object.fromEntries(all.map((each) => [each[0], hasCursor(each) ? each[1].replace(HERE, '') : each[1]])),
  );
  const { connection } = server;
  const texts = new Map();
  const editor = {
    root,
    cursor: undefined,
    uri: (file) => pathToFileURL(join(root, file)).href,
    fileOf: (uri) => relative(root, fileURLToPath(uri)),
    text: (file) => texts.get(file) ?? decodeText(readFileSync(join(root, file))),
    type(file, marked = editor.text(file)) {
      const [uri, text, version] = [editor.uri(file), marked.replace(HERE, ''), ++server.version];
      editor.cursor = { textDocument: { uri }, position: positionOf(marked, Math.max(0, marked.indexOf(HERE))) };
      if (texts.has(file))
        connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
      else
        connection.sendNotification('textDocument/didOpen', { textDocument: { uri, version, languageId: '', text } });
      texts.set(file, text);
    },
    ask: (method, params = {}, ...token) =>
      connection.sendRequest(`textDocument/${method}`, { ...editor.cursor, ...params }, ...token),
    /** A definition is looked up only once the project has been checked. */
    async marks(file = editor.fileOf(editor.cursor.textDocument.uri)) {
      await editor.ask('definition');
      return (server.diagnostics.get(editor.uri(file)) ?? []).map((each) => ({
        ...each,
        text: editor.at(file, each.range),
      }));
    },
    at: (file, { start, end }) =>
      editor.text(file).slice(offsetOf(editor.text(file), start), offsetOf(editor.text(file), end)),
    /** The texts that a workspace edit makes, by file. */
    apply: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [
          editor.fileOf(uri),
          edited(editor.text(editor.fileOf(uri)), edits),
        ]),
      ),
  };
  for (const [file, text] of all.filter(hasCursor)) editor.type(file, text);
  return editor;
}
