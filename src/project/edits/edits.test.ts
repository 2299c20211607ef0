import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { addEntry } from './add-entry.js';
import { saveEdits } from './save-edits.js';
import { applyEdits } from './text-edit.js';

it.each([
  [
    'page: A\nelements:\n    a: b  # c\n\n# d\nurl: /\n',
    'page: A\nelements:\n    a: b  # c\n    new: x\n\n# d\nurl: /\n',
  ],
  ['elements:\n  a:\n    css: b\n  # c', 'elements:\n  a:\n    css: b\n  new: x\n  # c'],
  ['elements:\n  a: |\n    b\nurl: /', 'elements:\n  a: |\n    b\n  new: x\nurl: /'],
  ['page: A', 'page: A\nelements:\n  new: x'],
  ['page: A\nbusy:\n  - a\n  - b\n', 'page: A\nbusy:\n  - a\n  - b\nelements:\n  new: x\n'],
  ['elements: # none\nurl: /', 'elements: # none\n  new: x\nurl: /'],
  ['elements: { a: b } # c', 'elements: { a: b, new: x } # c'],
  ['elements: {}', 'elements: { new: x }'],
  ['{ page: A }', '{ page: A, elements: { new: x } }'],
])('adds an entry to %j', (text, expected) => {
  expect(applyEdits(text, [addEntry(text, 0, ['elements', 'new'], 'x')])).toBe(expected);
});

it('adds to the document that is meant, and quotes a name where it must', () => {
  const text = 'page: A\n---\npage: B\n---\npage: C\n';
  expect(applyEdits(text, [addEntry(text, text.indexOf('B'), ['a: b'], 'x')])).toContain('B\n"a: b": x\n---');
});

it.each(['elements: { new: y }', 'a: &a { b: c }\nelements: *a', 'elements: [', ''])('adds nothing to %j', (text) => {
  expect(addEntry(text, 0, ['elements', 'new'], 'x')).toBeUndefined();
});

function fileOf(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'edits-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.yaml'), bytes);
  return join(folder, 'a.yaml');
}

it.each([
  ['\ufeff', 'utf8'],
  ['\ufeff', 'utf16le'],
  ['', 'latin1'],
])('a file keeps its line endings, its mark %j and %s', (mark, encoding) => {
  const path = fileOf(Buffer.from(`${mark}é\r\nb\nc\r\n`, encoding));
  saveEdits(path, 'é\nb\nc\n', [{ start: 4, end: 5, text: 'ü\nd' }]);
  expect(readFileSync(path)).toEqual(Buffer.from(`${mark}é\r\nb\nü\r\nd\r\n`, encoding));
});

it('a file that has changed, or cannot hold the text, is left alone', () => {
  const path = fileOf(Buffer.from('é', 'latin1'));
  expect(() => saveEdits(path, 'a', [{ start: 0, end: 1, text: 'b' }])).toThrow('has just changed');
  expect(() => saveEdits(path, 'é', [{ start: 1, end: 1, text: 'ж' }])).toThrow('is not UTF-8');
  expect(readFileSync(path, 'latin1')).toBe('é');
});
