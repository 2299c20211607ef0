import { parseEnvelope } from '@cucumber/messages';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { scratchProject, specRun } from '../project.js';
import { appProject, feature, messagesIn, read, resultsIn } from './fixture.js';

const ALL_FORMATS = ['json', 'junit', 'message'].flatMap((format) => ['--format', format]);
const FAIL = '"heading" should be "Goodbye" within 1 second';

function attachmentsIn(folder) {
  return messagesIn(folder).flatMap(({ attachment }) => attachment ?? []);
}

test('a failure is told with its place and a screenshot, in plain text, and with its evidence in the reports', async () => {
  const steps = ['I go to "/broken"', 'the page should contain "Fine" within 1 second', 'I reload the page'];
  const folder = appProject({
    'features/cart.feature': feature({ Broken: steps, Dialog: ['I open the "Home" page', 'I click "ask"'] }),
  });
  const { status, output } = await specRun(folder, ALL_FORMATS);
  expect(status).toBe(1);
  expect(output).toMatch(
    /\nfeatures\/cart\.feature:4 {2}\* the page should contain "Fine".*\n( {2}.*\n)+ {2}Waited 1s on http:\S+\/broken\. Screenshot: reports\/cart-4\.png\n/,
  );
  expect(output).not.toMatch(/\p{Cc}(?<!\n)/u);
  expect(readFileSync(join(folder, 'reports/cart-4.png')).subarray(1, 4).toString()).toBe('PNG');

  const { Broken, Dialog } = resultsIn(folder);
  expect(Broken).toMatch(/^The page should contain "Fine"[^]*cart-4\.png$/);
  expect(Dialog).toContain('Sure?');
  for (const file of ['report.json', 'junit.xml', 'messages.ndjson'])
    expect(read(folder, `reports/${file}`)).not.toMatch(/ at .*\.js:\d/);
  const evidence = Object.fromEntries(
    attachmentsIn(folder)
      .toReversed()
      .map(({ fileName, body }) => [fileName, body]),
  );
  expect(evidence).toMatchObject({
    Address: expect.stringMatching(/\/broken$/),
    'Console errors': expect.stringContaining('Out of cheese'),
    'Failed requests': expect.stringMatching(/404.*missing\.js|missing\.js.*404/),
    'Page source': expect.stringContaining('<h1>Broken</h1>'),
  });

  const messages = read(folder, 'reports/messages.ndjson').trim().split('\n').map(parseEnvelope);
  const defined = new Set();
  const undefinedIds = [];
  for (const message of messages) {
    JSON.stringify(message, (key, value) => {
      if (key === 'id') defined.add(value);
      if (/Ids?$/.test(key) && key !== 'workerId' && value)
        undefinedIds.push(...[value].flat().filter((id) => !defined.has(id)));
      return value;
    });
  }
  expect(undefinedIds).toEqual([]);
  expect(messages.at(-1).testRunFinished.success).toBe(false);
});

test.each([
  ['one process', {}],
  ['a worker process', { 'steps/none.js': '' }],
])('secrets are in no output, also those that are learnt late, in %s', async (_, more) => {
  const late = 'Zq9<&"|é x';
  const scenarios = {
    'fails with it before it is known': [
      'I open the "Home" page',
      String.raw`"heading" should be "Zq9<&\"|é x" within 1 second`,
    ],
    'types it': [
      'I open the "Home" page',
      `I fill in:\n      | code | ${late.replace('|', '\\|')} |`,
      'I press "Tab"',
      FAIL,
    ],
    'sends one from the environment': [
      'I open the "Home" page',
      'I type "${env.DB_PASSWORD}" into "name"',
      'I go to "/?p=${env.DB_PASSWORD}"',
      FAIL,
    ],
  };
  const unselected = '  @skip\n  Scenario: is not run\n    * I sign in with "Zq9-unrun"\n';
  const flow =
    'flow: I sign in with {password}\nsteps:\n  - I open the "Home" page\n  - I type "${password}" into "code"\n';
  const folder = appProject({
    'features/a.feature': feature(scenarios) + unselected,
    'flows/f.yaml': flow,
    '.env': 'DB_PASSWORD=Zq9 env',
    ...more,
  });
  const { output } = await specRun(folder, [...ALL_FORMATS, '--tags', 'not @skip']);
  expect(output).toContain('3 failed');
  const files = readdirSync(join(folder, 'reports')).filter((name) => !name.endsWith('.png'));
  const steps = JSON.parse(read(folder, 'reports/report.json'))[0].elements.flatMap((scenario) => scenario.steps);
  const embedded = steps
    .flatMap(({ embeddings = [] }) => embeddings)
    .filter(({ mime_type }) => mime_type === 'text/plain');
  const decoded = embedded.map(({ data }) => Buffer.from(data, 'base64').toString()).join('\n');
  expect(decoded).toContain('typed ********');
  for (const text of [output, decoded, ...files.map((name) => read(folder, `reports/${name}`))]) {
    expect(text.replace(/[\w+/=]{200,}/g, '').match(/.{0,40}Zq9.{0,40}/g)).toBe(null);
  }
});

