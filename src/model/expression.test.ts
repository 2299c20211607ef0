import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StepFailure } from '../common/errors.js';
import { FAKE_NAMES } from './fake.js';
import { Values } from './values.js';

const REMEMBERED = {
  total: '$1,200.10',
  euros: '1.234,50 €',
  refund: '-$5.00',
  n: '3',
  unclear: '1,200',
  count: '12 items',
  words: 'none',
  'net-price': '10',
  'a + b': 'its own',
  due: '17 May 2031',
  sent: '03/04/2031',
  at: '2031-05-01 15:04:09',
  code: 'process.exit(1)',
  likes: '5k',
};

function fill(text) {
  const values = new Values({ RATE: '0.2' });
  for (const [name, value] of Object.entries(REMEMBERED)) values.remember(name, value);
  return values.fill(`\${${text}}`);
}

test.for([
  ['0.1 + 0.2', '0.3'],
  ['total + 19.90', '1220.00'],
  ['total+refund', '1195.10'],
  ['euros * 2', '2469.00'],
  ['(n + 1) * 2 - 10', '-2'],
  ['n - 1 - 1', '1'],
  ['n-1', '2'],
  ['10 / n * n', '10'],
  ['1 / 8', '0.125'],
  ['10 / n as 0.00', '3.33'],
  ['2.675 * 1 as 0,00', '2,68'],
  ['-0.001 * 1 as 0.00', '0.00'],
  ['count + 1', '13'],
  ['net-price * env.RATE', '2.0'],
  ['a + b', 'its own'],
  ['9007199254740993 + 2', '9007199254740995'],
  ['unclear + 1 as numbers with a decimal point', '1201'],
  ['due as DD.MM.YYYY', '17.05.2031'],
  ['due as dddd, MMMM Do [of] YY', 'Saturday, May 17th of 31'],
  ['at as h:mm A', '3:04 PM'],
  ['sent as day-month-year dates as D MMM', '3 Apr'],
])('${%s} is %s', ([text, result]) => expect(fill(text)).toBe(result));

test.for([
  ['unclear + 1', /"1,200" may be 1200 or 1\.2\.\nSay how to read it: .* as numbers with a decimal comma/],
  ['sent as YYYY-MM-DD', /may be 2031-04-03 or 2031-03-04\.\nSay how to read it: .* as day-month-year dates/],
  ['words + 1', /"none", which is not one amount/],
  ['due + 1', /not one amount/],
  ['code + 1', /not one amount/],
  ['likes + 1', /"5k"/],
  ['total + euros', /mixes "\$" and "€"/],
  ['n / 0', /divides by zero/],
  ['10 / n', /never end.* as 0\.00/],
  ['(n + 1', /bracket is not closed/],
  ['n +', /missing at its end/],
  ['today as dd.mm.yyyy', /is no format/],
  ['today as DD.mm.YYYY', /is no format/],
  ['totl + 1', /Did you mean "total"/],
  [`${'('.repeat(100_000)}1`, /too long/],
])('a mistake is named: %#', ([text, message]) => expect(() => fill(text)).toThrow(message));

test('a shifted date takes a format', () => {
  const values = new Values({});
  expect(values.fill('${today+3d as DD.MM.YYYY}')).toBe(values.fill('${today+3d}').split('-').reverse().join('.'));
});

const SEEDED = { seed: 20_311, numRuns: 2000 };

test('sums agree with those in whole cents', () => {
  const cents = fc.integer({ min: 0, max: 1e12 });
  const printed = (amount) => (amount / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });
  const property = fc.property(cents, cents, fc.integer({ min: 0, max: 99 }), (a, b, times) => {
    const values = new Values({});
    values.remember('a', printed(a));
    values.remember('b', printed(b));
    expect(BigInt(values.fill(`\${(a - b) * ${times}}`).replace('.', ''))).toBe(BigInt(a - b) * BigInt(times));
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test('any text gives a value or a plain failure, and none is run as code', () => {
  const code = ['globalThis.ran=1', 'constructor', '__proto__', 'toString', 'process.exit()', '`', ';', '${'];
  const pieces = [...'+-*/()[]., $€', ' as ', '0', '1e9', '9'.repeat(99), '0.00', 'DD', 'today', '3d', 'env.', 'fake.'];
  const piece = fc.constantFrom(...code, ...pieces, ...Object.keys(REMEMBERED));
  const text = fc.array(fc.oneof({ weight: 9, arbitrary: piece }, fc.string({ unit: 'binary', maxLength: 2 })), {
    maxLength: 12,
  });
  const property = fc.property(text, (parts) => {
    try {
      expect(fill(parts.join(''))).not.toMatch(/NaN|undefined|Invalid|function|\[object/);
    } catch (error) {
      if (!(error instanceof StepFailure)) throw error;
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
  expect(globalThis.ran).toBeUndefined();
});

test('made-up values follow from the seed, in whichever order they are asked for', () => {
  const madeUp = (seed, names) => {
    const values = new Values({}, { seed });
    return Object.fromEntries(names.map((name) => [name, values.get(name)]));
  };
  const first = madeUp('1', FAKE_NAMES);
  expect(madeUp('1', FAKE_NAMES.toReversed())).toEqual(first);
  expect(madeUp('2', FAKE_NAMES)['fake.email']).not.toBe(first['fake.email']);
  expect(first['fake.name']).toBe(`${first['fake.firstName']} ${first['fake.lastName']}`);
  expect(first['fake.email']).toMatch(/@example\.(com|net|org)$/);
});

test("a project's own value wins over a made-up one", () => {
  const values = new Values({});
  values.remember('fake.name', 'mine');
  expect(values.get('fake.name')).toBe('mine');
});
