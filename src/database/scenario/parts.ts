import type { ScenarioContext } from '../../common/scenario-context.js';
import type { Dataset } from '../../model/dataset.js';
import type { Values } from '../../model/values.js';
import type { ScenarioHistory } from '../isolation/isolation.js';
import type { ScenarioConnection } from './connection.js';
import type { DatabaseDeps } from './deps.js';

export interface ScenarioParts extends DatabaseDeps {
  context: ScenarioContext;
  values: Values;
  connection: ScenarioConnection;
  history: ScenarioHistory;
  baseline: Dataset[];
}
