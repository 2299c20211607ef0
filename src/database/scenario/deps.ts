import type { Dataset } from '../../model/dataset.js';
import type { Named } from '../../model/names.js';
import type { DatabaseEndpoint } from '../connection/connect.js';
import type { Pool } from '../connection/pool.js';
import type { KnownTables } from '../known-tables.js';
import type { DatabaseSettings } from '../settings.js';

/** What all of a worker's scenarios share. */
export interface DatabaseDeps {
  root: string;
  settings: DatabaseSettings;
  endpoint: DatabaseEndpoint;
  pool: Pool;
  tables: KnownTables;
  datasets: Named<Dataset>;
}
