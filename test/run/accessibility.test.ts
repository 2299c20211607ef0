import { expect, test } from 'vitest';
import { found } from '../check/fixture.js';
import { specRun } from '../project.js';
import { appProject, feature, resultsIn } from './fixture.js';

test('a rule that the settings excuse is not tried, and the others are', async () => {
  const steps = ['I go to "/broken"', 'the page should be accessible within 1 ms'];
  const folder = appProject(
    { 'features/f.feature': feature({ Page: steps }) },
    { settings: 'accessibility: { ignore: [document-title] }' },
  );
  await specRun(folder, ['--format', 'json']);
  expect(resultsIn(folder).Page).toContain('(html-has-lang)');
  expect(resultsIn(folder).Page).not.toContain('(document-title)');
});

test('a misspelt rule is a mistake', async () => {
  const errors = await found({ 'spec-run.yaml': 'accessibility:\n  ignore: [colour-contrast]\n' });
  expect(errors.join()).toMatch(
    /spec-run\.yaml:2:12 There is no accessibility rule "colour-contrast"\. Did you mean "color-contrast"/,
  );
});
