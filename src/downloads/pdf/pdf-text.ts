// Searches a PDF. What surely stands there is told apart from what only may, so that neither check passes by mistake.
import { escapeRegExp } from '../../common/escape-regexp.js';
import { withoutInvisible } from '../../common/invisible.js';
import { straightened } from '../../model/text.js';
import { around, comparable, type Searchable, type SearchOptions } from '../searchable.js';
import type { PdfPage } from './extract.js';
import { columnsOf, joined, phrasesOf, rowsOf, THIN_GAP, WIDE_GAP } from './layout.js';

/** These are written with no spaces, so a line may end anywhere. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー、。]/u;
/** The letters of these are not drawn in the order in which they are typed. */
const REORDERED = /[\u0590-\u0dff\u1000-\u109f\u1780-\u17ff]/;
/** As TeX draws them. */
const LONE_ACCENT = /[¨´˜ˆˇ¸]| \p{M}/u;
const LETTER = /\p{L}/u;
/** How many rows at the top and at the bottom of a page may be its header and footer. */
const MARGIN_ROWS = 3;

export class PdfText implements Searchable {
  readonly text: string;
  /** The text in each order: as it is drawn, row by row, and column by column. */
  private readonly readings: string[];
  /** Without the pages' headers and footers, so that a sentence runs on over a page's end. */
  private readonly unbroken: string;

  constructor(
    pages: PdfPage[],
    private readonly unread?: string,
  ) {
    const drawn = pages.map(({ runs }) => phrasesOf(runs));
    const rows = drawn.map(rowsOf);
    const lines = rows.map((page) => page.map(joined));
    const annotations = [...new Set(pages.flatMap((page) => page.annotations.map((text) => text.trim())))];
    const columns = rows.flatMap(columnsOf).map(joined).join(WIDE_GAP);
    this.text = tidy([...lines.flat(), ...annotations].join('\n')).replaceAll(THIN_GAP, '');
    this.readings = [drawn.map(joined), lines.flat(), [columns], annotations].map((parts) => tidy(parts.join('\n')));
    this.unbroken = tidy(withoutMargins(lines).join('\n'));
  }

  find(part: string, options: SearchOptions): string | undefined {
    return search(this.readings, part, options, '\\s+', (before, after) => {
      if (UNSPACED.test(before + after) || before === '-' || before === '/') return `[${THIN_GAP}\\n]?`;
      return LETTER.test(before) && LETTER.test(after) ? `(?:${THIN_GAP}|-\\n)?` : `${THIN_GAP}?`;
    });
  }

  doubt(part: string, options: SearchOptions): string | undefined {
    const gap = `(?:[ ${THIN_GAP}]|-?\\n|-${WIDE_GAP})?`;
    const near = search([...this.readings, this.unbroken], part, options, '\\s*', () => gap);
    if (near !== undefined) return `The same characters stand there, parted in another way: ${near}`;
    if (LONE_ACCENT.test(this.text) && /\p{M}/u.test(part.normalize('NFD')))
      return 'It has accents that are drawn apart from their letters.';
    if (REORDERED.test(part)) return 'A PDF does not keep the letters of this script in the order of typing.';
    return this.unread;
  }
}

/** With ligatures such as "ﬁ" taken apart, and with a keyboard's signs. */
function tidy(text: string): string {
  return straightened(withoutInvisible(text.replaceAll('\u00ad\n', '-\n')))
    .replace(/[\ufb00-\ufb06\u2f00-\u2fdf]/g, (sign) => sign.normalize('NFKC'))
    .replaceAll('\u2212', '-')
    .replace(/\r\n?/g, '\n')
    .normalize();
}

/** `space` is the pattern for a space in `part`, and `between` gives that for what may stand between two characters. */
function search(
  texts: string[],
  part: string,
  { ignoreCase }: SearchOptions,
  space: string,
  between: (before: string, after: string) => string,
): string | undefined {
  const words = comparable(tidy(part), { ignoreCase: false }).split(' ');
  const patterns = words.map((word) =>
    [...word].map((sign, index, signs) => (index > 0 ? between(signs[index - 1]!, sign) : '') + escapeRegExp(sign)),
  );
  const pattern = new RegExp(patterns.map((signs) => signs.join('')).join(space), ignoreCase ? 'iu' : 'u');
  for (const text of texts) {
    const match = pattern.exec(text);
    if (match) return around(text, match.index, match[0].length);
  }
  return undefined;
}

/** A header or footer is a line near the edge that another page has too, whatever its numbers. */
function withoutMargins(pages: string[][]): string[] {
  const shapeOf = (line: string): string => line.replace(/\d+/g, '0');
  const isNearEdge = (index: number, lines: string[]): boolean =>
    index < MARGIN_ROWS || index >= lines.length - MARGIN_ROWS;
  const counts = new Map<string, number>();
  for (const lines of pages) {
    for (const shape of new Set(lines.filter((_, index) => isNearEdge(index, lines)).map(shapeOf)))
      counts.set(shape, (counts.get(shape) ?? 0) + 1);
  }
  return pages.flatMap((lines) =>
    lines.filter((line, index) => !isNearEdge(index, lines) || counts.get(shapeOf(line)) === 1),
  );
}
