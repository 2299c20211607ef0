import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { OperatingSystem } from './operating-system.js';

const GUARDIAN = `
read -r _
group=$1; shift
if [ -n "$group" ] && kill -s TERM -- "-$group"; then
  for _ in 1 2 3 4 5; do kill -s 0 -- "-$group" && sleep 0.1; done
  kill -s KILL -- "-$group"
fi
rm -rf -- "$@" || { sleep 1; rm -rf -- "$@"; }`;

export const linux: OperatingSystem = {
  quoteArgument(value, before) {
    const open = [...before.matchAll(/\\.|'[^']*'|"(?:[^"\\]|\\.)*"|(["']).*/gs)].at(-1)?.[1];
    if (open === '"') return value.replace(/["$`\\]/g, '\\$&');
    const inSingles = value.replaceAll("'", `'\\''`);
    return open || /^[\w@%+=:,./-]+$/.test(value) ? inSingles : `'${inSingles}'`;
  },
  programFiles: (name) => [name],
  isProgram(path) {
    try {
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  },
  installed: () => [],
  versionOf: (browser) =>
    /\d+(\.\d+){3}/.exec(spawnSync(browser, ['--version'], { encoding: 'utf8', timeout: 30_000 }).stdout ?? '')?.[0],
  launch: (command, args, { shell }) => ({ command, args, options: { shell, detached: true } }),
  endTree: (pid, signal) => void process.kill(-pid, signal),
  guardian: (pid, folders) => ({
    command: '/bin/sh',
    args: ['-c', GUARDIAN, 'spec-run-guardian', pid, ...folders],
    options: { env: { PATH: `${process.env.PATH}:/usr/bin:/bin` } },
  }),
  // A shell waits at a fraction of what Node.js costs.
  afterInput: (script) => ({
    command: '/bin/sh',
    args: ['-c', 'read -r _; exec "$@"', 'spec-run-guardian', process.execPath, script],
  }),
};

export const macOS: OperatingSystem = {
  ...linux,
  installed: ({ mac = [] }) =>
    mac.flatMap((path) => [join('/Applications', path), join(homedir(), 'Applications', path)]),
};
