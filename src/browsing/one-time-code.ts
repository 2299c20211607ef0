import { setTimeout as pause } from 'node:timers/promises';
import { StepFailure } from '../common/errors.js';
import { addSecret } from '../common/secrets.js';

/** A code with less time left might run out before it is sent. */
const SHORTEST_LIFE = 3000;

/** Gives what makes the code of the moment, as an authenticator app would. */
export async function oneTimeCode(secret: string, signal: AbortSignal): Promise<() => Promise<string>> {
  addSecret(secret);
  const { TOTP, URI } = await import('otpauth');
  const key = secret.replace(/[\s-]/g, '').toUpperCase();
  let generator: unknown;
  try {
    generator = secret.startsWith('otpauth:')
      ? URI.parse(secret)
      : /^[A-Z2-7]{8,}=*$/.test(key) && new TOTP({ secret: key });
  } catch {
    // The library's message may quote the secret.
  }
  if (!(generator instanceof TOTP))
    throw new StepFailure(
      'This is no key for one-time codes. One has the letters A to Z and the digits 2 to 7, or begins with otpauth://totp/.',
    );
  return async () => {
    if (generator.remaining() < SHORTEST_LIFE) await pause(generator.remaining() + 1, undefined, { signal });
    return generator.generate();
  };
}
