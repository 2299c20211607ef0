import { readFileSync } from 'node:fs';
import { packagePath } from '../common/package-root.js';

/** The bundled src/in-page, for the browser to put into every frame. */
export function runtimeScript(): string {
  return readFileSync(packagePath('dist', 'in-page.js'), 'utf8');
}

/** The bundled src/in-page/settle/tracker. */
export function trackerScript(): string {
  return readFileSync(packagePath('dist', 'in-page-tracker.js'), 'utf8');
}
