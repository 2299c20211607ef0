import { domainToUnicode } from 'node:url';
import { quote } from '../common/wording.js';

/** Equal for two spellings of one address. */
export function addressKey(address: string): string {
  const spelled = address.trim().replace(/(?<=@)[^@]+$/, (domain) => domainToUnicode(domain) || domain);
  return spelled.normalize('NFC').toLowerCase();
}

/** No email could go to such a text, so "no email to … should arrive" would always pass. */
export function addressMistake(text: string): string | undefined {
  if (/^[^\s\p{C}@<>,;:*"]+@[\p{L}\p{M}\p{N}_-]+(\.[\p{L}\p{M}\p{N}_-]+)*$/u.test(text.trim())) return undefined;
  return `${quote(text)} is not an email address. Write one whole address, with no name, as in "ada@example.test".`;
}
