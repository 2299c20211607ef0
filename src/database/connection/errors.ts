import { StepFailure } from '../../common/errors.js';
import { shorten } from '../../common/wording.js';
import type { ErrorKind } from '../dialects/driver.js';
import { showValue } from '../values/text.js';

const PARAMETERS_SHOWN = 20;

/** The database refused a statement. `reason` says why; the message adds the statement and its parameters. */
export class StatementFailure extends StepFailure {
  constructor(
    readonly errorKind: ErrorKind,
    readonly reason: string,
    sql: string,
    parameters: readonly unknown[],
    /** The driver's own error. */
    readonly original?: unknown,
  ) {
    const shown = parameters.slice(0, PARAMETERS_SHOWN).map(showValue).join(', ');
    const more = parameters.length > PARAMETERS_SHOWN ? ', …' : '';
    const statement = `Statement: ${shorten(sql.trim(), 1000)}`;
    super([reason, statement, ...(shown ? [`Parameters: ${shown}${more}`] : [])].join('\n'));
  }
}

export function hasErrorKind(error: unknown, ...troubles: ErrorKind[]): boolean {
  return error instanceof StatementFailure && troubles.includes(error.errorKind);
}
