import type { Email } from './email.js';

export interface ReceivedEmail extends Email {
  /** How many actions the scenario had begun when it arrived. */
  action: number;
}

/** The mail of one scenario. */
export class Inbox {
  readonly emails: ReceivedEmail[] = [];
  /** Those that arrived in this scenario, but were written in an earlier one. */
  readonly late: Email[] = [];
  /** More came than are kept. */
  overflowed = false;
  /** The application asked for encryption, and hung up without sending. */
  wantedTls = false;
  private readonly openedAt = Date.now();

  /** `firstOpenedAt` is when the worker's first scenario began. */
  constructor(
    private readonly actions: () => number,
    private readonly firstOpenedAt: number,
  ) {}

  add(email: Email): void {
    if (this.isLate(email)) this.late.push(email);
    else this.emails.push({ ...email, action: this.actions() });
  }

  /** A date from before the run says only that the application has a clock of its own. */
  private isLate({ date }: Email): boolean {
    // The Date header counts in whole seconds.
    const second = (time: number): number => Math.floor(time / 1000);
    return date !== undefined && second(date) >= second(this.firstOpenedAt) && second(date) < second(this.openedAt);
  }
}
