import { ProjectErrors, Unavailable, UsageError, messageOf } from '../common/errors.js';
import { mask } from '../common/secrets.js';

export const EXIT = { passed: 0, failed: 1, wrong: 2, unavailable: 3, interrupted: 130 } as const;

/** Prints an error that ended a command, and gives the exit code for it. */
export async function explain(error: unknown, root = process.cwd()): Promise<number> {
  console.error(mask(await describe(error, root)));
  if (error instanceof Unavailable) return EXIT.unavailable;
  return error instanceof UsageError || error instanceof ProjectErrors ? EXIT.wrong : EXIT.failed;
}

async function describe(error: unknown, root: string): Promise<string> {
  if (error instanceof ProjectErrors) {
    return (await import('../check/format-diagnostics.js')).formatDiagnostics(error.diagnostics, root);
  }
  const expected = error instanceof Unavailable || error instanceof UsageError;
  if (expected || !(error instanceof Error) || error.name === 'StepFailure') return messageOf(error);
  return `spec-run met an error that it did not expect:\n${error.stack}`;
}

/** Exits even where a custom step has left a timer or a socket open, but only once all output is written. */
export async function exitWith(code: number): Promise<never> {
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exit(code);
}
