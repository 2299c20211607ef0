// Writes a name in place of another, in the way that its place needs.
import { stringify } from 'yaml';
import { keyText } from '../../project/edits/add-entry.js';
import type { TextEdit } from '../../project/edits/text-edit.js';
import { isYaml } from '../source-text.js';
import type { FileSpan } from './trace.js';

/** For a name that is a whole key or value in YAML. */
export function editInModel({ text: { text }, start, end }: FileSpan, name: string, isFlow = false): TextEdit {
  if (/["'“‘„]/.test(text[start - 1] ?? '')) {
    const isSingle = text[start - 1] === "'";
    return { start, end, text: isSingle ? name.replaceAll("'", "''") : name.replace(/["\\]/g, '\\$&') };
  }
  // Braces need no quotation marks in a value that does not stand between braces itself.
  const isPlain = isFlow && stringify(name, { lineWidth: 0 }) === `${name}\n`;
  return { start, end, text: isPlain ? name : keyText(name) };
}

/** For words inside a step or a cell. */
export function spelledInStep({ text: { text, file }, start }: FileSpan, words: string): string {
  if (!isYaml(file)) return words;
  const before = text.slice(text.lastIndexOf('\n', start - 1) + 1, start);
  const isInApostrophes = /(?:^\s*|[-:,[{]\s*)'(?:[^']|'')*$/.test(before);
  return isInApostrophes ? words.replaceAll("'", "''") : words;
}
