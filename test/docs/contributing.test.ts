import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';

const squash = (text) => text.replace(/\s+/g, ' ').trim();

it.each([
  ['ts', 'steps'],
  ['gherkin excerpt', 'specs/features'],
])('the %s blocks of CONTRIBUTING.md are quoted from %s', (language, folder) => {
  const source = readdirSync(packagePath(folder), { recursive: true })
    .filter((name) => /\.(ts|feature)$/.test(name))
    .map((name) => squash(readFileSync(packagePath(folder, name), 'utf8')))
    .join('\n');
  const page = readFileSync(packagePath('CONTRIBUTING.md'), 'utf8');
  const blocks = [...page.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, text]) =>
    squash(text),
  );
  expect(blocks.length).toBeGreaterThan(0);
  expect(blocks.filter((block) => !source.includes(block))).toEqual([]);
});
