// A real Appium server with its Chromium driver, behind the local Grid. Installing it makes this too slow for every run.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { copyProject, verdictsIn } from '../delays/projects.js';
import { scratchProject, writeFiles } from '../project.js';
import { startRun } from '../run/fixture.js';

const tools = mkdtempSync(join(tmpdir(), 'spec-run-test-'));
const SETTINGS = `grid: { appium: true }
browser: { capabilities: { platformName: linux, "appium:automationName": Chromium } }`;

beforeAll(async () => {
  writeFiles(tools, { 'package.json': '{ "private": true }' });
  const packages = [
    'appium@3',
    'appium-chromium-driver',
    '--no-audit',
    '--no-fund',
    '--ignore-scripts',
    '--prefer-offline',
  ];
  await promisify(execFile)('npm', ['install', ...packages], { cwd: tools });
  process.env.PATH += `:${join(tools, 'node_modules/.bin')}`;
}, 600_000);
afterAll(() => rmSync(tools, { recursive: true, force: true }));

test(
  'profiles, requests, uploads and downloads work, and Appium is stopped afterwards',
  { timeout: 600_000 },
  async () => {
    const folder = scratchProject();
    copyProject('specs', folder, { settings: SETTINGS });
    const names = ['A profile', 'A request carries', '^Uploads', 'A download is whole'].flatMap((name) => [
      '--name',
      name,
    ]);
    const running = startRun(folder, names);
    await expect
      .poll(() => running.processes().some(({ command }) => /bin\/appium /.test(command)), { timeout: 120_000 })
      .toBe(true);
    const { status, output } = await running.ended;
    expect(status, output).toBe(0);
    expect(verdictsIn(folder).length).toBeGreaterThan(3);
    await running.leavesNothing();
  },
);
