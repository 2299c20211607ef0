// Changes a locator where it is written, and nothing around it.
import { isScalar, isSeq } from 'yaml';
import type { Locator } from '../model/locator.js';
import type { TextEdit } from '../project/edits/text-edit.js';
import { restOfLine, type Written } from '../project/yaml/positions.js';
import { inlineLocator, pairsOf, type QuoteMark, scalarText } from './locator-text.js';
import type { WrittenLocator } from './written-locator.js';

/** The other choices of `anyOf` may serve other layouts, so it only gains one. */
export function withNewLocator(old: Locator, locator: Locator): Locator {
  return old.kind === 'anyOf' ? { kind: 'anyOf', choices: [locator, ...old.choices] } : locator;
}

export function locatorEdits({ value, key, name }: WrittenLocator, locator: Locator): TextEdit[] {
  if (!key) return [replaceValue(value, inlineLocator(locator, markOf(value)))];
  if (key === 'anyOf') return [addChoice(value, inlineLocator(locator))];
  const [[kind, text], named] = pairsOf(locator) as [[string, string], [string, string]?];
  const [start, end] = value.keyNode!.range;
  const edits = kind === key ? [] : [{ start, end, text: kind }];
  const isKept = isScalar(value.node) && value.node.source === text;
  if (!isKept) edits.push(replaceValue(value, scalarText(text, kind === key ? markOf(value) : undefined)));
  if (named && name) edits.push(replaceValue(name, scalarText(named[1], markOf(name))));
  else if (named) edits.push(addAfter(value, `name: ${scalarText(named[1])}`));
  else if (name) edits.push(removePair(name));
  return edits;
}

function markOf({ node }: Written): QuoteMark | undefined {
  if (!isScalar(node)) return undefined;
  return node.type === 'QUOTE_DOUBLE' ? '"' : node.type === 'QUOTE_SINGLE' ? "'" : undefined;
}

/** A block scalar's range takes in its last line break. */
function endOf({ file, node }: Written): number {
  return node!.range[0] + file.text.slice(node!.range[0], node!.range[1]).trimEnd().length;
}

function replaceValue(written: Written, text: string): TextEdit {
  return { start: written.node!.range[0], end: endOf(written), text };
}

function indentAt(text: string, offset: number): string {
  return ' '.repeat(offset - text.lastIndexOf('\n', offset - 1) - 1);
}

function addAfter(written: Written, pair: string): TextEdit {
  const { file, keyNode, inBraces } = written;
  const at = endOf(written) + (inBraces ? 0 : restOfLine(file, endOf(written)).length);
  return { start: at, end: at, text: inBraces ? `, ${pair}` : `\n${indentAt(file.text, keyNode!.range[0])}${pair}` };
}

/** A comment on its line stays. */
function removePair(written: Written): TextEdit {
  const { text } = written.file;
  const [start, end] = [written.keyNode!.range[0], endOf(written)];
  const [before, after] = [text.slice(text.lastIndexOf('\n', start - 1) + 1, start), restOfLine(written.file, end)];
  const comma = /,\s*$/.exec(before)?.[0];
  if (written.inBraces && comma) return { start: start - comma.length, end, text: '' };
  const trailing = /^\s*,?\s*/.exec(after)![0];
  const isAlone = before.trim() === '' && trailing === after;
  return { start: isAlone ? start - before.length - 1 : start, end: end + trailing.length, text: '' };
}

function addChoice({ file, node }: Written, choice: string): TextEdit {
  const at = node!.range[0];
  if (!isSeq(node) || !node.flow) return { start: at, end: at, text: `- ${choice}\n${indentAt(file.text, at)}` };
  const first = at + /^\[ */.exec(file.text.slice(at))![0].length;
  return { start: first, end: first, text: `${choice}, ` };
}
