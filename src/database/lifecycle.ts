import type { ScenarioContext } from '../common/scenario-context.js';
import type { Values } from '../model/values.js';
import type { Database } from './database.js';

export interface ScenarioDatabase {
  readonly database: Database;
  /** Call once the scenario's pages are closed. Attaches the changes if it failed, and rolls back. */
  end(outcome: { failed: boolean }): Promise<void>;
}

export interface WorkerDatabase {
  /** Call once the app is ready. */
  install(): Promise<void>;
  beginScenario(context: ScenarioContext, values: Values): Promise<ScenarioDatabase>;
  /** Call once the app has stopped. Gives warnings for the user. */
  close(): Promise<string[]>;
}
