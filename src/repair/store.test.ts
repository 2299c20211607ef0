import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchProject } from '../../test/project.js';
import { addSecret } from '../common/secrets.js';
import { lastPassesIn, MOST_PASSES, readableIn, readStore, saveRun } from './store.js';

const FILE = '.spec-run/locators.json';
const PASS = { element: {}, neighbours: [], others: '', twins: 0, page: { title: '', heading: '' }, locator: 'x' };
const passing = (...keys) => [{ passes: Object.fromEntries(keys.map((key) => [key, PASS])), proposals: [] }];
const keysIn = (root) => [...lastPassesIn(readableIn(readStore(root))).keys()];

test('a run that has found nothing makes no folder', () => {
  const root = scratchProject();
  expect(saveRun(root, passing())).toEqual([]);
  expect(existsSync(join(root, '.spec-run'))).toBe(false);
});

test('shards keep what a whole run has left, and a whole run what they have', () => {
  const root = scratchProject();
  saveRun(root, passing('a'));
  saveRun(root, passing('b'), { index: 1, count: 2 });
  saveRun(root, passing('c'), { index: 2, count: 2 });
  saveRun(root, passing('d'));
  expect(keysIn(root).sort()).toEqual(['a', 'b', 'c', 'd']);
  expect(readStore(root).map(({ path }) => path)).toEqual([FILE]);
});

test('past the limit, the oldest passes go', () => {
  const root = scratchProject();
  saveRun(root, passing('old'));
  saveRun(root, passing(...Array.from({ length: MOST_PASSES }, (_, index) => `new ${index}`)));
  expect(keysIn(root)).toHaveLength(MOST_PASSES);
  expect(keysIn(root)).not.toContain('old');
});

test.each(['', '{"version":1', 'null', '{"version":1,"at":1,"passes":{"a":{}},"proposals":[]}'])(
  'a damaged file is begun anew: %j',
  (text) => {
    const root = scratchProject({ [FILE]: text });
    expect(saveRun(root, passing('a'))).toEqual([expect.stringContaining('was damaged')]);
    expect(keysIn(root)).toEqual(['a']);
  },
);

test('a newer file is left as it is', () => {
  const root = scratchProject({ [FILE]: '{"version":2}' });
  expect(saveRun(root, passing('a'))).toEqual([expect.stringContaining('written by a newer spec-run')]);
  expect(readFileSync(join(root, FILE), 'utf8')).toBe('{"version":2}');
});

test('a secret that is learnt after a proposal is not kept in it', () => {
  const root = scratchProject();
  const locators = [
    { kind: 'css', value: '#open\\!sesame' },
    { kind: 'label', value: 'Use open!sesame' },
    { kind: 'css', value: '.use' },
  ];
  const proposal = { key: 'a', basis: 'b', from: 'name', description: 'the button "Use open!sesame"', locators };
  addSecret('open!sesame');
  saveRun(root, [{ passes: {}, proposals: [proposal] }]);
  expect(readFileSync(join(root, FILE), 'utf8')).not.toContain('sesame');
  expect(readableIn(readStore(root))[0].proposals[0].locators).toEqual([locators[2]]);
});
