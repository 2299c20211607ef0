import { expect, test, vi } from 'vitest';
import { headersFor } from '../browser/network/interception.js';
import { accessInterceptor } from './interceptor.js';

const httpAuth = { user: 'tester', password: 'gate' };
const settings = { origin: 'https://shop.test', httpAuth, headers: { 'x-token': 'abc' } };

test.each(['http://shop.test/', 'https://shop.test:8443/', 'https://a.shop.test/', 'https://shop.test.other.test/'])(
  '%s gets neither the password nor the headers, even where a redirect has copied them',
  (url) => {
    const interceptor = accessInterceptor(settings, {});
    expect(interceptor.onChallenge({ url, realm: 'gate', isRepeated: false })).toBeUndefined();
    expect(headersFor({ url, headers: { accept: '*/*' } }, [interceptor])).toBeUndefined();
    expect(headersFor({ url, headers: { accept: '*/*', 'x-token': 'abc' } }, [interceptor])).toEqual({ accept: '*/*' });
  },
);

test('only a refusal by the first realm that asked means a wrong password', () => {
  const abort = vi.fn();
  const { onChallenge } = accessInterceptor(settings, { abort });
  const ask = (realm, isRepeated) => onChallenge({ url: 'https://shop.test/', realm, isRepeated });
  expect([ask('gate', false), ask('app', false), ask('app', true)]).toEqual([httpAuth, httpAuth, undefined]);
  expect(abort).not.toHaveBeenCalled();
  expect(ask('gate', true)).toBeUndefined();
  expect(abort).toHaveBeenCalledOnce();
});
