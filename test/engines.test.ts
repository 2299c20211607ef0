import { readFileSync } from 'node:fs';
import { subset } from 'semver';
import { expect, test } from 'vitest';
import { packagePath } from '../src/common/package-root.js';

const read = (path) => JSON.parse(readFileSync(packagePath(path), 'utf8'));

test('every version of Node.js that we name is one that our dependencies name too', () => {
  const { node } = read('package.json').engines;
  const shipped = Object.entries(read('package-lock.json').packages).filter(
    ([, { dev, engines }]) => !dev && engines?.node,
  );
  expect(shipped.length).toBeGreaterThan(50);
  expect(shipped.filter(([, { engines }]) => !subset(node, engines.node)).map(([path]) => path)).toEqual([]);
});
