// The steps of flows and detectors.
import { isScalar } from 'yaml';
import type { Source } from '../../common/source.js';
import type { WrittenStep } from '../../model/model.js';
import type { DiagnosticCollector } from '../diagnostics.js';
import { isMapping, keySource, valueSource, writtenAt, writtenKeys, type Holder, type Key } from '../yaml/positions.js';
import { jsonAt } from '../yaml/typed.js';

const KEYWORD = /^\s*(?:(?:Given|When|Then|And|But|\*)\s+)?/i;
const FENCE = /^\s*("""|```)/;

/** The steps under `key`: a list, or one text with a step a line. */
export function stepsAt(holder: object, key: string, collector: DiagnosticCollector): WrittenStep[] {
  const steps = (holder as Holder)[key];
  if (typeof steps === 'string') return stepsInText(holder, key, collector);
  if (!Array.isArray(steps)) return [];
  return steps.flatMap((step, index) =>
    isMapping(step) ? stepWithContent(step, collector) : stepsInText(steps, index, collector),
  );
}

function stepOf(line: string, source: Source): WrittenStep {
  const keyword = KEYWORD.exec(line)![0];
  return { text: line.slice(keyword.length).trim(), source: { ...source, column: source.column + keyword.length } };
}

/** As in a feature: each step may have a table or a doc string under it. */
function stepsInText(holder: object, key: Key, collector: DiagnosticCollector): WrittenStep[] {
  const lines = String((holder as Holder)[key]).split('\n');
  const steps: WrittenStep[] = [];
  const sourceOf = lineSources(holder, key);
  for (let index = 0; index < lines.length; index++) {
    const [line, last] = [lines[index]!, steps.at(-1)];
    const fence = FENCE.exec(line)?.[1];
    if (/^\s*(#|$)/.test(line)) continue;
    if (last && line.trimStart().startsWith('|')) addRow(last, cellsOf(line), sourceOf(index), collector);
    else if (last && fence) {
      const end = lines.findIndex((other, at) => at > index && other.trim() === fence);
      if (end < 0)
        collector.error(sourceOf(index), `This ${fence} is never closed.`, `End the text with a line of ${fence}.`);
      const indent = new RegExp(`^ {0,${line.indexOf(fence)}}`);
      last.docString = lines
        .slice(index + 1, end)
        .map((each) => each.replace(indent, ''))
        .join('\n');
      index = end < 0 ? lines.length : end;
    } else steps.push(stepOf(line, sourceOf(index)));
  }
  return steps;
}

function lineSources(holder: object, key: Key): (line: number) => Source {
  const { file, node } = writtenAt(holder, key)!;
  const start = valueSource(holder, key);
  const type = isScalar(node) ? node.type : undefined;
  if (!type?.startsWith('BLOCK'))
    return () => ({ ...start, column: start.column + (type?.startsWith('QUOTE') ? 1 : 0) });
  const indent = /\n( *)\S/.exec(file.text.slice(node!.range[0], node!.range[1]))?.[1]?.length ?? 0;
  return (line) => ({ file: start.file, line: start.line + 1 + line, column: indent + 1 });
}

/** `- I fill in:` with rows, pairs or a text under it, which YAML reads as a map of one key. */
function stepWithContent(map: Holder, collector: DiagnosticCollector): WrittenStep {
  const [wording = ''] = Object.keys(map);
  const step = stepOf(`${wording}:`, keySource(map, wording));
  const content = map[wording];
  const add = (cells: string[] | undefined, source: Source): void => addRow(step, cells, source, collector);
  if (Array.isArray(content)) {
    content.forEach((row: unknown, index) =>
      add((Array.isArray(row) ? row : [row]).map(cellOf), valueSource(content, index)),
    );
  } else if (isMapping(content) && /\b(request to|response should)\b/.test(wording))
    step.docString = jsonAt(map, wording);
  else if (isMapping(content)) {
    for (const name of writtenKeys(content)) add([name, cellOf(content[name])], keySource(content, name));
  } else if (typeof content === 'string' && /^\s*\|.*\|\s*$/.test(content.split('\n')[0]!)) {
    const sourceOf = lineSources(map, wording);
    content.split('\n').forEach((line, index) => line.trim() && add(cellsOf(line), sourceOf(index)));
  } else if (typeof content === 'string') step.docString = content.replace(/\n$/, '');
  return step;
}

function cellOf(value: unknown): string {
  return typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value);
}

/** Nothing where the row is not closed. */
function cellsOf(line: string): string[] | undefined {
  if (!/^\s*\|(?:.*[^\\]|.*\\\\)?\|\s*$/.test(line)) return undefined;
  const cells = [
    ...line
      .trim()
      .slice(1)
      .matchAll(/((?:[^\\|]|\\.)*)\|/g),
  ];
  return cells.map(([, cell = '']) =>
    cell.trim().replace(/\\([|\\n])/g, (_, sign: string) => (sign === 'n' ? '\n' : sign)),
  );
}

/** The line that Markdown wants under a heading. */
function isRule(cells: string[]): boolean {
  return cells.length > 1 && cells.every((cell) => /^:?-{3,}:?$/.test(cell));
}

function addRow(step: WrittenStep, cells: string[] | undefined, source: Source, collector: DiagnosticCollector): void {
  const width = step.table?.[0]?.length;
  if (!cells) collector.error(source, 'A row of a table begins and ends with a |.', 'Write it like: | a | b |');
  else if (step.table?.length === 1 && isRule(cells)) return;
  else if (width === undefined || cells.length === width) (step.table ??= []).push(cells);
  else
    collector.error(
      source,
      `The first row of this table has ${width} cells, and this one has ${cells.length}.`,
      'Give each row as many.',
    );
}
