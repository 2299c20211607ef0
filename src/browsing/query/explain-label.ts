// Says what the page has in place of something that a step has named by its label.
import { nearestFirst, quote, quoteAll } from '../../common/wording.js';
import type { ResolutionError } from '../../in-page/protocol.js';
import { aOrAn } from '../../model/kinds.js';
import type { Locator } from '../../model/locator.js';

const MOST_LABELS = 8;

export function explainUnlabelled(
  locator: Locator,
  { similar = [], otherKinds = [], elsewhere, hasForeignFrames }: ResolutionError & { kind: 'missing' },
): string[] {
  if (locator.kind === 'column') {
    const headings = similar.map((text) => text.replace(/^column: /, ''));
    return [headings.length > 0 ? `The table's headings are: ${quoteAll(headings)}.` : 'No table is around it.'];
  }
  if (locator.kind !== 'labelled' || locator.value === undefined) return [];
  const { as, value } = locator;
  const plural = as === 'text' ? 'texts' : /(x|ch)$/.test(as) ? `${as}es` : `${as}s`;
  const holds = (label: string): boolean => label.toLowerCase().includes(value.toLowerCase());
  const nearest = nearestFirst(value, similar).sort((a, b) => Number(holds(b)) - Number(holds(a)));
  return [
    otherKinds.length > 0 && `${quote(value)} is ${otherKinds.map(aOrAn).join(', and ')}.`,
    nearest.length > 0
      ? `The nearest ${plural}: ${quoteAll(nearest, MOST_LABELS)}.`
      : `There are no ${plural} with a label.`,
    as === 'text' && nearest.some(holds) && `For a part of a text, write: the page should contain ${quote(value)}`,
    elsewhere && `There is a match ${elsewhere}.`,
    hasForeignFrames && 'If it is in a frame from another site, add: in the "…" frame',
  ].filter((line): line is string => Boolean(line));
}
