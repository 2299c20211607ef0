// Writes docs/reference/steps.md from the definitions of the built-in steps.
import { createJiti } from 'jiti';
import { writeFileSync } from 'node:fs';

const load = createJiti(import.meta.url).import;
await load('../steps/index.ts');
const { registeredSteps } = await load('../src/vocabulary/registry.ts');
const { listSteps } = await load('../src/vocabulary/listing.ts');
const { stepReference } = await load('../src/vocabulary/reference.ts');

const steps = listSteps({ definitions: registeredSteps(), flows: [] });
writeFileSync(new URL('../docs/reference/steps.md', import.meta.url), stepReference(steps));
