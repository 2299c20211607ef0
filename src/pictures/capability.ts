import type { Capability } from '../capabilities/capability.js';
import { PICTURE_STEPS, type PictureChecks } from './steps.js';

export const picturesCapability: Capability<PictureChecks> = {
  name: 'pictures',
  steps: PICTURE_STEPS,
  checks: async () => ({ effects: (await import('./check.js')).PICTURE_EFFECTS }),
  open: async () => ({
    beginScenario: async ({ session }) => ({
      api: { expect: async (check) => (await import('./expect.js')).expectPicture(session.browserState, check) },
    }),
  }),
};
