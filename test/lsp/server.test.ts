import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node';
import { packagePath } from '../../src/common/package-root.js';
import { pathOf } from '../../src/lsp/project/uris.js';
import { scenario, SETTINGS, SHOP } from '../check/fixture.js';
import { scratchProject, writeFiles } from '../project.js';
import { HERE, projectIn, startServer } from './editor.js';

let [trusting, wary] = [];
beforeAll(
  async () =>
    void ([trusting, wary] = await Promise.all([
      startServer({ initializationOptions: { trusted: true } }),
      startServer(),
    ])),
);
afterAll(() => [trusting, wary].forEach(({ child }) => child.kill()));

const CART = 'I open the "Cart" page';
const feature = (...steps) => ({ 'features/a.feature': HERE + scenario(...steps) });
const messages = async (editor, file) => (await editor.marks(file)).map(({ message }) => message);
const STEPS = `import { writeFileSync, writeSync } from 'node:fs';
import { Before, When, defineParameterType } from 'spec-run';
writeFileSync('ran', '');
console.log('noise');
writeSync(1, 'more noise');
defineParameterType({ name: 'colour', regexp: /red|blue/ });
When('I wave {colour}', () => {});
When(/^I nod (\\d+) times$/i, () => {});
Before('@cart', () => {});
`;
const CUSTOM = {
  'steps/a.js': STEPS,
  'features/a.feature': `${HERE}@cart\n${scenario('I click "total"', 'I wave red', 'i NOD 2 times', 'I wave green')}`,
};

test('an unsaved change to a model marks a feature that is not open, until the model is closed', async () => {
  const editor = projectIn(wary, { 'features/a.feature': scenario(CART, 'I click "total"') });
  editor.type('pages/shop.yaml', SHOP.replace('total:', 'sum:'));
  expect(await messages(editor, 'features/a.feature')).toEqual([expect.stringContaining('has no element "total"')]);
  wary.connection.sendNotification('textDocument/didClose', editor.cursor);
  await expect.poll(() => wary.diagnostics.get(editor.uri('features/a.feature'))).toEqual([]);
});

test('a change on the disk counts, and so does a project that comes or goes', async () => {
  const editor = projectIn(wary, feature(CART), {});
  const changed = (file) =>
    wary.connection.sendNotification('workspace/didChangeWatchedFiles', {
      changes: [{ uri: editor.uri(file), type: 2 }],
    });
  expect(await messages(editor)).toEqual([expect.stringContaining('There is no spec-run.yaml')]);
  expect(await editor.ask('completion')).toBeNull();
  expect(await editor.ask('documentSymbol')).toHaveLength(1);
  writeFiles(editor.root, { 'spec-run.yaml': SETTINGS });
  changed('spec-run.yaml');
  expect(await messages(editor)).toEqual([expect.stringContaining('There is no page "Cart"')]);
  writeFiles(editor.root, { 'pages/shop.yaml': SHOP });
  expect(await messages(editor)).toEqual([]);
  rmSync(join(editor.root, 'spec-run.yaml'));
  changed('spec-run.yaml');
  expect(await messages(editor)).toEqual([expect.stringContaining('There is no spec-run.yaml')]);
});

test('a project inside another has its own names, and a file keeps the URI that its editor gave', async () => {
  const editor = projectIn(wary, { ...feature(CART), 'é #1/spec-run.yaml': SETTINGS });
  const uri = editor.uri('é #1/features/new.feature').replace('new', '%6eew');
  const textDocument = { uri, version: 1, languageId: '', text: `\ufeff${scenario(CART)}` };
  wary.connection.sendNotification('textDocument/didOpen', { textDocument });
  await editor.ask('definition', { textDocument });
  expect(wary.diagnostics.get(uri)[0].message).toContain('There is no page "Cart"');
  expect(await editor.marks()).toEqual([]);
});

test("Windows' spellings of a file are one path, and what is no file has none", () => {
  for (const uri of ['file:///c%3A/My%20shop/a.feature', 'file:///C:/My shop/a.feature'])
    expect(pathOf(uri, true)).toBe('C:\\My shop\\a.feature');
  expect(pathOf('file://host/share/a.feature', true)).toBe('\\\\host\\share\\a.feature');
  expect(pathOf('untitled:Untitled-1')).toBeUndefined();
});

test('broken settings are marked without the values of .env, and features are still checked', async () => {
  const editor = projectIn(wary, {
    '.env': 'SITE=hush-hush\nAPI_TOKEN=top-secret\nno variable hidden-words\n',
    'spec-run.yaml': 'baseUrl: ${env.SITE}\ntimeout: ${env.API_TOKEN}\nbrowser: { name: "${env.SITE}" }\n',
    ...feature('I open the "Crat" page'),
  });
  expect(await messages(editor)).toEqual([expect.stringContaining('There is no page "Crat"')]);
  expect(await messages(editor, 'spec-run.yaml')).toHaveLength(3);
  expect(JSON.stringify([...wary.diagnostics])).not.toMatch(/hush-hush|top-secret|hidden-words/);
});

