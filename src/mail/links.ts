import { StepFailure } from '../common/errors.js';
import { quote, shorten, suggest } from '../common/wording.js';
import { comparable } from './comparable.js';

export interface Link {
  /** In a plain email, the address itself. */
  words: string;
  address: string;
}

/** Neither is given where any link will do. */
export interface WantedLink {
  words?: string;
  /** A part of its address. */
  containing?: string;
}

export const WEB_ADDRESS = /https?:\/\/[^\s<>"、。（）「」]+/gi;
const MOST_LISTED = 10;

export function linksInText(text: string): Link[] {
  return (text.match(WEB_ADDRESS) ?? []).map(withoutPunctuation).map((address) => ({ words: address, address }));
}

/** The sentence's full stop, or the bracket around the address, is no part of it. */
function withoutPunctuation(address: string): string {
  const marks = `.,;:!?'’”»${address.includes('(') ? '' : ')'}${address.includes('[') ? '' : ']'}`;
  let end = address.length;
  while (marks.includes(address[end - 1]!)) end--;
  return address.slice(0, end);
}

export function describeLink({ words, address }: Link): string {
  return words === address ? shorten(address, 300) : `${quote(shorten(words, 100))}: ${shorten(address, 300)}`;
}

/** The address of the one link that fits. Links to the very same address count as one. */
export function addressOfLink(links: Link[], { words, containing }: WantedLink): string {
  const fitting = links.filter(
    (link) =>
      (words === undefined || comparable(link.words) === comparable(words)) && link.address.includes(containing ?? ''),
  );
  const [address, ...others] = new Set(fitting.map((link) => link.address));
  const wanted =
    words !== undefined
      ? ` ${quote(words)}`
      : containing !== undefined
        ? ` with ${quote(containing)} in its address`
        : '';
  if (address === undefined) fail(`The email has no link${wanted}.`, links, adviceOn(words, links));
  if (others.length > 0) fail(`The email has more than one link${wanted}.`, fitting, BY_ADDRESS);
  const url = /^https?:\/\//i.test(address) ? URL.parse(address) : null;
  if (!url) {
    const rule = 'Only a whole address that begins with http:// or https:// is followed.';
    throw new StepFailure(`The link${wanted} in the email leads to ${quote(shorten(address, 300))}.\n${rule}`);
  }
  return url.href;
}

const BY_ADDRESS = 'Name one by a part of its address, as in: I follow the link containing "/confirm" in the email';

function adviceOn(words: string | undefined, links: Link[]): string {
  if (words === undefined || links.length === 0) return '';
  const named = links.filter((link) => link.words !== link.address).map((link) => link.words);
  return /^Did you mean.*/.exec(suggest(words, named))?.[0] ?? (named.length > 0 ? '' : BY_ADDRESS);
}

function fail(cause: string, links: Link[], advice: string): never {
  const listed = links.slice(0, MOST_LISTED).map((link) => `  ${describeLink(link)}`);
  if (links.length > MOST_LISTED) listed.push(`  and ${links.length - MOST_LISTED} more`);
  throw new StepFailure([cause, ...listed, advice].filter(Boolean).join('\n'));
}
