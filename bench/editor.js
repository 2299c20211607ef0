// The language server on 2,000 scenarios, through its protocol: from a change being sent to the answer arriving.
// Usage, after a build: node bench/editor.js [--features 500] [--rounds 21]
import { spawn } from 'node:child_process';
import { readFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { flags, median, spread, timed } from './figures.js';
import { largeProject } from './large-project.js';

const { features, rounds } = flags({ features: 500, rounds: 21 });
const folder = largeProject(features);
mkdirSync(join(folder, 'flows'));
writeFileSync(join(folder, 'flows/a.yaml'), 'flow: I search\nsteps:\n  - I open the "Shop 0" page\n  - I click "go"\n');
// The server reads a file that has only just been written again at each check.
await sleep(2000);

const server = spawn(process.execPath, [
  fileURLToPath(new URL('../bin/spec-run.js', import.meta.url)),
  'lsp',
  '--stdio',
]);
process.on('exit', () => server.kill());
const connection = createMessageConnection(server.stdout, server.stdin);
const waiting = new Set();
connection.onNotification('textDocument/publishDiagnostics', (sent) => waiting.forEach((hear) => hear(sent)));
connection.listen();

const uriOf = (file) => pathToFileURL(join(folder, file)).href;
const saved = (file) => readFileSync(join(folder, file), 'utf8');
const [FEATURE, MODEL, FLOW] = ['features/0.feature', 'pages/0.yaml', 'flows/a.yaml'];
const CLOSED = 'features/50.feature';
let version = 0;

function change(file, text) {
  const textDocument = { uri: uriOf(file), version: ++version };
  connection.sendNotification('textDocument/didChange', { textDocument, contentChanges: [{ text }] });
}

function marked(file, words) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${file} was not marked with: ${words}`)), 60_000);
    waiting.add(function hear({ uri, diagnostics }) {
      if (uri !== uriOf(file) || !diagnostics.some(({ message }) => message.includes(words))) return;
      waiting.delete(hear);
      clearTimeout(timer);
      resolve();
    });
  });
}

function ask(method, file, line, character, more) {
  const params = { textDocument: { uri: uriOf(file) }, position: { line, character }, ...more };
  return connection.sendRequest(`textDocument/${method}`, params);
}

const checked = () => ask('definition', FEATURE, 0, 0);

/** The line is replaced by `typed`, with the cursor at its end. */
async function complete(file, line, typed, label) {
  change(file, saved(file).split('\n').with(line, typed).join('\n'));
  const { items } = await ask('completion', file, line, typed.length);
  if (!items.some((item) => item.label === label)) throw new Error(`${label} was not offered after: ${typed}`);
}

function mistake(file, from, to, shownIn, words) {
  change(file, saved(file).replace(from, to));
  return marked(shownIn, words);
}

const CASES = [
  ['a wrong name in a feature', 100, FEATURE, (n) => mistake(FEATURE, '"go"', `"go${n}"`, FEATURE, `"go${n}"`)],
  [
    'a wrong wording in a feature',
    100,
    FEATURE,
    (n) => mistake(FEATURE, 'click "go"', `clik "go${n}"`, FEATURE, `"go${n}"`),
  ],
  [
    'a model: marks in an open feature',
    100,
    MODEL,
    (n) => mistake(MODEL, '  go:', `  go${n % 10}:`, FEATURE, `"go${n % 10}"`),
  ],
  [
    'a model: marks in a closed feature',
    100,
    MODEL,
    (n) => mistake(MODEL, '  go:', `  go${n % 10}:`, CLOSED, `"go${n % 10}"`),
  ],
  [
    'a model: until every feature is checked',
    undefined,
    MODEL,
    (n) => (change(MODEL, `${saved(MODEL)}# ${n}`), ask('hover', FEATURE, 0, 0)),
  ],
  ['a flow that nothing uses', 100, FLOW, (n) => mistake(FLOW, '"go"', `"go${n}"`, FLOW, `"go${n}"`)],
  ['completion of a step', 50, FEATURE, () => complete(FEATURE, 6, '    And I cl', 'I click "element"')],
  [
    'completion of a chain',
    50,
    FEATURE,
    () => complete(FEATURE, 6, '    And I click "re', '"remove" of "…" in "lines"'),
  ],
  ['completion in a flow', 50, FLOW, () => complete(FLOW, 3, '  - I click "g', 'go')],
];

const start = await timed(async () => {
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
  for (const file of [FEATURE, MODEL, FLOW]) {
    const textDocument = { uri: uriOf(file), version: ++version, languageId: '', text: saved(file) };
    connection.sendNotification('textDocument/didOpen', { textDocument });
  }
  await checked();
});
console.log(`${features * 4} scenarios in ${features} features; the first check ends after ${start.toFixed(0)} ms`);

for (const [name, most, file, work] of CASES) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    times.push(await timed(() => work(round)));
    change(file, saved(file));
    await checked();
  }
  const misses = median(times) > most;
  if (misses) process.exitCode = 1;
  const verdict = most ? `${misses ? 'MISSES' : 'meets'} ${most} ms` : '';
  console.log(`${name.padEnd(40)} ${spread(times).padEnd(24)} ${verdict}`);
}

const rename = await timed(async () => {
  const { changes } = await ask('rename', MODEL, 5, 3, { newName: 'find' });
  if (!changes[uriOf(CLOSED)]) throw new Error('The rename did not reach the features.');
});
console.log(`${'a rename, with its own check'.padEnd(40)} ${rename.toFixed(0)} ms`);
process.exit();
