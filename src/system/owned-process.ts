import { type ChildProcess, spawn, type StdioOptions } from 'node:child_process';
import { guard } from './guardian.js';
import { OS } from './os/current.js';
import { removeFolder } from './temporary-folder.js';
import { within } from './time-limit.js';

const OUTPUT_KEPT = 16_000;

export interface ProcessOptions {
  cwd?: string;
  /** Added to this process's environment. */
  env?: Record<string, string | undefined>;
  /** The command is a line for the shell. */
  shell?: boolean;
  uid?: number;
  gid?: number;
  /** Removed once the process has been stopped. */
  folders?: string[];
  /** Opens a message channel to a Node.js child. */
  ipc?: boolean;
  onOutput?: (text: string) => void;
}

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
  /** Such as "exited with code 1", "was killed by SIGKILL" or "could not be started (...)". */
  description: string;
}

/** A process in a group of its own. The group ends, and its folders go, on `stop()` or when this process dies. */
export class OwnedProcess {
  readonly child: ChildProcess;
  /** Never rejects. */
  readonly exited: Promise<Exit>;
  exit: Exit | undefined;
  private tail = '';
  private stopping: Promise<void> | undefined;
  private readonly release: () => void;
  private readonly watchers = new Set<() => void>();

  constructor(
    command: string,
    args: string[] = [],
    private readonly options: ProcessOptions = {},
  ) {
    const { cwd, env, shell, uid, gid, folders, ipc } = options;
    const stdio: StdioOptions = ipc ? ['ignore', 'pipe', 'pipe', 'ipc'] : ['ignore', 'pipe', 'pipe'];
    const launch = OS.launch(command, args, { shell, ipc });
    this.child = spawn(launch.command, launch.args, {
      ...launch.options,
      cwd,
      env: { ...process.env, ...env },
      uid,
      gid,
      stdio,
    });
    this.release = guard({ group: this.child.pid, folders });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.setEncoding('utf8').on('data', (text: string) => this.record(text));
    }
    this.exited = exitOf(this.child).then((exit) => (this.exit = exit));
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  get running(): boolean {
    return this.pid !== undefined && this.child.exitCode === null && this.child.signalCode === null;
  }

  /** The latest of what it has printed, on either stream. */
  output(): string {
    return this.tail;
  }

  /** The first match in its output; nothing if it exits or `timeout` passes first. */
  async printed(pattern: RegExp, timeout: number): Promise<RegExpExecArray | undefined> {
    let look = (): void => {};
    const seen = new Promise<void>((resolve) => (look = () => void (pattern.test(this.tail) && resolve())));
    this.watchers.add(look);
    look();
    await within(timeout, Promise.race([seen, this.exited]), () => {});
    this.watchers.delete(look);
    return pattern.exec(this.tail) ?? undefined;
  }

  /** Asks the group to end, and kills what is left once the process has gone or `grace` has passed. */
  stop({ signal = 'SIGTERM', grace = 5000 }: { signal?: NodeJS.Signals; grace?: number } = {}): Promise<void> {
    return (this.stopping ??= this.end(signal, grace));
  }

  private async end(signal: NodeJS.Signals, grace: number): Promise<void> {
    this.signalGroup(signal);
    // The pipes close when the last process that shares them has ended, a shell's children included.
    const pipesClosed = [this.child.stdout, this.child.stderr].map(
      (stream) => new Promise((resolve) => (!stream || stream.closed ? resolve(0) : stream.once('close', resolve))),
    );
    await within(grace, Promise.all([this.exited, ...pipesClosed]), () => {});
    this.signalGroup('SIGKILL');
    await this.exited;
    for (const stream of this.child.stdio) stream?.destroy();
    await Promise.all((this.options.folders ?? []).map(removeFolder));
    this.release();
  }

  private signalGroup(signal: NodeJS.Signals): void {
    if (this.pid === undefined) return;
    try {
      OS.endTree(this.pid, signal, this.running);
    } catch {
      // The group has already ended.
    }
  }

  private record(text: string): void {
    this.tail += text;
    for (const look of this.watchers) look();
    this.tail = this.tail.slice(-OUTPUT_KEPT);
    this.options.onOutput?.(text);
  }
}

function exitOf(child: ChildProcess): Promise<Exit> {
  const closed = new Promise((resolve) => child.once('close', resolve));
  return new Promise((resolve) => {
    child.on('error', (error) => {
      resolve({ code: null, signal: null, description: `could not be started (${error.message})` });
    });
    child.once('exit', (code, signal) => {
      const description = signal ? `was killed by ${signal}` : `exited with code ${code}`;
      // Its last words may still be in the pipes, which a surviving child can hold open for good.
      void within(100, closed, () => {}).then(() => resolve({ code, signal, description }));
    });
  });
}
