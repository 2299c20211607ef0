import { describe, expect, it } from 'vitest';
import { checked, expectOneError, found, scenario } from './fixture.js';

const model = (text) => ({ 'pages/z.yaml': text });
/** The element stands on line 3. */
const withElement = (line) => `page: Z\nelements:\n  ${line}\n  last: .last\n`;
const rows = (extra) => `collection: Z\nitem: tr\n${extra}\nelements: { name: td, note: { css: i, optional: true } }\n`;

describe("each of YAML's traps shows the corrected line, which is then right", () => {
  it.each([
    ['a: #user', 'a: "#user"'],
    ['a: table #rows tr', 'a: "table #rows tr"'],
    ['a: { css: #user, optional: true }', 'a: { css: "#user", optional: true }'],
    ['a: [type=submit]', 'a: "[type=submit]"'],
    ['a: [type="submit"] span', `a: '[type="submit"] span'`],
    ['a: { css: [type=submit] }', 'a: { css: "[type=submit]" }'],
    ['a: { css: input[type=search] }', 'a: { css: "input[type=search]" }'],
    ['a: { text: Total: 5 }', 'a: { text: "Total: 5" }'],
    ['a: { text: Hello, world }', 'a: { text: "Hello, world" }'],
    ['a: { text: ${x} }', 'a: { text: "${x}" }'],
    ['a: { text: {x} }', 'a: { text: "{x}" }'],
    ['a: { css:.total }', 'a: { css: ".total" }'],
    ['a: { text: "Hi }', 'a: { text: "Hi" }'],
    ['a: { css: b', 'a: { css: b }'],
    ['a: "#user', 'a: "#user"'],
    ['a: "a[x="y"]"', `a: 'a[x="y"]'`],
    ['a: "#a\\.b"', `a: '#a\\.b'`],
    ['a: *[x]', 'a: "*[x]"'],
    ['a: > li', 'a: "> li"'],
    ["a: { text: 'It's ok' }", `a: { text: "It's ok" }`],
    ['a: { role: button name: Save }', 'a: { role: button, name: Save }'],
    ['a:.total', 'a: .total'],
    ['a .total', 'a: .total'],
  ])('%s', async (wrong, right) => {
    await expectOneError(model(withElement(wrong)), 'pages/z.yaml:3:', `Write:\n    ${right}`);
    expect(await found(model(withElement(right)))).toEqual([]);
  });

  it.each([
    ['page: Z\nelements:\n\ta: b\n', ':3:1', 'tab', 'Write:\n    a: b'],
    ['page: Z\ntitle: Error: not found\n', ':2:8', 'title: "Error: not found"'],
    ['page: Z\nelements:\n  a: b\n   c: d\n', ':4:4', 'Write:\n    c: d'],
    ['page: Z\nelements:\n  a: { css: b }\n c: d\n', ':4:2', 'Write:\n    c: d'],
    ['flow: I z\nsteps:\n  - "total" should be "1"\n', ':3:5', `- '"total" should be "1"'`],
    ['flow: I z\nsteps:\n  - I type "a: b" into "username"\n', ':3:', `- 'I type "a: b" into "username"'`],
    ['flow: I z\nsteps:\n  - I go to "/a #b"\n', ':3:', `- 'I go to "/a #b"'`],
    ['flow: I z\nsteps:\n  - I fill in:\n      | total | 1 |\n      | total | 2 |\n', ':3:', '- I fill in: |'],
    ['flow: I z\nsteps:\n  - I go back\n  I go forward\n', ':4:3', '- I go forward'],
    ['flow: I z\nsteps:\n  - I go back\n  -I go forward\n', ':4:3', '- I go forward'],
    ['dataset: Z\ntables:\n  t:\n    - colour: #fff\n', ':4:15', 'colour: "#fff"'],
  ])('%j', (text, ...parts) => expectOneError(model(text), ...parts));

  it('finds the mistakes behind several of them in one go', async () => {
    const errors = await found(
      model('page: Z\ntitle: a: b\nelements:\n\ta: .a\n  b: { css: #b }\n  c: { lable: C }\n'),
    );
    expect(errors.map((error) => error.split(':')[1])).toEqual(['2', '4', '5', '6']);
  });

  it('goes on past a document that it cannot read', async () => {
    const errors = await found(
      model('page: X\nurll: /x\n---\npage: Y\n? ]\n---\npage: Z\nelements: { a: { css: a, opens: Y, lable: b } }'),
    );
    expect(errors.map((error) => error.split(':')[1])).toEqual(['2', '5', '8', '8']);
  });

  it('leaves comments alone', async () => {
    const text = 'page: Z #mine\nelements: #all\n  a: .a # the a\n  b: .b   #b\n  c: "#c" #c\n';
    const { diagnostics } = await checked(model(text));
    expect(diagnostics.filter(({ cause }) => cause.includes('comment'))).toEqual([]);
  });
});

