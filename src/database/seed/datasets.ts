import { StepFailure } from '../../common/errors.js';
import { quote, suggest } from '../../common/wording.js';
import type { Dataset } from '../../model/dataset.js';
import type { Named } from '../../model/names.js';
import type { Values } from '../../model/values.js';
import type { Session } from '../dialects/dialect.js';
import type { KnownTables } from '../known-tables.js';
import { datasetRows } from './dataset-rows.js';
import type { SeedRow } from './rows.js';
import { type Remembered, seed } from './seed.js';

export function datasetNamed(datasets: Named<Dataset>, name: string): Dataset {
  const dataset = datasets.get(name);
  if (!dataset) throw new StepFailure(`There is no dataset ${quote(name)}. ${suggest(name, datasets.names())}`);
  return dataset;
}

export function tablesIn(datasets: readonly Dataset[]): string[] {
  return datasets.flatMap(({ tables }) => tables.map(({ name }) => name));
}

/** Loads them as one seed. */
export async function loadDatasets(
  session: Session,
  { root, tables }: { root: string; tables: KnownTables },
  datasets: Dataset[],
  values: Values,
): Promise<Remembered> {
  const known = await tables.all(session, tablesIn(datasets));
  let rows: SeedRow[] = [];
  for (const dataset of datasets) rows = rows.concat(await datasetRows(dataset, known, root));
  return seed(session, rows, values);
}
