import { describe, expect, it } from 'vitest';
import { scratchProject } from '../../test/project.js';
import { Workspace } from '../workspace/workspace.js';

function modelOf(content, files = {}) {
  const { model, diagnostics } = new Workspace({
    cwd: scratchProject({ 'spec-run.yaml': '', 'data/é x/a.yml': content, ...files }),
  }).project();
  expect(diagnostics).toEqual([]);
  return model;
}

const locatorsOf = (container) => [...container.elements].map(({ name, locator }) => [name, locator]);

it('keeps scalars as they were typed', () => {
  const page = modelOf(
    'page: 2024\ntitle: null\nelements:\n  1.10: { text: 1.10 }\n  no: { role: button, name: true }',
  ).pages.get('2024');
  expect(page.title).toBe('null');
  expect(locatorsOf(page)).toEqual([
    ['1.10', { kind: 'text', value: '1.10' }],
    ['no', { kind: 'role', value: 'button', name: 'true' }],
  ]);
});

it("keeps a dataset's values as typed, with maps and lists as JSON", () => {
  const row =
    '{ _as: a, zip: 01234, land: NO, v: 1.10, big: 9007199254740993, on: True, none: ~, text: "null", json: { n: 1.10, z: 01, t: [true, "2"] } }';
  const text = `dataset: D\ntables:\n  t: [${row}]\n  u: { file: ../u.csv, decimal: "," }`;
  const [rows, csv] = modelOf(text, { 'data/u.csv': '' }).datasets.get('d').tables;
  expect(rows.rows[0].alias).toBe('a');
  expect([...rows.rows[0].values.values()].map((value) => value.text)).toEqual([
    ...['01234', 'NO', '1.10', '9007199254740993', 'True', null, 'null'],
    '{"n":1.10,"z":"01","t":[true,"2"]}',
  ]);
  expect(csv.csv).toEqual({ file: 'data/u.csv', decimal: ',' });
});

it("merges a component into the element that names it, under the element's own keys", () => {
  const text = `page: P
elements:
  plain: { component: C }
  own: { component: C, frame: "#f", elements: { extra: i }, ready: extra }
---
component: C
css: header
busy: spinner
elements: { spinner: .spinner }`;
  const [plain, own] = modelOf(text).pages.get('P').elements;
  expect([plain.locator, plain.elements.names(), plain.ready]).toEqual([
    { kind: 'css', value: 'header' },
    ['spinner'],
    [],
  ]);
  expect([own.locator.kind, own.elements.names(), own.ready[0].name, own.busy[0].name]).toEqual([
    'frame',
    ['spinner', 'extra'],
    'extra',
    'spinner',
  ]);
  expect(own.source).toEqual({ file: 'data/é x/a.yml', line: 4, column: 3 });
});

it('lets a collection hold itself, also through a component', () => {
  const text =
    'collection: Tree\nitem: { frame: iframe }\nelements: { box: { component: Box } }\n---\ncomponent: Box\nelements: { more: { collection: Tree } }';
  const tree = modelOf(text).collections.get('tree');
  expect(tree.item).toEqual({ kind: 'frame', value: 'iframe' });
  expect(tree.elements.get('box').elements.get('more').collection).toBe(tree);
});

it('follows aliases and merge keys', () => {
  const [, second, third] = modelOf(
    'page: P\nelements:\n  a: &a { css: i, optional: true }\n  b: *a\n  c: { <<: *a, css: u }',
  ).pages.get('P').elements;
  expect([second.locator.value, third.locator.value, third.optional]).toEqual(['i', 'u', true]);
});

describe("a flow's steps", () => {
  const stepsOf = (steps) =>
    modelOf(`flow: I f\nsteps:${steps}`).flows[0].steps.map(({ source, ...step }) => ({ ...step, line: source.line }));
  const table = [
    ['a', '01'],
    ['b', 'x|y'],
  ];

  it.each([
    ['rows', '\n  - When I fill in:\n      - [a, 01]\n      - [b, x|y]', 3],
    ['pairs', '\n  - I fill in: { a: 01, b: x|y }', 3],
    ['a block under the step', '\n  - I fill in: |\n      | a | 01 |\n      | b | x\\|y |', 3],
    ['a block with the step', '\n  - |\n    And I fill in:\n      | a | 01 |\n      | b | x\\|y |', 4],
    ['one block for all', ' |\n  # first\n  * I fill in:\n    | a | 01 |\n    | b | x\\|y |', 4],
  ])('take a table as %s', (_, steps, line) => expect(stepsOf(steps)).toEqual([{ text: 'I fill in:', table, line }]));

  it.each([
    ['\n  - I query: |\n      select 1\n        from t'],
    [' |\n  I query:\n    """\n    select 1\n      from t\n    """'],
  ])('take a doc string as %j', (steps) =>
    expect(stepsOf(steps)).toEqual([{ text: 'I query:', docString: 'select 1\n  from t', line: 3 }]),
  );
});

describe('YAML from a word processor is read as the clean file', () => {
  const clean = `page: Café
elements:
  user: "#user"
  save: { role: button, name: "Save, it’s done" }
  quote: { text: He said “hi” }
  row: 'tbody tr[a="b"]'
---
flow: I f
steps:
  - I type “a”, “b” into "user"
  - I query: |
      select “x”: ‘y’
`;
  const read = (content) => {
    const model = modelOf(content);
    return [locatorsOf(model.pages.get('café')), model.flows[0].steps];
  };

  it.each([
    [
      'curly quotes',
      clean
        .replace('"#user"', '“#user”')
        .replace(/"(Save.*)"/, '“$1”')
        .replace(/'tbody.*/, '‘tbody tr[a=“b”]’'),
    ],
    [
      'no-break spaces',
      clean.replace(/^ +|(?<=^ *\w+:) |(?<=tbody) |(?<=-) /gm, (space) => '\u00a0'.repeat(space.length)),
    ],
    ['long dashes', clean.replace('---', '—').replaceAll('- ', '– ')],
    ['UTF-16 and CRLF', Buffer.from(`\ufeff${clean.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ])('%s', (_, content) => expect(read(content)).toEqual(read(clean)));

  it('and marks inside a value are kept', () => {
    const [locators, steps] = read(clean);
    expect([locators[2][1].value, steps[1].docString]).toEqual(['He said “hi”', 'select “x”: ‘y’']);
  });
});
