import { StepFailure } from '../common/errors.js';
import { escapeRegExp } from '../common/escape-regexp.js';
import { decoded } from '../common/percent-encoding.js';
import { fileAndLine } from '../common/source.js';
import { quote, suggest } from '../common/wording.js';
import { absolute } from '../model/absolute.js';
import type { PageModel } from '../model/model.js';

const PLACEHOLDER = /\{([^{}]+)\}/g;
/** Stands for a placeholder while an address is parsed; it survives in a host, a path and a query alike. */
const WILDCARD = 'zzanyvaluezz';

export function addressOf(page: PageModel, parameters: Record<string, string>, baseUrl: string | undefined): string {
  const name = `The ${quote(page.name)} page (${fileAndLine(page.source)})`;
  if (page.url === undefined) throw new StepFailure(`${name} has no "url:", so it cannot be opened.`);
  const needed = [...page.url.matchAll(PLACEHOLDER)].map((match) => match[1]!);
  const stray = Object.keys(parameters).find((given) => !needed.includes(given));
  if (stray !== undefined)
    throw new StepFailure(`${name} has no {${stray}} in its url, ${page.url}. ${suggest(stray, needed, 'It has')}`);
  const filled = page.url.replace(PLACEHOLDER, (_, word: string) => {
    if (Object.hasOwn(parameters, word)) return encodeURIComponent(parameters[word]!);
    throw new StepFailure(
      `${name} needs a value for {${word}}. Write: I open the ${quote(page.name)} page with:  and under it  | ${word} | … |`,
    );
  });
  return absolute(filled, baseUrl);
}

/** The query and the hash count only as far as the pattern gives them. */
export function fitsAddress(actual: string, pattern: string, baseUrl: string | undefined): boolean {
  const wanted = URL.parse(absolute(pattern.replace(PLACEHOLDER, WILDCARD), baseUrl));
  const found = URL.parse(actual);
  if (!wanted || !found || !isSameSite(found, wanted) || !fitsRoute(found, wanted)) return false;
  if (wanted.hash === '') return true;
  const route = (url: URL): URL => new URL(`http://route/${url.hash.slice(1)}`);
  return fitsRoute(route(found), route(wanted));
}

/** The page that `actual` belongs to instead, since it spells out what `pattern` leaves to a placeholder. */
export function literalRival(
  actual: string,
  pattern: string,
  { rivals = [] }: Pick<PageModel, 'rivals'>,
  baseUrl: string | undefined,
): { name: string; url: string } | undefined {
  const placeholders = (url: string): number => url.match(PLACEHOLDER)?.length ?? 0;
  // With no base address, only a whole address can be anyone's.
  const canResolve = (url: string): boolean =>
    baseUrl !== undefined || URL.canParse(url.replace(PLACEHOLDER, WILDCARD));
  return rivals.find(
    ({ url }) =>
      placeholders(url) < placeholders(pattern) &&
      canResolve(url) &&
      fitsAddress(actual, url, baseUrl) &&
      fitsAddress(absolute(url.replace(PLACEHOLDER, WILDCARD), baseUrl), pattern, baseUrl),
  );
}

/** A site may move its visitors to https, or to or from www. */
function isSameSite(found: URL, wanted: URL): boolean {
  const host = ({ hostname }: URL): string => hostname.replace(/^www\./, '');
  const isUpgrade = wanted.protocol === 'http:' && found.protocol === 'https:';
  return (
    fits(host(found), host(wanted)) && (isUpgrade || (found.protocol === wanted.protocol && found.port === wanted.port))
  );
}

function fitsRoute(found: URL, wanted: URL): boolean {
  const parts = ({ pathname }: URL): string[] => pathname.replace(/\/+$/, '').split('/').map(decoded);
  const [foundParts, wantedParts] = [parts(found), parts(wanted)];
  if (foundParts.length !== wantedParts.length || !wantedParts.every((part, index) => fits(foundParts[index]!, part)))
    return false;
  return [...wanted.searchParams].every(([name, value]) =>
    found.searchParams.getAll(name).some((given) => fits(given, value)),
  );
}

function fits(text: string, pattern: string): boolean {
  const literals = pattern.split(WILDCARD).map(escapeRegExp);
  return new RegExp(`^${literals.join('.+')}$`, 's').test(text);
}
