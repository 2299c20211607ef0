import type { OperatingSystem } from './operating-system.js';
import { linux, macOS } from './posix.js';
import { windows } from './windows.js';

export const OS: OperatingSystem =
  process.platform === 'win32' ? windows : process.platform === 'darwin' ? macOS : linux;
