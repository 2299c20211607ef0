import { StepFailure } from '../../common/errors.js';
import type { LoadedProject } from '../../workspace/workspace.js';
import { loadCucumber } from '../cucumber/runner.js';
import { Interrupted } from '../scenario/cut-short.js';
import { describeError } from '../scenario/describe-error.js';
import type { ScenarioRun } from '../scenario/scenario-run.js';
import { countScenario } from './heap.js';
import type { Job, JobResult, Listener, RunOptions, Worker, WorkerSetup } from './protocol.js';
import { WorkerResources } from './resources.js';
import { workerSettings } from './settings.js';

/** A worker in this process. */
export class LocalWorker implements Worker {
  private resources: WorkerResources | undefined;
  private current: ScenarioRun | undefined;
  private readonly interrupter = new AbortController();
  private unpause = (): void => {};

  constructor(
    private loaded: LoadedProject,
    private readonly options: RunOptions,
    private readonly listener: Listener,
    /** Gives the project as it is now. */
    private readonly load: () => Promise<LoadedProject>,
  ) {}

  async start(setup: WorkerSetup): Promise<void> {
    const settings = workerSettings(this.loaded.project, this.options, setup);
    const resources = new WorkerResources(settings, (cause) => {
      if (!this.current?.cutShort(new StepFailure(cause))) this.listener({ type: 'output', text: cause });
    });
    this.resources = resources;
    process.on('uncaughtException', this.uncaught);
    if (setup.needsBrowser) await resources.browser.launchEarly();
    await resources.open(this.loaded.project, this.interrupter.signal, () =>
      Promise.all([loadCucumber(), import('../scenario/scenario-run.js')]),
    );
  }

  async run(job: Job): Promise<JobResult> {
    const [cucumber, { ScenarioRun }] = await Promise.all([loadCucumber(), import('../scenario/scenario-run.js')]);
    const { options, listener } = this;
    const paused = (): Promise<void> => new Promise((resolve) => (this.unpause = resolve));
    const run = new ScenarioRun(job, { ...this.loaded, resources: this.resources!, options, listener, paused });
    this.current = run;
    if (this.interrupter.signal.aborted) run.cutShort(this.interrupter.signal.reason);
    await cucumber(run, listener);
    this.current = undefined;
    countScenario();
    return run.result;
  }

  async reload(): Promise<void> {
    this.loaded = await this.load();
  }

  async resume(): Promise<void> {
    this.unpause();
  }

  async interrupt(): Promise<void> {
    this.interrupter.abort(new Interrupted());
    this.current?.cutShort(this.interrupter.signal.reason);
    this.unpause();
  }

  async close(): Promise<string[]> {
    try {
      return (await this.resources?.close()) ?? [];
    } finally {
      process.off('uncaughtException', this.uncaught);
    }
  }

  private readonly uncaught = (error: unknown): void => {
    const message = `An error was thrown that nothing caught. In a custom step, an "await" may be missing.\n${describeError(error, this.loaded.project.root)}`;
    if (!this.current?.cutShort(new StepFailure(message))) this.listener({ type: 'stray error', message });
  };
}
