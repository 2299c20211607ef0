import { expect, it } from 'vitest';
import { expectOneError, found, scenario } from './fixture.js';

const BASE = 'baseUrl: https://shop.test\n';
const LOGIN = 'httpAuth: { user: tester, password: Gate-4711 }\n';

it.each([
  [LOGIN, 'only for the site at "baseUrl"'],
  [`${BASE}httpAuth: { user: tester }`, 'password'],
  [`${BASE}httpAuth: { user: "a:b", password: Gate-4711 }`, 'cannot hold a colon'],
  [`baseUrl: https://a:other-one@shop.test\n${LOGIN}`, 'Take them out of "baseUrl"'],
  [`${BASE}${LOGIN}headers: { Authorization: Bearer abcdefgh }`, 'for itself'],
  [`${BASE}headers: { "X Token": a }`, "cannot be a header's name"],
  [`${BASE}headers: { Cookie: a=b }`, 'I set the cookie'],
  [`${BASE}headers: { X-A: a, x-a: b }`, 'given twice'],
  [`${BASE}headers: { X-A: "" }`, 'is empty'],
  [`${BASE}headers: { X-A: "a\\nb" }`, 'on one line'],
])('the settings %j are a mistake', (settings, words) => expectOneError({ 'spec-run.yaml': settings }, words));

const json = (text) => ['"""', `| ${text}`, '"""'];
const feature = (...steps) => ({ 'features/a.feature': scenario(...steps).replace('| ', '') });

it.each([
  [['requests to "api/prices" fail'], 'No address can fit'],
  [['requests to "/ status 200" are answered with status 5000'], 'from 200 to 599'],
  [['requests to "/a" are delayed by 0 seconds'], 'more than 0 seconds'],
  [['the page should have sent a PSOT request to "/a"'], 'Did you mean "POST"?'],
  [['requests to "/a" are answered with:', ...json('{ price: 1 }')], 'is not JSON'],
  [['requests to "/a" are answered with:', ...json('{ "price": ${any} }')], '${any}'],
])('the step %j is a mistake', (steps, words) => expectOneError(feature(...steps), words));

it('values may stand in the JSON', async () => {
  const steps = ['the page should have sent a POST request to "/a"', ...json('{ "a": ${any}, "b": "on ${today}" }')];
  expect(await found(feature(...steps))).toEqual([]);
});
