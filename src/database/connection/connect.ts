import { setTimeout as pause } from 'node:timers/promises';
import { Unavailable } from '../../common/errors.js';
import { duration } from '../../common/wording.js';
import type { Address } from '../address/address.js';
import type { Dialect, Session } from '../dialects/dialect.js';
import type { Role, TimeLimits } from '../dialects/driver.js';
import { LONGEST_STATEMENT, SHORTEST_WAIT } from '../limits.js';
import { SessionOf } from './session.js';

export class NoSuchDatabase extends Unavailable {}

/** One database, and how to reach it. */
export interface DatabaseEndpoint {
  dialect: Dialect;
  address: Address;
  /** The `timeout` setting. */
  timeout: number;
}

export function adminLimits({ timeout }: DatabaseEndpoint): TimeLimits {
  return { lock: Math.max(timeout, SHORTEST_WAIT), statement: LONGEST_STATEMENT };
}

/** A server that is starting or busy is tried again, less and less often. A refusal is final. */
export async function connect(endpoint: DatabaseEndpoint, role: Role): Promise<Session> {
  const { dialect, address } = endpoint;
  const limits = adminLimits(endpoint);
  const deadline = Date.now() + limits.lock;
  for (let wait = 50; ; wait = Math.min(wait * 2, 1000)) {
    try {
      const session = new SessionOf(endpoint, await dialect.connect(address, role), role);
      await session.limit(limits);
      return session;
    } catch (error) {
      const { errorKind, message } = dialect.diagnose(error);
      const failure = `Could not connect to the database ${address.shown}: ${message}`;
      if (errorKind === 'no such database') throw new NoSuchDatabase(failure);
      if (errorKind !== 'unreachable') throw new Unavailable(failure);
      if (Date.now() >= deadline) {
        throw new Unavailable(`${failure}\nTried for ${duration(limits.lock)}. Is the server running?`);
      }
    }
    await pause(wait);
  }
}

export async function connectIfThere(endpoint: DatabaseEndpoint, role: Role): Promise<Session | undefined> {
  try {
    return await connect(endpoint, role);
  } catch (error) {
    if (error instanceof NoSuchDatabase) return undefined;
    throw error;
  }
}
