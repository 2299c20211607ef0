import { CAPABILITIES } from '../../capabilities/list.js';
import { StepFailure, UsageError } from '../../common/errors.js';
import type { GridSettings, Settings } from '../../model/settings.js';
import { headingOf } from '../../report/outcome.js';
import type { Terminal } from '../../report/terminal.js';
import type { LoadedProject } from '../../workspace/workspace.js';
import { readyAddress } from '../app/app.js';
import { LocalWorker } from '../worker/local-worker.js';
import type { Job, Listener, RunOptions, Worker, WorkerEvent } from '../worker/protocol.js';
import { workerSettings } from '../worker/settings.js';
import { ForkedWorker } from './forked-worker.js';
import { untilEnter } from './keyboard.js';
import { WorkerSlot } from './worker-slot.js';

/** Ports for looking at settings before any worker has one. */
const SOME_PORT = 40_000;

/** The workers of a run, and the Grid that they share. They stay warm until `close`. */
export class WorkerPool {
  readonly slots: WorkerSlot[];
  interrupted = false;
  private readonly strayErrors: Error[] = [];
  private readonly settings: Settings;
  private grid: Promise<{ url: string; stop(): Promise<void> } | undefined> | undefined;

  constructor(
    private loaded: LoadedProject,
    private readonly options: RunOptions,
    private readonly terminal: Terminal,
  ) {
    this.settings = workerSettings(loaded.project, options, { worker: 0, port: SOME_PORT });
    this.slots = Array.from({ length: this.settings.workers }, (_, number) => {
      const slot: WorkerSlot = new WorkerSlot(number, {
        makeWorker: (listener) => this.makeWorker(listener),
        settingsOf: (setup) => workerSettings(this.loaded.project, options, setup),
        listener: (event, job) => this.onEvent(event, job, slot),
        warn: (text) => terminal.say(text),
      });
      return slot;
    });
  }

  /** Throws where workers would get in each other's way. */
  refuseSharing(): void {
    const { settings } = this;
    if (settings.workers === 1) return;
    for (const capability of CAPABILITIES) capability.refuseSharing?.(settings);
    const second = workerSettings(this.loaded.project, this.options, { worker: 1, port: SOME_PORT + 1 });
    const address = readyAddress(settings);
    if (!address || address.href !== readyAddress(second)?.href) return;
    throw new UsageError(
      `Each of the ${settings.workers} workers starts the app, but they cannot all have ${address.origin}. Give each a port of its own in spec-run.yaml:\n` +
        '  baseUrl: http://127.0.0.1:${port}\n  app:\n    env: { PORT: "${port}" }\nOr run with --workers 1.',
    );
  }

  async startWorker(slot: WorkerSlot, needsBrowser: boolean): Promise<void> {
    try {
      await slot.startWorker({ needsBrowser, grid: await this.gridFor(needsBrowser) });
    } catch (error) {
      slot.lost = { what: 'everything', error: error as Error };
    }
  }

  interrupt(): void {
    this.interrupted = true;
    for (const slot of this.slots) void slot.send('interrupt');
  }

  /** For when only models and features have changed. */
  async reload(loaded: LoadedProject): Promise<void> {
    this.loaded = loaded;
    await Promise.all(this.slots.map((slot) => slot.send('reload')));
  }

  /** What went wrong apart from scenarios, each told once. */
  takeProblems(): Error[] {
    const all = [...this.slots.flatMap((slot) => slot.lost?.error ?? []), ...this.strayErrors.splice(0)];
    const apartFromPorts = (error: Error): string => error.message.replace(/\d+/g, '');
    return [...new Map(all.reverse().map((error) => [apartFromPorts(error), error])).values()].reverse();
  }

  async close(): Promise<void> {
    await Promise.all(this.slots.map((slot) => slot.stopWorker()));
    await (await this.grid?.catch(() => undefined))?.stop();
    this.grid = undefined;
  }

  /** A second process costs a second start-up, so it is spared where no custom code could crash or hang the first. */
  private makeWorker(listener: Listener): Worker {
    const alone = this.slots.length === 1 && this.loaded.project.stepFiles.length === 0;
    return alone
      ? new LocalWorker(this.loaded, this.options, listener, async () => this.loaded)
      : new ForkedWorker(this.options, listener);
  }

  private async gridFor(needsBrowser: boolean): Promise<GridSettings | undefined> {
    if (!this.settings.grid || (!needsBrowser && this.loaded.project.stepFiles.length === 0)) return undefined;
    this.grid ??= import('../../browser/grid/provide.js').then(({ provideGrid }) => provideGrid(this.settings));
    const grid = await this.grid;
    return grid && { url: grid.url, appium: this.settings.grid.appium };
  }

  private onEvent(event: WorkerEvent, job: Job | undefined, slot: WorkerSlot): void {
    if (event.type === 'output') this.terminal.say(event.text.replace(/\n$/, ''));
    if (event.type === 'stray error') this.strayErrors.push(new StepFailure(event.message));
    if (event.type !== 'paused' || !job) return;
    const heading = headingOf(job.scenario, job.scenario.pickle.steps[event.step - 1]?.id);
    this.terminal.status('');
    this.terminal.failure({ heading, message: event.message });
    this.terminal.say('Paused, with the browser and the database as the step left them. Press Enter to go on.');
    void untilEnter().then(() => slot.send('resume'));
  }
}
