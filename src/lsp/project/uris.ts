import { posix, win32 } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Nothing for what is no file, such as a new tab. Editors differ in the case of a drive's letter, and in encoding its colon. */
export function pathOf(uri: string, windows = process.platform === 'win32'): string | undefined {
  try {
    const path = (windows ? win32 : posix).resolve(fileURLToPath(uri, { windows }));
    return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return undefined;
  }
}
