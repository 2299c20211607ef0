import { setTimeout as sleep } from 'node:timers/promises';
import { CAPABILITIES } from '../../capabilities/list.js';
import { messageOf, Unavailable } from '../../common/errors.js';
import type { Settings } from '../../model/settings.js';
import type { Attempt } from '../../report/attempt.js';
import { freePort } from '../../system/free-port.js';
import { readyAddress } from '../app/app.js';
import { listens } from '../app/probe.js';
import {
  type Job,
  type JobResult,
  type Listener,
  type Worker,
  WorkerDied,
  type WorkerEvent,
  type WorkerSetup,
} from '../worker/protocol.js';

export interface WorkerSlotDeps {
  makeWorker(listener: Listener): Worker;
  /** The settings that a worker with this set-up has. */
  settingsOf(setup: WorkerSetup): Settings;
  /** Is given whatever is not part of an attempt. */
  listener(event: WorkerEvent, job: Job | undefined): void;
  warn(text: string): void;
}

const APP_ENDING = 10_000;

/** One place in the pool. It outlives its workers: when one dies, it is cleaned up after and replaced. */
export class WorkerSlot {
  /** What this slot can no longer have, and why. */
  lost: { what: 'browser' | 'everything'; error: Error } | undefined;
  private worker: Worker | undefined;
  private settings: Settings | undefined;
  private current: { job: Job; attempt: Attempt } | undefined;
  private interrupted = false;

  constructor(
    readonly number: number,
    private readonly deps: WorkerSlotDeps,
  ) {}

  /** Sees that there is a worker, or that `lost` says why there is none. */
  async startWorker(wanted: Pick<WorkerSetup, 'grid' | 'needsBrowser'>): Promise<void> {
    if (this.worker || this.lost?.what === 'everything') return;
    const setup = { ...wanted, worker: this.number, port: await freePort(), mailPort: await freePort() };
    if (this.interrupted) return;
    try {
      this.settings = this.deps.settingsOf(setup);
      this.worker = this.deps.makeWorker((event) => this.onEvent(event));
      await this.worker.start(setup);
    } catch (error) {
      if (!this.interrupted) this.lost = { what: 'everything', error: error as Error };
      await this.stopWorker();
    }
  }

  /** Gives nothing where the scenario could not even begin. */
  async run(job: Job, attempt: Attempt): Promise<JobResult | undefined> {
    if (!this.worker) return undefined;
    this.current = { job, attempt };
    const result = await this.worker.run(job).catch((error: unknown): JobResult => {
      attempt.cutShort({ status: 'FAILED', failure: { type: 'StepFailure', message: messageOf(error) } });
      return { tainted: true };
    });
    const { lost, tainted } = result;
    this.current = undefined;
    if (lost) this.lost = { what: lost.what, error: new Unavailable(lost.cause) };
    if (tainted) await this.stopWorker();
    return lost?.beforeSteps ? undefined : result;
  }

  async send(what: 'interrupt' | 'resume' | 'reload'): Promise<void> {
    this.interrupted ||= what === 'interrupt';
    await this.worker?.[what]().catch((error: unknown) => {
      // A worker's death comes to light with the next scenario, or as it is stopped.
      if (!(error instanceof WorkerDied)) throw error;
    });
  }

  /** Stops the worker and leaves its database as it was found. A failure to do so goes into `lost`. */
  async stopWorker(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    try {
      const warnings = await worker?.close().catch((error: unknown) => {
        if (!(error instanceof WorkerDied)) throw error;
        return this.cleanUpAfterDeath(this.settings!);
      });
      warnings?.forEach(this.deps.warn);
    } catch (error) {
      if (this.lost && this.lost.error.message !== messageOf(error)) this.deps.warn(this.lost.error.message);
      this.lost = { what: 'everything', error: error as Error };
    }
  }

  private async cleanUpAfterDeath(settings: Settings): Promise<string[]> {
    // The app ends with its worker, a moment later. Until then it could still write.
    const address = readyAddress(settings);
    const deadline = performance.now() + APP_ENDING;
    while (address && performance.now() < deadline && (await listens(address))) await sleep(20);
    const warnings: string[] = [];
    for (const capability of CAPABILITIES) warnings.push(...((await capability.recover?.(settings)) ?? []));
    return warnings;
  }

  private onEvent(event: WorkerEvent): void {
    const attempt = this.current?.attempt;
    if (event.type === 'step begins') attempt?.begin(event.step, event.at);
    else if (event.type === 'step ends') attempt?.end(event.step, event.result, event.at);
    else if (event.type === 'evidence') attempt?.attach(event.step, event.evidence);
    this.deps.listener(event, this.current?.job);
  }
}
