import { distance } from 'fastest-levenshtein';
import { mask } from './secrets.js';

const LONGEST_COMPARED = 200;
const LONGEST_SECRET = 4000;

export function quote(text: string): string {
  return `"${text}"`;
}

/** A text is masked before it is cut, since half a secret is no longer recognised. */
export function shorten(text: string, most: number): string {
  return text.length > most ? `${mask(text.slice(0, most + LONGEST_SECRET)).slice(0, most - 1)}…` : text;
}

/** `"a", "b" and 3 more`. */
export function quoteAll(texts: readonly string[], most = 20): string {
  const shown = texts.slice(0, most).map((text) => quote(shorten(text, 100)));
  return shown.join(', ') + (texts.length > most ? ` and ${texts.length - most} more` : '');
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${Math.round(milliseconds)}ms` : `${Number((milliseconds / 1000).toFixed(1))}s`;
}

function gap(a: string, b: string): number {
  const [one, other] = [a, b].map((text) => text.slice(0, LONGEST_COMPARED).toLowerCase()) as [string, string];
  const edits = distance(one, other);
  // Two swapped letters are one slip.
  return edits === 2 && [...one].sort().join() === [...other].sort().join() ? 1 : edits;
}

export function nearestFirst(wanted: string, candidates: Iterable<string>): string[] {
  return [...candidates]
    .map((text) => ({ text, gap: gap(wanted, text) }))
    .sort((a, b) => a.gap - b.gap)
    .map(({ text }) => text);
}

/** The candidate that `wanted` is likely a slip for. */
export function likelyMeant(wanted: string, candidates: Iterable<string>): string | undefined {
  const [nearest] = nearestFirst(wanted, candidates);
  const allowed = Math.max(wanted.length > 3 ? 2 : 1, Math.floor(wanted.length / 3));
  return nearest !== undefined && gap(wanted, nearest) <= allowed ? nearest : undefined;
}

/** `Did you mean "x"?`, or else the choices after `lead`; empty when there are none. */
export function suggest(wanted: string, candidates: Iterable<string>, lead = 'There are'): string {
  const choices = [...candidates];
  const meant = likelyMeant(wanted, choices);
  if (meant !== undefined) return `Did you mean ${quote(meant)}?`;
  return choices.length > 0 ? `${lead}: ${quoteAll(nearestFirst(wanted, choices))}.` : '';
}
