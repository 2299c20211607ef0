import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { saysShould } from '../../src/vocabulary/endings.js';
import { spellingsOf } from '../../src/vocabulary/spellings.js';
import { FILLERS, SYNONYMS } from '../../src/vocabulary/synonyms.js';
import { LONGEST_STEP, StepMatchError, Vocabulary } from '../../src/vocabulary/vocabulary.js';
import { adviceOn, builtIn, suggestionsFor } from './wordings/score.js';

const SPELLINGS = builtIn.definitions.map(({ wording }) => spellingsOf(wording, builtIn.parameterTypes).at(-1));

it.each([
  ['I clik "Save"', 'I click "Save"'],
  ['I click the Save button', 'I click the "Save" button'],
  ['I hit the Enter key', 'I press "Enter"'],
  ['I click OK on the popup', 'I accept the dialog'],
  ['I set "Name" to "Ada"', 'I type "Ada" into "Name"'],
  ['Input Text "Name" "Ada"', 'I type "Ada" into "Name"'],
  ['I tpye "a \\"b\\" $&" into "name" of item 2 in "rows"', 'I type "a \\"b\\" $&" into "name" of item 2 in "rows"'],
  ['"total" should not exist within 9 seconds', '"total" should not be visible within 9 seconds'],
  ['I wait until "total" is visible for 9 seconds', '"total" should be visible within 9 seconds'],
  ['I click the "Confirm" link in the email', 'I follow the "Confirm" link in the email'],
  ['an email should be sent to "a@b.test"', 'an email to "a@b.test" should arrive'],
  ['no email should be sent to "a@b.test"', 'no email to "a@b.test" should arrive'],
  ['an email should not be sent to "a@b.test"', 'no email to "a@b.test" should arrive'],
  ['"a@b.test" should receive an email', 'an email to "a@b.test" should arrive'],
  ['I should receive an email', 'an email to "address" should arrive'],
  ['the PDF "a.pdf" should not contain "x"', 'the downloaded file "a.pdf" should not contain "x"'],
  ['the API "/api/x" returns 500', 'requests to "/api/x" are answered with status 500'],
  ['I am offline', 'I go offline'],
  ['the date is "2031-05-17"', 'the time is "2031-05-17"'],
  ['I wait 2 hours', '2 hours pass'],
  ['I advance the clock by 30 minutes', '30 minutes pass'],
  ['the page should match the screenshot "home"', 'the page should look like "home"'],
  ['"card" should match the snapshot "home"', '"card" should look like "home"'],
  ['the page should have no accessibility violations', 'the page should be accessible'],
])('%s is answered with %s', (text, first) => expect(suggestionsFor(text)[0]).toBe(first));

it.each(['I wait 3 seconds', 'I wait for 3 seconds', 'Sleep 2s', 'I pause', 'I wait for the page to load'])(
  '%s is not needed',
  (text) => expect(adviceOn(text)).toMatch(/No step needs to wait[^]*within 30 seconds[^]*for 3 seconds/),
);

it("offers a project's own flow, filled in", () => {
  const flow = { name: 'I set {field} up as {value}', parameters: ['field', 'value'], steps: [] };
  const vocabulary = new Vocabulary(builtIn.definitions, [flow]);
  expect(suggestionsFor('I set "a" upp as "b"', vocabulary)[0]).toBe('I set "a" up as "b"');
});

