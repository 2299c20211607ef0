import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { packagePath } from '../../src/common/package-root.js';
import { listSteps } from '../../src/vocabulary/listing.js';
import { stepReference } from '../../src/vocabulary/reference.js';
import { Vocabulary } from '../../src/vocabulary/vocabulary.js';
import { BUILT_IN_STEPS } from '../../src/workspace/load-code.js';

const vocabulary = new Vocabulary(BUILT_IN_STEPS);

it('docs/reference/steps.md is current (node scripts/steps-doc.js writes it)', () => {
  expect(readFileSync(packagePath('docs/reference/steps.md'), 'utf8')).toBe(stepReference(listSteps(vocabulary)));
});

it('each built-in step has a topic, a summary, and an example that is this step and no other', () => {
  expect(vocabulary.definitions.length).toBeGreaterThan(80);
  for (const definition of vocabulary.definitions) {
    const { wording, topic, summary, example = '' } = definition;
    const written = example
      .split('\n')
      .filter((line) => /^\w/.test(line))
      .map((line) => line.replace(/^\w+ /, ''));
    expect(topic && summary, String(wording)).toBeTruthy();
    expect(
      written.map((text) => vocabulary.match(text).definition),
      String(wording),
    ).toContain(definition);
  }
});
