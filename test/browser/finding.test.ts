// No test here reaches the network: downloads are pointed at a server on loopback, which is their proxy too.
import { zipSync } from 'fflate';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { obtainDriver } from '../../src/browser/find/obtain.js';
import { findProgram } from '../../src/system/find-program.js';
import { scratchProject, specRun } from '../project.js';
import { click, launch, PATIENCE, settingsFor, SPOT } from './harness.js';

const FEATURE = { 'features/a.feature': 'Feature: A\n  Scenario: B\n    When I go to "about:blank"' };

/** A folder for PATH with only these shell scripts. */
function programs(scripts) {
  const folder = scratchProject(
    Object.fromEntries(Object.entries(scripts).map(([name, text]) => [name, `#!/bin/sh\n${text}\n`])),
  );
  for (const name of Object.keys(scripts)) chmodSync(join(folder, name), 0o755);
  return folder;
}

async function downloadServer(zip) {
  const asked = [];
  const server = createServer((request, response) => response.end(asked.push(request.url) && zip));
  server.on('connect', (request, socket) => socket.end(asked.push(request.url) && 'HTTP/1.1 403 Forbidden\r\n\r\n'));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  const env = { CHROMEDRIVER_CDNURL: url, XDG_CACHE_HOME: scratchProject(), SPEC_RUN_NO_DOWNLOAD: '' };
  for (const [name, value] of Object.entries({ https_proxy: url, http_proxy: url, no_proxy: '127.0.0.1' })) {
    for (const spelling of [name, `npm_config_${name}`])
      Object.assign(env, { [spelling]: value, [spelling.toUpperCase()]: value });
  }
  return { asked, env };
}

test('with no browser and no download, a run exits with 3 and the command to run', async () => {
  const { asked, env } = await downloadServer();
  const folder = scratchProject({ 'spec-run.yaml': 'baseUrl: http://127.0.0.1:9', ...FEATURE });
  const { status, output } = await specRun(folder, ['--browser', 'firefox'], {
    ...env,
    PATH: programs({ 'apt-get': '' }),
  });
  expect(output).toContain('Firefox was not found, and could not be downloaded');
  expect(output).toContain('spec-run doctor --install --browser firefox');
  expect(output).toMatch(/apt-get install .*firefox-esr/);
  expect(status).toBe(3);
  expect(asked).toEqual([expect.stringMatching(/mozilla.*:443$/)]);
  expect(readdirSync(join(env.XDG_CACHE_HOME, 'spec-run'))).toEqual([]);
});

test('a missing driver is downloaded, once, and replaced when the browser has been updated', async () => {
  const program = [Buffer.from('#!/bin/sh\n'), { os: 3, attrs: 0o100755 << 16 }];
  const { asked, env } = await downloadServer(zipSync({ 'chromedriver-linux64/chromedriver': program }));
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  const driverFor = (version) => {
    vi.stubEnv('PATH', programs({ 'google-chrome': `echo Google Chrome ${version}` }));
    return obtainDriver(settingsFor());
  };
  const driver = await driverFor('150.0.1.2');
  expect(readFileSync(driver, 'utf8')).toBe('#!/bin/sh\n');
  expect(asked.splice(0)).toContain('/150.0.1.2/linux64/chromedriver-linux64.zip');
  expect(await driverFor('150.0.1.9')).toBe(driver);
  expect(asked).toEqual([]);
  expect(await driverFor('151.0.3.4')).toContain('151.0.3.4');
  expect(existsSync(driver)).toBe(false);
});

test.each([
  [
    'echo "DevTools remote debugging is disallowed by the system admin." >&2; exec sleep 600',
    'A company policy forbids remote debugging',
  ],
  ['echo "[FATAL:zygote_host_impl_linux.cc] No usable sandbox!" >&2; exit 133', "The browser's sandbox cannot start"],
])('a browser that says %j is explained', async (script, advice) => {
  await expect(launch({ binary: join(programs({ refusing: script }), 'refusing') })).rejects.toThrow(advice);
});

test('where there is only Edge, it stands in for Chrome, and doctor installs nothing', async () => {
  const { asked, env } = await downloadServer();
  const edge = `echo "$@" > flags; PATH="${process.env.PATH}" exec chromium-headless-shell "$@"`;
  const PATH = programs({ 'microsoft-edge': edge, 'apt-get': 'echo INSTALLING' });
  const folder = scratchProject({ 'spec-run.yaml': '', ...FEATURE });
  expect(await specRun(folder, [], { ...env, PATH })).toMatchObject({ status: 0 });
  expect(readFileSync(join(folder, 'flags'), 'utf8')).toMatch(/--edge-skip-compat-layer-relaunch.*MacAppCodeSignClone/);
  const { output } = await specRun(folder, ['doctor', '--install'], { ...env, PATH });
  expect(output).toContain('Ready to run in edge');
  expect([output.match('INSTALLING'), asked]).toEqual([null, []]);
});

