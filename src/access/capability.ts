import type { Capability } from '../capabilities/capability.js';
import { StepFailure } from '../common/errors.js';
import { accessInterceptor } from './interceptor.js';
import { compileAccess } from './settings.js';

/** `httpAuth` and `headers`, for pages. Request steps read the same settings in src/http. */
export const accessCapability: Capability = {
  name: 'access',
  steps: [],
  settings: compileAccess,
  async open(_, { access }) {
    if (!access) return undefined;
    return {
      async beginScenario({ context, session }) {
        let intercepting: Promise<() => Promise<void>> | undefined;
        session.onUserOpened(async (_, { network }) => {
          if (!network) {
            throw new StepFailure(
              `Over classic WebDriver, pages cannot be given "${access.httpAuth ? 'httpAuth' : 'headers'}". Run this scenario in chrome or firefox, without "protocol: classic".`,
            );
          }
          await (intercepting ??= network.intercept(accessInterceptor(access, context)));
        });
        return { api: undefined, end: async () => (await intercepting?.catch(() => undefined))?.() };
      },
    };
  },
};
