// Whatever a tester's text holds, it stays text, and cannot hang a run.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findProgram } from '../../src/system/find-program.js';
import { scratchProject, specRun, startSpecRun } from '../project.js';
import { appProject, eventually, feature, read, resultsIn, withJson } from './fixture.js';

const CELLS = [
  '15" screen',
  'say "hello"',
  'C:\\temp\\',
  '\\\\server\\new',
  "O'Brien",
  '{"a":"b\\"c"}',
  '<other>',
  'a|b',
  'two\nlines',
  '“curly” $& \\d+',
];
const inTable = (text) => text.replace(/[\\|]/g, '\\$&').replaceAll('\n', '\\n');

test('a cell of Examples may hold any text, in a step, a table, JSON and SQL', async () => {
  const steps = [
    'I note "<cell>"',
    'I add to the "notes" table:\n      | text |\n      | <cell> |',
    withJson('I query:', "SELECT text FROM notes WHERE text = '<cell>'"),
    'the result should be "<cell>" within 1 second',
    withJson('I send a POST request to "/echo"', '{ "a": "<cell>" }'),
    'the response is noted',
  ];
  const rows = CELLS.map((cell) => `      | ${inTable(cell)} | x |\n`).join('');
  const folder = appProject(
    {
      'features/a.feature': `${feature({ any: steps })}    Examples:\n      | cell | other |\n${rows}`,
      'server.mjs': `import { createServer } from 'node:http'; createServer((request, response) => request.pipe(response)).listen(process.env.PORT, '127.0.0.1');`,
      'steps/note.ts': `import { appendFileSync } from 'node:fs';
        import { Given } from 'spec-run';
        const note = (text) => appendFileSync('noted', JSON.stringify(text) + '\\n');
        Given(/^I note "(.*)"$/s, note);
        Given('the response is noted', function () { note(JSON.parse(this.http.response.text).a); });`,
    },
    { database: 'notes.db', settings: 'environments: { echo: { app: { command: node server.mjs } } }' },
  );
  const { status, output } = await specRun(folder, ['--env', 'echo']);
  expect(status, output).toBe(0);
  expect(read(folder, 'noted').trim().split('\n').map(JSON.parse)).toEqual(CELLS.flatMap((cell) => [cell, cell]));
});

test('a cell that was written for the quotation marks around it is read as before', async () => {
  const steps = [withJson('I query:', "SELECT '<sql>'"), 'the result should be "<text>" within 1 second'];
  const examples = `    Examples:\n      | sql | text |\n      | say "it''s" | say \\"it's\\" |\n`;
  const { status, output } = await specRun(
    appProject({ 'features/a.feature': feature({ any: steps }) + examples }, { database: 'notes.db' }),
  );
  expect(status, output).toBe(0);
});

test('a page is read with either kind of apostrophe, and an endless pattern fails its step', async () => {
  const open =
    'I go to "data:text/html;charset=utf-8,<p id=error>We can’t take your order since it is far too large for us!</p><h1>Your order has been received and will be shipped tomorrow morning!</h1>"';
  const scenarios = {
    absent: [open, `the page should not contain "can't take" within 0.1 seconds`],
    text: [open, 'I should be on the "Note" page', '"by text" should be hidden within 0.1 seconds'],
    css: [open, 'I should be on the "Note" page', '"by css" should be hidden within 0.1 seconds'],
    endless: [open, 'I should be on the "Note" page', '"note" should match "^(\\w+\\s?)+$"'],
  };
  const folder = scratchProject({
    'spec-run.yaml': '',
    'features/a.feature': feature(scenarios),
    'pages/a.yaml': `page: Note\nelements:\n  note: h1\n  by css: "#err\u200bor"\n  by text: { text: "We can't take your order since it is far too large for us!" }`,
    'pages/unused.yaml': 'page: Unused\nurl: /',
  });
  const { output } = await specRun(folder, ['--format', 'json']);
  expect(resultsIn(folder)).toEqual({
    absent: expect.stringContaining('but it does'),
    text: expect.stringContaining('but it is visible'),
    css: expect.stringContaining('but it is visible'),
    endless: expect.stringContaining('the search was stopped after 2s'),
  });
  expect(output).toContain('cannot be seen (U+200B)');
  expect(output).not.toContain('is not used');
});

test('SIGTERM ends a run whose own code loops as it loads', async () => {
  const folder = scratchProject({
    'spec-run.yaml': '',
    'features/a.feature': feature({ any: ['I go back'] }),
    'steps/loop.ts':
      "import { writeFileSync } from 'node:fs'; if (!process.send) writeFileSync('looping', 'yes'); for (;;);",
  });
  const { child, ended } = startSpecRun(folder);
  await eventually(() => read(folder, 'looping')).toBe('yes');
  child.kill('SIGTERM');
  await ended;
  expect(child.signalCode).toBe('SIGTERM');
});

test("requests send baseUrl's name and password to its own site only, and heed acceptInsecureCerts", async () => {
  const folder = scratchProject();
  const [key, cert] = ['key', 'cert'].map((name) => join(folder, name));
  const request = [
    'req',
    '-x509',
    '-newkey',
    'ec',
    '-pkeyopt',
    'ec_paramgen_curve:P-256',
    '-nodes',
    '-subj',
    '/CN=a',
    '-keyout',
    key,
    '-out',
    cert,
  ];
  execFileSync(findProgram('openssl'), request, { stdio: 'ignore' });
  const logins = [];
  const serve = async (answer) => {
    const server = createServer({ key: readFileSync(key), cert: readFileSync(cert) }, ({ headers }, response) => {
      logins.push(headers.authorization);
      answer(response, headers);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    return `127.0.0.1:${server.address().port}`;
  };
  const other = await serve((response) => response.end(logins[0]));
  const own = await serve((response) => response.writeHead(302, { location: `https://${other}/` }).end());
  const run = (settings) =>
    specRun(
      scratchProject({
        'spec-run.yaml': `baseUrl: https://ada:s3cr%40t@${own}\n${settings}`,
        'features/a.feature': feature({ any: ['I send a GET request to "/"', 'the response status should be 500'] }),
      }),
    );
  expect((await run('')).output).toMatch(/certificate is not trusted[^]*acceptInsecureCerts: true/);
  expect((await run('browser: { capabilities: { acceptInsecureCerts: true } }')).output).toContain(
    `GET https://${own}/ answered 200: Basic ********`,
  );
  expect(logins).toEqual([`Basic ${btoa('ada:s3cr@t')}`, undefined]);
});

test("without SQLite's native module, a project that needs it is told so, and another runs", async () => {
  const files = {
    'features/a.feature': feature({ any: ['I send a GET request to "/"'] }),
    'arm.cjs': "Object.defineProperty(process, 'arch', { value: 'riscv64' });",
  };
  const env = { NODE_OPTIONS: '--require ./arm.cjs' };
  const needing = await specRun(appProject(files, { database: 'notes.db' }), [], env);
  expect(needing).toMatchObject({
    status: 3,
    output: expect.stringContaining('SQLite cannot be used on this computer'),
  });
  expect(await specRun(appProject(files), [], env)).toMatchObject({ status: 0 });
});
