import fc from 'fast-check';
import { expect, it } from 'vitest';
import { StepFailure } from '../common/errors.js';
import { KINDS } from './kinds.js';
import { bindTarget, describePath } from './path.js';
import { enquote, parseTarget, toTarget } from './target.js';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: 500 };
const NO_PAGE = { container: undefined, remembered: () => undefined };
const WORDS = [
  'the',
  'of',
  'in',
  'row',
  'item',
  'containing',
  'text',
  'cell',
  'every',
  'last',
  'on the page',
  '0',
  '2',
];

const piece = fc.oneof(fc.constantFrom(...WORDS, ...KINDS, '"', '\\', '""', '"a"', '"${x}"'), fc.string());
const label = fc
  .array(piece, { minLength: 1, maxLength: 4 })
  .map((pieces) => pieces.join(' '))
  .filter((text) => text.trim() !== '')
  .map(enquote);
const segment = fc.oneof(
  fc.tuple(label, fc.constantFrom(...KINDS, 'cell', 'row', 'item')).map(([text, kind]) => `the ${text} ${kind}`),
  fc
    .tuple(fc.constantFrom('text', 'row containing', 'item containing'), label)
    .map((parts) => `the ${parts.join(' ')}`),
  fc.constantFrom(...KINDS).map((kind) => `the ${kind}`),
  label.map((text) => `row 2 in the ${text} table on the page`),
);
const chain = fc.array(segment, { minLength: 1, maxLength: 5 }).map((segments) => segments.join(' of '));

function readOrRefuse(text) {
  for (const read of [parseTarget, toTarget]) {
    try {
      bindTarget(read(text), NO_PAGE);
    } catch (error) {
      expect(error).toBeInstanceOf(StepFailure);
    }
  }
}

it('reads any text, or refuses it in words', () => {
  const damaged = fc
    .tuple(chain, fc.nat(80), fc.nat(5), piece)
    .map(([text, at, cut, stray]) => text.slice(0, at) + stray + text.slice(at + cut));
  const jumble = fc.array(piece).map((pieces) => pieces.join(' '));
  fc.assert(fc.property(fc.oneof(damaged, jumble, fc.string({ unit: 'binary' })), readOrRefuse), RUNS);
});

it('reads back what a message calls a target', () => {
  const readsBack = (text) => {
    const target = parseTarget(text);
    expect(parseTarget(describePath(bindTarget(target, NO_PAGE)))).toEqual(target);
  };
  // A message escapes nothing.
  const plain = chain.filter((text) => !text.includes('\\'));
  fc.assert(fc.property(plain, readsBack), RUNS);
});

it.each([
  '"',
  '\\',
  '\\"',
  ' ',
  'the ',
  '"a" of ',
  'the "a" row in ',
  'the menu item of ',
  'the table on the page in ',
])('comes to an end on a long run of %j', (unit) => {
  const run = unit.repeat(20_000);
  for (const text of [run, `${run}"a"`, `"${run}`, `the "${run}" button`, `the "a${run}" row!`]) readOrRefuse(text);
});