describe('a suggestion is never the opposite', () => {
  // Kept apart from the table that advice uses, so that a gap in that one shows.
  const PAIRS = `visible hidden, enabled disabled, checked unchecked, check uncheck, select deselect, accept dismiss,
    more less, more fewer, least most, gained lost, ascending descending, top bottom, back forward, valid invalid,
    expanded collapsed`
    .split(/,\s+/)
    .map((pair) => pair.split(' '));

  function isOpposite(meant, offered) {
    const [a, b] = [meant, offered].map((text) => text.replace(/"[^"]*"/g, '').split(/[ :]/));
    const denies = (text) => /should (not|be no) |^no email/.test(text);
    const flipped = denies(meant) !== denies(offered);
    const crossed = PAIRS.some(([x, y]) => (a.includes(x) && b.includes(y)) || (a.includes(y) && b.includes(x)));
    if (crossed || PAIRS.flat().some((word) => a.includes(word) && b.includes(word))) return crossed !== flipped;
    return flipped !== (a.includes('hidden') !== b.includes('hidden'));
  }

  /** Each word with a letter dropped, doubled or swapped, and the step with a stray word. */
  function* slipsOf(text) {
    for (const { 0: word, index } of text.matchAll(/(?<![\w"])[a-z]{3,}(?![\w"])/g)) {
      for (const at of [0, word.length - 2]) {
        const [start, x, y, end] = [text.slice(0, index + at), word[at], word[at + 1], text.slice(index + at + 2)];
        yield* [start + y + end, start + x + x + y + end, start + y + x + end];
      }
    }
    yield* [`${text} now`, `really ${text}`, text.replace(' be ', ' '), text.replaceAll('"', '')];
  }

  it('of a built-in step with a slip in it', () => {
    const faults = SPELLINGS.flatMap((meant) =>
      [...slipsOf(meant)].flatMap((slip) => {
        const [match] = builtIn.find(slip);
        const offered = match ? [match.text] : suggestionsFor(slip);
        return offered.filter((step) => isOpposite(meant, step)).map((step) => `${slip} → ${step}`);
      }),
    );
    expect(faults).toEqual([]);
  });

  it.each([
    ['the title should never match "a"', 'the title should not be "a"'],
    ['the clipboard should not contain "a"', '"a" should not be visible'],
    ['"a" should vanish', '"a" should be hidden'],
    ['I don\'t see any "a" here', 'the page should not contain "a"'],
    ['"a" should not be more than "1"', '"a" should be at most "1"'],
    ['I reject the popup', 'I dismiss the dialog'],
    ['I switch off "a"', 'I uncheck "a"'],
  ])('of %s', (text, meant) => expect(suggestionsFor(text).filter((step) => isOpposite(meant, step))).toEqual([]));
});

describe('any text is a step or gets an answer', () => {
  const answer = (text) => {
    try {
      const match = builtIn.match(text);
      // No rewrite makes an action of a check.
      if (match.rewritten && /^[^"'“]* should /.test(text)) expect(saysShould(match.text), text).toBe(true);
    } catch (error) {
      if (!(error instanceof StepMatchError)) throw error;
    }
  };
  const word = fc.constantFrom(
    ...Object.values(SYNONYMS).flatMap((words) => words.split(', ')),
    ...FILLERS,
    ...SPELLINGS,
    ...[
      'I',
      '"a"',
      '"/a"',
      '"7"',
      '"',
      "'",
      '“',
      '\\',
      '${a}',
      '${',
      '2nd',
      '7',
      'for 2 seconds',
      'constructor',
      '__proto__',
    ],
  );
  const options = { seed: Number(process.env.SEED ?? 1) };

  it('when it is made of words', () => {
    const words = fc.array(fc.oneof(word, word, fc.string({ unit: 'binary', maxLength: 3 })), { maxLength: 9 });
    fc.assert(
      fc.property(words, (each) => answer(each.join(' '))),
      { ...options, numRuns: 2000 },
    );
  });

  it('when it repeats itself up to a limit', () => {
    const parts = fc.array(fc.oneof(word, fc.constantFrom('"a" in', '"a"', 'a', '1')), { minLength: 1, maxLength: 3 });
    const length = fc.constantFrom(100, 380, LONGEST_STEP - 40);
    const repeated = (start, each, most) => {
      const part = ` ${each.join(' ')}`;
      answer(start.slice(0, 40) + part.repeat(Math.floor(most / part.length)));
    };
    fc.assert(fc.property(word, parts, length, repeated), { ...options, numRuns: 300 });
  });
});
