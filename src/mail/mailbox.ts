// Which emails have arrived, and which of them "the email" is.
import { StepFailure } from '../common/errors.js';
import type { ScenarioContext } from '../common/scenario-context.js';
import { plural, quote } from '../common/wording.js';
import { addressKey } from './address.js';
import type { Catcher } from './catcher.js';
import { comparable } from './comparable.js';
import { listOf, printable, summaryOf, whatArrived } from './describe.js';
import type { Email } from './email.js';
import type { MailEvidence } from './evidence.js';
import type { Inbox, ReceivedEmail } from './inbox.js';
import { MOST_EMAILS } from './limits.js';
import { MailWaits } from './waiting.js';

export interface MailboxDeps {
  catcher: Catcher;
  inbox: Inbox;
  context: ScenarioContext;
  evidence: MailEvidence;
}

export interface EmailFilter {
  to?: string;
  subject?: string;
  /** A part of the subject. */
  subjectContaining?: string;
}

/** What a step has asked to arrive. It covers the emails that fit and came before the next action. */
interface Search {
  filter: EmailFilter;
  action: number;
  /** Those that searches before the latest action have covered. */
  spent: Set<Email>;
}

export class Mailbox {
  private readonly waits: MailWaits;
  private readonly searches = new Map<string, Search>();
  private latest: Search | undefined;

  constructor(private readonly deps: MailboxDeps) {
    this.waits = new MailWaits(deps.context, deps.catcher);
  }

  /** An email that was found before the latest action does not count again, or "Send again" could never fail. */
  async expectArrival(filter: EmailFilter): Promise<void> {
    const { context, evidence } = this.deps;
    const search = this.begin(filter, this.spentFor(filter));
    await context.untilSettled(async () => this.foundBy(search).some(({ action }) => action === search.action));
    await this.waits.until(() => this.foundBy(search).length > 0);
    const found = this.foundBy(search);
    if (found.some(({ unreadable }) => !unreadable)) return evidence.attach(found);
    if (found[0]) this.failToRead(found[0]);
    const isRepeat = [...search.spent].some((email) => fits(email, filter));
    this.fail(
      `No ${isRepeat ? 'new ' : ''}email${wordsFor(filter)} has arrived.`,
      ...(isRepeat ? ['One that an earlier step has found does not count again after an action.'] : []),
      ...this.arrived(),
      ...this.waits.waited,
    );
  }

  /** Counts through the whole scenario. */
  async expectCount(filter: EmailFilter, count: number): Promise<void> {
    const { inbox, evidence } = this.deps;
    const found = (): Email[] => inbox.emails.filter((email) => fits(email, filter));
    if (count > 0) this.begin(filter, new Set());
    const isEnough = (): boolean => found().length > count;
    await this.deps.context.untilSettled(async () => isEnough());
    const hasAll = await this.waits.until(() => found().length >= count);
    if (hasAll) await this.waits.untilAllIn({ grace: true, isEnough });
    const { length } = found();
    if (length !== count) {
      const wanted = count === 0 ? 'No email' : `Exactly ${plural(count, 'email')}`;
      const cause = `${wanted}${wordsFor(filter)} should arrive, but ${length || 'none'} did.`;
      this.fail(cause, ...this.arrived(), ...(hasAll ? [] : this.waits.waited));
    }
    const broken = found().find(({ unreadable }) => unreadable);
    if (broken) this.failToRead(broken);
    this.requireAllKept();
    if (inbox.wantedTls) this.fail('Which mail the application meant to send cannot be told.', ...this.arrived());
    evidence.attach(found());
  }

  /** The one that the latest search covers; before any search, the only one in the inbox. */
  async theEmail(): Promise<Email> {
    const { inbox, context, evidence } = this.deps;
    const { latest } = this;
    const candidates = (): Email[] => (latest ? this.foundBy(latest) : inbox.emails);
    if (!latest) {
      await context.untilSettled();
      await this.waits.until(() => candidates().length > 0);
    }
    if (!latest || latest.action === context.actions) await this.waits.untilAllIn();
    const [email, ...others] = candidates();
    const about = wordsFor(latest?.filter ?? {});
    if (!email)
      this.fail(`There is no email${about} to read.`, ...this.arrived(), ...(latest ? [] : this.waits.waited));
    if (others.length > 0) {
      this.fail(
        `"The email" could be any of ${others.length + 1}:`,
        ...listOf(candidates()),
        'Say which in the step before, as in: an email to "…" should arrive with the subject "…"',
      );
    }
    if (email.unreadable) this.failToRead(email);
    this.requireAllKept();
    evidence.attach([email]);
    return email;
  }

  private begin(filter: EmailFilter, spent: Set<Email>): Search {
    const { actions: action } = this.deps.context;
    this.latest = { filter, action, spent };
    // A step that is to hold for some seconds comes here again and again.
    this.searches.set(JSON.stringify([action, filter]), this.latest);
    return this.latest;
  }

  private spentFor({ to = '' }: EmailFilter): Set<Email> {
    const earlier = [...this.searches.values()].filter(
      ({ action, filter }) => action < this.deps.context.actions && addressKey(filter.to ?? '') === addressKey(to),
    );
    return new Set(earlier.flatMap((search) => this.foundBy(search)));
  }

  private foundBy({ filter, action, spent }: Search): ReceivedEmail[] {
    return this.deps.inbox.emails.filter((email) => email.action <= action && !spent.has(email) && fits(email, filter));
  }

  private requireAllKept(): void {
    if (this.deps.inbox.overflowed)
      this.fail(
        `More than ${MOST_EMAILS} emails arrived in this scenario. The rest were not kept, so this cannot be told.`,
      );
  }

  private arrived(): string[] {
    return whatArrived(this.deps.inbox, this.deps.catcher.port);
  }

  private failToRead(email: Email): never {
    this.fail(`An email was sent ${summaryOf(email)}.`);
  }

  private fail(...lines: string[]): never {
    throw new StepFailure(printable(lines.join('\n')));
  }
}

/** One that cannot be read may have any subject. */
function fits(email: Email, { to, subject, subjectContaining = '' }: EmailFilter): boolean {
  if (to !== undefined && !email.recipients.some((each) => addressKey(each) === addressKey(to))) return false;
  if (email.unreadable) return true;
  const own = comparable(email.subject);
  return subject === undefined ? own.includes(comparable(subjectContaining)) : own === comparable(subject);
}

function wordsFor({ to, subject, subjectContaining }: EmailFilter): string {
  return [
    to === undefined ? '' : ` to ${quote(to)}`,
    subject === undefined ? '' : ` with the subject ${quote(subject)}`,
    subjectContaining === undefined ? '' : ` with a subject containing ${quote(subjectContaining)}`,
  ].join('');
}
