import { expect, test } from 'vitest';
import { scratchProject } from '../../test/project.js';
import { Workspace } from '../workspace/workspace.js';

const MODEL = `page: Cart
url: /
elements:
  total: "#total"
  parts: { elements: { sum: "#sum" } }
  lines: { css: ul, collection: Lines }
---
collection: Lines
item: li
elements: { date: time }
`;

const MISTAKES = {
  '"total" should look like ""': 'A picture needs a name',
  [`the page should look like "${'x'.repeat(201)}"`]: 'at most 200 characters',
  'the page should look like "cart ${unique}"': 'changes from run to run',
  'the page should look like "${env.API_TOKEN}"': 'is a secret',
  'every item in "lines" should look like "line" ignoring "total"': 'cannot show "every item"',
  '"parts" should look like "parts"': 'has no locator',
  '"total" should look like "total" ignoring "parts"': 'has no locator',
  'the page should look like "cart" ignoring "totl"': '"totl"',
  'the page should look like "cart" ignoring these:\n| dat |': '"dat"',
  'the page should look like "cart" ignoring these:\n| total | parts |': 'needs one column',
};

test('check finds each mistake in a picture step, and no other', async () => {
  const right = 'the page should look like "cart", ignoring "date" of every item in "lines" within 2 seconds';
  const steps = ['I open the "Cart" page', right, ...Object.keys(MISTAKES)].map((step) => `* ${step}\n`);
  const cwd = scratchProject({
    'spec-run.yaml': 'baseUrl: http://127.0.0.1',
    '.env': 'API_TOKEN=s3cr3t-t0ken',
    'pages/cart.yaml': MODEL,
    'features/cart.feature': `Feature: F\nScenario: S\n${steps.join('')}`,
  });
  const { diagnostics } = await new Workspace({ cwd }).check();
  expect(diagnostics.map(({ cause }) => cause)).toEqual(
    Object.values(MISTAKES).map((words) => expect.stringContaining(words)),
  );
});
