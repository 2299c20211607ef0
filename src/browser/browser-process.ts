import { setTimeout as pause } from 'node:timers/promises';
import { messageOf, Unavailable } from '../common/errors.js';
import { duration } from '../common/wording.js';
import { OwnedProcess } from '../system/owned-process.js';
import { makeTemporaryFolder } from '../system/temporary-folder.js';
import { within } from '../system/time-limit.js';
import { adviceOnStart } from './chromium/start-failures.js';
import { LAUNCH_LIMIT } from './limits.js';

const LINES_SHOWN = 12;
const POLL_INTERVAL = 20;

interface Invocation {
  args: string[];
  cwd?: string;
  env?: NodeJS.ProcessEnv;
  /** What ends it. A browser's profile is thrown away, so there is usually nothing to end gently for. */
  signal?: NodeJS.Signals;
}

/** A browser, driver or Grid process, with a temporary folder that takes all that it writes. */
export class BrowserProcess {
  // The name is short since sockets go there, whose paths must be.
  readonly folder = makeTemporaryFolder('b');
  readonly process: OwnedProcess;
  private stopped = false;
  private readonly signal: NodeJS.Signals;
  private readonly companions: (() => Promise<unknown>)[] = [];

  /** `title` begins its messages: "The browser". */
  constructor(
    private readonly title: string,
    private readonly program: string,
    prepare: (folder: string) => Invocation,
  ) {
    const { folder } = this;
    const { args, cwd, env, signal = 'SIGKILL' } = prepare(folder);
    const temporary = { TMPDIR: folder, TEMP: folder, TMP: folder };
    this.signal = signal;
    this.process = new OwnedProcess(program, args, { cwd, env: { ...temporary, ...env }, folders: [folder] });
  }

  /** The first group of `pattern`, once it has been printed. A match without that group is a refusal. */
  async announced(pattern: RegExp): Promise<string> {
    const match = await this.process.printed(pattern, LAUNCH_LIMIT);
    if (!match || (match.length > 1 && match[1] === undefined)) throw new Error('It never said that it was ready.');
    return match[1] ?? '';
  }

  /** Looks until `look` gives something, for as long as the process runs. */
  async until<T>(look: () => Promise<T>, interval = POLL_INTERVAL): Promise<NonNullable<T>> {
    while (!this.process.exit) {
      const seen = await look().catch(() => undefined);
      if (seen) return seen;
      await pause(interval);
    }
    throw new Error('It ended.');
  }

  /** Runs the rest of a start. If that fails or hangs, it stops everything and throws Unavailable. */
  async starting<T>(start: () => Promise<T>): Promise<T> {
    try {
      return await within(LAUNCH_LIMIT, start(), () => {
        throw new Error(`It was not ready after ${duration(LAUNCH_LIMIT)}.`);
      });
    } catch (error) {
      const { exit } = this.process;
      await this.stop();
      if (error instanceof Unavailable) throw error;
      const cause = exit ? `It ${exit.description}.` : messageOf(error);
      const output = this.process.output().trim().split('\n').slice(-LINES_SHOWN).join('\n  ');
      const printed = output && `\nIt printed:\n  ${output}`;
      const advice = adviceOnStart(`${cause}\n${this.process.output()}`);
      throw new Unavailable(`${this.title} (${this.program}) could not be started. ${cause}${advice}${printed}`);
    }
  }

  /** Why the connection to it has ended. */
  async explainLoss(): Promise<string> {
    const exit = await within(1000, this.process.exited, () => undefined);
    return exit ? `${this.title} has gone: it ${exit.description}.` : 'The browser has gone: it crashed or was closed.';
  }

  alsoStop(stop: () => Promise<unknown>): void {
    // One that was still starting when this stopped is not left behind.
    if (this.stopped) void stop();
    else this.companions.push(stop);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([
      this.process.stop({ signal: this.signal, grace: 2000 }),
      ...this.companions.map((stop) => stop()),
    ]);
  }
}
