// Slips that YAML reads without complaint, as something else than was meant.
import { isMap, isScalar, type ParsedNode, type YAMLMap } from 'yaml';
import { writeInstead, type DiagnosticCollector } from '../diagnostics.js';
import { lineWith, quoteForYaml, rawValue, restOfLine, sourceAt, type Written, type YamlFile } from './positions.js';

/** Keys whose values never hold a #, so that a comment after them is just that. */
const NEVER_A_HASH =
  /^(page|component|collection|detector|dataset|opens|ready|busy|key|identity|optional|newTab|scroll|self|onChange|attempts|status|role|timeout|workers|headless|viewport|disposable|isolation|description)$/;
const READS_ON =
  /^#(\d|\S+$|\S+ +([>+~.#[*]|(tr|td|li|ul|ol|a|p|div|span|input|button|select|form|h\d|tbody|table)\b(?! [a-z]{2})))/;

/** `#id` read as a comment. Gives the text that was meant, where that is beyond doubt. */
export function textCutByComment({ file, keyNode, node }: Written, collector: DiagnosticCollector): string | undefined {
  if (!isScalar(node) || node.type !== 'PLAIN') return undefined;
  const [start, end] = node.range;
  const [rest, gap, comment] = /^( *)(#\S.*?)\s*$/.exec(restOfLine(file, end).replace(/ +# .*/, '')) ?? [];
  if (!rest || !comment) return undefined;
  const kept = file.text.slice(start, end);
  const key = isScalar(keyNode) ? String(keyNode.value) : '';
  if (kept !== '' && (gap!.length > 1 || NEVER_A_HASH.test(key) || typeof node.value === 'boolean')) return undefined;
  const meant = (kept + rest).trim();
  const hash = end + gap!.length;
  const from = kept === '' ? hash : start;
  const lost = kept === '' ? 'this has no value' : `the value ends at ${kept}`;
  const cause = `YAML reads # as the start of a comment, so ${lost}.`;
  const fix = writeInstead(lineWith(file, from, hash + comment.length, quoteForYaml(meant)));
  const sure = kept === '' || READS_ON.test(comment) || kept.split('"').length % 2 === 0;
  const orElse = kept === '' ? '' : '\nIf it is a comment, put a space after the #.';
  collector.add({ severity: sure ? 'error' : 'warning', source: sourceAt(file, hash), cause, fix: fix + orElse });
  return sure ? meant : undefined;
}

/** `{ text: Hello, world }` and `{ css:.total }`. Gives the key and the text that were meant, and how many pairs they take up. */
export function textSplitInBraces(
  file: YamlFile,
  map: YAMLMap.Parsed,
  index: number,
  collector: DiagnosticCollector,
): { key: string; text: string; pairs: number } | undefined {
  const { key, value } = map.items[index]!;
  if (!map.flow || !isScalar(key)) return undefined;
  const report = (at: number, cause: string, start: number, end: number, text: string): void =>
    collector.error(sourceAt(file, at), cause, writeInstead(lineWith(file, start, end, text)));
  const [, name, text] = (value === null && /^(\w+):(.+)$/.exec(String(key.source))) || [];
  if (name && text) {
    const bare = text.replace(/^"(.*)"$/, '$1');
    report(
      key.range[0] + name.length,
      'A space is missing after the colon.',
      key.range[0],
      key.range[1],
      `${name}: ${quoteForYaml(bare)}`,
    );
    return { key: name, text: bare, pairs: 1 };
  }
  let last = index;
  while (map.items[last + 1]?.value === null && !/^\w+:/.test(String(map.items[last + 1]!.key))) last++;
  if (last === index || !isScalar(value) || value.type !== 'PLAIN') return undefined;
  const [start, end] = [value.range[0], map.items[last]!.key.range[1]];
  const meant = file.text.slice(start, end);
  const cause = 'Between braces a comma ends a value, so one that holds a comma needs quotation marks around it.';
  report(value.range[1], cause, start, end, quoteForYaml(meant));
  return { key: String(key.source), text: meant, pairs: last - index + 1 };
}

/** `- I type "a: b" into "note"`, which YAML reads as a name and a value. Gives the text that was meant. */
export function textSplitByColon(file: YamlFile, node: ParsedNode, collector: DiagnosticCollector): string | undefined {
  const key = isMap(node) && !node.flow && node.items.length === 1 ? node.items[0]!.key : undefined;
  if (!isScalar(key) || key.type !== 'PLAIN' || !/^[^"“”]*(["“][^"“”]*["”][^"“”]*)*["“][^"“”]*$/.test(key.source ?? ''))
    return undefined;
  const start = key.range[0];
  const meant = restOfLine(file, start).trimEnd();
  const cause = 'YAML reads a colon in a text as the end of a name, so this needs quotation marks around it.';
  collector.error(
    sourceAt(file, key.range[1]),
    cause,
    writeInstead(lineWith(file, start, start + meant.length, quoteForYaml(meant))),
  );
  return meant;
}

/** `"C:\new\table"`, in which YAML reads a line break and a tab. Gives the text that was meant, where that is beyond doubt. */
export function pathReadAsEscapes(written: Written, collector: DiagnosticCollector): string | undefined {
  const { file, node } = written;
  if (!isScalar(node) || node.type !== 'QUOTE_DOUBLE') return undefined;
  const meant = rawValue(written).slice(1, -1);
  if (!/\\[^"\s]/.test(meant.replaceAll('\\\\', '')) || meant.includes('\n')) return undefined;
  // A text of questions and answers may well begin with "Q:\n" or "A:\n".
  const sure = /^([C-PR-Z]:|\.\.?)\\[^\\"]/i.test(meant);
  if (!sure && !/(^|\s)[A-Z]:\\[^n\\]|^\\\\\w[\w.-]*\\\w|^[\w. -]+(\\[\w -]+)+\.[a-z]\w{1,3}$/i.test(meant))
    return undefined;
  collector.add({
    severity: sure ? 'error' : 'warning',
    source: sourceAt(file, node.range[0]),
    cause: 'Between double quotation marks, YAML reads a \\ and the sign after it as one sign, such as a line break.',
    fix: writeInstead(lineWith(file, node.range[0], node.range[1], quoteForYaml(meant))),
  });
  return sure ? meant : undefined;
}
