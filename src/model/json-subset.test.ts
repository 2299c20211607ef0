import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Values } from './values.js';
import { parseJson } from '../values/json.js';
import { shortfalls, valueAt } from './json-subset.js';
import { fillJson, printJson } from './json-text.js';

const lacking = (expected, actual) =>
  shortfalls(parseJson(fillJson(expected, new Values({}), 'expected')), parseJson(actual));

test.each([
  ['{"a": 19.90}', '{"b": 1, "a": 1.99e1}'],
  ['[0, 100]', '[-0.0, 1E+2]'],
  ['[{"a": 1}, {"a": 1, "b": 2}]', '[{"a": 1, "b": 2}, {"a": 1}, 3]'],
  ['{"a": ${any}, "b": "${any}", "c": "${null}"}', '{"a": null, "b": [], "c": null}'],
  ['[]', '[]'],
])('%s is part of %s', (expected, actual) => {
  expect(lacking(expected, actual)).toEqual([]);
});

test.each([
  ['{"a": 1}', '{"a": "1"}', 'a should be 1, but is "1".'],
  ['{"a": 10}', '{"a": 1}', 'a should be 10, but is 1.'],
  ['[9007199254740993]', '[9007199254740992]', 'the response lacks 9007199254740993. It holds [9007199254740992].'],
  ['[1, 1]', '[1, 2]', 'the response lacks 1. It holds [1, 2].'],
  ['{"errors": []}', '{"errors": ["x"]}', 'errors should be [], but is ["x"].'],
  ['{"a": {"totl": ${any}}}', '{"a": {"total": 1}}', 'a.totl is missing. Did you mean "total"?'],
  ['{"a": null}', '{}', 'a is missing.'],
  ['{"toString": ${any}}', '{}', 'toString is missing.'],
  ['{"__proto__": {}}', '{}', '__proto__ is missing.'],
  ['{}', '[]', 'the response should be {}, but is [].'],
  ['{}', '5', 'the response should be {}, but is 5.'],
])('%s is not part of %s', (expected, actual, message) => {
  expect(lacking(expected, actual)).toEqual([message]);
});

test('any JSON is read as it is written, and includes itself', () => {
  const property = fc.property(fc.json(), (text) => {
    expect(JSON.parse(printJson(parseJson(text)))).toEqual(JSON.parse(text));
    expect(shortfalls(parseJson(text), parseJson(text))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('no value changes the shape of the JSON that it is put into', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'"\\{}$,:a \n') }), (value) => {
    const values = new Values({});
    values.remember('x', value);
    const filled = fillJson(String.raw`{"in": "\"${'${x}'}\\", "bare": ${'${x}'}}`, values, 'sent');
    expect(JSON.parse(filled)).toEqual({ in: `"${value}\\`, bare: value });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('JSON that is nested without measure is refused', () => {
  expect(() => parseJson('['.repeat(1000) + ']'.repeat(1000))).toThrow('nested more than 200 deep');
});

test('a path leads through objects and lists, or says where it ends', () => {
  const json = parseJson('{"a.b": "dotted", "lines": [{"id": "x"}]}');
  expect(['a.b', 'lines[0].id', '$.lines.0.id'].map((path) => valueAt(json, path))).toEqual(['dotted', 'x', 'x']);
  expect(() => valueAt(json, 'lines[1].id')).toThrow('lines is a list of 1 item; the first is [0].');
  expect(() => valueAt(json, 'lines.length')).toThrow('has no "lines.length"');
});
