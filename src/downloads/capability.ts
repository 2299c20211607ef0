import type { Capability } from '../capabilities/capability.js';
import type { DownloadChecks } from './download-checks.js';
import { DOWNLOAD_EFFECTS } from './static-checks.js';
import { DOWNLOAD_STEPS } from './steps.js';

export const downloadsCapability: Capability<DownloadChecks> = {
  // Not "downloads": a project's own steps may keep something as `this.downloads`.
  name: 'downloadChecks',
  steps: DOWNLOAD_STEPS,
  checks: async () => ({ effects: DOWNLOAD_EFFECTS }),
  async open() {
    const { DownloadChecks } = await import('./download-checks.js');
    return {
      beginScenario: async ({ context, session }) => ({ api: new DownloadChecks(session.browserState, context) }),
    };
  },
};
