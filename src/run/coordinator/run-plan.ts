import type { Envelope } from '@cucumber/messages';
import { readFileSync } from 'node:fs';
import { arch, platform, release } from 'node:os';
import { packagePath } from '../../common/package-root.js';
import { saveRun } from '../../repair/store.js';
import { now, timestamp } from '../../report/attempt.js';
import type { Report } from '../../report/formats.js';
import { Results } from '../../report/results.js';
import { shardMessage } from '../../report/shard.js';
import type { Terminal } from '../../report/terminal.js';
import { removeOldReports, writeReports } from '../../report/write-reports.js';
import type { RunOptions } from '../worker/protocol.js';
import { Coordinator } from './coordinator.js';
import { noteFailures } from './last-failures.js';
import type { Plan } from './plan.js';
import { RUN_ID, TestCases } from './test-cases.js';
import type { WorkerPool } from './worker-pool.js';

export interface RunDeps {
  pool: WorkerPool;
  terminal: Terminal;
  reports: Report[];
  options: RunOptions;
  /** Leaves the app, the database and the browser up for another run. */
  keepWarm?: boolean;
}

export interface RunSummary {
  failed: boolean;
  /** What went wrong apart from scenarios. */
  problems: Error[];
  reportsMoved: boolean;
}

/** Runs the plan's scenarios, and tells the results on the terminal and in the reports. */
export async function runPlan(plan: Plan, deps: RunDeps): Promise<RunSummary> {
  const { pool, terminal, reports, options, keepWarm } = deps;
  const started = now();
  const testCases = new TestCases(plan.vocabulary);
  const results = new Results(openingOf(plan, testCases, started), plan.scenarios);
  removeOldReports(reports);
  const { vocabulary } = plan;
  const coordinator = new Coordinator(plan.scenarios, { pool, vocabulary, testCases, results, terminal, options });
  try {
    await coordinator.run();
  } finally {
    terminal.status('Cleaning up…');
    if (!keepWarm) await pool.close();
  }
  const problems = pool.takeProblems();
  const unfinished = results.outcomes('failed', 'not run').map(({ scenario }) => scenario);
  const message = problems.map((problem) => problem.message).join('\n') || undefined;
  const success = unfinished.length === 0 && problems.length === 0;
  results.closing.push({
    testRunFinished: { testRunStartedId: RUN_ID, success, message, timestamp: timestamp(now()) },
  });
  noteFailures(plan.project.root, unfinished);
  for (const warning of saveRun(plan.project.root, coordinator.repairNotes, plan.shard)) terminal.warning(warning);
  terminal.summary(results.outcomes(), now() - started);
  const written = await writeReports(results, reports).finally(() => results.close());
  terminal.reports(written);
  return { failed: unfinished.length > 0, problems, reportsMoved: written.some(({ problem }) => problem) };
}

function openingOf({ project, scenarios, shard }: Plan, testCases: TestCases, started: number): Envelope[] {
  const { version, dependencies } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
  const meta = {
    protocolVersion: dependencies['@cucumber/messages'],
    implementation: { name: 'spec-run', version },
    runtime: { name: 'node.js', version: process.versions.node },
    os: { name: platform(), version: release() },
    cpu: { name: arch() },
  };
  return [
    { meta },
    ...testCases.opening(project.features, scenarios),
    { testRunStarted: { id: RUN_ID, timestamp: timestamp(started) } },
    ...(shard ? [shardMessage(shard, RUN_ID)] : []),
  ];
}
