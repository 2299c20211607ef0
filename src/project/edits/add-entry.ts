// Edits the text itself. The YAML library's own writer would change a tester's quotes, spacing and line breaks.
import { isMap, isScalar, type Pair, parseAllDocuments, type ParsedNode, stringify, type YAMLMap } from 'yaml';
import type { TextEdit } from './text-edit.js';

/**
 * Adds the last key of `path` as the last entry of its map, in the document that holds the offset `within`, and makes
 * the maps on the way. `value` is YAML on one line. Gives nothing where the key is there, or the way is not plain maps.
 */
export function addEntry(text: string, within: number, path: readonly string[], value: string): TextEdit | undefined {
  const documents = parseAllDocuments(text, { uniqueKeys: false, schema: 'failsafe' });
  const document = documents.findLast(({ range }) => range[0] <= within) ?? documents[0];
  return document?.errors.length === 0 && isMap(document.contents) ? addTo(document.contents, path) : undefined;

  function addTo(map: YAMLMap.Parsed, keys: readonly string[]): TextEdit | undefined {
    const pair = map.items.find(({ key }) => isScalar(key) && key.value === keys[0]);
    if (!pair) return map.flow ? inBraces(map, keys) : onLines(map.items.at(-1)!, indentOf(map), keys);
    if (keys.length === 1) return undefined;
    if (isMap(pair.value)) return addTo(pair.value, keys.slice(1));
    const isEmpty = !map.flow && pair.value?.range[0] === pair.value?.range[1];
    return isEmpty ? onLines(pair, `${indentOf(map)}  `, keys.slice(1)) : undefined;
  }

  function inBraces({ items, range }: YAMLMap.Parsed, keys: readonly string[]): TextEdit {
    const entry = keys
      .map(keyText)
      .reduceRight((inner, key, at) => (at ? `{ ${key}: ${inner} }` : `${key}: ${inner}`), value);
    const last = items.at(-1);
    const at = last ? endOf(last) : range[0] + 1;
    return { start: at, end: at, text: last ? `, ${entry}` : ` ${entry} ` };
  }

  function onLines(after: ParsedPair, indent: string, keys: readonly string[]): TextEdit {
    // A block scalar's range takes in its last line break.
    const lineEnd = text.indexOf('\n', endOf(after) - 1);
    const at = lineEnd < 0 ? text.length : lineEnd;
    const lines = keys.map((key, depth) => `\n${indent}${'  '.repeat(depth)}${keyText(key)}:`);
    return { start: at, end: at, text: `${lines.join('')} ${value}` };
  }

  function indentOf({ range: [start] }: YAMLMap.Parsed): string {
    return ' '.repeat(start - text.lastIndexOf('\n', start - 1) - 1);
  }
}

type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

/** Where the last thing that is written in an entry ends, without the comments after it. */
function endOf({ key, value }: ParsedPair): number {
  if (isMap(value) && !value.flow) return endOf(value.items.at(-1)!);
  return Math.max(key.range[1], value?.range[1] ?? 0);
}

/** A name as YAML, on one line, which is safe between braces too. */
export function keyText(name: string): string {
  const isPlain = !/[\n,[\]{}]/.test(name) && stringify(name, { lineWidth: 0 }) === `${name}\n`;
  return isPlain ? name : JSON.stringify(name);
}
