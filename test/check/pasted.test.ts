// Files as they come from documents, tickets and chats. Nothing in them may be left out without a word.
import { describe, expect, it } from 'vitest';
import { makePlan } from '../../src/run/coordinator/plan.js';
import { scratchProject } from '../project.js';
import { expectOneError, found, scenario, SETTINGS, SHOP } from './fixture.js';

const feature = (...lines) => ({ 'features/a.feature': `${lines.join('\n')}\n` });
const head = ['Feature: F', 'Scenario: S'];
const back = 'When I go to "/"';
const warnings = async (files) => (await found(files, 'warning')).filter((text) => !text.includes('is not used'));
const pickles = async (files) => {
  const cwd = scratchProject({ 'spec-run.yaml': SETTINGS, 'pages/shop.yaml': SHOP, ...files });
  return (await makePlan({ cwd })).scenarios.map(({ pickle }) => pickle);
};

describe('a line that looks like a step', () => {
  const DECORATED = [
    '- Given',
    '•\tGiven',
    '1. Given',
    '1.2) Given',
    'a) Given',
    '(3) Given',
    '**Given**',
    '_Given_',
    '`Given`',
    '> Given',
    '- [x] Given',
    'Step 1: Given',
    '- **Given:**',
    'GIVEN',
    '<b>Given</b>',
    '✅ Given',
  ];

  it.each(DECORATED)('is a mistake after %j, whatever its wording', async (start) => {
    for (const rest of ['I go to "/"', 'the shop has five hats'])
      await expectOneError(feature(...head, `${start} ${rest}`, back), ':3:1', 'never run');
  });

  it.each([
    ['in a background', ['Feature: F', 'Background:', `- ${back}`, 'Scenario: S', back], ':3:1'],
    ['under a bold heading', ['Feature: F', '**Scenario:** lost', '**Given** five hats', 'Scenario: S', back], ':2:1'],
    ['under a numbered heading', ['Feature: F', '1. Scenario: lost', 'Given five hats', 'Scenario: S', back], ':2:1'],
    ['under the feature', ['Feature: F', `1. ${back}`, 'Scenario: S', back], ':2:1'],
    ['under Examples', [...head, 'When I go to "<a>"', 'Examples:', back, '| a |', '| / |'], ':5:1'],
  ])('is a mistake %s', (_, lines, place) => expectOneError(feature(...lines), place, 'never run'));

  it.each(['given the shop has five hats', 'I tap "heading"'])(
    'is warned of where it may be prose: %s',
    async (line) => {
      expect(await warnings(feature(...head, line, back))).toEqual([expect.stringContaining('looks like a step')]);
    },
  );

  it('is not seen in a real description', async () => {
    const files = feature(
      'Feature: F',
      '- When the cart is empty, a hint shows',
      'Example of use: none',
      'Scenario: S',
      'The cart keeps its lines',
      'when the page is reloaded.',
      '- Whenever it can',
      '1. Android is left out',
      back,
    );
    expect([...(await found(files)), ...(await warnings(files))]).toEqual([]);
  });
});

describe('a placeholder that would stay as it is', () => {
  const outline = (text, column) =>
    feature(...head, back, `Then the page should not contain "${text}"`, 'Examples:', `| ${column} |`, '| x |');

  it.each([
    ['<input>', 'Input'],
    ['< error >', 'error'],
    ['<error text>', 'error_text'],
    ['&lt;error&gt;', 'error'],
    ['{{error}}', 'error'],
    ['[error]', 'error'],
    ['＜error＞', 'error'],
    ['<error', 'error'],
  ])('is a mistake: %s', (text, column) => expectOneError(outline(text, column), `Did you mean <${column}>?`));

  it('is a mistake in a background', () =>
    expectOneError(
      feature('Feature: F', 'Background:', 'When I go to "<a>"', 'Scenario: S', back, 'Examples:', '| a |', '| / |'),
      'background is not filled in',
    ));

  it('is warned of where there are no examples, unless it is HTML', async () => {
    expect(await warnings(feature(...head, 'When I go to "<path>"', 'And I go to "<script>"'))).toEqual([
      expect.stringContaining('No examples fill <path>'),
    ]);
  });
});