test('doctor installs a missing driver only for a project that needs one', async () => {
  const PATH = programs({ 'google-chrome': 'exit 1', 'apt-get': 'echo INSTALLING', sudo: '"$@"' });
  const installs = async (files) => {
    const { output } = await specRun(scratchProject({ 'spec-run.yaml': '', ...files }), ['doctor', '--install'], {
      PATH,
      XDG_CACHE_HOME: scratchProject(),
    });
    return output.includes('INSTALLING');
  };
  expect(await installs({})).toBe(false);
  expect(await installs({ 'spec-run.yaml': 'browser: { protocol: classic }' })).toBe(true);
  expect(await installs({ 'steps/a.ts': 'await this.browser.webdriverIO();' })).toBe(true);
});

test.for([{}, { protocol: 'classic' }])('in full Chromium with %j, a link to a PDF is a download', async (settings) => {
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', url === '/a.pdf' ? 'application/pdf' : 'text/html');
    response.end(url === '/a.pdf' ? '%PDF-1.4\n' : `<a ${SPOT} href="/a.pdf"></a>`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launch({ ...settings, binary: 'chromium' });
  onTestFinished(() => browser.close().finally(() => server.close()));
  const user = await browser.newUser();
  const [tab] = await user.tabs();
  await tab.navigate(`http://127.0.0.1:${server.address().port}/`, PATIENCE);
  await click(tab);
  await expect
    .poll(async () => (await user.downloads()).map(({ name }) => name), { timeout: PATIENCE })
    .toEqual(['a.pdf']);
});

test.each([
  [{ binary: 'no/such' }, 'The setting browser.binary names no/such, but no program is there.'],
  [{ driver: 'no/such' }, 'The setting browser.driver names no/such, but no program is there.'],
  [{ driver: 'false' }, /The driver \(.*false\) could not be started. It exited with code 1./],
  [{ name: 'webkit', protocol: 'bidi' }, 'cannot drive webkit over BiDi'],
  [{ name: 'safari' }, 'Safari runs on macOS only'],
])('%j is refused with the cause', async (settings, cause) => {
  const error = await launch(settings).catch((thrown) => thrown);
  expect(error.name).toBe('Unavailable');
  expect(error.message).toMatch(cause);
});

test('a browser cannot be shown where there is no screen', async () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  for (const name of ['DISPLAY', 'WAYLAND_DISPLAY']) vi.stubEnv(name, '');
  await expect(launch({ headless: false })).rejects.toThrow('this machine has no screen');
});

test.each(['chrome', 'firefox'])('a %s that will not start is shown with what it printed', async (name) => {
  const binary = join(programs({ broken: 'echo "libnss3.so is missing" >&2; exit 127' }), 'broken');
  await expect(launch({ name, binary })).rejects.toThrow(
    /It exited with code 127.\nIt printed:\n {2}libnss3.so is missing/,
  );
});

test('doctor starts the browser, outside a project too, and installs nothing that is there', async () => {
  const PATH = `${programs({ 'apt-get': 'echo INSTALLING' })}:${process.env.PATH}`;
  const { status, output } = await specRun(scratchProject(), ['doctor', '--install'], { PATH });
  expect(output).toMatch(/chrome +Chromium \d+ starts/);
  expect(output).not.toContain('INSTALLING');
  expect(status).toBe(0);
});

test('doctor names what is missing, and --install gets it from the package manager', async () => {
  const install = `echo "apt-get $*"; [ $1 = update ] || ${findProgram('ln')} -s ${findProgram('chromium-headless-shell')} "$PATH"`;
  const env = {
    PATH: programs({ 'apt-get': install, sudo: '"$@"' }),
    XDG_CACHE_HOME: scratchProject(),
    SPEC_RUN_NO_DOWNLOAD: '1',
  };
  const before = await specRun(scratchProject(), ['doctor'], env);
  expect(before.output).toMatch(
    /problem.* chrome +Chrome or Chromium was not found.\s+To install it, run: spec-run doctor --install/,
  );
  expect(before.status).toBe(3);
  const after = await specRun(scratchProject(), ['doctor', '--install'], env);
  expect(after.output).toMatch(/^apt-get install .* chromium chromium-driver chromium-headless-shell$/m);
  expect(after.status).toBe(0);
  const failing = await specRun(scratchProject(), ['doctor', '--install'], {
    ...env,
    PATH: programs({ 'apt-get': 'exit 100', sudo: '"$@"' }),
  });
  expect(failing.output).toContain('The installation failed');
  expect(failing.status).toBe(3);
});
