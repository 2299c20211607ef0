// A real Selenium hub with two Chromium nodes.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startGrid } from '../../src/browser/grid/local.js';
import { planNodes } from '../../src/browser/grid/nodes.js';
import { packagePath } from '../../src/common/package-root.js';
import { descendantsOf } from '../processes.js';
import { scratchProject, specRun } from '../project.js';
import { appProject, databaseIn, feature, resultsIn, startRun, SURVIVOR, UNTOUCHED, VICTIM } from '../run/fixture.js';
import { conformance } from './conformance.js';
import { gateway, proxyTo } from './gateway.js';
import { click, handleOf, launch, PATIENCE, run, settingsFor, SPOT } from './harness.js';
import { startSite } from './site.js';

const poll = (read) => expect.poll(read, { timeout: PATIENCE });

let grid;
const onGrid = () => ({ grid: { url: grid.url } });
const busyNodes = () => grid.nodes.filter(({ running }) => descendantsOf(running.process.pid).length > 0);

beforeAll(async () => {
  const [chromium] = planNodes(settingsFor());
  grid = await startGrid(settingsFor(), { plans: [chromium, chromium] });
});
afterAll(() => grid?.stop());

describe('Chromium over BiDi', () =>
  conformance({}, { lacks: ['independent tabs', 'dialogs in new tabs'], settings: onGrid }));

test('over classic WebDriver, files go up to the node and come down from it', async () => {
  const [site, browser] = await Promise.all([
    startSite(),
    launch({ protocol: 'classic', binary: '/usr/bin/chromium' }, onGrid()),
  ]);
  onTestFinished(() => browser.close().finally(site.stop));
  const user = await browser.newUser();
  const [tab] = await user.tabs();
  await tab.navigate(site.page(`<a ${SPOT} download=é.txt href="data:,down"></a><input type=file>`), PATIENCE);
  await tab.top.setFiles(await handleOf(tab.top, 'input'), [join(scratchProject({ 'é.txt': 'up' }), 'é.txt')]);
  expect(await run(tab.top, 'document.querySelector("input").files[0].text()')).toBe('up');
  await click(tab);
  await poll(async () => (await user.downloads()).map(({ name }) => name)).toEqual(['é.txt']);
  expect(String(await (await user.downloads())[0].read())).toBe('down');
});

test('a browser that no node has is refused', async () => {
  await expect(launch({ name: 'edge' }, onGrid())).rejects.toThrow(`The Grid at ${grid.url} could not start edge`);
});

test('a Grid that offers no BiDi connection is spoken to in classic WebDriver, unless BiDi was asked for', async () => {
  const { host } = await gateway(grid, 'a:bcde', { sockets: false });
  const settings = { grid: { url: `http://a:bcde@${host}` } };
  await expect(launch({ protocol: 'bidi' }, settings)).rejects.toThrow('offers no BiDi connection');
  const said = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => said.mockRestore());
  const browser = await launch({}, settings);
  await browser.close();
  expect(said).toHaveBeenCalledExactlyOnceWith(
    expect.stringMatching(/offers no BiDi.*\nClassic WebDriver is used instead/),
  );
  expect(browser.can.concurrentCalls).toBe(false);
});

