// Completes the YAML values that name something. The keys themselves are the schemas' part.
import { CompletionItemKind } from 'vscode-languageserver';
import { nameKey } from '../../model/names.js';
import type { ModelKind } from '../../project/documents.js';
import { keyText } from '../../project/edits/add-entry.js';
import { type Holder, isMapping, writtenKeys } from '../../project/yaml/positions.js';
import type { Probe } from './probe.js';
import { type Completion, CURSOR, type CursorLine } from './suggestion.js';

const DOCUMENT_KEYS = new Map<string, ModelKind>([
  ['opens', 'page'],
  ['component', 'component'],
  ['collection', 'collection'],
  ['include', 'dataset'],
  ['baseline', 'dataset'],
]);
const ELEMENT_KEYS = ['ready', 'busy', 'key', 'identity'];

export function completeInModel(probe: Probe, { index, text, cursor }: CursorLine): Completion[] {
  const before = text.slice(0, cursor);
  const inList = /^\s*- +(["']?)([^:]*)$/.exec(before);
  const [, ownKey, mark = '', typed = ''] = /(\w+): +(?:\[(?:[^\]]*, *| *))?(["']?)([^,:{}[\]]*)$/.exec(before) ?? [];
  const above = probe.text.lines.slice(0, index).findLast((line) => !/^\s*(-|#|$)/.test(line));
  const key = (inList ? /(\w+):\s*$/.exec(above ?? '')?.[1] : ownKey) ?? '';
  const [quoteMark, name] = inList ? [inList[1]!, inList[2]!] : [mark, typed];
  const start = cursor - name.length;
  const end = cursor + /^[^,}\]"'#]*/.exec(text.slice(cursor))![0].trimEnd().length;
  const kind = DOCUMENT_KEYS.get(key);
  // At the start of a line, the key gives a document its own name.
  if (kind === key && before.startsWith(key)) return [];
  const names = kind
    ? probe.snapshot.checked.project.catalogue.all(kind).map((document) => document.name)
    : ELEMENT_KEYS.includes(key)
      ? siblings(probe, withClosedBrackets(text.slice(0, start - quoteMark.length) + CURSOR))
      : [];
  return names.map((label) => ({
    label,
    kind: kind ? CompletionItemKind.Class : CompletionItemKind.Field,
    start,
    end,
    parts: [quoteMark ? label : keyText(label)],
  }));

  /** The rest of the line may hold the elements, so it is kept where it closes what is open. */
  function withClosedBrackets(begun: string): string {
    const whole = begun + text.slice(end).replace(/^["']/, '');
    const open = (sign: string, closer: string): number =>
      Math.max(0, whole.split(sign).length - whole.split(closer).length);
    return whole + ']'.repeat(open('[', ']')) + '}'.repeat(open('{', '}'));
  }
}

/** The elements of the map that the cursor is in. */
function siblings(probe: Probe, line: string): string[] {
  const elementsOf = (shape: Holder | undefined): string[] =>
    isMapping(shape?.elements) ? writtenKeys(shape.elements) : [];
  const maps = Object.values(probe.documents(line)).flatMap((documents) =>
    documents.map(({ shape }) => shape as Holder),
  );
  const documentCount = maps.length;
  for (const [at, map] of maps.entries()) {
    if (isMapping(map.elements)) maps.push(...Object.values(map.elements).filter(isMapping));
    if (!ELEMENT_KEYS.some((key) => [map[key]].flat().includes(CURSOR))) continue;
    const components = at < documentCount ? [] : probe.snapshot.checked.project.catalogue.all('component');
    const component = components.find(({ name }) => nameKey(name) === nameKey(String(map.component ?? '')));
    return [...elementsOf(map), ...elementsOf(component?.shape)];
  }
  return [];
}
