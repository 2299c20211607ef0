import { describe, expect, it } from 'vitest';
import { ANY, Values } from '../model/values.js';
import { flowParameters, handlerArguments } from './arguments.js';
import { customParameterType } from './parameter-types.js';
import { Registry } from './registry.js';
import { Vocabulary } from './vocabulary.js';

const source = { file: 'flows/f.yaml', line: 1, column: 1 };
const values = new Values({});
values.remember('x', '"a" of ${b}');

const registry = new Registry();
const registerParameterType = (options) => registry.parameterTypes.set(options.name, customParameterType(options));
const vocabularyOf = (wording, options = {}) => new Vocabulary([{ wording, handler() {}, ...options }], [], registry);
const argumentsOf = (wording, text, options = {}, attachment = {}) =>
  handlerArguments(vocabularyOf(wording, options).match(text), attachment, values);

describe('arguments', () => {
  it.each([
    ['a {string} {page}', 'a "<${x}>" "\\"\\d"', ['<"a" of ${b}>', '"\\d']],
    ['a {value} {value}', 'a "${null}" "${any}"', [null, ANY]],
    ['a {int} {float} {word}', 'a -3 .5 b/c', [-3, 0.5, 'b/c']],
    [
      'a {target}',
      'a "${x}" of item 2',
      [
        {
          segments: [
            { kind: 'position', position: 2 },
            { kind: 'name', text: '"a" of ${b}' },
          ],
        },
      ],
    ],
    [/^a (\d+)( b)?$/g, 'a 1', ['1', undefined]],
  ])('%s', async (wording, text, expected) => expect(await argumentsOf(wording, text)).toEqual(expected));

  it("go through a type of the project's own, whatever groups it has", async () => {
    registerParameterType({ name: 'size', regexp: /(\d+)x(\d+)/, transformer: async (a, b) => a * b });
    expect(await argumentsOf('a {size} {int}', 'a 2x3 4')).toEqual([6, 4]);
    expect(() => registerParameterType({ name: 'string', regexp: /a/ })).toThrow('built in');
  });

  it('end with the table or the doc string', async () => {
    const [table] = await argumentsOf('a:', 'a:', { takes: 'table' }, { table: [['${null}', '${x}']] });
    expect(table.cells).toEqual([[null, '"a" of ${b}']]);
    expect(await argumentsOf('a', 'a', { takes: 'doc string' }, { docString: '${x}' })).toEqual(['"a" of ${b}']);
    expect(await argumentsOf('a', 'a', { takes: 'template' }, { docString: '${x}' })).toEqual(['${x}']);
    await expect(argumentsOf('a', 'a', { takes: 'table' }, { docString: '' })).rejects.toThrow('not a doc string');
    await expect(argumentsOf('a', 'a', {}, { table: [['']] })).rejects.toThrow('takes no table');
  });
});

it.each([
  ['it should be "a within 9 seconds"', undefined],
  ['it should be "a" within 1 second', 1000],
  ['it should be "a" within 1.5 minutes.', 90_000],
  ['It should be ‘a’ within 500 ms', 500],
])('reads the time limit of: %s', (text, within) =>
  expect(vocabularyOf('it should be {string}').match(text).within).toBe(within),
);

it.each([
  'it should show',
  'it should show.',
  'it should show :',
  'it should show: within 2 seconds',
  'it should show within 2 seconds',
])('lets through: %s', (text) => expect(vocabularyOf('it should show:').find(text)).toHaveLength(1));

it("reads a flow's wording as plain words, and its parameters as texts or numbers", () => {
  const flow = { name: 'I add {count} (or more) of "{what}"', parameters: ['count', 'what'], steps: [], source };
  const match = new Vocabulary([], [flow]).match('I add 03 (or more) of "${x}"');
  expect([...flowParameters(match, values)]).toEqual([
    ['count', '03'],
    ['what', '"a" of ${b}'],
  ]);
});

it('refuses a step that is too long', () =>
  expect(() => vocabularyOf('a {}').match(`a ${'b'.repeat(10_000)}`)).toThrow('at most'));
