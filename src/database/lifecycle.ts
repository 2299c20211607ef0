import type { ScenarioContext } from '../common/scenario-context.js';
import type { Values } from '../model/values.js';
import type { ScenarioParts } from './scenario/parts.js';

export interface ScenarioDatabase {
  readonly parts: ScenarioParts;
  /** Call once the scenario's pages are closed. Rolls back. */
  end(): Promise<void>;
}

/** One of a worker's databases. */
export interface WorkerDatabase {
  /** Call once the app is ready. */
  install(): Promise<void>;
  beginScenario(context: ScenarioContext, values: Values): Promise<ScenarioDatabase>;
  /** Call once the app has stopped. Gives warnings for the user. */
  close(): Promise<string[]>;
}
