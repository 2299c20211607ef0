import { spawnSync } from 'node:child_process';
import { accessSync, readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { OperatingSystem } from './operating-system.js';

const GUARDIAN = `
const [pid, ...folders] = process.argv.slice(1);
process.stdin.resume().on('close', () => {
  if (pid) require('child_process').spawnSync('taskkill', ['/pid', pid, '/t', '/f'], { windowsHide: true });
  for (const folder of folders) require('fs').rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
});`;

/**
 * `taskkill /t` finds children only through a parent that is alive. But Ctrl-C ends a shell, and Node.js takes its own
 * children with it, and neither ends theirs. So this stands at the root of the tree, detached, until it is killed.
 */
const SUPERVISOR = `
const { command, args, shell } = JSON.parse(process.argv[1]);
const child = require('child_process').spawn(command, args, { shell, windowsHide: true, stdio: ['ignore', 'pipe', 'pipe'] });
for (const name of ['stdout', 'stderr']) child[name]?.pipe(process[name].on('error', () => child[name].resume()));
child.on('error', (error) => (console.error(error.message), process.exit(1)));
child.on('exit', (code) => setTimeout(() => process.exit(code ?? 1), 50));`;

const ENDINGS = ['.exe', '.cmd', '.bat'];

function quoteArgument(value: string, before: string): string {
  // cmd.exe fills in %NAME% even between quotation marks, and has no sure way to escape it.
  const names = [...value.matchAll(/%([^%:]+)(?=[%:])/g)].map(([, name]) => name!.toUpperCase());
  if (
    /[\r\n]/.test(value) ||
    names.some((name) => name in process.env || /^(CD|DATE|TIME|RANDOM|ERRORLEVEL)$/.test(name))
  )
    throw new Error(
      'On Windows, a value in a command cannot hold a line break or the name of a %VARIABLE%. Put it under "env:".',
    );
  const isQuoted = before.split('"').length % 2 === 0;
  if (!isQuoted && /^[\w@+:./\\-]+$/.test(value)) return value;
  // A program takes backslashes before a quotation mark for escapes.
  const inside = value.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""');
  return isQuoted ? inside : `"${inside}"`;
}

export const windows: OperatingSystem = {
  quoteArgument,
  // A file with no ending, as npm puts beside each .cmd, is a script for another system.
  programFiles: (name) => (/\.(exe|cmd|bat|com)$/i.test(name) ? [name] : ENDINGS.map((ending) => name + ending)),
  isProgram(path) {
    try {
      accessSync(path);
    } catch {
      return false;
    }
    try {
      return statSync(path).isFile();
    } catch {
      // An app alias, such as winget, runs though it cannot be looked at. https://github.com/nodejs/node/issues/36790
      return true;
    }
  },
  installed({ windows = [] }) {
    const roots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((name) => process.env[name] ?? []);
    return windows.flatMap((path) => roots.map((root) => join(root, path)));
  },
  // Asked for its version, Chrome would open a window. It keeps its files in a folder of that name, or has a manifest.
  versionOf: (browser) =>
    readdirSync(dirname(browser))
      .flatMap((name) => /^\d+(?:\.\d+){3}(?=$|\.manifest$)/.exec(name) ?? [])
      .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
      .at(-1),
  launch(command, args, { shell, ipc }) {
    if (ipc) return { command, args };
    // Node.js refuses to start a batch file without a shell.
    const isBatch = !shell && /\.(cmd|bat)$/i.test(command);
    const line = [command, ...args].map((word) => quoteArgument(word, '')).join(' ');
    const child = isBatch ? { command: line, args: [], shell: true } : { command, args, shell };
    return {
      command: process.execPath,
      args: ['-e', SUPERVISOR, JSON.stringify(child)],
      options: { detached: true, windowsHide: true },
    };
  },
  endTree(pid, _, isRunning) {
    if (isRunning) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
  },
  guardian: (pid, folders) => ({ command: process.execPath, args: ['-e', GUARDIAN, pid, ...folders] }),
  afterInput: (script) => ({ command: process.execPath, args: [script] }),
};