test('a report goes to the standard output alone, where that is asked for', () => {
  const folder = appProject({ 'features/a.feature': feature({ one: ['I send a GET request to "/"'] }) });
  const { stdout, stderr } = spawnSync(process.execPath, [packagePath('bin/spec-run.js'), '--format', 'json:-'], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(JSON.parse(stdout)[0].elements[0].name).toBe('one');
  expect(stderr).toContain('1 passed');
});

test('the JSON report holds each of many scenarios once, under its feature', async () => {
  const many = (count) =>
    feature(
      Object.fromEntries(Array.from({ length: count }, (_, at) => [`n${at}`, ['I set the request header "a" to "b"']])),
    );
  const folder = scratchProject({ 'spec-run.yaml': '', 'features/a.feature': many(60), 'features/b.feature': many(3) });
  expect((await specRun(folder, ['--format', 'json', '--workers', '2'])).status).toBe(0);
  const names = (count) => Array.from({ length: count }, (_, at) => `n${at}`);
  const features = JSON.parse(read(folder, 'reports/report.json'));
  expect(features.map(({ uri, elements }) => [uri, elements.map(({ name }) => name)])).toEqual([
    ['features/a.feature', names(60)],
    ['features/b.feature', names(3)],
  ]);
});

const REPORT_PAGE = `
page: Report
title: spec-run report
elements: { steps: { collection: Steps } }
---
collection: Steps
item: li[data-status]
key: text
elements:
  text: h3
  status: { self: true, attribute: data-status }
  error: { css: "pre:has(strong)", optional: true }
  picture: { css: "img[src^='data:image/png']", optional: true }
  evidence: { collection: Evidence }
---
collection: Evidence
item: details
key: name
elements: { name: summary, content: { css: pre, optional: true } }
`;

const NO_REQUESTS = `import { Then } from 'spec-run';
import assert from 'node:assert';
Then('it should have drawn its pictures and fetched nothing', { effect: 'none' }, async function () {
  const browser = await this.browser.webdriverIO();
  const fetched = () => performance.getEntriesByType('resource').map(({ name }) => name);
  assert.deepEqual(await browser.execute(fetched), []);
  const widths = () => Promise.all([...document.querySelectorAll('details img')].map((image) => image.decode().then(() => image.naturalWidth)));
  assert.deepEqual(new Set(await browser.execute(widths)), new Set([1280]));
});`;

test('the HTML report opens from disk, with screenshots and changes beside their steps', async () => {
  const steps = [
    'I go to "/#restock"',
    'I should be on the "Home" page',
    '"fruit" should have 1 items',
    'I send a GET request to "/restock"',
    '"fruit" should have 2 items',
    'I send a POST request to "/api/notes"',
    '"heading" should be "</script><b>" within 1 second',
  ];
  const tested = appProject({ 'features/a.feature': feature({ Changes: steps }) }, { database: 'notes.db' });
  expect((await specRun(tested, ['--trace'])).output).toContain('should be "</script><b>", but');

  const step = (index) => `${JSON.stringify(`* ${steps[index]}`)} in "steps"`;
  const evidence = (name, index) => `"content" of "${name}" in "evidence" of ${step(index)}`;
  const reading = [
    `I go to "${pathToFileURL(join(tested, 'reports/report.html'))}"`,
    'I should be on the "Report" page',
    ...steps.map((_, index) => `"picture" of ${step(index)} should be visible`),
    `"status" of ${step(0)} should be "PASSED"`,
    `${evidence('Collection changed', 4)} should contain "Kiwi"`,
    `"error" of ${step(6)} should contain "</script><b>"`,
    `${evidence('Database rows, before and after', 6)} should be hidden`,
    `I click "name" of "Database rows, before and after" in "evidence" of ${step(6)}`,
    `${evidence('Database rows, before and after', 6)} should contain "from the app"`,
    'it should have drawn its pictures and fetched nothing',
  ];
  const reader = scratchProject({
    'spec-run.yaml': 'timeout: 30s\n',
    'pages/report.yaml': REPORT_PAGE,
    'steps/requests.js': NO_REQUESTS,
    'features/report.feature': feature({ Reading: reading }),
  });
  expect(await specRun(reader)).toEqual({ status: 0, output: expect.stringContaining('1 passed') });
});

test('a password that is shown is a secret; a dropdown that only claims to take one is not', async () => {
  const steps = ['I open the "Home" page', 'I type "Quince" into "town"', 'I type "Medlar" into "shown"'];
  const folder = appProject({ 'features/a.feature': feature({ 'Quince and Medlar': steps }) });
  expect((await specRun(folder)).output).toContain('✓ Quince and ********');
});
