// Starts each tool as its users would, on the same browser binary and the same site.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { startSite } from './site/server.js';

export const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

function onPath(name) {
  const found = process.env.PATH.split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
  if (!found) throw new Error(`${name} is not on PATH. Run: node bin/spec-run.js doctor --install`);
  return found;
}

export const BROWSER = process.env.BENCH_BROWSER ?? onPath('chromium-headless-shell');
export const SPEC_RUN = beside('../../bin/spec-run.js');
export const PLAYWRIGHT = beside('../node_modules/.bin/playwright');
export const BDDGEN = beside('../node_modules/.bin/bddgen');
export const WDIO = beside('../node_modules/.bin/wdio');

async function startDriver() {
  const driver = spawn(onPath('chromedriver'), ['--port=0'], { stdio: ['ignore', 'pipe', 'ignore'], detached: true });
  // The whole group: a session that WebdriverIO leaves open would outlive its driver.
  process.on('exit', () => process.kill(-driver.pid));
  process.on('SIGINT', () => process.exit(130));
  for await (const line of createInterface(driver.stdout)) {
    const [, port] = /started successfully on port (\d+)/.exec(line) ?? [];
    if (port) return port;
  }
  throw new Error('chromedriver did not start.');
}

const scratch = mkdtempSync(join(tmpdir(), 'spec-run-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

export const environment = {
  ...process.env,
  BENCH_URL: await startSite(),
  BENCH_BROWSER: BROWSER,
  BENCH_DRIVER_PORT: await startDriver(),
  BENCH_RESULT: join(scratch, 'result.json'),
};

/** A tool that fails has not done the work, so it has no figure. */
export async function run(folder, args, count) {
  const child = spawn(process.execPath, args, {
    cwd: beside(folder),
    env: { ...environment, BENCH_COUNT: String(count) },
  });
  const [output, errors, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  if (status !== 0) throw new Error(`${folder} exited with ${status}:\n${output}${errors}`);
}

export async function resultOf(folder, args, count) {
  rmSync(environment.BENCH_RESULT, { force: true });
  await run(folder, args, count);
  return JSON.parse(readFileSync(environment.BENCH_RESULT, 'utf8'));
}
