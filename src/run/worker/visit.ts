// One scenario outside any run, for `spec-run scan`: the same app, database, hooks and rollback, and no report.
import type { BrowserSession } from '../../browsing/session.js';
import { messageOf, StepFailure, Unavailable, UsageError } from '../../common/errors.js';
import type { Settings } from '../../model/settings.js';
import type { Scenario } from '../../report/scenario.js';
import type { LoadedProject } from '../../workspace/workspace.js';
import { registerSecrets } from '../scenario/register-secrets.js';
import { ScenarioRun } from '../scenario/scenario-run.js';
import { WorkerResources } from './resources.js';

export interface Visit extends LoadedProject {
  settings: Settings;
  /** Without their keywords. */
  steps: string[];
  /** The script that every document gets. */
  runtime: string;
  signal: AbortSignal;
  warn(text: string): void;
}

type Work<Result> = (session: BrowserSession) => Promise<Result>;

/** Runs the steps, then `work`, and puts everything back whatever became of them. */
export async function visit<Result>(plan: Visit, work: Work<Result>): Promise<Result> {
  const scenario = scenarioOf(plan);
  const grid = plan.settings.grid && (await (await import('../../browser/grid/provide.js')).provideGrid(plan.settings));
  try {
    return await play(scenario, { ...plan, settings: { ...plan.settings, grid: grid && { url: grid.url } } }, work);
  } finally {
    await grid?.stop();
  }
}

async function play<Result>(scenario: Scenario, plan: Visit, work: Work<Result>): Promise<Result> {
  const { project, vocabulary, settings, signal } = plan;
  const resources = new WorkerResources(settings, (cause) => run.cutShort(new StepFailure(cause)), plan.runtime);
  const quiet = { listener: () => {}, paused: async () => {}, options: { cwd: project.root } };
  const run = new ScenarioRun(
    { scenario, attempt: 0, needsBrowser: true },
    { project, vocabulary, resources, ...quiet },
  );
  const interrupted = new Promise<never>((_, reject) =>
    signal.addEventListener('abort', () => (run.cutShort(signal.reason), reject(signal.reason))),
  );
  interrupted.catch(() => {});
  try {
    await resources.browser.launchEarly();
    await resources.open(project, signal, async () => {});
    try {
      await runSteps(run, plan.steps);
      return await Promise.race([work(run.session), interrupted]);
    } finally {
      await run.cleanUp().catch((error) => signal.aborted || plan.warn(messageOf(error)));
      for (const { warning } of run.session.skipped) if (warning) plan.warn(warning);
    }
  } finally {
    for (const warning of await resources.close()) plan.warn(warning);
  }
}

async function runSteps(run: ScenarioRun, steps: string[]): Promise<void> {
  const fail = (text: string): never => {
    throw run.result.lost ? new Unavailable(text) : new StepFailure(text);
  };
  await run.setUp().catch((error) => fail(messageOf(error)));
  for (const step of steps) await run.nextStep().catch((error) => fail(under(step, error)));
}

/** The heading takes the place of the feature's line, at which a flow's trail would end. */
function under(step: string, error: unknown): string {
  const message = messageOf(error).replace(/^ {2}from scan:\d+ .*\n/m, '');
  return `--after  ${step}\n${message.replace(/^/gm, '  ')}`;
}

/** Throws where a step is not known, before anything is started. */
function scenarioOf({ steps, vocabulary }: Visit): Scenario {
  for (const step of steps) {
    try {
      vocabulary.match(step);
    } catch (error) {
      throw new UsageError(under(step, error));
    }
  }
  const written = steps.map((text, index) => ({ id: String(index), text, astNodeIds: [] }));
  const scenario: Scenario = {
    pickle: { id: 'scan', uri: 'scan', name: 'scan', language: 'en', tags: [], astNodeIds: [], steps: written },
    featureName: 'scan',
    line: 1,
    namesakes: 0,
    lines: [],
    steps: steps.map((_, index) => ({ keyword: '', line: index + 1, shared: false })),
  };
  registerSecrets([scenario], vocabulary);
  return scenario;
}
