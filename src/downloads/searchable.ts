import { mask } from '../common/secrets.js';
import { collapse, straightened } from '../model/text.js';

const LONGEST_LINE = 5000;
const NEAR = 60;

export interface SearchOptions {
  ignoreCase: boolean;
}

/** The text of a file, whatever its kind. */
export interface Searchable {
  /** For a message and for the report. */
  text: string;
  /** Gives the words around the place where a person surely reads `part`. */
  find(part: string, options: SearchOptions): string | undefined;
  /** For a `part` that was not found: why it may be there all the same. It is a sentence. */
  doubt(part: string, options: SearchOptions): string | undefined;
  /** Where `part` stands out of sight, as in "a hidden row or column". */
  findHidden?(part: string, options: SearchOptions): string | undefined;
}

/** A text as it is compared where only what a person reads counts. */
export function comparable(text: string, { ignoreCase }: SearchOptions): string {
  const plain = straightened(collapse(text));
  return ignoreCase ? plain.toLowerCase() : plain;
}

/** The line that holds a match, or the part of it that is near. It is masked before it is cut. */
export function around(text: string, index: number, length: number): string {
  const from = Math.max(index - LONGEST_LINE, index === 0 ? 0 : text.lastIndexOf('\n', index - 1) + 1);
  const [rest = ''] = text.slice(index + length, index + length + LONGEST_LINE).split('\n');
  const line = mask(text.slice(from, index + length) + rest);
  const start = Math.max(0, Math.min(mask(text.slice(from, index)).length, line.length) - NEAR);
  const end = start + 2 * NEAR + length;
  return `${start > 0 ? '…' : ''}${collapse(line.slice(start, end))}${end < line.length ? '…' : ''}`;
}
