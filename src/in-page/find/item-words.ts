// Choosing an item by words that are seen in it.
import { escapeRegExp } from '../../common/escape-regexp.js';
import { collapse, typographicSpellings } from '../../model/text.js';
import { textOf, wholeText } from '../dom/text.js';
import { queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { ItemWords } from '../protocol.js';
import { byText } from './by-text.js';
import { Unresolved } from './errors.js';
import { hasUndrawnColumns } from './undrawn-columns.js';

/** Chinese, Japanese and Thai put no spaces between words. */
const WORD_SIGN = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}]`;

export function hasWords(item: Element, { words, whole }: ItemWords): boolean {
  const seen = textOf(item, { fields: true });
  return typographicSpellings(collapse(words)).some((text) => {
    if (!seen.includes(text)) return false;
    if (whole)
      return (
        byText(item, text).some(isVisible) ||
        queryAll(item, 'input').some((box) => isVisible(box) && (box as HTMLInputElement).value === text)
      );
    // Two boxes that touch read as one word, and `wholeText` keeps them apart.
    const pattern = asWholeWords(text);
    return pattern.test(seen) || pattern.test(wholeText(item));
  });
}

/** "Order 1" is neither in "Order 12" nor in "Order 1.5". */
function asWholeWords(text: string): RegExp {
  const before = new RegExp(`^${WORD_SIGN}`, 'u').test(text) ? `(?<!${WORD_SIGN})` : '';
  const after = new RegExp(`${WORD_SIGN}$`, 'u').test(text) ? `(?!${WORD_SIGN})` : '';
  const [lead, tail] = [
    /^\d/.test(text) ? String.raw`(?<!\d[.,])` : '',
    /\d$/.test(text) ? String.raw`(?![.,]\d)` : '',
  ];
  return new RegExp(lead + before + escapeRegExp(text) + after + tail, 'u');
}

/** The index of the one item that fits, or -1. `drawn` is any item that is on the page. */
export function chooseByWords(identities: readonly (string | null)[], fits: boolean[], drawn?: Element): number {
  const fitting = identities.filter((_, index) => fits[index]);
  if (fitting.length > 1) throw new Unresolved({ kind: 'several items', identities: fitting });
  if (fitting.length === 0 && drawn && hasUndrawnColumns(drawn))
    throw new Unresolved({ kind: 'not scrolled through', what: 'columns' });
  return fits.indexOf(true);
}
