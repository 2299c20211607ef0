import { expect, test } from 'vitest';
import { styled, xlsx } from '../../../test/documents.js';
import { scratchProject } from '../../../test/project.js';
import { Values } from '../../model/values.js';
import { Workspace } from '../../workspace/workspace.js';
import { prepareRow } from './seed.js';
import { xlsxRows } from './xlsx-rows.js';

const KINDS = { name: 'text', price: 'decimal', due: 'date', seen: 'datetime', at: 'time', paid: 'boolean' };
const TABLE = { name: 'invoices', columns: Object.entries(KINDS).map(([name, kind]) => ({ name, kind })) };
const formats = [14, 22, 20, '0%', '00000', '#,##0 "€"'];

function read(sheets, reference = {}, settings = '') {
  const root = scratchProject({
    'i.xlsx': xlsx(Array.isArray(sheets) ? { S: { rows: sheets } } : sheets, { formats, settings }),
  });
  const rows = xlsxRows(TABLE, { file: 'i.xlsx', ...reference }, root, new Map());
  return rows.map((row) => prepareRow(row, new Values({})).values);
}

test('numbers and dates load as their values, whatever they show', () => {
  expect(
    read([
      ['Invoices'],
      [],
      ['Name', 'Price', 'Due', 'Seen', 'At', 'Paid'],
      [
        styled(1234, 5),
        styled(1.255, 6),
        styled(47985, 1),
        styled(47985.395833333336, 2),
        styled(0.395833333333, 3),
        { xml: 't="b"><v>1</v>' },
      ],
      [4006381333931, styled(0.1 + 0.2, 4), '17.05.2031', styled(47985, 2)],
      [styled(47985, 1), '1.234,50'],
    ]),
  ).toEqual([
    ['01234', '1.255', '2031-05-17', '2031-05-17 09:30:00', '09:30:00', '1'],
    ['4006381333931', '0.3', '2031-05-17', '2031-05-17 00:00:00', null, null],
    ['2031-05-17', '1234.50', null, null, null, null],
  ]);
  expect(read([['due'], [styled(47985 - 1462, 1)]], {}, '<workbookPr date1904="1"/>')).toEqual([['2031-05-17']]);
});

test('a sheet is chosen by its name, or by the name of the table', () => {
  const sheet = (name) => ({ rows: [['name'], [name]] });
  expect(read({ A: sheet('a'), Invoices: sheet('b') })).toEqual([['b']]);
  expect(read({ A: sheet('a'), B: sheet('b') }, { sheet: 'b' })).toEqual([['b']]);
  expect(read({ A: { ...sheet('a'), state: 'hidden' }, B: { rows: [] }, C: sheet('c') })).toEqual([['c']]);
  expect(() => read({ A: sheet('a'), B: sheet('b') })).toThrow('invoices: { file: i.xlsx, sheet: "A" }');
});

test.each([
  [[['price'], [19.9], ['1.250']], /sheet "S", row 3[^]*may be 1.250 or 1250/],
  [[['price'], [{ xml: '><f>1+1</f>' }]], 'The cell A2 has a formula'],
  [[['name'], [{ xml: 't="e"><v>#N/A</v>' }]], 'holds the error #N/A'],
  [[['due'], [47985]], 'count of days'],
  [[['name'], [{ xml: '><v>4.11111111111111E+15</v>' }]], 'may have lost digits'],
  [[['name'], ['a', 'b']], 'under no heading'],
  [
    [
      ['name', 'price'],
      ['a', 1],
      ['b', 2],
      ['Total', 3],
    ],
    'is a total',
  ],
  [
    {
      S: {
        rows: [
          ['name', 'price'],
          ['a', 1],
          ['', 2],
        ],
        after: '<mergeCell ref="A2:A3"/>',
      },
    },
    'is merged',
  ],
  [[], 'is empty'],
])('refuses %j', (sheets, message) => expect(() => read(sheets)).toThrow(message));

test('check reads workbooks, and the steps for downloads', async () => {
  const cwd = scratchProject({
    'spec-run.yaml': 'baseUrl: http://127.0.0.1\ndatabase: { url: "sqlite:a.db", disposable: true }',
    'data/d.yaml': `dataset: D
tables: { a: a.xlsx }
---
dataset: E
tables: { b: b.xls, c: { file: a.xlsx, sheet: Mai }, d: { file: d.csv, sheet: x } }`,
    'data/a.xlsx': xlsx({
      May: {
        rows: [
          ['_as', 'name'],
          ['ada', 'Ada'],
        ],
      },
    }),
    'data/b.xls': Buffer.from('d0cf11e0a1b11ae1', 'hex'),
    'data/d.csv': 'a\n1',
    'features/a.feature': `Feature: A
  Scenario: A
    Given the "D" data is loaded
    Then the downloaded file "\${ada.name}.csv" should not contain "\${eve.name}"
    And the downloaded file "out/a.csv" should not contain ""
    And the downloaded file "a.pdf" should include:
      | a |`,
  });
  const { diagnostics } = await new Workspace({ cwd }).check();
  const causes = diagnostics.map(({ cause }) => cause);
  const wanted = [
    'old Office',
    'no sheet "Mai"',
    '"sheet" is only for',
    'eve.name',
    'not the name of a file',
    'text is empty',
    'no rows',
    'A PDF cannot',
  ];
  expect(wanted.filter((words) => !causes.some((cause) => cause.includes(words)))).toEqual([]);
  expect(causes).toHaveLength(wanted.length);
});
