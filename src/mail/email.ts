import type { Address } from 'postal-mime';
import { messageOf } from '../common/errors.js';
import { collapse } from '../model/text.js';
import { readHtml } from './html/read-html.js';
import { LARGEST_EMAIL_MB } from './limits.js';
import { type Link, linksInText } from './links.js';
import { parseMime } from './mime.js';

export interface Email {
  /** Everyone that it was delivered to. Only this has the Bcc, which is in no header. */
  recipients: string[];
  from: string;
  to: string[];
  cc: string[];
  subject: string;
  /** When it was written, by its own account. */
  date?: number;
  /** What a person sees: the HTML version where there is one. */
  text: string;
  /** The plain version that comes beside the HTML one. */
  alternative?: string;
  links: Link[];
  /** Their names. */
  attachments: string[];
  /** Why nothing but its recipients is known. */
  unreadable?: string;
}

export async function readEmail(raw: Buffer | 'too large', recipients: string[]): Promise<Email> {
  const blank: Email = { recipients, from: '', to: [], cc: [], subject: '', text: '', links: [], attachments: [] };
  if (raw === 'too large') return { ...blank, unreadable: `it is larger than the limit of ${LARGEST_EMAIL_MB} MB` };
  try {
    return { ...blank, ...(await contentOf(raw)) };
  } catch (error) {
    return { ...blank, unreadable: messageOf(error) };
  }
}

async function contentOf(raw: Buffer): Promise<Partial<Email>> {
  const { from, to, cc, subject = '', date = '', html, text = '', attachments } = await parseMime(raw);
  const body = html?.trim() ? { ...readHtml(html), alternative: text } : { text, links: linksInText(text) };
  return {
    ...body,
    from: addressesIn(from && [from])[0] ?? '',
    to: addressesIn(to),
    cc: addressesIn(cc),
    subject: collapse(subject),
    date: Date.parse(date) || undefined,
    attachments: attachments
      // A logo that is drawn in the text is not offered as a file.
      .filter(({ contentId, disposition }) => disposition === 'attachment' || !isDrawnIn(html, contentId))
      .map(({ filename, mimeType }) => collapse(filename ?? `(${mimeType}, with no name)`)),
  };
}

function isDrawnIn(html: string | undefined, contentId: string | undefined): boolean {
  return contentId !== undefined && html?.includes(`cid:${contentId.replace(/^<|>$/g, '')}`) === true;
}

function addressesIn(list: Address[] = []): string[] {
  return list.flatMap((each) => each.group ?? each).map(({ address }) => address);
}
