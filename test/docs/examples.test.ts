// Every ```yaml and ```gherkin block of the docs is checked. One that is not spec-run's is marked ```yaml unchecked.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { Workspace } from '../../src/workspace/workspace.js';
import { scratchProject } from '../project.js';
import { pages } from './pages.js';

const read = (path) => readFileSync(packagePath(path), 'utf8');

/** Their examples describe every name that they use. */
const WHOLE = ['features', 'locators', 'pages', 'flows', 'detectors', 'datasets'].map(
  (name) => `docs/guides/${name}.md`,
);

/** What only the reader's own machine has. */
const SURROUNDINGS = /is not set|^There is no (file|folder) /;
/** What an example may leave to the rest of a project. */
const LEFT_OUT =
  /^There is no (page|dataset|component|collection|profile|detector|address|database)|^No (page|checkpoint) |has no element|has no value here|described twice|^"(database|app)" needs/;

const MODEL = /^(page|component|collection|detector|flow|dataset):/m;
const SETTINGS = 'baseUrl: http://127.0.0.1\nmail: { port: 2525 }\ndatabase: { url: "sqlite:a.db", disposable: true }';

function blocksIn(page) {
  const text = read(page);
  return [...text.matchAll(/^( *)```(.*)\n([^]*?)^\1```$/gm)].map(({ 1: indent, 2: language, 3: content, index }) => ({
    language,
    content: content.replace(new RegExp(`^${indent}`, 'gm'), ''),
    line: text.slice(0, index).split('\n').length,
  }));
}

/** The block as a file of a project, completed where it is only a part of one. */
function asFile({ language, content, line }) {
  if (language === 'gherkin') {
    const feature = /^\s*(Feature:|# language)/m.test(content) ? '' : 'Feature: F\n';
    const scenario = feature && !/^\s*(Scenario|Background)/m.test(content) ? 'Scenario: S\n' : '';
    return [`features/line-${line}.feature`, feature + scenario + content];
  }
  if (/^(ts|js|typescript|javascript)$/.test(language) && content.includes("from 'spec-run'"))
    return [`steps/line-${line}.ts`, content];
  if (language !== 'yaml') return undefined;
  if (MODEL.test(content)) return [`pages/line-${line}.yaml`, content];
  if (/^elements:/m.test(content)) return [`pages/line-${line}.yaml`, `page: Line ${line}\n${content}`];
  if (/^tables:/m.test(content)) return [`pages/line-${line}.yaml`, `dataset: Line ${line}\n${content}`];
  return [`settings-line-${line}.yaml`, content];
}

it.each(pages)('the examples in %s hold no mistake', async (page) => {
  const files = Object.fromEntries(blocksIn(page).map(asFile).filter(Boolean));
  const cwd = scratchProject({ 'spec-run.yaml': SETTINGS, ...files });
  const settings = Object.keys(files).filter((path) => path.startsWith('settings'));
  const diagnostics = [
    ...(await new Workspace({ cwd }).check()).diagnostics,
    ...settings.flatMap((config) => new Workspace({ cwd, config }).settings().diagnostics),
  ];
  const excused = (cause) => SURROUNDINGS.test(cause) || (!WHOLE.includes(page) && LEFT_OUT.test(cause));
  const errors = diagnostics.filter(({ severity, cause }) => severity === 'error' && !excused(cause));
  expect(errors.map(({ source, cause }) => `${source.file}: ${cause}`)).toEqual([]);
});

it.each([
  ['settings', 'docs/reference/settings.md'],
  ['page', 'docs/guides/pages.md'],
  ['component', 'docs/guides/pages.md'],
  ['common', 'docs/guides/pages.md'],
  ['detector', 'docs/guides/detectors.md'],
  ['flow', 'docs/guides/flows.md'],
  ['dataset', 'docs/guides/datasets.md'],
])('each key of the %s schema is in %s', (kind, page) => {
  const keys = [];
  JSON.parse(read(`schema/${kind}.schema.json`), (name, value) => {
    if (name === 'properties') keys.push(...Object.keys(value));
    return value;
  });
  const text = read(page);
  expect(keys.length).toBeGreaterThan(0);
  expect(keys.filter((key) => key !== 'description' && !new RegExp(`\`${key}\`|\\b${key}:`).test(text))).toEqual([]);
});
