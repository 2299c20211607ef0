import { StepFailure } from '../common/errors.js';
import { escapeRegExp } from '../common/escape-regexp.js';
import { quote, quoteAll, shorten } from '../common/wording.js';
import { addressKey, addressMistake } from './address.js';
import { codeIn } from './codes.js';
import { comparable, emptinessMistake } from './comparable.js';
import { printable, summaryOf } from './describe.js';
import type { Email } from './email.js';
import { addressOfLink, type WantedLink } from './links.js';
import { type EmailFilter, Mailbox, type MailboxDeps } from './mailbox.js';

const LONGEST_QUOTED = 600;

/** The mail that the application has sent in this scenario. */
export class Mail {
  /** Where mail is caught, on this machine. */
  readonly port: number;
  private readonly mailbox: Mailbox;
  private readonly goTo: (address: string) => Promise<void>;

  /** @internal */
  constructor(deps: MailboxDeps & { goTo(address: string): Promise<void> }) {
    this.port = deps.catcher.port;
    this.mailbox = new Mailbox(deps);
    this.goTo = deps.goTo;
  }

  /** What it finds is "the email" from then on. */
  async expectArrival(filter: EmailFilter): Promise<void> {
    await this.mailbox.expectArrival(checked(filter));
  }

  async expectCount(filter: EmailFilter, count: number): Promise<void> {
    if (count < 0) throw new StepFailure(`${count} is not a number of emails.`);
    await this.mailbox.expectCount(checked(filter), count);
  }

  async expectText(part: string, { ignoreCase = false } = {}): Promise<void> {
    const isIn = finderOf(part, ignoreCase);
    await this.read(({ text, subject, alternative = '' }) => {
      if (isIn(text)) return;
      const hints = [
        isIn(subject) && 'Only its subject does.',
        isIn(alternative) && 'Only its plain-text version does, and most people see the HTML one.',
      ];
      const says = `It says: ${quote(shorten(comparable(text), LONGEST_QUOTED))}`;
      throw new StepFailure([`The email does not contain ${quote(part)}.`, ...hints, says].filter(Boolean).join('\n'));
    });
  }

  /** Words that must not be sent must not be in the subject or the plain version either. */
  async expectNoText(part: string, { ignoreCase = false } = {}): Promise<void> {
    const isIn = finderOf(part, ignoreCase);
    await this.read(({ text, subject, alternative = '' }) => {
      const places = { text, subject, 'plain-text version': alternative };
      const [place, words] = Object.entries(places).find(([, each]) => isIn(each)) ?? [];
      if (words === undefined) return;
      const says = `It says: ${quote(shorten(comparable(words), LONGEST_QUOTED))}`;
      throw new StepFailure(`The email contains ${quote(part)}, in its ${place}.\n${says}`);
    });
  }

  /** A `*` in the name stands for anything. */
  async expectAttachment(name: string, { not = false } = {}): Promise<void> {
    refuse(emptinessMistake(name));
    const pattern = new RegExp(`^${comparable(name).split(/\*+/).map(escapeRegExp).join('.*')}$`, not ? 'i' : '');
    await this.read(({ attachments }) => {
      if (attachments.some((each) => pattern.test(comparable(each))) !== not) return;
      const has = attachments.length > 0 ? `It has: ${quoteAll(attachments)}.` : 'It has none at all.';
      throw new StepFailure(`The email has ${not ? 'the' : 'no'} attachment ${quote(name)}.\n${has}`);
    });
  }

  async expectSender(address: string): Promise<void> {
    refuse(addressMistake(address));
    await this.read(({ from }) => {
      if (addressKey(from) !== addressKey(address))
        throw new StepFailure(`The email is from ${quote(shorten(from, 200))}, not from ${quote(address)}.`);
    });
  }

  /** Opens it in the current user's tab. */
  async followLink(wanted: WantedLink = {}): Promise<void> {
    for (const text of [wanted.words, wanted.containing]) if (text !== undefined) refuse(emptinessMistake(text));
    await this.goTo(await this.read(({ links }) => addressOfLink(links, wanted)));
  }

  async code(after?: string): Promise<string> {
    if (after !== undefined) refuse(emptinessMistake(after));
    return this.read((email) => codeIn(email, after));
  }

  /** An email never changes, so it is looked at once. A failure says which one that was. */
  private async read<Result>(look: (email: Email) => Result): Promise<Result> {
    const email = await this.mailbox.theEmail();
    try {
      return look(email);
    } catch (error) {
      if (!(error instanceof StepFailure)) throw error;
      throw new StepFailure(printable(`${error.message}\nThis is the email ${summaryOf(email)}.`));
    }
  }
}

function refuse(mistake: string | undefined): void {
  if (mistake) throw new StepFailure(mistake);
}

function checked(filter: EmailFilter): EmailFilter {
  if (filter.to !== undefined) refuse(addressMistake(filter.to));
  if (filter.subjectContaining !== undefined) refuse(emptinessMistake(filter.subjectContaining));
  return filter;
}

function finderOf(part: string, ignoreCase: boolean): (text: string) => boolean {
  refuse(emptinessMistake(part));
  const folded = (text: string): string => (ignoreCase ? comparable(text).toLowerCase() : comparable(text));
  return (text) => folded(text).includes(folded(part));
}
