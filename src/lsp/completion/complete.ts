// Works out what kind of place the cursor is in, and gives what may be written there.
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type Position,
} from 'vscode-languageserver';
import { isScenario, splitRow } from '../feature-lines.js';
import type { ProjectSnapshot } from '../project/snapshot.js';
import { isFeature, isModel, rangeInLine, type SourceText } from '../source-text.js';
import { completeInModel } from './in-model.js';
import { completeCell, completeStep, type StepInLine } from './in-step.js';
import { Probe } from './probe.js';
import { type Completion, CURSOR, type CursorLine } from './suggestion.js';
import { completeValue } from './values.js';

/** No step is longer, and searching a longer line would be slow. */
const LONGEST_LINE = 2000;
const IN_VALUE = /(?<!\$)\$\{[^}"]*$/;
const STEP_IN_YAML = /^\s*(- +('?))?(?:(?:Given|When|Then|And|But|\*) +)?/i;

export function complete(
  snapshot: ProjectSnapshot,
  text: SourceText,
  { line: index, character }: Position,
  { hasSnippets }: { hasSnippets: boolean },
): CompletionList {
  const written = text.lines[index] ?? '';
  const line = { index, text: written.replace(/[“”„]/g, '"'), cursor: Math.min(character, written.length) };
  const probe = new Probe(snapshot, text, index);
  const isOurs = isFeature(text.file) || isModel(text.file) || text.file === snapshot.settingsFile;
  const isRead = isOurs && index < text.lines.length && written.length <= LONGEST_LINE;
  const found = !isRead ? [] : isFeature(text.file) ? inFeature(probe, line) : inYaml(probe, line);
  const once = new Map<string, Completion>();
  for (const each of found) if (!once.has(each.label)) once.set(each.label, each);
  // Names hold spaces, at which an editor would stop narrowing the list by itself.
  return { isIncomplete: true, items: [...once.values()].map((each, rank) => asItem(each, rank, index, hasSnippets)) };
}

function asItem(
  { start, end, parts, ...shown }: Completion,
  rank: number,
  line: number,
  hasSnippets: boolean,
): CompletionItem {
  const isSnippet = hasSnippets && parts.length > 1;
  const escaped = (text: string): string => text.replace(/[\\$}]/g, '\\$&');
  const snippet = parts.map((part, at) => (at % 2 === 0 ? escaped(part) : `\${${(at + 1) / 2}:${escaped(part)}}`));
  return {
    ...shown,
    sortText: String(rank).padStart(5, '0'),
    // Neovim 0.7 ignores the range of an item that has one.
    filterText: parts.join('').startsWith(shown.label) ? undefined : parts.join(''),
    insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: { range: rangeInLine(line, start, end), newText: (isSnippet ? snippet : parts).join('') },
  };
}

function inFeature(probe: Probe, line: CursorLine): Completion[] {
  const { lines } = probe.feature;
  const { kind, start } = lines[line.index]!;
  const before = line.text.slice(0, line.cursor);
  const isInSteps = kind === 'step' || kind === 'row' || kind === 'doc string';
  if (isInSteps && IN_VALUE.test(before))
    return completeValue(probe, line, kind === 'row' ? closedRow(marked(line)) : marked(line));
  const placeholders = isInSteps && /<[^<>"|]*$/.test(before) ? placeholdersFor(probe, line) : [];
  if (placeholders.length > 0) return placeholders;
  if (kind === 'row') {
    const owner = lines.slice(0, line.index).findLast((each) => each.kind === 'step' || each.kind === 'examples');
    return inRow(probe, line, owner?.kind === 'step');
  }
  if (kind === 'step' && line.cursor >= start)
    return completeStep(probe, line, {
      start,
      end: line.text.length,
      lineWith: (step) => line.text.slice(0, start) + step,
    });
  return /^(other|blank)$/.test(kind) && /^\s*\p{L}*$/u.test(before) ? keywords(probe, line) : [];
}

function marked({ text, cursor }: CursorLine): string {
  return text.slice(0, cursor) + CURSOR + text.slice(cursor);
}

function closedRow(row: string): string {
  return splitRow(row).tail.trim() === '' ? row : `${row} |`;
}

function inRow(probe: Probe, line: CursorLine, allowsChains: boolean): Completion[] {
  const { text, cursor } = line;
  if (!text.slice(0, cursor).includes('|')) return [];
  const start = cursor - splitRow(text.slice(0, cursor)).tail.trimStart().length;
  const end = cursor + /^(?:[^|\\]|\\.)*/.exec(text.slice(cursor))![0].length;
  return completeCell(probe, line, { start, end, allowsChains }, (cell) => {
    const row = closedRow(`${text.slice(0, start)}${cell} ${text.slice(end)}`);
    // The table of "I fill in:" has two columns.
    return splitRow(row).cells.length === 1 ? [row, `${row} |`] : [row];
  });
}

function placeholdersFor({ feature: { lines } }: Probe, { index, text, cursor }: CursorLine): Completion[] {
  const next = lines.findIndex((line, at) => at > index && (line.kind === 'examples' || isScenario(line)));
  const heading = lines[next]?.kind === 'examples' ? lines.slice(next).find(({ kind }) => kind === 'row') : undefined;
  const place = {
    start: text.lastIndexOf('<', cursor - 1) + 1,
    end: cursor + (/^[^<>"|]*>/.exec(text.slice(cursor))?.[0].length ?? 0),
  };
  return splitRow(heading?.rest ?? '').cells.map((cell) => {
    return { label: cell.trim(), kind: CompletionItemKind.Variable, parts: [`${cell.trim()}>`], ...place };
  });
}

function keywords({ feature }: Probe, { text, cursor }: CursorLine): Completion[] {
  const { stepKeywords, headingKeywords } = feature.keywords;
  const place = { start: Math.min(cursor, text.search(/\S|$/)), end: cursor };
  return [...stepKeywords.filter((each) => each !== '*'), ...headingKeywords.map((each) => `${each}:`)].map((label) => {
    return { label, kind: CompletionItemKind.Keyword, parts: [`${label} `], ...place };
  });
}

function inYaml(probe: Probe, line: CursorLine): Completion[] {
  const { text, cursor, index } = line;
  if (!isModel(probe.text.file)) return completeInModel(probe, line);
  const above = probe.text.lines.slice(0, index);
  const section =
    /^[\w-]/.test(text) && !text.startsWith('- ') ? -1 : above.findLastIndex((each) => /^(\w+:|---)/.test(each));
  const isInSteps = /^(steps|recover):/.test(above[section] ?? '');
  const indentOf = (each: string): number => each.search(/\S|$/);
  const first = [...above.slice(section + 1), text].find((each) => !/^\s*(#|$)/.test(each)) ?? text;
  const isStep = isInSteps && indentOf(text) <= indentOf(first) && !/^\s*[|#]/.test(text);
  const step = isStep ? stepInYaml(line, probe.text.lines[index + 1] ?? '') : undefined;
  if (IN_VALUE.test(text.slice(0, cursor)))
    return completeValue(
      probe,
      line,
      step ? step.lineWith(`I ${CURSOR}`) : /^\s*\|/.test(text) ? closedRow(marked(line)) : marked(line),
    );
  if (step) return cursor < step.start ? [] : completeStep(probe, line, step);
  if (!isInSteps) return completeInModel(probe, line);
  if (/^\s*\|/.test(text)) return inRow(probe, line, true);
  // A row in YAML's own ways: `- [name, value]`, `- name`, or `name: value`.
  const start = /^\s*(?:- +(?:\[(?:.*, *| *))?)?/.exec(text.slice(0, cursor))![0].length;
  const end = cursor + /^[^,:\]]*/.exec(text.slice(cursor))![0].length;
  if (text.slice(start, cursor).includes(':')) return [];
  const closer = text.includes('[') ? (text.includes(']') ? '' : ']') : /^\s*-|:/.test(text) ? '' : ': x';
  return completeCell(probe, line, { start, end, allowsChains: false }, (cell) => [
    text.slice(0, start) + cell + text.slice(end) + closer,
  ]);
}

function stepInYaml({ text }: CursorLine, next: string): StepInLine {
  const [{ length: start }, dash, apostrophe] = STEP_IN_YAML.exec(text)!;
  const indent = /^\s*/.exec(text)![0];
  const end = apostrophe ? start + text.slice(start).replace(/':?\s*$/, '').length : text.length;
  const hasContent = next.search(/\S/) > indent.length;
  const lineWith = (step: string): string => {
    if (!dash) return indent + step;
    return hasContent
      ? `${indent}- ${JSON.stringify(step.replace(/:.{0,3}$/, ''))}:`
      : `${indent}- ${JSON.stringify(step)}`;
  };
  return { start, end, lineWith };
}