test('without trust no step file is run, what may be a custom step is no error, and the user is told', async () => {
  const editor = projectIn(wary, CUSTOM);
  expect((await editor.marks()).map(({ severity, text }) => [severity, text])).toEqual([
    [3, '* I wave red'],
    [3, '* i NOD 2 times'],
    [3, '* I wave green'],
  ]);
  expect(wary.messages).toEqual([expect.stringContaining('does not trust')]);
  expect(existsSync(join(editor.root, 'ran'))).toBe(false);
});

test("trust does not reach a project outside the editor's folders", async () => {
  const rootUri = pathToFileURL(scratchProject()).href;
  const server = await startServer({ rootUri, initializationOptions: { trusted: true } });
  onTestFinished(() => void server.child.kill());
  const editor = projectIn(server, CUSTOM);
  expect(await editor.marks()).toHaveLength(3);
  expect(existsSync(join(editor.root, 'ran'))).toBe(false);
  await server.connection.sendRequest('shutdown');
  server.connection.sendNotification('exit');
  expect(await once(server.child, 'exit')).toEqual([0, null]);
});

test('with trust, custom steps are known; one that prints or exits does not disturb the protocol', async () => {
  const editor = projectIn(trusting, CUSTOM);
  expect(await messages(editor)).toEqual([expect.stringContaining('There is no step like: I wave green')]);
  const [definition] = await editor.ask('definition', { position: { line: 4, character: 9 } });
  expect([editor.fileOf(definition.uri), definition.range.start.line]).toEqual(['steps/a.js', 6]);
  rmSync(join(editor.root, 'ran'));
  editor.type('features/a.feature', scenario('I wave blue'));
  expect(await editor.marks()).toEqual([]);
  expect(existsSync(join(editor.root, 'ran'))).toBe(false);
  writeFiles(editor.root, { 'steps/a.js': `${STEPS}process.exit(0);` });
  expect(await messages(editor, 'steps/a.js')).toEqual([expect.stringContaining('ended the program')]);
  expect(await messages(editor)).toEqual([expect.stringContaining('a step file could not be loaded')]);
  expect(trusting.faults).toEqual([]);
});

test('a request that is cancelled while the project loads is answered as cancelled', async () => {
  const editor = projectIn(trusting, CUSTOM);
  const source = new CancellationTokenSource();
  const asked = editor.ask('references', { context: {} }, source.token);
  source.cancel();
  await expect(asked).rejects.toMatchObject({ code: -32800 });
});

test('it survives any broken file, wherever the cursor is', async () => {
  const names = [
    'features/cart.feature',
    'flows/shopping.yaml',
    'pages/cart.yaml',
    'collections/cart-lines.yaml',
    'data/customers.yaml',
  ];
  const files = Object.fromEntries(
    names.map((name) => [name, readFileSync(packagePath('examples/shop', name), 'utf8')]),
  );
  files['features/outline.feature'] =
    `${scenario('I open the "Cart" page', 'I fill in:', '| <it> | ${today} |')}Examples:\n| it |\n| total |\n`;
  files['spec-run.yaml'] = SETTINGS;
  const editor = projectIn(wary, files, {});
  const signs = [
    ...'"\'|\\{}[]<>:#@*&-\n\r\t\0“😀\ud800\ufeff',
    '${',
    '"""',
    '---\n',
    '\nExamples:\n',
    '\nRule:',
    ' of ',
    '\n  - ',
    '__proto__',
    '',
  ];
  const change = fc.record({ at: fc.nat(2000), cut: fc.nat(12), sign: fc.constantFrom(...signs) });
  const cases = fc.record({
    file: fc.constantFrom(...Object.keys(files)),
    changes: fc.array(change, { minLength: 1, maxLength: 4 }),
    back: fc.nat(3),
  });
  const survives = fc.asyncProperty(cases, async ({ file, changes, back }) => {
    let [text, cursor] = [files[file], 0];
    for (const { at, cut, sign } of changes) {
      cursor = at % (text.length + 1);
      text = text.slice(0, cursor) + sign + text.slice(cursor + cut);
    }
    cursor = Math.max(0, cursor + 1 - back);
    editor.type(file, text.slice(0, cursor) + HERE + text.slice(cursor));
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const params = { range, context: { diagnostics: [] }, options: {}, newName: 'other' };
    const methods = ['completion', 'hover', 'references', 'codeAction', 'documentSymbol', 'formatting', 'rename'];
    const answers = await Promise.allSettled(methods.map((method) => editor.ask(method, params)));
    expect(answers.filter(({ reason }) => reason && reason.code !== -32803)).toEqual([]);
    expect((await messages(editor, 'spec-run.yaml')).join()).not.toContain('did not expect');
    editor.type(file, files[file]);
  });
  await fc.assert(survives, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.ROUNDS ?? 100),
    endOnFailure: true,
  });
  expect(wary.faults).toEqual([]);
});
