import type { Report } from '../../report/formats.js';
import type { Terminal } from '../../report/terminal.js';
import type { Workspace } from '../../workspace/workspace.js';
import { makePlan, type Plan, type PlanOptions } from '../coordinator/plan.js';
import { runPlan } from '../coordinator/run-plan.js';
import { WorkerPool } from '../coordinator/worker-pool.js';
import { fingerprint, scenarioFingerprints } from './fingerprints.js';

export interface WatcherDeps {
  options: PlanOptions;
  workspace: Workspace;
  terminal: Terminal;
  /** The settings file, from the root. */
  settingsFile: string;
  reportsFor(plan: Plan): Report[];
}

/** Runs a project again and again, with the same app and browser for as long as what they were started from stands. */
export class Watcher {
  private pool: WorkerPool | undefined;
  private datasets: string | undefined;
  /** Those of the scenarios as they were last run. */
  private fingerprints = new Set<string>();
  /** Files that were saved, and whose effects have not been run yet. */
  private readonly saved = new Set<string>();
  private interrupted = false;

  constructor(private readonly deps: WatcherDeps) {}

  /** Gives what went wrong apart from scenarios. Throws where the project has mistakes. */
  async runAffected(saved: readonly string[]): Promise<Error[]> {
    const { options, workspace, terminal, settingsFile, reportsFor } = this.deps;
    for (const file of saved) this.saved.add(file);
    const plan = await makePlan(options, workspace);
    const isModel = (file: string): boolean => file !== settingsFile && /\.(feature|ya?ml)$/i.test(file);
    const everything = ![...this.saved].every(isModel) || this.pool?.slots.some((slot) => slot.lost);
    const pool = await this.poolFor(plan, everything);
    const printOf = scenarioFingerprints(plan);
    const prints = plan.scenarios.map(printOf);
    const scenarios = plan.scenarios.filter(
      ({ pickle }, index) => everything || this.saved.has(pickle.uri!) || !this.fingerprints.has(prints[index]!),
    );
    this.fingerprints = new Set(prints);
    this.saved.clear();
    if (scenarios.length === 0) terminal.say('That affects no scenario.');
    if (scenarios.length === 0 || this.interrupted) return [];
    const reports = reportsFor(plan);
    return (await runPlan({ ...plan, scenarios }, { pool, terminal, reports, options, keepWarm: true })).problems;
  }

  interrupt(): void {
    this.interrupted = true;
    this.pool?.interrupt();
  }

  /** Gives what went wrong in doing so. */
  async close(): Promise<Error[]> {
    const { pool } = this;
    this.pool = undefined;
    const told = pool?.takeProblems();
    await pool?.close();
    return pool?.takeProblems().filter((problem) => !told?.includes(problem)) ?? [];
  }

  private async poolFor(plan: Plan, fresh = false): Promise<WorkerPool> {
    const { options, terminal } = this.deps;
    const datasets = fingerprint(plan.project.model.datasets);
    if (fresh || datasets !== this.datasets) for (const { message } of await this.close()) terminal.say(message);
    this.datasets = datasets;
    if (this.pool) return this.pool.reload(plan).then(() => this.pool!);
    const pool = new WorkerPool(plan, options, terminal);
    pool.refuseSharing();
    return (this.pool = pool);
  }
}
