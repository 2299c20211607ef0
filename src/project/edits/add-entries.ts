import { parseDocument, visit } from 'yaml';
import { addEntry } from './add-entry.js';
import type { TextEdit } from './text-edit.js';

const STAND_IN = 'spec-run-new-entries';

/**
 * Adds entries, given as unindented lines of YAML, at the end of the map at `path`. Between braces they are written
 * on one line. Gives nothing where `addEntry` would.
 */
export function addEntries(
  text: string,
  within: number,
  path: readonly string[],
  lines: readonly string[],
): TextEdit | undefined {
  const edit = addEntry(text, within, [...path, STAND_IN], '');
  if (!edit) return undefined;
  const [before = '', after = ''] = edit.text.split(`${STAND_IN}: `);
  // A map that seems to be missing may come from a merge key, and a new one would hide it.
  if (before.includes(':') && /^[^#\n]*<<\s*:/m.test(text)) return undefined;
  const indent = /\n *$/.exec(before)?.[0];
  return { ...edit, text: before + (indent ? lines.join(indent) : onOneLine(lines)) + after };
}

function onOneLine(lines: readonly string[]): string {
  const document = parseDocument(lines.join('\n'));
  visit(document, { Map: (_, map) => void (map.flow = true) });
  return document.toString({ lineWidth: 0 }).trim().slice(1, -1).trim();
}
