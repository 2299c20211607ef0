import type { Interceptor } from '../browser/network/network.js';
import { RefusedPassword } from '../common/refused-password.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import type { AccessSettings } from '../model/settings.js';

/** Gives pages the headers and the password, for one scenario. */
export function accessInterceptor(
  { origin, headers, httpAuth }: AccessSettings,
  { abort, warn }: Pick<ScenarioContext, 'abort' | 'warn'>,
): Interceptor {
  let gate: string | undefined;
  return {
    warn,
    extraHeaders: Object.keys(headers).length > 0 ? { origin, headers } : undefined,
    onChallenge({ url, realm, isRepeated }) {
      if (!httpAuth || URL.parse(url)?.origin !== origin) return undefined;
      gate ??= realm;
      if (!isRepeated) return httpAuth;
      // The application behind the gate may ask for a password of its own. That 401 is an answer like any other.
      if (realm === gate) abort(new RefusedPassword(url, httpAuth.user));
      return undefined;
    },
  };
}
