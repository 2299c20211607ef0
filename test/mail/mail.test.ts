import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchProject, specRun } from '../project.js';
import { feature, read, resultsIn } from '../run/fixture.js';
import { FOLLOW, HURRY, INVITE, mailProject, NONE } from './fixture.js';

const INERT = `import { Then } from 'spec-run';
import assert from 'node:assert';
Then('nothing should have run or been fetched', { effect: 'none' }, async function () {
  const look = () => [
    document.title,
    performance.getEntriesByType('resource').length,
    document.querySelectorAll('[src*="/fetched"], [href*="/fetched"], [onerror], iframe').length,
  ];
  assert.deepEqual(await (await this.browser.webdriverIO()).execute(look), ['spec-run report', 0, 0]);
});`;

test('mail belongs to its scenario and its answer, and the report shows it without running or fetching anything', async () => {
  const scenarios = {
    followed: FOLLOW,
    answer: [...INVITE, NONE],
    hurried: [HURRY, NONE],
    left: [HURRY],
    next: [NONE],
  };
  const folder = mailProject({ 'features/a.feature': feature(scenarios) });
  await specRun(folder, ['--format', 'json', '--format', 'html']);
  const listed = expect.stringContaining('to ada@example.test, with the subject "<b>Welcome</b>"');
  expect(resultsIn(folder)).toEqual({
    followed: 'passed',
    answer: listed,
    hurried: listed,
    left: 'passed',
    next: 'passed',
  });
  expect(read(folder, 'reports/report.html')).not.toContain('Quince-4711');
  expect(read(folder, 'requests.log')).not.toContain('/fetched');

  const reader = scratchProject({
    'spec-run.yaml': 'timeout: 60s\n',
    'steps/inert.js': INERT,
    'features/a.feature': feature({
      reading: [
        `I go to "${pathToFileURL(join(folder, 'reports/report.html'))}"`,
        'the page should contain "Subject: <b>Welcome</b> Your key is ********. </script><img src="',
        'nothing should have run or been fetched',
      ],
    }),
  });
  expect(await specRun(reader)).toEqual({ status: 0, output: expect.stringContaining('1 passed') });
});