describe('a wrong model is one mistake, in plain words', () => {
  it.each([
    ['page: Z\nelemnts: { a: b }\nready: a', ':2:1', 'Did you mean "elements"?'],
    ['page: Z\na: b', 'indent it under "elements:"'],
    ['url: /z', 'does not say what it describes'],
    ['page: Z\ncollection: Y', 'a line of ---'],
    ['page: Z\nurl: /a\nurl: /b', ':3:1', 'given twice', 'line 2'],
    ['page: login', 'described twice', 'pages/shop.yaml:1'],
    ['page: Z\nurl: /a/${id}', 'as {id}'],
    ['page: Z\nelements: [a, b]', 'not a list'],
    ['page: Z\nready: a', '"ready" names "a"'],
    ['collection: Z', 'needs "item"', 'item: tbody tr'],
    [rows('key: nmae'), ':3:6', 'Did you mean "name"?'],
    [rows('key: note'), 'optional, so it cannot be a key'],
    [rows('ready: note'), 'optional'],
    [rows('key: name\nidentity: [name]'), 'Keep one'],
    [rows('onChange: fial'), 'Did you mean "fail"?'],
    [rows('scroll: maybe'), 'must be true or false'],
    [
      'component: A\nelements: { b: { component: B } }\n---\ncomponent: B\nelements: { a: { component: A } }',
      '"A" holds "B" holds "A"',
    ],
    ['dataset: A\ninclude: B\n---\ndataset: B\ninclude: [A]', '"A" includes "B" includes "A"'],
    ['dataset: A\ninclude: [Customer]', 'Did you mean "Customers"?'],
    ['dataset: A\ntables: { t: t.csv }', 'There is no file "pages/t.csv"'],
    ['dataset: A\ntables:\n  t:\n    name: Lamp', 'Begin each row with a dash'],
    ['dataset: A\ntables:\n  t: [{ a: "${alcie.id}" }]', ':3:12', 'Did you mean ${alice.id}?'],
    ['detector: Z\nwhen: { status: 404 }', 'does not say what to do'],
    ['detector: Z\nwhen: { status: 404 }\nfail: x\nrecover: [I go back]', 'cannot both'],
    ['detector: Z\nwhen: { status: 4040 }\nfail: x', 'from 100 to 599'],
    ['detector: Z\nwhen: { url: /x }\nfail: at ${urll}', 'Did you mean ${url}?'],
    ['detector: Z\nwhen: { url: /x }\nelements: { close: a }\nrecover: [I click "clse"]', 'Did you mean "close"?'],
    ['flow: I z {a} {a}\nsteps: [I go back]', 'Two parameters'],
    ['flow: I z\nsteps: []', 'is empty'],
    ['flow: I z {a}\nsteps: [I go back]\n---\nflow: I z {b}\nsteps: [I go back]', 'worded like'],
    ['flow: I y\nsteps: [I z]\n---\nflow: I z\nsteps: [I y]', '"I y" uses "I z" uses "I y"'],
    ['flow: I z {name}\nsteps:\n  - I go to "/${nmae}"', ':3:15', 'Did you mean ${name}?'],
  ])('%j', (text, ...parts) => expectOneError(model(text), 'pages/z.yaml', ...parts));

  it.each([
    ['a:', 'has no value'],
    ['a: { optional: true }', 'does not say what to look for'],
    ['a: { attribute: id }', 'self: true'],
    ['a: { id: user }', 'css: "#user"'],
    ['a: { name: Save }', 'only together with "role"'],
    ['a: { role: button, text: Save }', 'give the text as "name"'],
    ['a: { role: input }', 'Did you mean "textbox"?'],
    ['a: { css: b, opens: Crat }', 'Did you mean "Cart"?'],
    ['a: { component: Results }', '"Results" is a collection'],
    ['a: { anyOf: [b, "c["] }', 'never closed'],
    ['a: "input[name="', 'never closed'],
    ['a: "[data-id=5]"', `'[data-id="5"]'`],
    ['a: "#1st"', `'[id="1st"]'`],
    ['a: "a >"', 'nothing follows >'],
    ['a: "a, b,"', 'ends in a comma'],
    ['a: a >> b', 'browsers do not know'],
    ['a: a:contains(Hi)', '{ text: … }'],
    ['a: li:frist-child', ':first-child'],
    ['a: li:nth-child', 'needs something in brackets'],
    ['a: li:first-child(2)', 'takes no brackets'],
    ['a: //div', '{ xpath: "//div" }'],
    ['a: { xpath: "//a[" }', 'not a valid XPath'],
    ['a: { xpath: "//a[ends-with(., 1)]" }', 'ends-with()'],
    ['a: { xpath: //a/@href }', 'not an element'],
    ['a: { css: b, elements: { c: { xpath: //td } } }', 'escapes its container', '".//td"'],
    ['a: { css: b, elements: { c: { xpath: ../td } } }', 'escapes its container'],
    ['a: { css: b, elements: { c: { xpath: "following-sibling::td" } } }', 'escapes its container'],
  ])('%s', (line, ...parts) => expectOneError(model(withElement(line)), 'pages/z.yaml:3:', ...parts));

  it('does not report the uses of what a mistake left incomplete', async () => {
    const files = {
      'pages/y.yaml': 'page: Y\nurl: /y\n? [\n',
      'pages/z.yaml':
        'page: Z\nurl: /z\nelements: { a: { collection: Nothing }, b: { css: b, opens: Nowhere }, c: [1, 2] }',
      'features/a.feature': scenario(
        'I open the "Y" page',
        'I click "any"',
        'I open the "Z" page',
        '"a" should have 1 item',
        'I click "c"',
        'I click "b"',
        'I click "d"',
      ),
    };
    expect((await found(files)).map((error) => error.split(':')[0])).toEqual([
      'pages/y.yaml',
      ...Array(3).fill('pages/z.yaml'),
    ]);
  });
});

