import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fitsUrlPattern, patternFor } from './url-pattern.js';

test.for([
  ['http://shop.test/api/updates?since=4', '/api/updates*', true],
  ['http://shop.test/api/updates?since=4', '/api/updates', true],
  ['http://shop.test/api/updates/7#top', '/api/*/7', true],
  ['http://shop.test/api/updates', '/api/update', false],
  ['http://shop.test/v2/api/updates', '/api/updates*', false],
  ['http://shop.test/index.php?action=save', '/index.php?action=poll*', false],
  ['https://chat.test/poll', 'https://chat.test/*', true],
  ['https://shop.test/poll', 'https://chat.test/*', false],
  ['http://shop.test/axb', '/a.b', false],
  ['http://shop.test/ab', '/ab*b', false],
])('%s against %s: %s', ([url, pattern, fits]) => {
  expect(fitsUrlPattern(url, pattern)).toBe(fits);
});

test('a suggested pattern keeps the words of an address, and leaves out its ids', () => {
  expect(patternFor('http://shop.test/v2/rooms/17/poll?action=wait&t=1a2b')).toBe('/v2/rooms/*/poll?action=wait&t=*');
});

test('an address fits the pattern that is suggested for it', () => {
  const urls = fc.webUrl({ withQueryParameters: true, withFragments: true }).map((url) => new URL(url).href);
  fc.assert(
    fc.property(urls, (url) => fitsUrlPattern(url, patternFor(url))),
    { seed: 1 },
  );
});
