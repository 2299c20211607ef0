import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { BrowserSettings } from '../../model/settings.js';
import { findProgram } from '../../system/find-program.js';
import { BrowserProcess } from '../browser-process.js';
import { notFound } from '../find/obtain.js';

/** It starts in the middle of the virtual screen. With no window manager, the window under it has the focus. */
export const POINTER = { x: 2000, y: 1300 };

const ENVIRONMENT = {
  NO_AT_BRIDGE: '1',
  GTK_A11Y: 'none',
  GSETTINGS_BACKEND: 'memory',
  GIO_USE_VFS: 'local',
  GTK_OVERLAY_SCROLLING: '1',
  // WebKit knows that "C" is no language, but takes "C.UTF-8", which containers set, for one.
  ...(/^C\./.test(process.env.LC_ALL || process.env.LC_CTYPE || process.env.LANG || '') && { LC_ALL: 'C' }),
};

export interface Display {
  env: NodeJS.ProcessEnv;
  isRunning(): boolean;
  stop(): Promise<void>;
}

/** WebKitGTK cannot run without a screen, so when headless it gets a virtual one of its own, where it has the focus. */
export async function startDisplay({ headless }: BrowserSettings): Promise<Display> {
  if (!headless) return { env: ENVIRONMENT, isRunning: () => true, stop: async () => {} };
  const program = findProgram('Xvfb');
  if (!program) throw notFound('Xvfb, which WebKit needs to run headless,', 'webkit');
  const running = new BrowserProcess('The virtual screen', program, (folder) => ({
    args: [
      '-displayfd',
      '1',
      '-screen',
      '0',
      `${POINTER.x * 2}x${POINTER.y * 2}x24`,
      '-noreset',
      '-nolisten',
      'tcp',
      '-auth',
      writeAuthority(folder),
    ],
    // Asked gently, it removes its socket.
    signal: 'SIGTERM',
  }));
  const number = await running.starting(() => running.announced(/^(\d+)\n/m));
  const screen = { DISPLAY: `:${number}`, XAUTHORITY: join(running.folder, 'authority'), GDK_BACKEND: 'x11' };
  return { env: { ...ENVIRONMENT, ...screen }, isRunning: () => running.process.running, stop: () => running.stop() };
}

/** An X authority file with one key, good for any display: without it, anyone on the machine could watch. */
function writeAuthority(folder: string): string {
  const field = (bytes: Buffer): Buffer[] => [Buffer.of(0, bytes.length), bytes];
  const fields = [Buffer.of(), Buffer.of(), Buffer.from('MIT-MAGIC-COOKIE-1'), randomBytes(16)];
  const path = join(folder, 'authority');
  writeFileSync(path, Buffer.concat([Buffer.of(0xff, 0xff), ...fields.flatMap(field)]));
  return path;
}
