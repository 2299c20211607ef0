import { expect, it } from 'vitest';
import { scratchProject } from '../../test/project.js';
import { Workspace } from '../workspace/workspace.js';

const load = (text, options = {}, files = {}) =>
  new Workspace({ cwd: scratchProject({ 'spec-run.yaml': text, ...files }), ...options }).settings();
const worker = { worker: 2, port: 4100 };

it('fills in the defaults', () => {
  const { settingsFor, root } = load('# nothing yet');
  expect(settingsFor(worker)).toEqual({
    root,
    databases: [],
    timeout: 10_000,
    settle: { ignore: [] },
    workers: 1,
    browser: { name: 'chrome', headless: true, viewport: { width: 1280, height: 800 }, capabilities: {} },
    profiles: {},
  });
});

it("gives each worker its own values, and takes any setting's value from .env", () => {
  const text = `baseUrl: http://127.0.0.1:\${port}
app: { command: "echo\u00a0$\${HOME}", env: { PORT: "\${port}", ZIP: 01234 }, timeout: 2min }
timeout: \${env.WAIT}
workers: \${env.COUNT}
browser: { name: "\${env.KIND}", headless: no, capabilities: { a: { n: 1, t: true, s: "1", l: [x] } } }
grid: local
database: { url: "sqlite:shop-\${worker}.db", baseline: One }`;
  const { settingsFor, diagnostics } = load(
    text,
    {},
    { '.env': Buffer.from('\ufeffWAIT=1.5s\r\nCOUNT=3\r\nKIND=Chromium', 'utf16le') },
  );
  expect(diagnostics).toEqual([]);
  expect(settingsFor(worker)).toMatchObject({
    baseUrl: 'http://127.0.0.1:4100',
    app: { command: 'echo ${HOME}', env: { PORT: '4100', ZIP: '01234' }, ready: '/', timeout: 120_000 },
    timeout: 1500,
    workers: 3,
    browser: { name: 'chrome', headless: false, capabilities: { a: { n: 1, t: true, s: '1', l: ['x'] } } },
    grid: {},
    database: { url: 'sqlite:shop-2.db', perWorker: true, disposable: false, isolation: 'restore', baseline: ['One'] },
  });
});

const ENVIRONMENTS = `baseUrl: http://a.test
app: { command: a }
database: { url: "sqlite:a.db", disposable: true, ignore: [a, b] }
environments:
  staging: { app: null, database: { url: "sqlite:b.db", ignore: [c] } }
  other: { baseUrl: "\${env.SPEC_RUN_UNSET}" }`;

it('merges the chosen environment over the rest, and needs nothing of the others', () => {
  const { settingsFor, diagnostics } = load(ENVIRONMENTS, { env: 'staging' });
  expect(diagnostics).toEqual([]);
  expect(settingsFor(worker)).toMatchObject({
    app: undefined,
    database: { url: 'sqlite:b.db', disposable: true, ignore: ['c'] },
  });
  expect(load(ENVIRONMENTS, { env: 'other' }).diagnostics).toMatchObject([{ source: { line: 6, column: 21 } }]);
});

it('refuses an unknown environment or settings file', () => {
  expect(() => load(ENVIRONMENTS, { env: 'stagng' })).toThrow('Did you mean "staging"?');
  expect(() => load('', { config: 'other.yaml' })).toThrow('no settings file at other.yaml');
  expect(() => load('', {}, { 'spec-run.yml': '' })).toThrow('Keep one');
});

it.each([
  ['settle: false', undefined],
  ['settle: ${env.SETTLE}', undefined],
  ['settle: true', { ignore: [] }],
  ['settle: { ignore: /a* }', { ignore: ['/a*'] }],
])('reads %j', (text, settle) => {
  const { settingsFor, diagnostics } = load(text, {}, { '.env': 'SETTLE=false' });
  expect(diagnostics).toEqual([]);
  expect(settingsFor(worker).settle).toEqual(settle);
});

it.each([
  ['baseurl: http://a.test', 'Did you mean "baseUrl"?'],
  ['baseUrl: localhost:3000', 'http://localhost:3000'],
  ['baseUrl: http://a.test:${prot}', 'Did you mean "port"?'],
  ['timeout: 10', 'For example: 10s'],
  ['timeout: 0s', 'a time with its unit'],
  ['timeout: ${port}', 'a time with its unit'],
  ['settle: { ignore: [api/updates] }', 'No address can fit "api/updates"'],
  ['settle: { ignor: [/a] }', 'Did you mean "ignore"?'],
  ['settle: [/api/updates]', 'under "ignore"'],
  ['workers: 0', 'from 1 to 256'],
  ['browser: firefox', 'name: firefox'],
  ['browser: { name: firefx }', 'Did you mean "firefox"?'],
  ['browser: { viewport: 1280 }', '1280x800'],
  ['grid: http://127.0.0.1:4444', 'under "url"'],
  ['app: { command: a }', 'no address'],
  ['app: { ready: /a }', 'needs "command"'],
  ['baseUrl: http://a.test\napp: { command: a, env: { PORT: ${port} } }', 'PORT: "${port}"'],
  ['database: { disposable: true }', 'needs "url"'],
  ['database: { url: shop.db }', 'sqlite:shop.db'],
  ['database: { url: "sqlite:a", migrations: nowhere }', 'no folder "nowhere"'],
  ['profiles: { a: { timezone: Berlin } }', 'Europe/Berlin'],
  ['profiles: { a: { locale: de_DE } }', 'de-DE'],
  ['profiles: { a: { geolocation: { latitude: 1 } } }', 'needs "longitude"'],
  ['environments: { a: { timout: 1s } }', 'Did you mean "timeout"?'],
  ['- a', 'not a list'],
  ['timeout: 1s\n---\npage: A', 'the settings and no more'],
])('explains %j', (text, part) => {
  expect(load(text).diagnostics.map(({ cause, fix }) => `${cause} ${fix}`)).toEqual([expect.stringContaining(part)]);
});
