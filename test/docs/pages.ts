import { readdirSync } from 'node:fs';
import { packagePath } from '../../src/common/package-root.js';

const inDocs = readdirSync(packagePath('docs'), { recursive: true }).map((name) => `docs/${name}`);

/** The Markdown files in the top folder and under docs/, as paths from the top folder. */
export const pages = [...readdirSync(packagePath()), ...inDocs].filter((path) => path.endsWith('.md'));
