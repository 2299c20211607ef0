import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../src/system/free-port.js';
import { specRun, startSpecRun } from '../project.js';
import { eventually, feature, resultsIn } from '../run/fixture.js';
import { ARRIVES, FOLLOW, HURRY, INVITE, mailProject, NONE } from './fixture.js';

const LONG = { timeout: 600_000 };
const ONE = [HURRY, 'exactly 1 email to "ada@example.test" should arrive'];

async function results(folder, args = []) {
  const { output } = await specRun(folder, ['--format', 'json', ...args]);
  expect(output).toMatch(/\d scenarios?:/);
  return resultsIn(folder);
}

test.for(['browser: { name: firefox }', 'browser: { name: webkit }', 'browser: { protocol: classic }', 'grid: local'])(
  'mail is awaited and followed with %s',
  LONG,
  async (settings) => {
    const files = { 'features/a.feature': feature({ followed: FOLLOW, answer: [...INVITE, NONE] }) };
    expect(await results(mailProject(files, `mail: true\n${settings}`))).toEqual({
      followed: 'passed',
      answer: expect.stringContaining('but 1 did'),
    });
  },
);

test('each worker has an inbox of its own, and so cannot have a fixed port', LONG, async () => {
  const files = { 'features/a.feature': feature(Object.fromEntries([...'abcdefgh'].map((name) => [name, ONE]))) };
  expect(Object.values(await results(mailProject(files), ['--workers', '3']))).toEqual(Array(8).fill('passed'));
  expect(await specRun(mailProject(files, `mail: { port: ${await freePort()} }`), ['--workers', '2'])).toEqual({
    status: 2,
    output: expect.stringContaining('cannot all have the mail port'),
  });
});

test.for(['any', 'a fixed'])('the worker after one that has died catches mail on %s port', LONG, async (kind) => {
  const files = {
    'steps/die.js': "import { When } from 'spec-run';\nWhen('the worker dies', () => process.exit(1));",
    'features/a.feature': feature({ victim: [HURRY, 'the worker dies'], next: ONE }),
  };
  const folder = mailProject(files, kind === 'any' ? undefined : `mail: { port: ${await freePort()} }`);
  expect(await results(folder)).toEqual({ victim: expect.not.stringMatching(/^passed$/), next: 'passed' });
});

test('within, for and @all-checks', LONG, async () => {
  const steps = [
    `${NONE} for 1 second`,
    `${ARRIVES} within 1 second`,
    HURRY,
    `${ARRIVES} for 1 second`,
    `${NONE} for 1 second`,
  ];
  const folder = mailProject({ 'features/a.feature': `@all-checks\n${feature({ all: steps })}` });
  const { output } = await specRun(folder);
  expect(output.match(/has arrived\.|Waited 1s|but 1 did/g)).toEqual(['has arrived.', 'Waited 1s', 'but 1 did']);
});

test('scan and watch mode catch mail too', LONG, async () => {
  const folder = mailProject({ 'features/a.feature': feature({ first: ONE }) }, `mail: { port: ${await freePort()} }`);
  const after = [HURRY, 'I follow the "Confirm" link in the email'].flatMap((step) => ['--after', step]);
  expect(await specRun(folder, ['scan', ...after])).toEqual({
    status: 0,
    output: expect.stringContaining('/confirmed'),
  });

  const watching = startSpecRun(folder, ['--watch']);
  onTestFinished(async () => void (watching.child.kill('SIGINT'), await watching.ended));
  const passes = () => watching.output().split('1 passed').length - 1;
  await eventually(watching.output).toMatch(/1 passed[^]*Watching/);
  writeFileSync(join(folder, 'features/a.feature'), feature({ second: ONE }));
  await eventually(passes).toBe(2);
  writeFileSync(join(folder, 'spec-run.yaml'), '\n# changed', { flag: 'a' });
  await eventually(passes).toBe(3);
});
