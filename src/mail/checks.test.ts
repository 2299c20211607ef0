import { expect, it } from 'vitest';
import { checked, expectOneError, found, scenario, SETTINGS } from '../../test/check/fixture.js';
import { refuseSharedPort } from './settings.js';

const APP = `${SETTINGS}app: { command: a, env: { SMTP: "smtp://127.0.0.1:\${mailPort}" } }\n`;
const project = (settings, ...steps) => ({ 'spec-run.yaml': settings, 'features/a.feature': scenario(...steps) });

it.each([
  ['true', 4101, false],
  ['{}', 4101, false],
  ['{ port: 2600 }', 2600, true],
  ['{ port: "${env.CATCH_ON}" }', 2700, true],
  ['{ port: "${2600 + worker}" }', 2602, false],
])('mail: %s', async (mail, port, isShared) => {
  const { project, diagnostics } = await checked({ 'spec-run.yaml': `${APP}mail: ${mail}`, '.env': 'CATCH_ON=2700' });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const settings = project.settingsFor({ worker: 2, port: 4100, mailPort: 4101 });
  expect(settings).toMatchObject({ mail: { port }, app: { env: { SMTP: `smtp://127.0.0.1:${port}` } } });
  const share = () => refuseSharedPort({ ...settings, workers: 2 });
  if (isShared) expect(share).toThrow(`cannot all have the mail port ${port}`);
  else share();
});

it.each([
  [APP, 'I go to "/"', 'Nothing listens on ${mailPort}'],
  [SETTINGS, 'no email should arrive', 'mail: true'],
  [`${APP}mail: false`, 'no email should arrive', 'mail: true'],
  [`${APP}mail: { port: 70000 }`, 'no email should arrive', '65535'],
  [`${SETTINGS}mail: true`, 'no email should arrive', 'Nothing tells the application'],
  [`${APP}mail: true`, 'no email to "Ada <ada@example.test>" should arrive', 'is not an email address'],
  [`${APP}mail: true`, 'no email to "*@example.test" should arrive', 'is not an email address'],
  [`${APP}mail: true`, 'no email to "ada@example.test." should arrive', 'is not an email address'],
  [`${APP}mail: true`, 'the email should contain " "', 'would check nothing'],
])('finds mistake %#', (settings, step, words) => expectOneError(project(settings, step), words));

it('treats the page after a link as it does after "I go to", and knows the code', async () => {
  for (const next of ['I click the "Save" button', 'I click "username"']) {
    const after = (step) => found(project(`${APP}mail: true`, step, next));
    expect(await after('I follow the "Confirm" link in the email')).toEqual(await after('I go to "/"'));
  }
  const steps = ['I remember the code in the email as "code"', 'an email to "${code}@${unique}.test" should arrive'];
  expect(await found(project(`${APP}mail: true`, ...steps))).toEqual([]);
});
