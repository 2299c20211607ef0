import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';

test('each message that the page quotes is one that the product has', () => {
  const source = readdirSync(packagePath('src'), { recursive: true })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map((path) => readFileSync(packagePath('src', path), 'utf8'))
    .join('\n');
  const page = readFileSync(packagePath('docs/guides/troubleshooting.md'), 'utf8');
  const messages = [...page.slice(page.indexOf('\n## ')).matchAll(/^\| `(.*?)` \|/gm)].map((match) => match[1]);
  const words = messages.flatMap((message) => message.split('…')).map((part) => part.trim());
  expect(messages.length).toBeGreaterThan(30);
  expect(words.filter((part) => !source.includes(part))).toEqual([]);
});
