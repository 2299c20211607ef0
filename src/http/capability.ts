import type { Capability } from '../capabilities/capability.js';
import type { Http } from './http.js';
import { cellInJson } from '../model/json-cell.js';
import { HTTP_STEPS } from './steps.js';

export const httpCapability: Capability<Http> = {
  name: 'http',
  steps: HTTP_STEPS,
  checks: async () => ({
    escapeCell: (cell, before, step) => (HTTP_STEPS.includes(step) ? cellInJson(cell, before) : undefined),
  }),
  async open(_, { baseUrl, browser, access }) {
    const acceptInsecureCerts = browser.capabilities.acceptInsecureCerts === true;
    const { Http } = await import('./http.js');
    return {
      beginScenario: async ({ context, values, session }) => ({
        api: new Http({ baseUrl, acceptInsecureCerts, access, context, values, users: session }),
      }),
    };
  },
};
