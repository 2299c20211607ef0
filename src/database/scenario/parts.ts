import type { ScenarioContext } from '../../common/scenario-context.js';
import type { Dataset } from '../../model/dataset.js';
import type { Values } from '../../model/values.js';
import type { ScenarioHistory } from '../isolation/isolation.js';
import type { Link } from './link.js';
import type { Surroundings } from './surroundings.js';

export interface ScenarioParts extends Surroundings {
  context: ScenarioContext;
  values: Values;
  link: Link;
  history: ScenarioHistory;
  baseline: Dataset[];
}
