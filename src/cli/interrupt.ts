import { duration } from '../common/wording.js';
import type { Terminal } from '../report/terminal.js';
import { EXIT } from './exit.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** A second signal this soon is the same Ctrl-C, passed on by npm or a shell. */
const ECHO = 1000;
/** After SIGTERM or SIGHUP, nobody is there to ask a second time. */
const LONGEST_CLEAN_UP = 60_000;

function leave(): never {
  process.exit(EXIT.interrupted);
}

/** For as long as nothing has been started that needs cleaning up. */
export function leaveOnInterrupt(): void {
  for (const signal of SIGNALS) process.on(signal, leave);
}

/** A listener cannot run while the project's own code loops as it loads, so until then a signal ends the process itself. */
export async function withoutListeners<Result>(work: () => Promise<Result>): Promise<Result> {
  // The system would drop a signal to a container's first process.
  if (process.pid === 1) return work();
  for (const signal of SIGNALS) process.removeListener(signal, leave);
  return work().finally(leaveOnInterrupt);
}

/** Calls `stop` on the first Ctrl-C or request to end. A later one ends this process, and with it all that it started. */
export function onInterrupt(terminal: Terminal, stop: () => void): void {
  let first: number | undefined;
  const giveUp = (): void => {
    terminal.say(
      `The clean-up was not over after ${duration(LONGEST_CLEAN_UP)}. If there is a database, run: spec-run db restore`,
    );
    leave();
  };
  const listener = (signal: string): void => {
    if (signal !== 'SIGINT') setTimeout(giveUp, LONGEST_CLEAN_UP).unref();
    if (first !== undefined) return void (performance.now() - first > ECHO && leave());
    first = performance.now();
    terminal.say('\nStopping, and putting everything back. Press Ctrl-C again to leave at once.');
    stop();
  };
  for (const signal of SIGNALS) process.on(signal, listener).removeListener(signal, leave);
}
