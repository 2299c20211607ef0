import type { Capability } from '../capabilities/capability.js';
import type { Http } from './http.js';
import { HTTP_STEPS } from './steps.js';

export const httpCapability: Capability<Http> = {
  name: 'http',
  steps: HTTP_STEPS,
  async open(_, { baseUrl }) {
    const { Http } = await import('./http.js');
    return {
      beginScenario: async ({ context, values, session }) => ({
        api: new Http({ baseUrl, context, values, users: session }),
      }),
    };
  },
};
