import type { Capability } from '../capabilities/capability.js';
import type { StepDefinition } from '../vocabulary/definition.js';
import type { Database } from './database.js';
import { allDatabases, compileDatabases } from './settings.js';
import { refuseSharedDatabases } from './sharing.js';
import { databaseChecks } from './static-checks/checks.js';
import { CHECK_STEPS } from './steps/checks.js';
import { DATA_STEPS } from './steps/data.js';
import { QUERY_STEPS } from './steps/queries.js';
import { NAME_AT } from './steps/step.js';

const STEPS = [...DATA_STEPS, ...CHECK_STEPS, ...QUERY_STEPS];
const namesDatabase = (step: StepDefinition): boolean => (NAME_AT.get(step) ?? -1) >= 0;

export const databaseCapability: Capability<Database> = {
  name: 'database',
  steps: [...STEPS.filter((step) => !namesDatabase(step)), ...STEPS.filter(namesDatabase)],
  actions: ['loads data', 'writes data', 'needs checkpoint', 'rolls back'],
  settings: compileDatabases,
  checks: databaseChecks,
  refuseSharing: refuseSharedDatabases,
  missing: 'This step needs a database. Add "database", with its "url", to spec-run.yaml.',

  async open({ model, env }, settings) {
    const all = allDatabases(settings);
    if (all.length === 0) return undefined;
    const worker = await (await import('./open.js')).openDatabase({ settings, model, env });
    return {
      ready: () => worker.install(),
      async beginScenario({ context, values }) {
        const { database, end } = await worker.beginScenario(context, values);
        return { api: database, end, undoesWrites: all.some(({ isolation }) => isolation === 'restore') };
      },
      close: () => worker.close(),
    };
  },

  recover: async (settings) =>
    allDatabases(settings).length > 0 ? (await import('./open.js')).recoverDatabase({ settings }) : [],
};
