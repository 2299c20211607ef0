import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { styled, xlsx, xlsxParts, zip } from '../../test/documents.js';
import { ANY } from '../model/values.js';
import { Table } from '../vocabulary/table.js';
import { DownloadedFile } from './downloaded-file.js';
import { expectTable } from './table-check.js';
import { expectAbsent, expectPresent } from './text-check.js';

const QUIET = { attach() {}, warn() {} };
const fileOf = (content, name = 'f') => new DownloadedFile(name, Buffer.from(content));
const outcome = (check) =>
  check.then(() => 'passes').catch((error) => (error.name === 'StepFailure' ? error.message : Promise.reject(error)));
const has = (content, part, name) => outcome(expectPresent(fileOf(content, name), part, {}, QUIET));
const lacks = (content, part, name) => outcome(expectAbsent(fileOf(content, name), part, {}, QUIET));
const table = (content, check, rows, sheet) => outcome(expectTable(fileOf(content), new Table(rows), check, sheet));
const oneCell = (cell, options) =>
  xlsx(
    {
      S: {
        rows: [
          ['a', 'b'],
          [cell, 'x'],
        ],
      },
    },
    options,
  );
const UNCALCULATED = { xml: '><f>1+1</f>' };

test.each([
  ['25%', styled(0.25, 1), { formats: [9] }],
  ['$1,234.50', styled(1234.5, 1), { formats: ['"$"#,##0.00'] }],
  ['$(5.00)', styled(-5, 1), { formats: [44] }],
  ['1,234.50 €', styled(1234.5, 1), { formats: ['#,##0.00 [$€-407]'] }],
  ['1.234,50 €', styled(1234.5, 1), { formats: ['#,##0.00 [$€-407]'] }],
  ['17.05.2031', styled(47985, 1), { formats: ['dd.mm.yyyy'] }],
  ['5/17/2031', styled(47985, 1), { formats: [14] }],
  ['2031-05-17', styled(47985 - 1462, 1), { formats: [14], settings: '<workbookPr date1904="true"/>' }],
  ['36:00:00', styled(1.5, 1), { formats: [46], settings: '<workbookPr date1904="1"/>' }],
  ['5/17/2031 9:30', { xml: 's="1" t="d"><v>2031-05-17T09:30:00Z</v>' }, { formats: [22] }],
  ['', styled(5, 1), { formats: [';;;'] }],
  ['0.3', 0.1 + 0.2],
  ['4006381333931', 4006381333931],
  ['TRUE', { xml: 't="b"><v>1</v>' }],
  ['#DIV/0!', { xml: 't="e"><f>1/0</f><v>#DIV/0!</v>' }],
  ['2', { xml: '><f>1+1</f><v>2</v>' }],
  ['', { xml: 't="str"><f>""</f><v></v>' }],
  [
    'A & B C',
    { xml: 't="s"><v>0</v>' },
    {
      strings: '<x:si><x:r><x:t>A &amp; </x:t></x:r><x:r><x:t>B_x000A_C</x:t></x:r><x:rPh><x:t>no</x:t></x:rPh></x:si>',
    },
  ],
])('a cell shows %j', async (text, cell, options) => {
  const file = oneCell(cell, options);
  expect(await table(file, 'same', [['a'], [text]])).toBe('passes');
  expect(await table(file, 'none', [['a'], [text]])).toContain('that is its row 2');
  if (text)
    expect([await has(file, text), await lacks(file, text)]).toEqual(['passes', expect.stringContaining('row 2')]);
});

test('the value behind a format is not what is shown, and another country may show it otherwise', async () => {
  expect(await table(oneCell(styled(0.25, 1), { formats: [9] }), 'same', [['a'], ['0.25']])).toContain('it is "25%"');
  expect(await table(oneCell(19.99), 'none', [['a'], ['19,99']])).toContain('another country');
  expect(await lacks(oneCell(styled(47985, 1), { formats: [14] }), '17.05.2031')).toContain('another country');
});

test('what is hidden is not seen, and a warning tells of it', async () => {
  const rows = [['Title', 'covered'], [], ['a', 'cost', 'b'], ['1', '77', '2'], ['gone', '', ''], ['3', '', '4']];
  const before = '<cols><col min="2" max="2" hidden="true"/></cols>';
  const file = xlsx({
    Old: { rows: [['a', 'b'], ['salary']], state: 'veryHidden' },
    New: { rows: [...rows, ['5', '', 'under']], hiddenRows: [5], before, after: '<mergeCell ref="A7:C7"/>' },
    Last: { rows: [['Thanks']] },
  });
  expect(
    await table(file, 'same', [
      ['B', 'a'],
      ['2', '1'],
      ['4', '3'],
      ['', '5'],
    ]),
  ).toBe('passes');
  expect(await table(file, 'same', [['cost']])).toContain('no column "cost"');
  expect(await table(file, 'same', [['a']], 'old')).toContain('That sheet is hidden');
  expect([await has(file, 'Thanks'), await has(file, '1 2')]).toEqual(['passes', 'passes']);
  expect(await has(file, 'salary')).toContain('only in the hidden sheet "Old"');
  const warnings = [];
  for (const part of ['77', 'gone', 'under', 'salary', 'nowhere'])
    await expectAbsent(fileOf(file), part, {}, { warn: (text) => warnings.push(text) });
  expect(warnings).toHaveLength(4);
});

test('two sheets with the same columns are not confused', async () => {
  const file = xlsx({ May: { rows: [['a'], ['1']] }, June: { rows: [['a'], ['2']] } });
  expect(await table(file, 'subset', [['a'], ['1']])).toContain('several sheets: "May", "June"');
  expect(await table(file, 'same', [['a'], ['2']], 'June')).toBe('passes');
  expect(await table(file, 'none', [['a'], ['2']])).toContain('The sheet "June"');
});

