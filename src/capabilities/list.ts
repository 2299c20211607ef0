// The one list of capabilities. Their steps are listed in this order, after the browser's.
import { accessCapability } from '../access/capability.js';
import { accessibilityCapability } from '../accessibility/capability.js';
import { clockCapability } from '../clock/capability.js';
import { databaseCapability } from '../database/capability.js';
import type { Database } from '../database/database.js';
import { downloadsCapability } from '../downloads/capability.js';
import { httpCapability } from '../http/capability.js';
import type { Http } from '../http/http.js';
import { mailCapability } from '../mail/capability.js';
import { picturesCapability } from '../pictures/capability.js';
import { stagingCapability } from '../staging/capability.js';
import type { Capability } from './capability.js';
import type { CoreWorld } from './core-world.js';

/** @internal */
export const CAPABILITIES: readonly Capability[] = [
  databaseCapability,
  httpCapability,
  accessCapability,
  mailCapability,
  downloadsCapability,
  stagingCapability,
  clockCapability,
  picturesCapability,
  accessibilityCapability,
];

/** `this` in a custom step. Other capabilities are reached through `runStep`. */
export interface World extends CoreWorld {
  /** Throws where the project has no database. */
  readonly database: Database;
  readonly http: Http;
}
