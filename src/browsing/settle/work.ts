// Puts the page's outstanding work into a tester's words.
import { duration, quote, shorten } from '../../common/wording.js';
import type { Work } from '../../in-page/protocol/settle.js';
import { pathAndQuery, patternFor } from '../../model/url-pattern.js';

const MOST_NAMED = 5;

/** An address on the site under test goes by its path. */
export function shortAddress(url: string, baseUrl: string | undefined): string {
  return shorten(isOnSite(url, baseUrl) ? pathAndQuery(url) : url, 200);
}

function isOnSite(url: string, baseUrl: string | undefined): boolean {
  return URL.parse(url)?.origin === URL.parse(baseUrl ?? '')?.origin;
}

function describeWork({ kind, name = '', url }: Work, baseUrl: string | undefined): string {
  const address = url && shortAddress(url, baseUrl);
  if (kind === 'request') return `${name} ${address}`;
  if (kind === 'load') return `${address} to finish loading`;
  if (kind === 'busy') return `the busy element ${quote(name)} to go`;
  if (kind === 'animation') return `a transition of ${name}`;
  return `${kind === 'timer' ? 'a timer' : 'a script'}${address ? ` of ${address}` : ''}`;
}

/** What has kept an answer from ending. Work that only happened to be under way then must still be waited for later. */
export function culpritsAmong(pending: readonly Work[], timeout: number): readonly Work[] {
  // Whatever else is named is what holds up the load event.
  const named = pending.filter(({ kind }) => kind !== 'load' && kind !== 'animation');
  const old = named.filter(({ kind, age }) => kind === 'busy' || age > timeout / 2);
  return [old, named, pending.filter(({ kind }) => kind === 'load')].find(({ length }) => length > 0) ?? [];
}

export function stillWaiting(pending: readonly Work[], baseUrl: string | undefined): string {
  const named = pending
    .toSorted((a, b) => b.age - a.age)
    .slice(0, MOST_NAMED)
    .map((work) => describeWork(work, baseUrl) + (work.kind === 'busy' ? '' : `, ${duration(work.age)}`));
  const more = pending.length > MOST_NAMED ? `; and ${pending.length - MOST_NAMED} more` : '';
  return `The page was still waiting for ${named.join('; for ')}${more}.`;
}

export function warningAbout(
  work: Work,
  timeout: number,
  { baseUrl, ignore, span = 'run' }: { baseUrl?: string; ignore: string[]; span?: 'run' | 'scenario' },
): string {
  const { url, kind } = work;
  const lead = `The page was still waiting for ${describeWork(work, baseUrl)} after ${duration(timeout)}. That is not waited for again in this ${span}.`;
  if (kind === 'busy') return `${lead}\nIf it may stay on the page, take it out of "busy:".`;
  if (!url) return lead;
  const pattern = (isOnSite(url, baseUrl) ? '' : (URL.parse(url)?.origin ?? '')) + patternFor(url);
  const patterns = [...new Set([...ignore, pattern])].map((each) => JSON.stringify(each));
  return `${lead}\nIf it is meant to go on, put this in spec-run.yaml:\n  settle: { ignore: [${patterns.join(', ')}] }`;
}
