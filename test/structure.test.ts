// What the linter cannot see, since it takes one file at a time.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { packagePath } from '../src/common/package-root.js';

const sources = new Map(
  ['src', 'steps']
    .flatMap((folder) => readdirSync(packagePath(folder), { recursive: true }).map((name) => join(folder, name)))
    .filter((path) => /(?<!\.test|\.d)\.ts$/.test(path) && !path.includes('generated'))
    .map((path) => [path, readFileSync(packagePath(path), 'utf8')]),
);

function importsOf(path) {
  const { importedFiles } = ts.preProcessFile(sources.get(path));
  return importedFiles
    .map(({ fileName }) => join(dirname(path), fileName.replace(/\.js$/, '.ts')))
    .filter((target) => sources.has(target));
}

test('no imports form a circle, not even those of types', () => {
  const finished = new Set();
  const circles = [];
  const visit = (path, trail) => {
    if (trail.includes(path)) return circles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    if (!finished.has(path)) for (const target of importsOf(path)) visit(target, [...trail, path]);
    finished.add(path);
  };
  for (const path of sources.keys()) visit(path, []);
  expect(importsOf(join('src', 'index.ts')).length).toBeGreaterThan(5);
  expect(circles).toEqual([]);
});

test('an exported type name stands for one thing', () => {
  const names = [...sources.values()].flatMap((text) => text.match(/(?<=^export (class|interface|type) )\w+/gm) ?? []);
  expect(names).toContain('Workspace');
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
