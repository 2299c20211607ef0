import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addSecret, mask } from './secrets.js';
import { shorten } from './wording.js';

const base64 = (text) => Buffer.from(text).toString('base64');
const escaping = (pattern, escape) => (text) => text.replace(pattern, (sign) => escape(sign.codePointAt(0)));

const WAYS = {
  'as it is': (text) => text,
  'in a query': (text) => new URL(`http://a/?p=${text}`).href,
  'in a path': encodeURI,
  'as a component': encodeURIComponent,
  'encoded twice': (text) => encodeURIComponent(encodeURIComponent(text)),
  'in a form': (text) => String(new URLSearchParams({ p: text })),
  'in JSON': JSON.stringify,
  'in JSON in JSON': (text) => JSON.stringify(JSON.stringify(text)),
  "in PHP's JSON": (text) => JSON.stringify(text).replaceAll('/', '\\/'),
  "in .NET's JSON": escaping(/[^\w ]/g, (code) => `\\u${code.toString(16).toUpperCase().padStart(4, '0')}`),
  'in HTML': (text) =>
    text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;').replaceAll('ä', '&auml;'),
  'in HTML, by number': escaping(/\W/gu, (code) => `&#${code};`),
  'in HTML, in hex': escaping(/\W/gu, (code) => `&#x${code.toString(16)};`),
  'in SQL': (text) => text.replaceAll("'", "''"),
  'in capitals': (text) => text.toUpperCase(),
  'in small letters': (text) => text.toLowerCase(),
  'with its spaces collapsed': (text) => text.replace(/\s+/g, ' ').trim(),
  'with its accents apart': (text) => text.normalize('NFD'),
};

const SECRETS = fc
  .string({ unit: fc.constantFrom(...'aB7  /\\\'"&<%+@=äÉ€😀'), maxLength: 12 })
  .map((text) => `Zq7${text}w9K`);

test('a secret is masked in each spelling that it takes on the way', () => {
  fc.assert(
    fc.property(SECRETS, (secret) => {
      addSecret(secret);
      for (const [way, spell] of Object.entries(WAYS)) expect(mask(`[${spell(secret)}]`), way).not.toMatch(/zq7|w9k/i);
      for (const user of ['al', 'ada', 'alan']) {
        expect(mask(`Basic ${base64(`${user}:${secret}`)}`)).toBe('Basic ********');
        expect(mask(`token=${encodeURIComponent(base64(`${user}:${secret}`))}`)).toContain('********');
      }
    }),
    { seed: 14, numRuns: 150 },
  );
});

test('a key of many lines is masked, and so is a secret that is cut in the middle', () => {
  const key = base64('k'.repeat(9) + Array.from({ length: 3000 }, (_, index) => index).join()).replace(
    /.{64}/g,
    '$&\n',
  );
  addSecret(key);
  expect(mask(JSON.stringify(key))).toMatch(/^"[*n\\]+"$/);
  addSecret('long-Winter-2031');
  expect(shorten('It is long-Winter-2031 now', 15)).toBe('It is ********…');
});

test('a short secret leaves ordinary words alone', () => {
  addSecret('a');
  expect(mask(`A banana, a pear, Basic ${base64('bob:a')}`)).toBe('A banana, ******** pear, Basic ********');
});
