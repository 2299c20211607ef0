import { describe, expect, it } from 'vitest';
import { checked, expectOneError, found } from './fixture.js';

const feature = (...lines) => ({ 'features/a.feature': `${lines.join('\n')}\n` });
const head = ['Feature: F', 'Scenario: S'];
const login = 'Given I open the "Login" page';

describe('what Gherkin refuses or would pass over', () => {
  it.each([
    ['no Feature line', ['Scenario: S', login], ':1:1', 'begins with "Feature:"'],
    ['a second feature', [...head, login, 'Feature: G'], ':4:1', 'one feature'],
    ['a misspelt keyword', [...head, login, 'Whne I click "heading"'], ':4:1', 'When I click "heading"'],
    ['no keyword', [...head, login, 'I click "heading"'], ':4:1', 'And I click "heading"'],
    [
      'a first step in lower case',
      [...head, login.toLowerCase().replace('i open', 'I open'), 'When I click "heading"'],
      ':3:1',
      'never run',
    ],
    ['two slips in a first step', [...head, 'Wen I clik "heading"', login], ':3:1', 'never run'],
    ['a first step with no keyword', [...head, 'I open the "Login" page'], ':3:1', login],
    ['steps with no scenario', ['Feature: F', login, 'When I go back'], ':2:1', 'not in a scenario'],
    ['a misspelt first heading', ['Feature: F', 'Scenaro: S', login], ':3:1', 'spelt right'],
    ['a misspelt later heading', [...head, login, 'Scenaro: T', login], ':4:1', 'Scenario: T'],
    ['an empty scenario', head, ':2:1', 'no steps'],
    [
      'a ragged table',
      [...head, login, 'When I fill in:', '| username | a |', '| username |'],
      ':6:1',
      'as many cells',
    ],
    ['an open doc string', [...head, 'When I send a POST request to "/"', '"""', '{}'], ':4:1', 'never closed'],
    ['a tag with a space', ['Feature: F', '@my tag', 'Scenario: S', login], ':2:1', '@my_tag'],
    ['an unknown language', ['# language: deutsch', ...head, login], ':1:1', '"de"'],
    ['an unknown detector', ['@allow:Not_found', ...head, login], ':1:1', 'no detector'],
    ['an outline with no examples', ['Feature: F', 'Scenario Outline: S', 'Given I go to "<a>"'], 'no examples'],
    ['examples with no rows', [...head, 'Given I go to "<a>"', 'Examples:', '| a |'], ':4:1', 'no rows'],
    ['an unknown placeholder', [...head, 'Given I go to "<pth>"', 'Examples:', '| path |', '| / |'], ':3:16', '<path>'],
    [
      'a wrong example',
      [...head, 'Given I open the "<p>" page', 'Examples:', '| p |', '| Cart |', '| Crat |'],
      'line 7',
    ],
  ])('%s', (_, lines, ...parts) => expectOneError(feature(...lines), ...parts));

  it('a row without its last |', async () => {
    const errors = await found(
      feature(...head, 'Given I open the "Cart" page', 'Then "lines" should show:', '| name | remove'),
    );
    expect(errors).toEqual([expect.stringMatching(/:5:15 .*passed over.*\| name \| remove \|/s)]);
  });
});

it('follows the page through backgrounds and rules, and reports a background once', async () => {
  const lines = [
    'Feature: F',
    'Background:',
    login,
    'And I click "hedding"',
    'Rule: R',
    'Background:',
    'Given I open the "Cart" page',
  ];
  const scenarios = ['Scenario: A', 'When I click "total"', 'Scenario: B', 'When I click "username"'];
  const errors = await found(feature(...lines, ...scenarios));
  expect(errors.map((error) => error.split(' ')[0])).toEqual(['features/a.feature:4:13', 'features/a.feature:11:14']);
});

it('leaves prose and markup alone', async () => {
  const prose = [
    'Feature: F',
    'Given our customers, when they pay, then all is well.',
    'Rules of the shop apply.',
    'Scenario: S',
    'Example of a note: I click around.',
  ];
  const outline = ['Given I go to "<a><b>x</b><ada@example.test>"', 'Examples:', '| a |', '| / |'];
  expect(await found(feature(...prose, ...outline))).toEqual([]);
});

describe('a feature as people save it reaches the runner as the clean one', () => {
  const clean = `Feature: Café
  Scenario Outline: Zoë
    Given I open the "Login" page
    When I type "O’Neil “Ace” <n>" into "username"
    And I send a POST request to "/"
      """
      “kept”\u00a0'as is'
      """
    Then "heading" should be "a\u00a0 b"
    Examples:
      | n   |
      | ‘x’ |
`;
  const delimiters = (open, close) => clean.replace(/(?<= )"(?!")(.*?)"(?= |$)/gm, `${open}$1${close}`);
  const windows1252 = (text) =>
    Buffer.from([...text].map((sign) => ({ '‘': 0x91, '’': 0x92, '“': 0x93, '”': 0x94 })[sign] ?? sign.charCodeAt(0)));
  const german = clean
    .replace('Feature', 'Funktionalität')
    .replace('Scenario Outline', 'Szenariogrundriss')
    .replace('Given', 'Angenommen')
    .replace('When', 'Wenn')
    .replace('And', 'Und')
    .replace('Then', 'Dann')
    .replace('Examples', 'Beispiele');

  it.each([
    ['a byte-order mark and CRLF', `\ufeff${clean.replaceAll('\n', '\r\n')}`],
    ['CR alone', clean.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['UTF-16, big end first, unmarked', Buffer.from(clean, 'utf16le').swap16()],
    ['Windows-1252', windows1252(clean)],
    ['curly quotes', delimiters('“', '”').replaceAll('"""', '“””')],
    ['single quotes', delimiters("'", "'")],
    [
      'no-break spaces',
      clean
        .replace(/^ +/gm, (space) => (space.length === 6 ? space : '\u00a0'.repeat(space.length)))
        .replaceAll(' I ', '\u00a0I\u00a0'),
    ],
    [
      'headings with no colon',
      clean.replace('Feature:', 'Feature').replace('Outline:', 'Outline').replace('Examples:', 'Examples'),
    ],
    ['headings in another case', clean.replace('Scenario Outline:', 'scenario outline :')],
    ['German, unannounced', german],
  ])('%s', async (_, content) => {
    const { project, diagnostics } = await checked({ 'features/Ça va/a b.FEATURE': content });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(project.features.map(({ text }) => text)).toEqual([clean]);
  });

  it('German, announced', async () => {
    const { project, scenarios } = await checked({ 'features/a.feature': `# language: de\n${german}` });
    expect([project.features[0].text, scenarios]).toEqual([`# language: de\n${german}`, 1]);
  });

  it('keeps single quotes around an example that holds double ones', async () => {
    const lines = [...head, login, `When I type '<a>' into 'username'`, 'Examples:', '| a |', '| say "hi" |'];
    expect(await found(feature(...lines))).toEqual([]);
  });
});

it('warns of a file in a code page that it cannot tell', async () => {
  const text = Buffer.from('Feature: F\nScenario: S\n* I go to "/\xcf\xf0\xe8\xe2\xe5\xf2"', 'latin1');
  expect(await found({ 'features/a.feature': text }, 'warning')).toContainEqual(
    expect.stringMatching(/a.feature:3:1 .*Save it as UTF-8/),
  );
});
