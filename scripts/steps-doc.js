// Writes docs/reference/steps.md from the definitions of the built-in steps.
import { createJiti } from 'jiti';
import { writeFileSync } from 'node:fs';

const load = createJiti(import.meta.url).import;
const { BUILT_IN_STEPS } = await load('../src/workspace/load-code.ts');
const { Vocabulary } = await load('../src/vocabulary/vocabulary.ts');
const { listSteps } = await load('../src/vocabulary/listing.ts');
const { stepReference } = await load('../src/vocabulary/reference.ts');

const steps = listSteps(new Vocabulary(BUILT_IN_STEPS));
writeFileSync(new URL('../docs/reference/steps.md', import.meta.url), stepReference(steps));