test.each([
  [UNCALCULATED],
  [{ xml: '><f>1+1</f><v></v>' }],
  [{ xml: '><f>1+1</f><v>0</v>' }, { settings: '<calcPr fullCalcOnLoad="1"/>' }],
])('a formula with no result is neither empty nor zero: %j', async (cell, options) => {
  const file = oneCell(cell, options);
  const checks = [lacks(file, '2'), table(file, 'none', [['a'], ['2']])];
  for (const text of ['', '0']) checks.push(table(file, 'same', [['a'], [text]]));
  for (const message of await Promise.all(checks)) expect(message).toMatch(/The cell A2 .*has a formula/);
  expect(await table(file, 'same', [['b'], ['x']])).toBe('passes');
});

test.each([
  'Name,Price\nCafé,"19,99"\nTea,5\n',
  '\ufeffOrders\r\n\r\nName;Note;Price\r\nCafé;;19,99\r\n\r\nTea;"a\nb";5',
  'sep=|\nname|price\nCafé|19,99\nTea|="5"',
  iconv.encode('Name\tPrice\nCafé\t19,99\nTea\t5', 'utf-16le', { addBOM: true }),
  iconv.encode('Name;Price\nCafé;19,99\nTea;5', 'windows-1252'),
])('CSV: %j', async (content) => {
  const [heading, cafe, tea] = [
    ['Name', 'Price'],
    ['Café', '19,99'],
    ['Tea', '5'],
  ];
  const passes = async (check, ...rows) => (await table(content, check, [heading, ...rows])) === 'passes';
  const right = [
    passes('same', cafe, tea),
    passes('any', tea, cafe),
    passes('subset', [ANY, '5']),
    passes('none', ['Tea', '6']),
  ];
  const wrong = [
    passes('same', tea, cafe),
    passes('any', tea),
    passes('subset', tea, tea),
    passes('none', ['Tea', ANY]),
  ];
  expect([await Promise.all(right), await Promise.all(wrong)]).toEqual([Array(4).fill(true), Array(4).fill(false)]);
});

const CYRILLIC = iconv.encode('a\nЛампа', 'windows-1251');

test.each([
  ['a,b\n"x,1\ny,2', 'a quotation mark in row 2'],
  ['a,b\n1,5,Лампа', 'more cells than the heading'],
  ['a,a\n1,2', 'two columns "a"'],
  ['<html>Sign in</html>', 'no column "a"'],
  ['', 'is empty'],
  [CYRILLIC, 'which alphabet'],
  [`a\n${'1\n'.repeat(200_000)}`, 'more than 200,000 rows'],
])('a CSV file that is in doubt fails a negative check: %#', async (content, words) =>
  expect(await table(content, 'none', [['a'], ['Лампа']])).toContain(words),
);

const PARTS = xlsxParts({ S: { rows: [['word']] } });
const OLD_OFFICE = Buffer.from('d0cf11e0a1b11ae1', 'hex');

function declaringSize(size) {
  const bytes = zip({ ...PARTS, 'xl/0.xml': `<worksheet>${' '.repeat(100_000)}</worksheet>` });
  bytes.writeUInt32LE(size, bytes.lastIndexOf('xl/0.xml') - 46 + 24);
  return bytes;
}

test.each([
  ['old Office format', OLD_OFFICE],
  ['locked', Buffer.concat([OLD_OFFICE, Buffer.from('EncryptedPackage', 'utf16le')])],
  ['not a text file', Buffer.from('89504e470d0a1a0a0000000d', 'hex')],
  ['not an .xlsx workbook', zip({ 'a.txt': 'Лампа' })],
  ['named as a .pdf file', '<h1>Error</h1>', 'a.pdf'],
  ['is empty', '', 'a.xlsx'],
  ['damaged', zip(PARTS).subarray(0, 400)],
  ['damaged', Buffer.from(zip(PARTS, 0).toString('latin1').replace('word<', 'ward<'), 'latin1')],
  ['damaged', zip({ ...PARTS, 'xl/0.xml': '<worksheet><sheetData><row>' })],
  ['damaged', declaringSize(10)],
  ['unpacks to more than 100 MB', declaringSize(2 ** 31)],
  ['more than 200,000 rows', zip({ ...PARTS, 'xl/0.xml': '</c></row>'.repeat(200_001) })],
  ['which alphabet', CYRILLIC],
  ['with escapes', '{"a": "\\u041bампа"}'],
])('a file fails a negative check as: %s', async (words, content, name) =>
  expect(await lacks(content, 'Лампа', name)).toContain(words),
);

test('text is searched as it is written, but its spacing and quoting hide nothing', async () => {
  expect([await has('a,b', 'a,b'), await lacks('a,b', 'A')]).toEqual(['passes', 'passes']);
  expect(await lacks('5\u00a0€', '5 €')).toContain('other spacing');
  expect(await lacks('"5"" nail"', '5" nail')).toContain('quotation marks');
  expect(await lacks('a', ' ')).toContain('checks nothing');
});

test('the bytes of another kind of file can still be searched, but not those of a workbook', async () => {
  expect(await has(zip({ 'a.txt': '' }), 'a.txt', 'a.zip')).toBe('passes');
  expect(await has('%PDF-1.4', '%PDF', 'a.pdf')).toBe('passes');
  expect(await has(zip(PARTS), 'styles', 'a.xlsx')).toContain('but does not');
});
