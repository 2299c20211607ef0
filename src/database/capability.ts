import type { Capability } from '../capabilities/capability.js';
import type { Database } from './database.js';
import { compileDatabase } from './settings.js';
import { refuseSharedDatabase } from './sharing.js';
import { databaseChecks } from './static-checks/checks.js';
import { CHECK_STEPS } from './steps/checks.js';
import { DATA_STEPS } from './steps/data.js';
import { QUERY_STEPS } from './steps/queries.js';

export const databaseCapability: Capability<Database> = {
  name: 'database',
  steps: [...DATA_STEPS, ...CHECK_STEPS, ...QUERY_STEPS],
  actions: ['loads data', 'writes data', 'needs checkpoint', 'rolls back'],
  settings: (input) => ({ database: compileDatabase(input) }),
  checks: databaseChecks,
  refuseSharing: refuseSharedDatabase,
  missing: 'This step needs a database. Add "database", with its "url", to spec-run.yaml.',

  async open({ model, env }, settings) {
    if (!settings.database) return undefined;
    const worker = await (await import('./open.js')).openDatabase({ settings, model, env });
    return {
      ready: () => worker.install(),
      async beginScenario({ context, values }) {
        const { database, end } = await worker.beginScenario(context, values);
        return { api: database, end, undoesWrites: settings.database?.isolation === 'restore' };
      },
      close: () => worker.close(),
    };
  },

  recover: async (settings) => (settings.database ? (await import('./open.js')).recoverDatabase({ settings }) : []),
};
