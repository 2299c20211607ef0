import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchProject } from '../../../test/project.js';
import { Values } from '../../model/values.js';
import { ProjectFolder } from '../../project/folder.js';
import { inspectCsvFiles } from './csv-check.js';
import { csvRows } from './csv-rows.js';
import { prepareRow } from './seed.js';

const KINDS = {
  name: 'text',
  unit_price: 'decimal',
  added: 'date',
  stock: 'integer',
  seen: 'datetime',
  live: 'boolean',
};
const TABLE = { name: 'products', columns: Object.entries(KINDS).map(([name, kind]) => ({ name, kind })) };

function read(content, format = {}) {
  const rows = csvRows(TABLE, { file: 'p.csv', ...format }, scratchProject({ 'p.csv': content }), new Map());
  return rows.map((row) => prepareRow(row, new Values({})).values);
}

const CYRILLIC = Buffer.from('name\n\xcb\xe0\xec\xef\xe0', 'latin1');
const CLEAN = 'name,unit_price,added\n"Café, big",1234.50,2031-12-24\nLamp,7.25,2031-02-01\n';
const ROWS = [
  ['Café, big', '1234.50', '2031-12-24'],
  ['Lamp', '7.25', '2031-02-01'],
];

test.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'a title and empty rows': `Products,,\nExported,today,\n\n${CLEAN.replace('Lamp', ',,\n\nLamp')},,\n`,
    'headings as people write them': CLEAN.replace('name,unit_price,added', ' NAME ,Unit price,Added'),
    'an empty last column': CLEAN.replaceAll('\n', ',\n'),
    'sep=': 'sep=|\nname|unit_price|added\nCafé, big|1234.50|2031/12/24\nLamp|7.25|20310201',
    German: 'name;unit_price;added\nCafé, big;1.234,50 €;24.12.2031\nLamp;7,25;1.2.2031',
    French: 'name\tunit_price\tadded\nCafé, big\t1\u202f234,50\t24/12/2031\nLamp\t7,25\t01/02/2031',
    American: 'name,unit_price,added\n"Café, big","$1,234.50",12/24/2031\nLamp,$7.25,2/1/2031 12:00 AM',
    'month names': 'name,unit_price,added\n"Café, big",1234.50,"Wednesday, December 24, 2031"\nLamp,7.25,01-Feb-2031',
  }),
)('reads a file with %s', (_, content) => expect(read(content)).toEqual(ROWS));

test('keeps text as it is, and reads the other types', () => {
  expect(read('name;stock;seen;live\n" 01,10 ""x""\n";NULL;13/01/2031 9:05 PM;WAHR')).toEqual([
    [' 01,10 "x"\n', null, '2031-01-13 21:05:00', '1'],
  ]);
  expect(read('unit_price\n19,90\n5')).toEqual([['19.90'], ['5']]);
  expect(read('stock, name\n1, a\n2, b\n4, Total')).toEqual([
    ['1', 'a'],
    ['2', 'b'],
    ['4', 'Total'],
  ]);
  expect(read(CYRILLIC, { encoding: 'windows-1251' })).toEqual([['Лампа']]);
  expect(read('name,unit_price\na,1.250')).toEqual([['a', '1.250']]);
});

test.each([
  [
    'name;unit_price\na;1.250',
    /p.csv:2, row 2 .*"unit_price":\n"1.250" may be 1.250 or 1250[^]*products: \{ file: p.csv, decimal: "," \}/,
    { decimal: ',' },
    '1250',
  ],
  ['name,unit_price\na,"1,250"', /may be 1250 or 1.250/, { decimal: '.' }, '1250'],
  ['name,stock\na,1.000', /may be 1.000 or 1000/, { decimal: ',' }, '1000'],
  [
    'name,added\n"a\nb",\nc,01/02/2031',
    /p.csv:4, row 3 .*\n"01\/02\/2031" may be 2031-02-01 or 2031-01-02[^]*dates: day-month-year/,
    { dates: 'month-day-year' },
    '2031-01-02',
  ],
  ['name,added\na,24.12.45', /year of two digits/, { dates: 'day-month-year' }, '1945-12-24'],
])('refuses %j until its format is declared', (content, message, format, value) => {
  expect(() => read(content)).toThrow(message);
  expect(read(content, format).at(-1)[1]).toBe(value);
});

test.each([
  ['name,added\na,13/01/2031\nb,01/13/2031', 'mixes orders'],
  ['name,added\na,47849', 'count of days'],
  ['name,stock\na,9.0072E+15', 'loses digits'],
  ['name,unit_price\na,19,90', 'Row 2 has a cell, "90", that stands under no heading'],
  ['name,unit_price,stock\na,1,2\nb,1', 'Row 3 ends before the column "stock"'],
  ['name,stock\na,1\n"b,2\nc,3', 'p.csv:3:\nA quotation mark'],
  ['name,stok\na,1', 'Did you mean "stock"?'],
  ['name,Name\na,b', 'given twice'],
  ['name,stock\na,1\nb,2\nTotal,3', 'p.csv:4:\nThe last row is a total'],
  [CYRILLIC, 'p.csv:2:\nThis line is in an encoding'],
  ['\n\n', 'empty'],
  [Buffer.from('504b03041400000008000000ff21', 'hex'), 'may be a workbook'],
])('refuses %j', (content, message) => expect(() => read(content)).toThrow(message));

test('finds mistakes and named rows with no database', () => {
  const root = scratchProject({ 'a.csv': 'Title\n_as;n\nx;1,5\n;2\n', 'b.csv': 'a,b\n1,2\n3,4\n1,2,3', 'c.csv': '' });
  truncateSync(join(root, 'c.csv'), 101 * 2 ** 20);
  const source = { file: 'd.yaml', line: 3, column: 5 };
  const tables = ['a.csv', 'b.csv', 'c.csv'].map((file) => ({ name: 't', source, csv: { file } }));
  expect(inspectCsvFiles({ tables }, new ProjectFolder(root))).toMatchObject({
    aliases: ['x'],
    diagnostics: [{ source: { file: 'b.csv', line: 4 } }, { source, cause: expect.stringContaining('100 MB') }],
  });
});

test.each([
  [
    'name, stock\n"a", 1\n "Oslo, Norway", "2"',
    [
      ['a', '1'],
      ['Oslo, Norway', '2'],
    ],
  ],
  [
    '"stock", "name"\n1, " kept, ""as is"""\n2, plain',
    [
      ['1', ' kept, "as is"'],
      ['2', 'plain'],
    ],
  ],
  [
    'stock;name\n1;  "a; b"\n2; c\n3;"d; ""e"""',
    [
      ['1', 'a; b'],
      ['2', ' c'],
      ['3', 'd; "e"'],
    ],
  ],
])('a quoted cell may stand after a space: %j', (content, rows) => {
  expect(read(content).map((row) => row.map(String))).toEqual(rows);
});

test.each(Object.keys(KINDS))('a number that a spreadsheet has shortened is refused in the column %s', (column) => {
  for (const number of ['4.00638E+12', '"4,00638E+12"'])
    expect(() => read(`${column}\n${number}`)).toThrow('shortened by a spreadsheet');
});

test('a number that was meant with an exponent is loaded', () => {
  expect(() => read('name,unit_price\n4.00638e+12,1.5E+12')).not.toThrow();
});
