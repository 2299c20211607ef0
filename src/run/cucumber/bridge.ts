import type { Pickle } from '@cucumber/messages';

/** What cucumber-js calls as it goes through one scenario. */
export interface ScenarioDriver {
  pickle: Pickle;
  /** By step. Cucumber would skip the rest after a failure, so it is told that these have passed. */
  failedChecks: ReadonlyMap<number, string[]>;
  setUp(): Promise<void>;
  nextStep(): Promise<'skipped' | undefined>;
  cleanUp(): Promise<void>;
}

/** Shared between the code that calls cucumber-js and the support file that cucumber-js loads. */
export const bridge: { driver?: ScenarioDriver } = {};
