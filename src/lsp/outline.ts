// The outline of a file. It needs no project, and works on half-typed text.
import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import { isMap, isScalar, type ParsedNode, type YAMLMap } from 'yaml';
import { parseSyntax } from '../project/yaml/syntax.js';
import { featureLines } from './feature-lines.js';
import { isFeature, type SourceText } from './source-text.js';

const HEADINGS: Record<string, { depth: number; kind: SymbolKind }> = {
  feature: { depth: 0, kind: SymbolKind.Module },
  rule: { depth: 1, kind: SymbolKind.Namespace },
  background: { depth: 2, kind: SymbolKind.Constructor },
  scenario: { depth: 2, kind: SymbolKind.Method },
  scenarioOutline: { depth: 2, kind: SymbolKind.Method },
  examples: { depth: 3, kind: SymbolKind.Array },
};

const DOCUMENTS = new Map<unknown, SymbolKind>([
  ['page', SymbolKind.Class],
  ['component', SymbolKind.Struct],
  ['collection', SymbolKind.Array],
  ['detector', SymbolKind.Event],
  ['flow', SymbolKind.Function],
  ['dataset', SymbolKind.Object],
]);

export function outline(text: SourceText): DocumentSymbol[] {
  return isFeature(text.file) ? featureOutline(text) : modelOutline(text);
}

function featureOutline(text: SourceText): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  let open: { depth: number; symbol: DocumentSymbol }[] = [];
  featureLines(text.lines).lines.forEach(({ kind, rest }, index) => {
    if (kind === 'blank' || kind === 'tags') return;
    const range = text.rangeOf(text.spanOfLine(index));
    const heading = HEADINGS[kind];
    if (heading) {
      const name = rest || text.lines[index]!.trim().replace(/\s*:$/, '');
      const symbol = { name, kind: heading.kind, range, selectionRange: range, children: [] };
      open = open.filter(({ depth }) => depth < heading.depth);
      (open.at(-1)?.symbol.children ?? top).push(symbol);
      open.push({ depth: heading.depth, symbol });
    }
    for (const { symbol } of open) symbol.range = { start: symbol.range.start, end: range.end };
  });
  return top;
}

function modelOutline(text: SourceText): DocumentSymbol[] {
  const symbolOf = (
    name: ParsedNode | null,
    start: number,
    body: ParsedNode | null,
    kind: SymbolKind,
  ): DocumentSymbol[] => {
    if (!isScalar(name) || !name.source?.trim()) return [];
    const end = Math.max(name.range[1], body?.range[1] ?? 0);
    return [
      {
        name: name.source,
        kind,
        range: text.rangeOf({ start, end }),
        selectionRange: text.rangeOf({ start: name.range[0], end: name.range[1] }),
        children: isMap(body) ? entriesOf(body) : [],
      },
    ];
  };
  const entriesOf = ({ items }: YAMLMap.Parsed): DocumentSymbol[] => {
    const entries = items.find(
      ({ key }) => isScalar(key) && (key.value === 'elements' || key.value === 'tables'),
    )?.value;
    return isMap(entries)
      ? entries.items.flatMap(({ key, value }) => symbolOf(key, key.range[0], value, SymbolKind.Field))
      : [];
  };
  return parseSyntax(text.text).documents.flatMap(({ contents }) => {
    if (!isMap(contents)) return [];
    const kindOf = (key: ParsedNode): SymbolKind | undefined => (isScalar(key) ? DOCUMENTS.get(key.value) : undefined);
    const naming = contents.items.find(({ key }) => kindOf(key));
    return naming ? symbolOf(naming.value, contents.range[0], contents, kindOf(naming.key)!) : [];
  });
}
