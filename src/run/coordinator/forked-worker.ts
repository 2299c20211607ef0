import { addSecret } from '../../common/secrets.js';
import { duration } from '../../common/wording.js';
import type { OwnedProcess } from '../../system/owned-process.js';
import { receiveError, type Call, type WorkerMessage } from '../worker/ipc.js';
import {
  WorkerDied,
  type Job,
  type JobResult,
  type Listener,
  type RunOptions,
  type Worker,
  type WorkerSetup,
} from '../worker/protocol.js';
import { workerProcess } from './worker-process.js';

/** How long past its own limit custom code is left, before its process is taken to be stuck in a loop. */
const GRACE_PERIOD = 5000;

/** A worker in a process of its own, which custom code can crash or hang without taking the run with it. */
export class ForkedWorker implements Worker {
  private readonly process: OwnedProcess;
  private readonly calls = new Map<number, { resolve(value: never): void; reject(error: Error): void }>();
  private lastId = 0;
  private watchdog: NodeJS.Timeout | undefined;
  private stuck: string | undefined;
  private death: WorkerDied | undefined;

  constructor(
    options: RunOptions,
    private readonly listener: Listener,
  ) {
    this.process = workerProcess(options);
    for (const stream of [this.process.child.stdout, this.process.child.stderr]) {
      stream?.on('data', (text: string) => listener({ type: 'output', text }));
    }
    this.process.child.on('message', (message: WorkerMessage) => this.onMessage(message));
    void this.process.exited.then(({ description }) => this.onExit(description));
  }

  start(setup: WorkerSetup): Promise<void> {
    return this.call('start', setup);
  }

  run(job: Job): Promise<JobResult> {
    return this.call<JobResult>('run', job).finally(() => clearTimeout(this.watchdog));
  }

  reload(): Promise<void> {
    return this.call('reload');
  }

  resume(): Promise<void> {
    return this.call('resume');
  }

  interrupt(): Promise<void> {
    if (this.watchdog) this.watch(0, 'The run was interrupted.');
    return this.call('interrupt');
  }

  async close(): Promise<string[]> {
    try {
      return await this.call('close');
    } finally {
      await this.process.stop({ signal: 'SIGKILL' });
    }
  }

  private call<Value>(method: Call['method'], argument?: unknown): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.death) return reject(this.death);
      const id = ++this.lastId;
      this.calls.set(id, { resolve, reject });
      // If it cannot be sent the process has died, and that rejects the call.
      this.process.child.send({ id, method, argument } satisfies Call, () => {});
    });
  }

  private onMessage(message: WorkerMessage): void {
    // A library that custom code uses may send messages of its own.
    if (!Array.isArray(message?.secrets)) return;
    message.secrets.forEach(addSecret);
    if (!('event' in message)) {
      const call = this.calls.get(message.id);
      this.calls.delete(message.id);
      return message.error ? call?.reject(receiveError(message.error)) : call?.resolve(message.value as never);
    }
    if (message.event.type !== 'deadline') return this.listener(message.event);
    const { limit } = message.event;
    this.watch(limit, `Custom code did not finish within ${duration(limit ?? 0)}. It may be in a loop without end.`);
  }

  private watch(limit: number | undefined, cause: string): void {
    clearTimeout(this.watchdog);
    const kill = (): void => {
      this.stuck = cause;
      this.process.child.kill('SIGKILL');
    };
    this.watchdog = limit === undefined ? undefined : setTimeout(kill, Math.min(limit + GRACE_PERIOD, 2 ** 31 - 1));
  }

  private async onExit(description: string): Promise<void> {
    clearTimeout(this.watchdog);
    await this.process.stop({ signal: 'SIGKILL' });
    this.death = new WorkerDied(this.stuck ?? `The worker process ${description}.`);
    for (const call of this.calls.values()) call.reject(this.death);
  }
}
