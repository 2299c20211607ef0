// The one list of capabilities. Their steps are listed in this order, after the browser's.
import { databaseCapability } from '../database/capability.js';
import type { Database } from '../database/database.js';
import { httpCapability } from '../http/capability.js';
import type { Http } from '../http/http.js';
import type { Capability } from './capability.js';
import type { CoreWorld } from './core-world.js';

/** @internal */
export const CAPABILITIES: readonly Capability[] = [databaseCapability, httpCapability];

/** `this` in a step: everything that one scenario can reach. */
export interface World extends CoreWorld {
  /** Throws where the project has no database. */
  readonly database: Database;
  readonly http: Http;
}
