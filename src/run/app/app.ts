import { setTimeout as sleep } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { Unavailable } from '../../common/errors.js';
import { duration } from '../../common/wording.js';
import { absolute } from '../../model/absolute.js';
import type { AppSettings, Settings } from '../../model/settings.js';
import { OwnedProcess, type Exit } from '../../system/owned-process.js';
import { within } from '../../system/time-limit.js';
import { listens, probe, type ProbeResult } from './probe.js';

const LINES_SHOWN = 20;

export function readyAddress({ app, baseUrl }: Settings): URL | undefined {
  if (!app || (baseUrl === undefined && !/^https?:/i.test(app.ready))) return undefined;
  return new URL(absolute(app.ready, baseUrl));
}

function isReady({ status }: ProbeResult): boolean {
  return status !== undefined && status < 500;
}

/** The application under test, where the settings give a command for it. */
export class App {
  private process: OwnedProcess | undefined;
  private readonly address: URL | undefined;
  private recent = '';
  /** Set when it has ended unasked, until it is started again. */
  death: string | undefined;

  constructor(
    private readonly settings: Settings & { app: AppSettings },
    private readonly onDeath: (cause: string) => void,
  ) {
    this.address = readyAddress(settings);
  }

  async launch(): Promise<void> {
    await this.stop();
    await this.refuseStranger();
    const { root, app } = this.settings;
    const onOutput = (text: string): void => void (this.recent = (this.recent + text).slice(-8000));
    this.process = new OwnedProcess(app.command, [], { cwd: root, env: app.env, shell: true, onOutput });
  }

  async untilReady(signal: AbortSignal): Promise<void> {
    const started = this.process!;
    if (this.address) await this.poll(started, this.address, signal);
    this.death = undefined;
    void started.exited.then((exit) => this.noteExit(started, exit));
  }

  /** What it has printed since this was last asked. */
  takeOutput(): string {
    const text = stripVTControlCharacters(this.recent).trim();
    this.recent = '';
    return text;
  }

  /** A request can fail a moment before the exit behind it is known. This gives the cause, if that is what happened. */
  async causeOfFailure(): Promise<string | undefined> {
    if (this.death || !this.process || !this.address) return this.death;
    if (!(await listens(this.address))) await within(2000, this.process.exited, () => {});
    return this.death;
  }

  async stop(): Promise<void> {
    const stopping = this.process;
    this.process = undefined;
    await stopping?.stop({ grace: 3000 });
  }

  private async noteExit(ended: OwnedProcess, exit: Exit): Promise<void> {
    // A command such as `docker compose up -d` ends well, and leaves the app running.
    if (exit.code === 0 && (!this.address || isReady(await probe(this.address, 5000)))) return;
    if (this.process !== ended) return;
    this.death = `The app ${exit.description} while it was being tested.\n${this.lastWords(ended)}`;
    this.onDeath(this.death);
  }

  /** Scenarios would otherwise pass or fail on some other program, and on its database. */
  private async refuseStranger(): Promise<void> {
    if (!this.address || !isReady(await probe(this.address, 1000))) return;
    throw new Unavailable(
      `The app was not started: something already answers at ${this.address}.\n` +
        'Stop it, or write ${port} in place of the port, in baseUrl and under app. To test what is running there, take "app" out of the settings.',
    );
  }

  private async poll(started: OwnedProcess, address: URL, interrupted: AbortSignal): Promise<void> {
    const { timeout } = this.settings.app;
    const failed = new AbortController();
    void started.exited.then(({ code }) => code !== 0 && failed.abort());
    const over = AbortSignal.any([interrupted, failed.signal]);
    const deadline = performance.now() + timeout;
    let seen = 'no answer came';
    for (let pause = 5; !over.aborted && performance.now() < deadline; pause = Math.min(pause * 1.03, 200)) {
      const answer = await probe(address, deadline - performance.now(), over);
      if (isReady(answer)) return;
      if (performance.now() < deadline) seen = answer.status === undefined ? answer.reason : `status ${answer.status}`;
      await sleep(pause);
    }
    interrupted.throwIfAborted();
    const cause = started.exit
      ? `The app ${started.exit.description} before it answered at ${address}.`
      : `The app did not answer at ${address} within ${duration(timeout)} (${seen}).\nCheck that it listens on that port. If it needs longer to start, raise "timeout" under "app".`;
    throw new Unavailable(`${cause}\n${this.lastWords(started)}`);
  }

  private lastWords(ended: OwnedProcess): string {
    const lines = stripVTControlCharacters(ended.output()).trim().split('\n').slice(-LINES_SHOWN).join('\n');
    const command = `Its command, ${this.settings.app.command},`;
    return lines ? `${command} printed:\n${lines.replace(/^/gm, '  | ')}` : `${command} printed nothing.`;
  }
}