test('credentials in grid.url are sent, and never shown', async () => {
  const { host, upgrades } = await gateway(grid, 'ada:s3cr@t/word');
  const project = (password) =>
    scratchProject({
      'spec-run.yaml': `grid: { url: "http://ada:${password}@${host}/wd/hub" }`,
      'features/a.feature': `Feature: A\n  Scenario: B\n    When I go to "${grid.url}/status"\n    Then the page should contain "nodes"`,
    });
  const right = await specRun(project('s3cr%40t%2Fword'));
  expect(right.status, right.output).toBe(0);
  expect(upgrades).toEqual([expect.stringMatching(/^\/session\//)]);
  expect(right.output).not.toContain('Classic');
  const wrong = await specRun(project('s3cr-not'));
  expect(wrong.output).toContain(`The Grid at http://${host}/wd/hub refuses the user name and password`);
  expect(wrong.status).toBe(3);
  expect(right.output + wrong.output).not.toContain('s3cr');
});

test.for(['bidi', 'classic'])(
  'over %s, a hosted Grid is reached through a proxy, and waited for after 429',
  async (protocol) => {
    const { host, times } = await gateway(grid, 'a:bcde', { prefix: '/team', refusals: 2 });
    const proxy = await proxyTo(host);
    // The node is on this machine after all.
    const args = process.getuid() === 0 ? ['--no-sandbox'] : [];
    const folder = appProject(
      {
        'features/a.feature': feature({
          once: ['I open the "Home" page', 'I click "add"', '"fruit" should have gained "Kiwi"'],
        }),
      },
      {
        settings: `grid: { url: "http://a:bcde@grid.example.test:4444/team/wd/hub" }
browser: { protocol: ${protocol}, capabilities: { "goog:chromeOptions": { args: [${args}] } } }`,
      },
    );
    const { status, output } = await specRun(folder, [], { http_proxy: proxy.url, no_proxy: 'other.test' });
    expect(status, output).toBe(0);
    expect(proxy.asked).toContain(`${protocol === 'bidi' ? 'CONNECT' : 'POST'} grid.example.test:4444`);
    for (const kind of ['POST session', protocol === 'bidi' ? 'GET bidi' : 'POST actions']) {
      const [first, , third] = times.get(kind);
      expect(third - first, kind).toBeGreaterThan(1900);
    }
  },
);

test("a killed run's session is released", async () => {
  await poll(busyNodes).toEqual([]);
  const running = startRun(
    appProject(
      { 'features/a.feature': feature({ victim: VICTIM.slice(1) }) },
      { settings: `grid: { url: "${grid.url}" }` },
    ),
  );
  await running.requested('/mark');
  expect(busyNodes()).toHaveLength(1);
  running.child.kill('SIGKILL');
  await poll(busyNodes).toEqual([]);
});

test('the shop passes with a worker on each node', { timeout: 600_000 }, async () => {
  await poll(busyNodes).toEqual([]);
  const folder = scratchProject();
  cpSync(packagePath('examples/shop'), folder, {
    recursive: true,
    filter: (path) => !/\.db(-\w+)?$|reports$/.test(path),
  });
  symlinkSync(packagePath('node_modules'), join(folder, 'node_modules'));
  const settings = join(folder, 'spec-run.yaml');
  writeFileSync(settings, `grid: { url: "${grid.url}" }\ntimeout: 60s\n${readFileSync(settings, 'utf8')}`);
  const features = process.env.ALL_TESTS ? [] : ['features/cart.feature', 'features/orders.feature'];
  const ended = specRun(folder, ['--env', 'parallel', ...features]);
  await poll(() => busyNodes().length).toBe(2);
  const { status, output } = await ended;
  expect(status, output).toBe(0);
});

test('when a node is killed, its scenario fails with the cause and is rolled back, and the next runs on the other', async () => {
  await poll(busyNodes).toEqual([]);
  const files = { 'features/a.feature': feature({ victim: VICTIM, survivor: SURVIVOR }) };
  const folder = appProject(files, { database: 'notes.db', settings: `grid: { url: "${grid.url}" }` });
  const running = startRun(folder);
  await running.requested('/mark');
  process.kill(busyNodes()[0].running.process.pid, 'SIGKILL');
  expect(await running.ended).toMatchObject({ status: 1 });
  const cause = `The browser on the Grid at ${grid.url} has gone`;
  expect(resultsIn(folder)).toEqual({ victim: expect.stringContaining(cause), survivor: 'passed' });
  expect(databaseIn(folder)).toEqual(UNTOUCHED);
  await running.leavesNothing();
});
