import { decodeText, isKnownEncoding } from '../common/decode.js';

const IN_HEADER = /;\s*charset\s*=\s*["']?([\w.:-]+)/i;
const IN_DOCUMENT = /(?:^\s*<\?xml[^>]*\sencoding|<meta[^>]*[\s;"']charset)\s*=\s*["']?([\w.:-]+)/i;

/** By its byte-order mark, its header, or what HTML and XML say of themselves. Otherwise it is UTF-8. */
export function decodeBody(bytes: Buffer, contentType: string): string {
  const start = /json/i.test(contentType) ? '' : bytes.toString('latin1', 0, 1024);
  const encoding = encodingOf(IN_HEADER.exec(contentType)?.[1] ?? IN_DOCUMENT.exec(start)?.[1] ?? 'utf-8');
  // Node's own decoder takes Windows-1252 for Latin-1 in some versions, and knows no byte-order mark of another encoding.
  return encoding === 'utf-8' || isKnownEncoding(encoding)
    ? decodeText(bytes, encoding)
    : new TextDecoder(encoding).decode(bytes);
}

/** A browser reads some labels as a wider encoding, such as ISO-8859-1 as Windows-1252. */
function encodingOf(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return isKnownEncoding(label) ? label : 'utf-8';
  }
}
