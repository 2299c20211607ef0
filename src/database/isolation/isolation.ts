import { StepFailure } from '../../common/errors.js';
import { quote } from '../../common/wording.js';
import type { TableChanges } from '../journal/changes.js';
import type { ScenarioConnection } from '../scenario/connection.js';
import { type DatabaseSettings, settingOf } from '../settings.js';

export interface Checkpoint {
  rollBack(): Promise<void>;
  /** What differs now from how it was then. */
  changes(): Promise<TableChanges[]>;
}

export interface ScenarioHistory {
  start: Checkpoint;
  save(): Promise<Checkpoint>;
  /** Once the scenario's own connections are idle: makes the database ready for the next. */
  end(): Promise<void>;
}

/** How one scenario is kept from the next. */
export interface Isolation {
  begin(connection: ScenarioConnection): Promise<ScenarioHistory>;
  /** Gives warnings. */
  close(): Promise<string[]>;
}

/** Nothing is undone, and so nothing is known of what has changed. */
export function noIsolation(settings: DatabaseSettings): Isolation {
  const { name, disposable } = settings;
  const which = name === undefined ? 'the database' : `the database ${quote(name)}`;
  const otherwise = name === undefined ? '' : ' To leave that database out, write there: ignore: "*"';
  const needed = disposable ? '"isolation: restore" or "isolation: transaction"' : '"disposable: true"';
  const refuse = async (): Promise<never> => {
    throw new StepFailure(
      `Changes to ${which} are not recorded, so this step cannot work. It needs ${needed} under ${settingOf(settings)} in spec-run.yaml.${otherwise}`,
    );
  };
  const history: ScenarioHistory = { start: { rollBack: refuse, changes: refuse }, save: refuse, end: async () => {} };
  return { begin: async () => history, close: async () => [] };
}
