import { expect, test } from 'vitest';
import { authorization, challengeIn } from './authorization.js';

const request = { method: 'GET', url: new URL('http://example.test/dir/index.html') };

// The examples of RFC 7616, section 3.9.1.
test.each([
  ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
  ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
])('Digest with %s', (algorithm, response) => {
  const challenge = challengeIn(
    `Basic realm="x", Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm}, nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v", opaque="a"`,
  );
  const login = { user: 'Mufasa', password: 'Circle of Life' };
  const header = authorization(challenge, login, request, 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ');
  expect(header).toContain(`response="${response}", opaque="a"`);
});

test.each([
  ['Bearer realm="Basic, or not", error="x"', undefined],
  ['Negotiate abc==, BASIC realm = "a \\"b\\""', 'a "b"'],
  ['Digest realm="new", algorithm=SHA-9, Basic realm=old', 'old'],
  ['', undefined],
])('the realm to answer in: %s', (header, realm) => {
  expect(challengeIn(header)?.parameters.get('realm')).toBe(realm);
});
