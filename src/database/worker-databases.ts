import type { ScenarioContext } from '../common/scenario-context.js';
import type { Values } from '../model/values.js';
import type { Database } from './database.js';
import { eachInTurn } from './in-turn.js';
import { summariseChanges, tabulateChanges } from './journal/change-report.js';
import type { ScenarioDatabase, WorkerDatabase } from './lifecycle.js';
import { changesIn } from './scenario/history.js';
import type { ScenarioParts } from './scenario/parts.js';
import { StepsDatabase } from './scenario/steps-database.js';

export interface ScenarioDatabases {
  readonly database: Database;
  /** Call once the scenario's pages are closed. Attaches the changes if it failed, and rolls back. */
  end(outcome: { failed: boolean }): Promise<void>;
}

/** All of a worker's databases, as one. */
export class WorkerDatabases {
  readonly all: WorkerDatabase[] = [];

  async install(): Promise<void> {
    for (const database of this.all) await database.install();
  }

  async beginScenario(context: ScenarioContext, values: Values): Promise<ScenarioDatabases> {
    const begun: ScenarioDatabase[] = [];
    for (const database of this.all) begun.push(await database.beginScenario(context, values));
    const parts = begun.map((each) => each.parts);
    return {
      database: new StepsDatabase(parts),
      async end({ failed }) {
        if (failed) await attachChanges(parts, context);
        await eachInTurn(begun, (each) => each.end());
      },
    };
  }

  async close(): Promise<string[]> {
    return (await eachInTurn(this.all, (database) => database.close())).flat();
  }
}

/** Evidence must not get in the way of the rollback, so what cannot be found out is left out. */
async function attachChanges(all: ScenarioParts[], context: ScenarioContext): Promise<void> {
  const changes = (await Promise.all(all.map((parts) => changesIn(parts, parts.history.start).catch(() => [])))).flat();
  if (changes.length === 0) return;
  context.attach(summariseChanges(changes), 'text/plain', 'Database changes');
  context.attach(tabulateChanges(changes), 'text/plain', 'Database rows, before and after');
}
