import { expect, it } from 'vitest';
import { addEntries } from './add-entries.js';
import { applyEdits } from './text-edit.js';

const LINES = ['a: .a', 'b:', '  css: b', '  elements:', '    c: { label: "C, d" }'];

it.each([
  ['elements:\n    x: y # z\n', `elements:\n    x: y # z\n${LINES.map((line) => `    ${line}\n`).join('')}`],
  ['page: A', `page: A\nelements:${LINES.map((line) => `\n  ${line}`).join('')}`],
  ['elements: { x: y }', 'elements: { x: y, a: .a, b: { css: b, elements: { c: { label: "C, d" } } } }'],
])('adds entries to %j', (text, expected) => {
  expect(applyEdits(text, [addEntries(text, 0, ['elements'], LINES)])).toBe(expected);
});

it.each(['a: &a { x: y }\nelements: *a', 'a: &a { elements: { x: y } }\n<<: *a'])('adds nothing to %j', (text) => {
  expect(addEntries(text, 0, ['elements'], LINES)).toBeUndefined();
});