it.each([
  'a: "> li:not(.x, [y]):nth-child(2n + 1 of b) ~ *:has(> i)"',
  `a: '#a\\:b.é[x="]" i]'`,
  'a: { xpath: "(//a)[1]/.." }',
  'a: { css: b, elements: { c: { xpath: ".//th[//x]/following-sibling::td/.." } } }',
  'a: { frame: iframe, elements: { c: { xpath: //td } } }',
  'a: { elements: { c: { xpath: //td } } }',
  'constructor: { css: b, optional: yes, elements: { __proto__: c } }',
])('accepts %s', async (line) => expect(await found(model(withElement(line)))).toEqual([]));

it('follows a flow with its arguments, and says who used it', async () => {
  const files = {
    'flows/f.yaml':
      'flow: I press the {what} button\nsteps:\n  - Given I open the "Login" page\n  - I click "${what}"\n',
    'features/a.feature': scenario('I press the "sign in" button', 'I click "total"', 'I press the "sign up" button'),
  };
  await expectOneError(files, 'flows/f.yaml:4:', 'no element "sign up"', 'Used by features/a.feature:5');
});

it("keeps a flow's parameters from its caller and from the flows that it uses", async () => {
  const flows = 'flow: I a {x}\nsteps: [I b]\n---\nflow: I b\nsteps:\n  - I go to "/${x}"\n';
  const errors = await found({ 'flows/f.yaml': flows, 'features/a.feature': scenario('I a "1"', 'I go to "/${x}"') });
  expect(errors.map((error) => error.split(' ')[0])).toEqual(['features/a.feature:4:17', 'flows/f.yaml:6:15']);
});

it("lets a detector's steps name its own elements and the page's", async () => {
  const detector =
    'detector: Signed out\nwhen: { element: "#p" }\nelements: { ok: a }\nrecover: [I click "ok", I click "total"]';
  expect(
    await found({ ...model(detector), 'features/a.feature': `@allow:signed_out\n${scenario('I go back')}` }),
  ).toEqual([]);
});

describe('past a limit, a file is refused', () => {
  const chain = (count, each) => Array.from({ length: count }, (_, index) => each(index)).join('\n');
  it.each([
    ['size', `# ${'x'.repeat(6_000_000)}`, '5 MB'],
    ['nesting', `page: ${'['.repeat(1_000_000)}`, '64 levels'],
    ['aliases', `a0: &a0 [x, x]\n${chain(30, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`, '100,000 values'],
    ['an alias in itself', 'page: &a [*a]', 'holds itself'],
    [
      'components',
      `${chain(70, (n) => `component: C${n}\nelements: { a: { component: C${n + 1} } }\n---`)}\ncomponent: C70\ncss: a`,
      '64 levels',
    ],
    [
      'flow steps',
      `${chain(14, (n) => `flow: I f${n}\nsteps: [I f${n + 1}, I f${n + 1}]\n---`)}\nflow: I f14\nsteps: [I go back]`,
      '10,000',
    ],
    [
      'flow nesting',
      `${chain(40, (n) => `flow: I f${n}\nsteps: [I f${n + 1}]\n---`)}\nflow: I f40\nsteps: [I go back]`,
      '32 levels',
    ],
    ['what is not text', Buffer.from('PK\x03\x04\0\0\0\0\0'), 'not plain text'],
  ])('%s', (_, text, part) => expectOneError(model(text), part));
});
