import type { ScenarioContext } from '../common/scenario-context.js';
import { inFull, listOf, printable } from './describe.js';
import type { Email } from './email.js';

/** At one step. */
const MOST_SHOWN = 20;

/** Puts each email in the report once. */
export class MailEvidence {
  private readonly shown = new Set<Email>();

  constructor(private readonly context: Pick<ScenarioContext, 'attach' | 'warn'>) {}

  attach(emails: Email[]): void {
    for (const email of emails.filter((each) => !this.shown.has(each)).slice(0, MOST_SHOWN)) {
      this.shown.add(email);
      this.context.attach(printable(inFull(email)), 'text/plain', 'Email');
    }
  }

  warnOfLate(late: Email[]): void {
    if (late.length === 0) return;
    const cause = 'Mail that was written before this scenario began arrived during it, and was not counted:';
    const fix = 'Let the scenario that sends it wait for it, with: an email to "…" should arrive';
    this.context.warn(printable([cause, ...listOf(late), fix].join('\n')));
  }
}
