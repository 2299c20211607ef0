import { compile } from '@cucumber/gherkin';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { BUILT_IN_STEPS } from '../../src/workspace/load-code.js';
import { Workspace } from '../../src/workspace/workspace.js';

test('a spec that an engine cannot pass names its line in the table of engines', async () => {
  const { project } = await new Workspace({ cwd: packagePath('specs') }).check();
  const table = readFileSync(packagePath('docs/reference/browsers.md'), 'utf8').toLowerCase();
  const rows = [...table.matchAll(/^\| (.*?) \|/gm)].map(([, row]) => row.replace(/\(.*?\)/g, '').replace(/\W+/g, '-'));
  const exempt = project.features
    .flatMap(({ document, path }) => compile(document, path, () => ''))
    .map(({ name, tags }) => ({ name, tags: tags.map((tag) => tag.name) }))
    .filter(({ tags }) => tags.some((tag) => tag.startsWith('@not-')));
  const namesRow = (tag) => tag.startsWith('@see:') && rows.some((row) => row.includes(tag.slice('@see:'.length)));
  expect(exempt.length).toBeGreaterThan(0);
  expect(exempt.filter(({ tags }) => !tags.some(namesRow))).toEqual([]);
});

test('every built-in step has a spec that passes and one that fails', async () => {
  const { project, vocabulary } = await new Workspace({ cwd: packagePath('specs') }).check();
  const steps = project.features
    .flatMap(({ document, path }) => compile(document, path, () => ''))
    .flatMap((pickle) => pickle.steps);
  const failing = steps.flatMap(({ text, argument }) => {
    if (text.startsWith('this fails')) return argument.docString.content.split('\n')[0];
    return text === 'each of these fails:' ? argument.dataTable.rows.map(({ cells }) => cells[0].value) : [];
  });
  const unusedIn = (texts) => {
    const used = new Set(texts.map((text) => vocabulary.match(text).definition));
    return BUILT_IN_STEPS.filter((step) => !step.source && !used.has(step)).map((step) => step.wording);
  };
  expect({
    passing: unusedIn(steps.map((step) => step.text).filter((text) => !text.startsWith('this fails'))),
    failing: unusedIn(failing),
  }).toEqual({ passing: [], failing: [] });
});
