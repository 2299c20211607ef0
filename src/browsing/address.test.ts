import { expect, test } from 'vitest';
import { absolute } from '../model/absolute.js';
import { fitsAddress, literalRival } from './address.js';

const BASE = 'http://shop.test/app/';

test('a path is added to the folder of the base address', () => {
  expect(absolute('/cart', BASE)).toBe('http://shop.test/app/cart');
  expect(absolute('https://other.test/', BASE)).toBe('https://other.test/');
  expect(() => absolute('/cart', undefined)).toThrow('baseUrl');
});

test.each([
  ['/cart', 'http://shop.test/app/cart/?x=1#top', true],
  ['/cart', 'https://www.shop.test/app/cart', true],
  ['/cart', 'http://shop.test/app/cart/7', false],
  ['/cart', 'http://shop.test/cart', false],
  ['/cart', 'http://other.test/app/cart', false],
  ['/cart', 'http://shop.test:81/app/cart', false],
  ['/cart/{id}', 'http://shop.test/app/cart/a%2Fb', true],
  ['/cart/{id}', 'http://shop.test/app/cart/', false],
  ['/cart/{id}', 'http://shop.test/app/cart/7/edit', false],
  ['/a.php', 'http://shop.test/app/aXphp', false],
  ['/käse', 'http://shop.test/app/k%C3%A4se', true],
  ['/?view=edit&id={id}', 'http://shop.test/app/?id=3&x=1&view=edit', true],
  ['/?view=edit&id={id}', 'http://shop.test/app/?id=3&view=show', false],
  ['/#/cart/{id}', 'http://shop.test/app/#/cart/7?x=1', true],
  ['/#/cart/{id}', 'http://shop.test/app/#/orders/7', false],
])('%s against %s', (pattern, actual, fits) => expect(fitsAddress(actual, pattern, BASE)).toBe(fits));

test.each([
  ['/orders/{id}', '/orders/new', '/orders/new', true],
  ['/orders/{id}', '/orders/new', '/orders/7', false],
  ['/{shop}/orders/{id}', '/{shop}/orders/new', '/north/orders/new', true],
  ['/{shop}/orders/new', '/{shop}/orders/{id}', '/north/orders/new', false],
  ['/orders/{id}', '/orders/{number}', '/orders/7', false],
  ['/?id={id}', '/', '/?id=7', false],
  ['/#/orders/{id}', '/', '/#/orders/7', false],
])('%s beside a page at %s, on %s', (pattern, url, actual, loses) => {
  const rivals = [{ name: 'Other', url }];
  expect(literalRival(absolute(actual, BASE), pattern, { rivals }, BASE)).toBe(loses ? rivals[0] : undefined);
});
