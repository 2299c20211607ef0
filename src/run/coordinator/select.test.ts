import { generateMessages } from '@cucumber/gherkin';
import { IdGenerator } from '@cucumber/messages';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchProject } from '../../../test/project.js';
import { scenariosOf } from '../../report/scenario.js';
import { shareOf } from '../../report/shard.js';
import { screenshotName } from '../scenario/evidence.js';
import { select } from './select.js';

const TEXT = `Feature: Cart
  Background:
    * a start
  @smoke
  Scenario: Adding (guest)
    * a step

  Rule: Paying
    @slow
    Scenario Outline: Paying by <means>
      * a step
      Examples:
        | means |
        | card  |
        | cash  |
`;

const options = { newId: IdGenerator.incrementing(), includeGherkinDocument: true, includePickles: true };
const [{ gherkinDocument }, ...rest] = generateMessages(
  TEXT,
  'features/cart.feature',
  'text/x.cucumber.gherkin+plain',
  options,
);
const all = scenariosOf(
  gherkinDocument,
  rest.map(({ pickle }) => pickle),
);

function lines(selection) {
  const root = scratchProject({ 'features/cart.feature': TEXT, 'features/car/notes.txt': '' });
  return select(all, selection, root).map(({ line }) => line);
}

test.each([
  [{ paths: ['features/'] }, [5, 14, 15]],
  [{ paths: ['features/cart.feature:15', './features/cart.feature:5:5'] }, [5, 15]],
  [{ paths: ['features/cart.feature:6'] }, [5]],
  [{ paths: ['features/cart.feature:3'] }, [5, 14, 15]],
  [{ paths: ['features/cart.feature:8'] }, [14, 15]],
  [{ paths: ['features/cart.feature:10'] }, [14, 15]],
  [{ tags: ['not slow'] }, [5]],
  [{ tags: ['(@smoke or @slow)', 'not @smoke'] }, [14, 15]],
  [{ name: ['adding (guest'] }, [5]],
  [{ name: ['cash$', 'Adding'] }, [5, 15]],
])('%j selects the scenarios at %j', (selection, expected) => {
  expect(lines(selection)).toEqual(expected);
});

test.each([
  [{ paths: ['features/crat.feature'] }, 'Did you mean "features/cart.feature"?'],
  [{ paths: ['features/cart.feature', 'features/car'] }, 'There is no scenario in "features/car"'],
  [{ paths: ['features/cart.feature:7'] }, 'The nearest scenario is "Adding (guest)", at features/cart.feature:5.'],
  [{ tags: ['@smok'] }, 'Did you mean "@smoke"?'],
  [{ tags: ['@a and'] }, 'cannot be read'],
  [{ name: ['Paying by cask'] }, 'Did you mean "Paying by cash"?'],
])('%j is refused', (selection, message) => {
  expect(() => lines(selection)).toThrow(message);
});

test('shards hold each scenario exactly once', () => {
  const property = fc.property(fc.nat(50), fc.integer({ min: 1, max: 12 }), (length, count) => {
    const scenarios = Array.from({ length }, (_, index) => index);
    const shares = Array.from({ length: count }, (_, at) => shareOf(scenarios, { index: at + 1, count }));
    expect(shares.flat().sort((a, b) => a - b)).toEqual(scenarios);
  });
  fc.assert(property, { seed: 1 });
});

test('scenarios that share a step do not share a screenshot', () => {
  const name = (index, step, attempt = 0) => screenshotName({ scenario: all[index], attempt }, step);
  expect([name(0, 2), name(0, 2, 1), name(0, 1), name(1, 2), name(2, 2)]).toEqual([
    'cart-6.png',
    'cart-6-retry-1.png',
    'cart-3-5.png',
    'cart-11-14.png',
    'cart-11-15.png',
  ]);
});
