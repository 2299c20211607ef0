// What changes how checks are run and reported: @all-checks, "for … seconds", and made-up values.
import { expect, test } from 'vitest';
import { freePort } from '../../src/system/free-port.js';
import { specRun } from '../project.js';
import { appProject, feature, messagesIn, read, resultsIn, WRITE } from './fixture.js';

const OPEN = 'I open the "Home" page';
const wrong = (words) => `"heading" should be "${words}" within 50 ms`;

test('under @all-checks a scenario goes on after each failed check, and stops at any other failure', async () => {
  const scenarios = {
    Many: [OPEN, wrong('One'), '"heading" should be "Welcome"', 'the heading should be right', WRITE, wrong('Four')],
    Acts: [OPEN, wrong('Five'), 'I resize the window to 0x0', wrong('Unreached')],
    Lost: ['I go to "/broken"', 'I should be on the "Home" page within 50 ms', wrong('Unreached')],
    Fine: [OPEN, '"heading" should be "Welcome"'],
  };
  const folder = appProject(
    {
      'features/all.feature': `@all-checks\n${feature(scenarios)}`,
      'features/plain.feature': feature({ Plain: [OPEN, wrong('Six'), wrong('Unreached')] }),
      'flows/f.yaml': `flow: the heading should be right\nsteps:\n  - Then ${wrong('Two')}\n  - Then ${wrong('Three')}\n`,
    },
    { database: 'notes.db' },
  );
  const { status, output } = await specRun(folder, ['--format', 'junit']);
  expect(status).toBe(1);
  expect(output).toContain('5 scenarios: 1 passed, 4 failed');
  for (const report of [output, read(folder, 'reports/junit.xml')]) {
    for (const words of ['One', 'Two', 'Three', 'Four', 'Five', 'Six'])
      expect(report).toContain(`should be "${words}", but`);
    expect(report).not.toContain('"Unreached", but');
    expect(report).toContain('width and height');
  }
  expect(output).toMatch(/At flows\/f\.yaml:4 .*"Three".*\n +from features\/all\.feature:7/);
  expect(new Set(output.match(/reports\/all-\S+\.png/g)).size).toBe(7);
});

test('a check of the database, or a flow of checks, must hold all the time', async () => {
  const steps = `import { defineStep } from 'spec-run';
defineStep('a note is written in a moment', { effect: 'none' }, function () {
  setTimeout(() => fetch(new URL('/api/notes', this.http.response.request.split(' ')[1]), { method: 'POST' }), 300);
});`;
  const before = ['I send a GET request to "/"', 'a note is written in a moment'];
  const folder = appProject(
    {
      'features/f.feature': feature({
        Holds: ['all should be quiet for 0.3 seconds'],
        Table: [...before, 'the "notes" table should have 1 row for 20 seconds'],
        Flow: [...before, 'all should be quiet for 20 seconds'],
      }),
      'flows/f.yaml': 'flow: all should be quiet\nsteps:\n  - the "notes" table should have 1 row\n',
      'steps/own.js': steps,
    },
    { database: 'notes.db', timeout: '3s' },
  );
  await specRun(folder, ['--format', 'json']);
  expect(resultsIn(folder)).toEqual({
    Holds: 'passed',
    Table: expect.stringContaining('notes'),
    Flow: expect.stringContaining('should have 1 row'),
  });
});

test('made-up values are in the report and in a failure, and the seed repeats them', async () => {
  const steps = ['I send a GET request to "/?${fake.email}&${fake.email}"', 'the response status should be 299'];
  const folder = appProject({ 'features/f.feature': feature({ One: steps, Two: steps }) });
  const run = async (...args) => {
    const { output } = await specRun(folder, ['--format', 'message', ...args]);
    return {
      emails: [...output.matchAll(/\{fake\.email\} is "(.*?)"/g)].map(([, email]) => email),
      seed: /--seed (\d+)/.exec(output)[1],
    };
  };
  const first = await run();
  expect(new Set(first.emails).size).toBe(2);
  const attached = messagesIn(folder).filter(({ attachment }) => attachment?.fileName === 'Made-up value');
  expect(attached.map(({ attachment }) => /"(.*)"/.exec(attachment.body)[1])).toEqual(first.emails);
  expect((await run('--seed', first.seed, '--name', 'Two')).emails).toEqual([first.emails[1]]);
  expect((await run()).emails).not.toEqual(first.emails);
});

test.for([
  ['classic Chromium', 'browser: { protocol: classic }', 'is not defined'],
  ['WebKit, which says that it cannot tell', 'browser: { name: webkit }', 'does not tell of JavaScript errors'],
])('a JavaScript error never passes in %s', async ([, settings, words]) => {
  const steps = ['I go to "/broken"', 'there should be no JavaScript errors'];
  const folder = appProject({ 'features/f.feature': feature({ Throws: steps }) }, { settings });
  await specRun(folder, ['--format', 'json']);
  expect(resultsIn(folder).Throws).toContain(words);
});

test('the clock fails by name over classic WebDriver', async () => {
  const files = { 'features/f.feature': feature({ Set: ['the time is "2031-05-17 09:30"'] }) };
  const folder = appProject(files, { settings: 'browser: { protocol: classic }' });
  await specRun(folder, ['--format', 'json']);
  expect(resultsIn(folder).Set).toContain('clock cannot be set');
});

test("a custom step keeps its own things on `this`, under a capability's name too", async () => {
  const steps = `import { defineStep } from 'spec-run';
defineStep('I keep things', function () {
  for (const name of ['mail', 'clock', 'downloads']) (this[name] ??= []).push(name);
});`;
  const folder = appProject(
    {
      'features/f.feature': feature({ Own: ['I keep things', 'no email to "a@example.test" should arrive'] }),
      'steps/own.js': steps,
    },
    { settings: `mail: { port: ${await freePort()} }` },
  );
  const { status, output } = await specRun(folder);
  expect(status, output).toBe(0);
});
