// Says what the page has in place of something that a step has named by its label.
import { nearestFirst, quote, quoteAll, shorten } from '../../common/wording.js';
import type { Doubt, ResolutionError } from '../../in-page/protocol.js';
import { aOrAn } from '../../model/kinds.js';
import type { Locator } from '../../model/locator.js';

const MOST_LABELS = 8;

function holds(label: string, words: string): boolean {
  return label.toLowerCase().includes(words.toLowerCase());
}

/** Those that hold the words come first. */
export function nearestLabels(words: string, labels: string[]): string[] {
  return nearestFirst(words, labels).sort((a, b) => Number(holds(b, words)) - Number(holds(a, words)));
}

export function explainDoubt(doubt: Doubt, name: string): string {
  return `It cannot be said that ${name} is not there.\n${reasonFor(doubt)}`;
}

function reasonFor(doubt: Doubt): string {
  const narrow = 'If that is another thing, say where to look, as in: in the "…" table, form or section.';
  const text = 'text' in doubt ? quote(shorten(doubt.text, 100)) : '';
  switch (doubt.why) {
    case 'spelling':
      return `${text} is visible, which differs only in capitals or signs.`;
    case 'part':
      return `Those words are visible, as a part of ${text}.\n${narrow}`;
    case 'changed':
      return `It may only have changed, since ${text} is new. Name it by words that stay, as in: the "…" row.`;
    case 'kind':
      return `Those words are visible as ${aOrAn(doubt.as)}.\n${narrow}`;
    case 'untied':
      return `Those words are visible, and so is a thing of that kind which they may belong to.\n${narrow}`;
    case 'outside':
      return `Those words are visible, though in no row of a table and no item of a list.\n${narrow}`;
    case 'offered':
      return 'A dropdown offers it. To check one dropdown, write: the "…" dropdown should not offer "…".';
    case 'frame':
      return 'It is visible in a frame from another site.';
    case 'undrawn':
      return 'A table draws only the rows in view. Check its rows, as in: the "…" table on the page should not include "…",\nor say where else to look, as in: in the "…" form or section.';
  }
}

export function explainUnlabelled(
  locator: Locator,
  { similar = [], otherKinds = [], elsewhere, hasForeignFrames }: ResolutionError & { kind: 'missing' },
): string[] {
  if (locator.kind === 'column') {
    const headings = similar.map((text) => text.replace(/^column: /, ''));
    return headings.length > 0 ? [`The table's headings are: ${quoteAll(headings)}.`] : [];
  }
  if (locator.kind !== 'labelled' || locator.value === undefined) return [];
  const { as, value } = locator;
  const plural = as === 'text' ? 'texts' : /(x|ch)$/.test(as) ? `${as}es` : `${as}s`;
  const nearest = nearestLabels(value, similar);
  return [
    otherKinds.length > 0 && `${quote(value)} is ${otherKinds.map(aOrAn).join(', and ')}.`,
    nearest.length > 0
      ? `The nearest ${plural}: ${quoteAll(nearest, MOST_LABELS)}.`
      : `There are no ${plural} with a label.`,
    as === 'text' &&
      nearest.some((text) => holds(text, value)) &&
      `For a part of a text, write: the page should contain ${quote(value)}`,
    elsewhere && `There is a match ${elsewhere}.`,
    hasForeignFrames && 'If it is in a frame from another site, add: in the "…" frame',
  ].filter((line): line is string => Boolean(line));
}
