import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { scratchProject, specRun } from '../project.js';
import { feature, read, resultsIn, withJson } from '../run/fixture.js';
import { PASSWORD, startSites, TOKEN } from './site.js';

const shows = (...texts) => texts.map((text) => `the page should contain "${text}"`);
const click = (name) => `I click the "${name}" button`;

export function projectFor(site, settings, scenarios, password = PASSWORD) {
  return scratchProject({
    'spec-run.yaml': `baseUrl: ${site}\ntimeout: 60s\n${settings}`,
    '.env': `GATE=${password}\nPREVIEW=${TOKEN}`,
    'features/a.feature': feature(scenarios),
  });
}

export async function run(folder, args = []) {
  const { output } = await specRun(folder, ['--format', 'json', '--format', 'html', '--format', 'junit', ...args]);
  expect(read(folder, 'reports/report.json'), output).not.toBe('');
  return { output, results: resultsIn(folder) };
}

export const ACCESS = 'httpAuth: { user: tester, password: "${env.GATE}" }\nheaders: { X-Preview: "${env.PREVIEW}" }';

/** `settings` choose the browser. */
export async function expectAccessAndStaging(scheme, settings = '', args = []) {
  const { site, other, requests } = await startSites(scheme);
  const isFirefox = settings.includes('firefox');
  const folder = projectFor(site, `${ACCESS}\n${settings}`, {
    access: [
      'I go to "/"',
      ...shows('own=200', 'out=200', 'inner=401', 'worker=200', 'frame=200'),
      'I click the "File" link',
      'the file "file.txt" should be downloaded',
      'I click the "Popup" link',
      'I click the "Away" link',
      'I click the "Back" link',
      ...shows('Back again'),
      `I send a GET request to "/to?${other}/to?${site}/step"`,
      'the response status should be 200',
      'I send a GET request to "/inner"',
      'the response status should be 401',
    ],
    staging: [
      'requests to "/api/worker" are answered with status 501',
      `requests to "${other}/api/*" are answered with status 502`,
      'requests to "/out" are answered with status 503',
      'requests to "/api/ordre" fail',
      'I go to "/"',
      ...shows('own=200', 'worker=501', 'frame=502', 'out=503'),
      'I go to "/shop"',
      click('Price'),
      'requests to "/api/cached" are answered with status 504',
      click('Price'),
      ...shows('price=200; price=504'),
      click('Install'),
      ...(isFirefox ? [] : shows('installed=yes')),
      'requests to "/api/order" are answered with status 505',
      click('Order'),
      ...shows('order=505'),
      withJson('the page should have sent a POST request to "/api/order"', '[1]'),
      'I go offline',
      'I act as "Bob"',
      'I go to "/shop"',
      click('Price'),
      ...shows('price=504'),
      'the page should not have sent a POST request to "/api/order"',
    ],
    masking: [
      'I go to "/shop"',
      click('Order'),
      ...shows('order=200'),
      'the page should not contain "Token" within 100 ms',
    ],
  });
  const { output, results } = await run(folder, args);
  expect(results).toEqual({ access: 'passed', staging: 'passed', masking: expect.stringContaining('Token: ********') });
  expect(output).toMatch(/No request fitted "\/api\/ordre".*\s+The nearest requests were:\s+POST \/api\/order\n/);
  expect(output.match(/No request fitted/g)).toHaveLength(1);
  expect(output.includes('service worker was not started')).toBe(isFirefox);

  const [own, foreign] = ['site', 'other'].map((name) => requests.filter((request) => request.name === name));
  expect(own.filter(({ token, path }) => token !== TOKEN && path !== '/favicon.ico')).toEqual([]);
  const admitted = own.filter(({ authorization }) => authorization).map(({ path }) => path);
  expect(admitted).toEqual(expect.arrayContaining(['/popup', '/round', '/back', '/step']));
  expect(foreign.map(({ path }) => path)).toEqual(expect.arrayContaining(['/image', '/out', '/away', '/to']));
  expect(foreign.filter(({ token, authorization }) => token || authorization)).toEqual([]);
  const reports = readdirSync(join(folder, 'reports')).filter((name) => name.includes('.'));
  for (const text of [output, ...reports.map((name) => read(folder, `reports/${name}`))])
    expect([TOKEN, PASSWORD].filter((secret) => text.includes(secret))).toEqual([]);
}

export async function expectRefusal(scheme, settings = '') {
  const { site } = await startSites(scheme);
  const scenarios = { page: ['I go to "/"'], request: ['I send a GET request to "/"'] };
  const { results } = await run(projectFor(site, `${ACCESS}\n${settings}`, scenarios, 'wrong-one'));
  const refusal = expect.stringContaining(`The site refuses the name "tester" and its password, at ${site}/.`);
  expect(results).toEqual({ page: refusal, request: refusal });
}

export async function expectAdviceWithNoPassword(settings) {
  const { site } = await startSites('Basic');
  const page = ['I go to "/"', 'the page should contain "Home" within 100 ms'];
  const request = ['I send a GET request to "/"', 'the response status should be 200'];
  const { results } = await run(projectFor(site, settings, { page, request }));
  const advice = expect.stringMatching(/asks for a name and a password.*httpAuth/s);
  expect(results).toEqual({ page: advice, request: advice });
}
