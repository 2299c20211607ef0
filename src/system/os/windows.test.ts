// What can be tried of Windows's ways on Linux.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { descendantsOf, isRunning } from '../../../test/processes.js';
import { scratchProject } from '../../../test/project.js';
import { windows } from './windows.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  const refuse = () => {
    throw Object.assign(new Error('permission denied'), { code: 'EACCES' });
  };
  return { ...fs, statSync: (path) => (path.includes('WindowsApps') ? refuse() : fs.statSync(path)) };
});

test('a program is looked for with its ending, and an app alias is one', () => {
  const folder = scratchProject({
    'jdk/bin/java.exe': '',
    'npm/driver': '',
    'npm/driver.cmd': '',
    'WindowsApps/winget.exe': '',
  });
  const find = (path) =>
    windows
      .programFiles(join(folder, path))
      .find(windows.isProgram)
      ?.slice(folder.length + 1);
  expect(['jdk/bin/java', 'npm/driver', 'npm/driver.cmd', 'WindowsApps/winget', 'WindowsApps/none'].map(find)).toEqual([
    'jdk/bin/java.exe',
    'npm/driver.cmd',
    'npm/driver.cmd',
    'WindowsApps/winget.exe',
    undefined,
  ]);
});

test("a browser's version is read from its folder", () => {
  const folder = scratchProject({ 'chrome.exe': '', '99.0.1.2/a': '', '156.0.8078.73/a': '' });
  expect(windows.versionOf(join(folder, 'chrome.exe'))).toBe('156.0.8078.73');
});

test('a batch file goes through the shell, with its path and its arguments quoted', () => {
  const { args } = windows.launch('C:\\My tools\\driver.CMD', ['--port=1'], {});
  expect(JSON.parse(args.at(-1))).toEqual({ command: '"C:\\My tools\\driver.CMD" "--port=1"', args: [], shell: true });
});

test("the root of an app's tree passes its output and exit code on", async () => {
  const { command, args, options } = windows.launch('echo out; echo error >&2; exit 3', [], { shell: true });
  const root = spawn(command, args, options);
  const [out, error, [code]] = await Promise.all([root.stdout.toArray(), root.stderr.toArray(), once(root, 'exit')]);
  expect([String(out), String(error), code]).toEqual(['out\n', 'error\n', 3]);
});

test("the root of an app's tree outlives its reader, so that the tree can still be found", async () => {
  const { command, args, options } = windows.launch('while echo a; do sleep 0.01; done', [], { shell: true });
  const root = spawn(command, args, options);
  await once(root.stdout, 'data');
  root.stdout.destroy();
  const seen = new Set();
  await expect
    .poll(() => descendantsOf(root.pid).forEach(({ pid }) => seen.add(pid)) ?? seen.size, {
      timeout: 60_000,
      interval: 5,
    })
    .toBeGreaterThan(10);
  expect(isRunning(root.pid)).toBe(true);
  process.kill(-root.pid, 'SIGKILL');
});
