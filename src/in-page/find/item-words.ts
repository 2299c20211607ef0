// Choosing an item by words that are seen in it.
import { escapeRegExp } from '../../common/escape-regexp.js';
import { collapse, typographicSpellings } from '../../model/text.js';
import { isCutFromPhrase, linesIn, spacedText } from '../dom/phrases.js';
import { textOf } from '../dom/text.js';
import { is, queryAll } from '../dom/tree.js';
import { isVisible } from '../dom/visibility.js';
import type { ItemWords } from '../protocol.js';
import { cellsAcross } from './columns.js';
import { Unresolved } from './errors.js';
import { hasUndrawnColumns } from './undrawn-columns.js';

/** Chinese, Japanese and Thai put no spaces between words. */
const WORD_SIGN = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}]`;

export function hasWords(item: Element, wanted: ItemWords): boolean {
  // A cell that spans several rows belongs to each.
  const shared = is(item, 'tr') ? cellsAcross(item).filter((cell) => cell.parentElement !== item) : [];
  return [item, ...shared].some((part) => showsWords(part, wanted));
}

function showsWords(item: Element, { words, whole, anyCase }: ItemWords): boolean {
  const fold = (text: string): string => (anyCase ? text.toLowerCase() : text);
  const seen = fold(textOf(item, { fields: true }));
  return typographicSpellings(fold(collapse(words))).some((text) => {
    if (!seen.toLowerCase().includes(text.toLowerCase())) return false;
    const pattern = asWholeWords(text);
    if (!whole) return pattern.test(seen) || (seen.includes(text) && pattern.test(fold(spacedText(item))));
    const readsSo = (part: Element): boolean => {
      const own = textOf(part, { fields: true });
      // A style may show it in capitals.
      const written = own.toLowerCase() === text.toLowerCase() ? [collapse(part.textContent)] : [];
      return [own, ...written, ...linesIn(part)].map(fold).includes(text);
    };
    return [item, ...queryAll(item, '*')].some((part) => readsSo(part) && isVisible(part) && !isCutFromPhrase(part));
  });
}

/** "Order 1" is neither in "Order 12" nor in "Order 1.5". */
export function asWholeWords(text: string): RegExp {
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
