import { randomInt } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { announceShard, discardCandidates } from '../pictures/run-folder.js';
import { findSettingsFile } from '../project/files.js';
import { chooseReports, type Report, REPORT_FOLDER, STANDARD_OUTPUT } from '../report/formats.js';
import { Terminal } from '../report/terminal.js';
import { makePlan, type Plan, type PlanOptions } from '../run/coordinator/plan.js';
import { runPlan } from '../run/coordinator/run-plan.js';
import { splitLines } from '../run/coordinator/select.js';
import { WorkerPool } from '../run/coordinator/worker-pool.js';
import { forkEarly } from '../run/coordinator/worker-process.js';
import { EXIT, explain } from './exit.js';
import { leaveOnInterrupt, onInterrupt, withoutListeners } from './interrupt.js';

export interface RunCommand extends Omit<PlanOptions, 'cwd'> {
  format?: string[];
  watch?: boolean;
}

export async function run(command: RunCommand): Promise<number> {
  const headed = command.headed || command.pause || command.slow !== undefined;
  const options = { seed: randomInt(1e9), ...command, headed, cwd: startingFolder(command) };
  const toOutput = command.format?.some((format) => format.endsWith(`:${STANDARD_OUTPUT}`));
  const terminal = new Terminal(toOutput ? process.stderr : process.stdout);
  announceShard(command.shard);
  // It is called as each run begins, in watch mode too.
  const reportsFor = (plan: Plan): Report[] => {
    const reports = reportsOf(plan, command.format);
    discardCandidates(plan.project.root);
    return reports;
  };
  leaveOnInterrupt();
  if (command.watch) return (await import('./watch.js')).watch({ options, terminal, reportsFor });

  const hasCode = hasStepsFolder(options);
  if (hasCode || (options.workers ?? 1) > 1) forkEarly(options);
  const plan = await (hasCode ? withoutListeners(() => makePlan(options)) : makePlan(options));
  const reports = reportsFor(plan);
  const pool = new WorkerPool(plan, options, terminal);
  pool.refuseSharing();
  onInterrupt(terminal, () => pool.interrupt());
  const { failed, problems, reportsMoved } = await runPlan(plan, { pool, terminal, reports, options });
  if (problems.length > 0) console.error();
  const codes: number[] = [];
  for (const problem of problems) codes.push(await explain(problem, plan.project.root));
  if (pool.interrupted) return EXIT.interrupted;
  if (codes.length > 0) return Math.max(...codes);
  if (failed) terminal.say('To run only what did not pass, add: --failed');
  return failed ? EXIT.failed : reportsMoved ? EXIT.unavailable : EXIT.passed;
}

function hasStepsFolder({ cwd, config }: PlanOptions): boolean {
  const file = findSettingsFile(cwd, config);
  return file !== undefined && existsSync(join(dirname(file), 'steps'));
}

/** A feature that is named by its path belongs to the project that holds it. */
function startingFolder({ config, paths = [] }: RunCommand): string {
  const first = paths[0] && resolve(splitLines(paths[0]).path);
  if (config !== undefined || !first || !existsSync(first) || first.startsWith(resolve('features')))
    return process.cwd();
  return statSync(first).isDirectory() ? first : dirname(first);
}

/** A shard's messages are always kept, since they are what `spec-run report` merges. */
function reportsOf({ project: { root }, shard }: Plan, formats: string[] = []): Report[] {
  const messages = shard && `message:${join(root, REPORT_FOLDER, `shard-${shard.index}-of-${shard.count}.ndjson`)}`;
  return chooseReports(formats, root, messages ? ['html', messages] : ['html']);
}
