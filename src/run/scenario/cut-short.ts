import { StepFailure } from '../../common/errors.js';
import { within } from '../../system/time-limit.js';

/** How long work has to wind itself up once its scenario has been cut short. */
const WINDING_UP = 2000;

export class Interrupted extends StepFailure {
  constructor() {
    super('The run was interrupted.');
  }
}

/** What the work gives, or the signal's reason. `abandoned` is called where the work takes no notice of the signal. */
export async function unlessCutShort<T>(work: Promise<T>, signal: AbortSignal, abandoned: () => void): Promise<T> {
  const ended = work.then(Boolean, Boolean);
  if (!signal.aborted) {
    let wake = (): void => {};
    const aborted = new Promise<void>((resolve) => (wake = () => resolve()));
    signal.addEventListener('abort', wake);
    await Promise.race([ended, aborted]);
    signal.removeEventListener('abort', wake);
  }
  if (!signal.aborted) return work;
  await within(WINDING_UP, ended, abandoned);
  throw signal.reason;
}
