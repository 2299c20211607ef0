// A guardian waits on a pipe from this process. The pipe closes however this process ends, SIGKILL included.
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { OS } from './os/current.js';
import type { Launch } from './os/operating-system.js';

/** Ends a process group and removes folders if this process dies first. Returns what calls that off. */
export function guard({ group, folders = [] }: { group?: number; folders?: string[] }): () => void {
  return start(OS.guardian(String(group ?? ''), folders));
}

/** Runs a script if this process dies first. It must wait for the end of its input. Returns what calls that off. */
export function afterDeath(script: string, env: Record<string, string>): () => void {
  return start({ ...OS.afterInput(script), options: { env } });
}

function start({ command, args, options }: Launch): () => void {
  const guardian = spawn(command, args, {
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, ...options?.env },
  });
  // Without a guardian, an orderly stop still cleans up.
  guardian.on('error', () => {});
  guardian.unref();
  (guardian.stdin as Socket).unref();
  return () => void guardian.kill('SIGKILL');
}
