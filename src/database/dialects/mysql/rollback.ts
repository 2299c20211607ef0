import { chunks } from '../../../common/chunks.js';
import { belongsToLayer, isOwnName, JOURNAL } from '../../own-names.js';
import type { Rollback } from '../dialect.js';
import { backQuoted as quote } from '../quoting.js';
import { listTriggers } from './app-triggers.js';
import { journalBulkSeeds } from './bulk.js';
import { canFollowCascades, journalCascades, same } from './cascades.js';
import { catalog } from './catalog.js';
import { fingerprints } from './fingerprints.js';
import { texts, THEIR_TABLES } from './information.js';
import { copyBaseline, createLog } from './journal-tables.js';
import { createMarks } from './marks.js';
import { putBack } from './put-back.js';
import { attach, detach, requireTriggerRight } from './triggers.js';
import { journalTruncations } from './truncations.js';

export const rollback: Rollback = {
  own: (name) => name,
  join: 'STRAIGHT_JOIN',
  digest: (values) => `MD5(CONCAT_WS(',', ${values.map((value) => `COALESCE(MD5(${value}), '')`).join(', ')}))`,
  same,
  atomically: (_, work) => work(),
  refuseUnfit: requireTriggerRight,
  hasManifests: (session) => catalog.hasTable(session, JOURNAL),
  createManifests: (session) =>
    session.each([
      `CREATE TABLE ${JOURNAL} (layer VARCHAR(20) PRIMARY KEY, version INT, manifest LONGTEXT) ENGINE = InnoDB CHARACTER SET utf8mb4`,
    ]),
  dropManifests: (session) => session.each([`DROP TABLE IF EXISTS ${JOURNAL}`]),

  async plan(session, tables, all) {
    const triggers = (await listTriggers(session)).filter(({ name }) => !isOwnName(name));
    const details = await texts(
      session,
      `SELECT table_name, engine, create_options FROM information_schema.tables WHERE ${THEIR_TABLES}`,
    );
    return tables.map((table) => {
      const [, engine, options = ''] = details.find(([name]) => quote(name!) === table.sql)!;
      return {
        ...table,
        singles: all
          .find(({ sql }) => sql === table.sql)!
          .columns.filter(({ kind }) => kind === 'single')
          .map(({ name }) => name),
        compared: !canFollowCascades(table, tables),
        hasTriggers: triggers.some((trigger) => trigger.table === table.sql),
        nonTransactional: engine !== 'InnoDB',
        partitioned: options.includes('partitioned'),
      };
    });
  },

  createLog,
  createMarks,
  copyBaseline,
  attach,
  detach,

  async dropTables(session, layer) {
    const names = (await texts(session, 'SHOW TABLES')).flat().filter((name) => belongsToLayer(name, layer));
    for (const some of chunks(names, 100)) await session.query(`DROP TABLE ${some.join(', ')}`);
  },

  createScratch: (session, name, like, fill) => session.each([`CREATE TEMPORARY TABLE ${name} LIKE ${like}`, fill]),

  collect: (logs) =>
    logs.session.yielding(async () => {
      await journalBulkSeeds(logs);
      await journalCascades(logs);
      await journalTruncations(logs);
    }),

  putBack,
  fingerprints,
};
