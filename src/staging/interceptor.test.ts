import { expect, test } from 'vitest';
import { parseJson } from '../values/json.js';
import { shortfallOf } from './body.js';
import { StagingInterceptor } from './interceptor.js';

const BASE = 'https://shop.test/app';

function staged(...rules) {
  const interceptor = new StagingInterceptor(BASE, () => {});
  rules.forEach((rule, line) => interceptor.rules.add({ line, ...rule }));
  const send = (path, more) =>
    interceptor.onRequest({
      method: 'GET',
      url: `https://shop.test${path}`,
      headers: {},
      body: async () => '',
      ...more,
    });
  return { interceptor, send };
}

test('the latest rule that fits counts, and those that decided nothing are known', async () => {
  const { interceptor, send } = staged(
    { pattern: '/api/a', answer: { status: 500, body: '' } },
    { pattern: '/api/*', answer: 'fail' },
    { pattern: '/api/b' },
    { pattern: '/ap/c' },
  );
  expect([await send('/api/a'), await send('/app/api/c?x=1'), await send('/api/b')]).toEqual([
    'fail',
    'fail',
    undefined,
  ]);
  expect(interceptor.rules.unused().map(({ pattern }) => pattern)).toEqual(['/api/a', '/ap/c']);
});

test('a delayed request is let go, and gets its staged answer', async () => {
  const { interceptor, send } = staged({ pattern: '/a', answer: 'fail' }, { pattern: '/a', delay: 300_000 });
  const held = send('/a');
  await new Promise(setImmediate);
  interceptor.suspendDelays('*');
  expect([await held, await send('/a')]).toEqual(['fail', 'fail']);
});

test('a preflight is allowed where the request is staged, and does not count as sent', async () => {
  const { interceptor, send } = staged({ pattern: '/a', answer: 'fail' });
  const preflight = {
    method: 'OPTIONS',
    headers: { origin: 'https://x.test', 'access-control-request-method': 'PUT' },
  };
  expect((await send('/a', preflight)).headers).toMatchObject({ 'access-control-allow-origin': 'https://x.test' });
  expect(await send('/b', preflight)).toBeUndefined();
  expect(interceptor.sent.nearest('/a')).toBe('No request was sent at all.');
});

test('past the limit of requests, nothing is proved absent', () => {
  const { sent } = staged().interceptor;
  for (let count = 0; count <= 20_000; count++) sent.add({ method: 'GET', url: BASE, body: '' });
  expect(sent.whyNotAbsent({ method: 'POST', pattern: '/a', user: {} })).toContain('cannot be told');
});

const FORM = 'application/x-www-form-urlencoded';
const part = (head, value) => `--b\r\nContent-Disposition: form-data; ${head}\r\n\r\n${value}\r\n`;
const MULTIPART = `${part('name="a"', 'x\r\ny')}${part('name="f"; filename="f.txt"', 'z')}--b--\r\n`;

test.each([
  ['{"a": 2, "b": "x y", "c": ["2", 1]}', 'a=1&a=2&b=x+y&c=1&c=2', FORM, 'holds'],
  ['{"a": 3}', 'a=2', FORM, 'lacks'],
  ['{"a": "x\\r\\ny"}', MULTIPART, 'multipart/form-data; boundary=b', 'holds'],
  ['{"f": "z"}', MULTIPART, 'multipart/form-data; boundary=b', 'unknown'],
  ['{"a": 2}', '{"a": "2"}', 'application/json', 'lacks'],
  ['null', 'null', '', 'holds'],
  ['{}', '', '', 'lacks'],
  ['{"a": 2}', '<a>2</a>', 'text/xml', 'unknown'],
  ['{"a": 2}', undefined, '', 'unknown'],
])('%s in the body %j', (json, body, contentType, verdict) => {
  const shortfall = shortfallOf({ body, contentType }, parseJson(json));
  expect(shortfall ? (shortfall.isUnknown ? 'unknown' : 'lacks') : 'holds').toBe(verdict);
});
