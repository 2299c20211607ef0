import type { Capability } from '../capabilities/capability.js';
import { STAGING_CHECKS } from './checks.js';
import type { Staging } from './staging.js';
import { STAGING_STEPS } from './steps.js';

export const stagingCapability: Capability<Staging> = {
  name: 'staging',
  steps: STAGING_STEPS,
  checks: async () => STAGING_CHECKS,
  async open() {
    const { Staging } = await import('./staging.js');
    return {
      async beginScenario(scenario) {
        const staging = new Staging(scenario);
        return { api: staging, end: () => staging.end() };
      },
    };
  },
};
