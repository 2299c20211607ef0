import { deflateSync } from 'node:zlib';
import { expect, test, vi } from 'vitest';
import { pdf, picture, textAt } from '../../../test/documents.js';
import { extract } from './extract.js';
import { PDF_LIMITS } from './limits.js';
import { PdfText } from './pdf-text.js';
import './polyfills.js';
import { readPdf } from './read-pdf.js';

/** With no thread, which would load PDF.js anew for each file. */
async function verdict(bytes, part) {
  const warnings = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
  const { refusal, pages, doubt } = await extract(new Uint8Array(bytes), warnings).finally(() => spy.mockRestore());
  if (refusal) return refusal;
  const text = new PdfText(pages, doubt);
  return text.find(part, {}) === undefined ? (text.doubt(part, {}) ?? 'absent') : 'present';
}

const lines = (...texts) => texts.map((text, at) => textAt(50, 700 - 12 * at, text)).join('');
const TITLE = lines('Invoice');
const COLUMNS = [
  textAt(50, 700, 'Big blue'),
  textAt(300, 700, 'Small'),
  textAt(50, 688, 'bag'),
  textAt(300, 688, 'cup'),
];
const CELLS = textAt(50, 700, '1') + textAt(100, 700, '0.00');
const PARTED = 'parted in another way';

test.each([
  ['runs of one word', [textAt(50, 700, 'Back') + textAt(74, 700, 'pack')], 'Backpack', 'present'],
  [
    'runs drawn out of order',
    [textAt(74, 700, 'pack') + lines('', 'x') + textAt(50, 700, 'Back')],
    'Backpack',
    'present',
  ],
  ['a label and a value drawn apart', [lines('Total', 'x') + textAt(400, 700, '19.99')], 'Total 19.99', 'present'],
  ['lines', [lines('Thank', 'you')], 'Thank you', 'present'],
  ['a hyphenated word', [lines('back-', 'pack')], 'backpack', 'present'],
  ['a word with a hyphen', [lines('well-', 'known')], 'well-known', 'present'],
  ['a ligature', [lines('of\\001ce')], 'office', 'present'],
  ['spaced letters', [`BT 3 Tc ET ${lines('PAID')}`], 'PAID', 'present'],
  ['columns drawn line by line', [COLUMNS.join('')], 'Big blue bag', 'present'],
  ['two cells', [CELLS], '10.00', 'absent'],
  ['other capitals', [TITLE], 'invoice', 'absent'],
  ['a pattern', [TITLE], 'Inv.*', 'absent'],
  ['a logo, and a blank page', [TITLE + picture(100, 50), ''], 'x', 'absent'],
  ['a number that wraps', [lines('DE8937', '0400')], 'DE89370400', PARTED],
  ['a footer in between', [lines('Thank', 'Page 1'), lines('you', 'Page 2')], 'Thank you', PARTED],
  ['a scan', [TITLE, picture(100, 50)], 'x', 'Page 2 is a picture'],
  ['a scan in strips, under text', [TITLE + picture(600, 40).repeat(10)], 'x', 'Page 1 is partly a picture'],
  ['outlines', ['0 0 m 1 1 2 2 3 0 c f'], 'x', 'shapes that may be letters'],
  ['outlines beside text', [TITLE + '0 0 m 1 1 2 2 3 0 c f '.repeat(200)], 'x', 'shapes that may be letters'],
  ['an unknown font', [lines('a\\002\\002')], 'x', 'does not say which letters'],
  ['a missing part', [`${TITLE} /Gone Do`], 'x', 'read only in part'],
  ['Hebrew', [TITLE], 'שלום', 'order of typing'],
  ['too many pages', Array(501).fill(''), 'x', 'it has 501 pages, and the limit is 500'],
])('%s', async (_, pages, part, expected) => expect(await verdict(pdf(pages), part)).toContain(expected));

test('the value of a field is read', async () => {
  const annotations = '<< /Subtype /Widget /FT /Tx /T (name) /V (Ada) /Rect [0 0 90 20] >>';
  expect(await verdict(pdf([TITLE], { annotations }), 'Ada')).toBe('present');
});

test('a locked or broken file is never taken to lack a word', async () => {
  const key = `<${'ab'.repeat(32)}>`;
  const trailer = `/ID [(a) (a)] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`;
  expect(await verdict(pdf([TITLE], { trailer }), 'x')).toContain('locked');
  const whole = pdf([TITLE, lines('secret')]);
  for (const length of [20, 300, whole.indexOf('secret'), whole.length - 10])
    expect(await verdict(whole.subarray(0, length), 'zebra')).toMatch(/damaged|cut short/);
  const packed = deflateSync(TITLE + lines('secret').repeat(20)).toString('latin1');
  for (const content of ['rubbish', packed.slice(0, 30)])
    expect(await verdict(pdf([content], { filter: '/Filter /FlateDecode' }), 'zebra')).not.toBe('absent');
});

test('the thread is stopped at a limit', async () => {
  await expect(readPdf(pdf([TITLE]), undefined, { ...PDF_LIMITS, seconds: 0 })).rejects.toThrow('more than 0 seconds');
});
