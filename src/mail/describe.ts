// Emails in the words of a failure and of the report.
import { plural, quote, shorten } from '../common/wording.js';
import { addressKey } from './address.js';
import type { Email } from './email.js';
import type { Inbox } from './inbox.js';
import { describeLink } from './links.js';

const MOST_LISTED = 10;
const LONGEST_TEXT = 20_000;
const MOST_LINKS = 100;

export const WANTED_TLS =
  'The application asked for an encrypted connection (TLS), and hung up without one. Turn that off in its mail settings.';

/** An email's own words must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '');
}

export function summaryOf({ recipients, subject, unreadable }: Email): string {
  const about = unreadable ? `which cannot be read: ${unreadable}` : `with the subject ${quote(shorten(subject, 200))}`;
  return `to ${shorten(recipients.join(', '), 200)}, ${about}`;
}

export function listOf(emails: Email[]): string[] {
  const more = emails.length > MOST_LISTED ? [`  and ${emails.length - MOST_LISTED} more`] : [];
  return [...emails.slice(0, MOST_LISTED).map((email) => `  ${summaryOf(email)}`), ...more];
}

export function whatArrived({ emails, late, wantedTls }: Inbox, port: number): string[] {
  const none = `No mail has reached port ${port} in this scenario.`;
  return [
    ...(emails.length > 0
      ? [`${plural(emails.length, 'email')} arrived in this scenario:`, ...listOf(emails)]
      : [none]),
    ...(late.length > 0 ? ['Written before this scenario began, and so not counted:', ...listOf(late)] : []),
    ...(wantedTls ? [WANTED_TLS] : []),
  ];
}

/** Plain text, so that no viewer of a report can run or fetch anything that the email holds. */
export function inFull(email: Email): string {
  const { from, to, cc, recipients, subject, attachments, links, text, unreadable } = email;
  if (unreadable) return `An email ${summaryOf(email)}.`;
  const named = new Set([...to, ...cc].map(addressKey));
  const bcc = recipients.filter((address) => !named.has(addressKey(address)));
  const heading = Object.entries({
    From: [from],
    To: to,
    Cc: cc,
    Bcc: bcc,
    Subject: [subject],
    Attachments: attachments,
  })
    .filter(([, values]) => values.some(Boolean))
    .map(([name, values]) => `${name}: ${shorten(values.join(', '), 1000)}`);
  const listed = links.slice(0, MOST_LINKS).map((link) => `\n  ${describeLink(link)}`);
  const parts = [
    heading.join('\n'),
    shorten(text.trim(), LONGEST_TEXT),
    links.length > 0 && `Links:${listed.join('')}`,
  ];
  return parts.filter(Boolean).join('\n\n');
}
