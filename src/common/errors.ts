import type { Diagnostic } from './source.js';

/** A step did not hold. The message is written for a tester, and is shown without a stack trace. */
export class StepFailure extends Error {
  override readonly name: string = 'StepFailure';
}

/** The browser, the application or the database could not be had. The run exits with 3. */
export class Unavailable extends Error {
  override readonly name: string = 'Unavailable';
}

/** The command is wrong, or selects nothing. The run exits with 2. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

/** The project's files hold mistakes. The run exits with 2. */
export class ProjectErrors extends Error {
  override readonly name: string = 'ProjectErrors';

  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.cause).join('\n'));
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
