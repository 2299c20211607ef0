// Miniature user projects, and the built product run on them.
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../src/common/package-root.js';

/** With no graphics card, compositing is a third of what each new WebKit costs. Without it, a screenshot may hang. */
export const LIGHT_WEBKIT = { WEBKIT_DISABLE_COMPOSITING_MODE: '1' };

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder with these files, removed when the test ends. */
export function scratchProject(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'spec-run-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

export function startSpecRun(folder, args = [], env = {}) {
  const child = spawn(process.execPath, [packagePath('bin/spec-run.js'), ...args], {
    cwd: folder,
    env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', (text) => (output += text));
  const ended = new Promise((resolve) => child.on('close', (status) => resolve({ status, output })));
  return { child, ended, output: () => output };
}

export function specRun(folder, args = [], env = {}) {
  return startSpecRun(folder, args, env).ended;
}