it('tags are read apart from commas and invisible marks', async () => {
  const [{ tags }] = await pickles(
    feature('Feature: F', '@smoke, @slow;@a\u200b\u00a0@issue:1,2,', 'Scenario: S', back),
  );
  expect(tags.map(({ name }) => name)).toEqual(['@smoke', '@slow', '@a', '@issue:1,2']);
  expect(await warnings(feature('Feature: F', '@smoke,slow', 'Scenario: S', back))).toEqual([
    expect.stringContaining('@smoke @slow'),
  ]);
  expect(await warnings(feature('Feature: F', '**@smoke**', 'Scenario: S', back))).toEqual([
    expect.stringContaining('no scenario has them'),
  ]);
});

it.each([
  ['| a | b |', '|---|:-:|', 1],
  ['| a | b |', '| --- | --- |', 1],
  ['| a | b |', '| - | - |', 2],
  ['| name |', '| ---- |', 1],
  ['| a long name |', '| --- |', 2],
])('under %s, with %s, there are %i rows', async (heading, rule, count) => {
  const row = heading.replace(/\w/g, 'x');
  expect(await pickles(feature(...head, back, 'Examples:', heading, rule, row))).toHaveLength(count);
});

it.each([
  ['features/b.txt', scenario('I go back'), 'End its name in .feature'],
  ['features/b.feture', '', 'End its name in .feature'],
  ['Feature/b.feature', '', 'Move it to features/'],
  ['scenarios/deep/b.feature', '', 'Move it to features/'],
  ['b.feature', '', 'Move it to features/'],
  ['features/b.yaml', '# A page\npage: B', 'Move it to pages/'],
  ['datasets/b.yml', 'dataset: B', 'Move it to data/'],
  ['detectors/b.yam', 'detector: B', 'End its name in .yaml'],
  ['step/b.ts', "import { Given } from 'spec-run';\nGiven('a', () => {});", 'Move it to steps/'],
  ['.env.txt', 'A=1', 'Take the last ending off'],
  ['features/b.feature.bak', scenario('I go back')],
  ['features/README.md', scenario('I go back')],
  ['compose.yaml', 'services: {}'],
  ['models/user.ts', 'export class User {}'],
])('the file %s', async (path, text, ...fixes) => {
  expect(await warnings({ [path]: text })).toEqual(fixes.map((fix) => expect.stringContaining(fix)));
});

describe('marks from a word processor', () => {
  it('are read as meant in keywords, wordings and names', async () => {
    const files = feature(
      ...head,
      '\u200eGiven I open the "Login" page\u2060',
      'When I double\u2011click "sign\u200b in"',
    );
    expect(await found(files)).toEqual([]);
    expect(await warnings(files)).toEqual([expect.stringMatching(/:4:.*U\+200B/)]);
  });

  const page = (locator) => ({ 'pages/b.yaml': `page: B\nelements:\n  a: ${locator}\n` });

  it.each(['.alert–danger', '.btn—primary', 'a.“b”', '{ xpath: "//a[@class=“b]" }'])(
    'are a mistake in the locator %s',
    (locator) => expectOneError(page(locator), 'word processor'),
  );

  it.each([
    ['Wrong password', '{ text: Wrong password }'],
    ['a[title="it’s"]', 'that very sign'],
  ])('the locator %s is warned of', async (locator, part) => {
    expect(await warnings(page(locator))).toEqual([expect.stringContaining(part)]);
  });

  it('are a mistake in SQL, and a no-break space in a value is warned of', async () => {
    await expectOneError(feature(...head, 'When I query:', '"""', 'SELECT ‘a’', '"""'), ':5:8', 'word processor');
    const absent = feature(...head, 'Then the "towns" table should not include:', '| name |', '| New\u00a0York |');
    expect(await warnings(absent)).toEqual([expect.stringContaining('no-break space')]);
  });
});

it('a Windows path between double quotation marks is named', async () => {
  const dataset = (value) => ({ 'data/b.yaml': `dataset: B\ntables:\n  a:\n    - b: ${value}\n` });
  await expectOneError(dataset('"C:\\new\\table"'), "'C:\\new\\table'");
  expect(await warnings(dataset('"files\\new.png"'))).toEqual([expect.stringContaining("'files\\new.png'")]);
  for (const value of ['"C:\\\\new"', '"Q:\\nWhy?"', '"one\\ntwo"'])
    expect([...(await found(dataset(value))), ...(await warnings(dataset(value)))]).toEqual([]);
});
