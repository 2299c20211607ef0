import { describe, expect, it } from 'vitest';
import { scratchProject, specRun } from '../project.js';
import { checked, expectOneError, found, scenario, SETTINGS } from './fixture.js';

const IMPORT = "import { Before, defineDetector, defineParameterType, When } from 'spec-run';\n";
const steps = (code, ...used) => ({ 'steps/a.ts': IMPORT + code, 'features/a.feature': scenario(...used) });
const wave = "When('I wave', function (): void {});";

it('loads every kind of module into this very registry, whatever the project has installed', async () => {
  const define = (name) => `When('I am ${name}', () => {});\n`;
  const folder = scratchProject({
    'spec-run.yaml': SETTINGS,
    'package.json': '{ "type": "module" }',
    'node_modules/spec-run/package.json': '{ "main": "index.js" }',
    'node_modules/spec-run/index.js': 'exports.When = () => {};',
    'steps/a.ts': `${IMPORT}import './deep/b.mjs';\nenum Kind { A }\n${define('a')}`,
    'steps/deep/b.mjs': IMPORT + define('b'),
    'steps/c.js': IMPORT + define('c'),
    'steps/d.cjs': `const { When } = require('spec-run');\n${define('d')}`,
    'steps/types.d.ts': 'not code',
    'features/a.feature': scenario('I am a', 'I am b', 'I am c', 'I am d'),
  });
  expect(await specRun(folder, ['check'])).toEqual({
    status: 0,
    output: 'Checked 1 scenario in 1 feature: no mistakes.\n',
  });
  expect((await specRun(folder, ['steps', 'I am'])).output).toMatch(/I am a\n +\(steps\/a.ts:4\)/);
});

it('loads a file that waits at its top level', async () => {
  expect(
    await found(steps(`const word = await Promise.resolve('wave');\nWhen(\`I \${word}\`, () => {});`, 'I wave')),
  ).toEqual([]);
});

it('forgets the steps of the project before', async () => {
  expect(await found(steps(wave, 'I wave'))).toEqual([]);
  await expectOneError({ 'features/a.feature': scenario('I wave') }, 'no step like');
});

describe('a mistake in a step file has a position, and its steps are not reported as unknown', () => {
  it.each([
    ['a syntax error', `\nconst a = ;\n${wave}`, 'steps/a.ts:3:11', 'not valid code'],
    ['an error as it loads', `\nthrow new Error('no mailbox');`, 'steps/a.ts:3:', 'no mailbox'],
    ['a missing module', `import 'no-such-module';`, 'steps/a.ts:2:9', 'npm install'],
    [
      'an unknown export',
      `import { Whne } from 'spec-run';\nWhne('I wave', () => {});`,
      'steps/a.ts:3:',
      'Did you mean "When"?',
    ],
    ['an unknown parameter type', "When('I wave {strng}', () => {});", 'steps/a.ts:2:', 'Did you mean "string"?'],
    ['a broken wording', "When('I wave (', () => {});", 'steps/a.ts:2:', 'cannot be read'],
    ['no function', "When('I wave', {});", 'steps/a.ts:2:', 'needs a wording and a function'],
    [
      "Cucumber's own Given",
      "import { Given } from '@cucumber/cucumber';\nGiven('I wave', () => {});",
      'steps/a.ts:2:24',
      "from 'spec-run'",
    ],
  ])('%s', (_, code, ...parts) => expectOneError(steps(code, 'I wave'), ...parts));

  it('a syntax error in CommonJS', () =>
    expectOneError({ 'steps/a.cjs': '\nconst a = ;' }, 'steps/a.cjs:2:', 'not valid code'));
});

it('names both definitions of an ambiguous step', async () => {
  await expectOneError(steps('When(/^I go (.+)$/, () => {});', 'I go back'), 'ambiguous', 'built in', 'steps/a.ts:2');
});

it.each([
  [
    'a step that may go anywhere',
    steps(wave, 'I wave', 'I click "total"', 'I go to "/${made}"', 'I act as "B"', 'I click "topic"'),
  ],
  [
    'a step that may remember an item',
    steps(
      "When('I pick', function () { this.browser.element('x').rememberAs('pick'); });",
      'I pick',
      'I click "title" of "pick"',
    ),
  ],
  ['a step that finds its own page', steps("When('I reach {target}', () => {});", 'I reach "total"')],
  ['a hook', steps('Before(() => {});', 'I click "total"', 'I go to "/${made}"')],
  ['a table', steps(wave, 'I wave', '| a |')],
  [
    'a parameter type',
    steps(
      "defineParameterType({ name: 'colour', regexp: /red|blue/ });\nWhen('I see {colour}', () => {});",
      'I see red',
    ),
  ],
  ['its own single quotes', steps(`When(/^I say '(.+)'$/, () => {});`, "I say 'hi'")],
  [
    'a detector',
    {
      ...steps("defineDetector({ name: 'Oh no', when: { status: 500 }, fail: 'x' });"),
      'features/a.feature': `@allow:Oh_no\n${scenario('I go back')}`,
    },
  ],
])('raises no false alarm after %s', async (_, files) => expect(await found(files)).toEqual([]));

it('still finds a name that no page has', () =>
  expectOneError(steps(wave, 'I wave', 'I click "totl"'), 'No page has', '"total"'));

it('keeps track through a step that says what it does', async () => {
  const code = "When('I wave', { effect: 'none' }, () => {});";
  await expectOneError(steps(code, 'I open the "Login" page', 'I wave', 'I click "total"'), 'It is on the "Cart" page');
});

it('does not call a page unused when custom code names it', async () => {
  const { diagnostics } = await checked(
    steps("When('I order', function () { this.browser.open('Order'); });", 'I order'),
  );
  expect(diagnostics.map(({ cause }) => cause)).not.toContain('The page "Order" is not used.');
});
