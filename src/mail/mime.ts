// postal-mime reads a charset that it does not know as Windows-1252, with no sign of it. So texts are decoded here first.
import PostalMime, { type Email as ParsedEmail } from 'postal-mime';
import { decodeText, isKnownEncoding } from '../common/decode.js';
import { quote } from '../common/wording.js';

/** The little that is used of postal-mime's tree of parts, which its types leave out. */
interface Part {
  contentType: { parsed: { value: string; params: { charset?: string } } };
  content: ArrayBuffer | null;
}

interface Internals {
  isInlineTextNode(part: Part): boolean;
}

export async function parseMime(raw: Buffer): Promise<ParsedEmail> {
  const parser = new PostalMime();
  const internals = parser as unknown as Internals;
  const isText = internals.isInlineTextNode.bind(parser);
  internals.isInlineTextNode = (part) => {
    if (isText(part)) recode(part);
    return isText(part);
  };
  const email = await parser.parse(raw);
  for (const key of ['subject', 'text', 'html'] as const) email[key] &&= mended(email[key]);
  for (const attachment of email.attachments) attachment.filename &&= mended(attachment.filename);
  return email;
}

/** Node 20's TextDecoder reads Windows-1252 as Latin-1, which has control codes in place of € and curly quotes. */
function mended(text: string): string {
  return text.replace(/[\x80-\x9f]+/g, (codes) => decodeText(Buffer.from(codes, 'latin1'), 'windows-1252'));
}

function recode(part: Part): void {
  const { params } = part.contentType.parsed;
  const charset = params.charset?.trim().toLowerCase();
  if (!charset || !part.content || isWebCharset(charset)) return;
  const bytes = Buffer.from(part.content);
  if (isKnownEncoding(charset)) {
    part.content = new TextEncoder().encode(decodeText(bytes, charset)).buffer as ArrayBuffer;
    params.charset = 'utf-8';
  } else if (/^hz|2022/.test(charset) || bytes.some((byte) => byte > 0x7f || byte === 0)) {
    throw new Error(`its charset, ${quote(charset)}, is not known`);
  }
}

function isWebCharset(charset: string): boolean {
  try {
    return charset.startsWith('iso-2022-jp') || Boolean(new TextDecoder(charset));
  } catch {
    return false;
  }
}
