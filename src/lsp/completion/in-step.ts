// Completes the line of a step, and the cells of its table.
import { CompletionItemKind } from 'vscode-languageserver';
import { enquote, QUOTED, TARGET } from '../../model/target.js';
import { type NameChoice, namesAtCursor } from './names.js';
import type { Probe } from './probe.js';
import { type Completion, CURSOR, type CursorLine } from './suggestion.js';
import { wordingsAfter } from './wordings.js';

/** Where a step stands in its line, and how to write a line that holds another. */
export interface StepInLine {
  start: number;
  end: number;
  lineWith(step: string): string;
}

const UP_TO_LAST_QUOTED = new RegExp(`^(?:[^"]*${QUOTED})*`);
const REST_OF_CHAIN = new RegExp(`^ (?:of|in) ${TARGET}`);
const STAND_IN = /((?<=")[^" ][^"]*(?="(?:$|[ ,:]))|\b\d+(?:\.\d+)?|WORD)/;
const MOST_PROBES = 8;

export function completeStep(probe: Probe, line: CursorLine, step: StepInLine): Completion[] {
  const [typed, after] = [line.text.slice(step.start, line.cursor), line.text.slice(line.cursor, step.end)];
  const closed = UP_TO_LAST_QUOTED.exec(typed)![0];
  const opening = typed.indexOf('"', closed.length);
  const namesBetween = (before: string, rest: string): NameChoice[] =>
    wholeSteps(probe, `${before}"${CURSOR}"`, rest).flatMap((whole) => namesAtCursor(probe, step.lineWith(whole)));
  if (opening >= 0) {
    const closing = closingMark(after);
    const names = namesBetween(typed.slice(0, opening), after.slice(closing + 1));
    const place = { start: step.start + opening + 1, end: line.cursor + Math.max(0, closing) };
    return names.map((name) => nameCompletion(name, place, (text) => text.slice(1, closing < 0 ? undefined : -1)));
  }
  // With a list open, Enter would choose from it instead of ending the line.
  if (after === '' && probe.snapshot.checked.vocabulary.find(typed)[0]?.text === typed) return [];
  const names = /(^| )$/.test(typed) && !after.startsWith('"') ? namesBetween(typed, after) : [];
  return [
    ...names.map((name) => nameCompletion(name, { start: line.cursor, end: line.cursor }, (text) => text)),
    ...(after.trim() === '' ? wordings(probe, closed, typed.slice(closed.length), line.cursor) : []),
  ];
}

/** Where the text that the cursor is in ends, or -1. The next mark may open another text instead. */
function closingMark(after: string): number {
  const marks = [...after.matchAll(/\\.|"/g)].filter(([sign]) => sign === '"');
  return marks.length % 2 === 1 ? marks[0]!.index : -1;
}

/** The step as it stands, or else one way to finish it for each thing that the cursor's text could be. */
function wholeSteps({ snapshot }: Probe, typed: string, after: string): string[] {
  const { vocabulary } = snapshot.checked;
  if (vocabulary.find(typed + after).length > 0) return [typed + after];
  const chain = REST_OF_CHAIN.exec(after)?.[0] ?? '';
  const byRole = new Map<string, string>();
  for (const { standIn, rest, definition } of wordingsAfter(typed, vocabulary)) {
    const isName =
      /^"(element|collection|name)"$/.test(standIn) || /^(loads data|sorts by)$/.test(definition?.effect ?? '');
    const role = definition ? standIn : rest;
    if ((isName || !definition) && !byRole.has(role)) byRole.set(role, typed + chain + rest);
  }
  return [...byRole.values()].slice(0, MOST_PROBES);
}

function nameCompletion(
  { name, chain, kind, detail }: NameChoice,
  place: Pick<Completion, 'start' | 'end'>,
  cut: (whole: string) => string,
): Completion {
  const parts = cut(enquote(name) + chain).split(/(…)/);
  return { label: chain === '' ? name : `${enquote(name)}${chain}`, kind, detail, parts, ...place };
}

function wordings({ snapshot }: Probe, closed: string, open: string, cursor: number): Completion[] {
  const words = open.toLowerCase().split(' ').filter(Boolean);
  const start = cursor - open.trimStart().length;
  if (closed !== '' && !open.startsWith(' ')) return [];
  return wordingsAfter(closed, snapshot.checked.vocabulary).flatMap(({ rest, definition }) => {
    const label = rest.trimStart();
    const own = label.toLowerCase().split(' ');
    const fits = words.every((word) => own.some((each) => each.startsWith(word)));
    if (!fits || (closed !== '' && !rest.startsWith(' '))) return [];
    return {
      label,
      kind: definition ? CompletionItemKind.Method : CompletionItemKind.Function,
      parts: label.split(STAND_IN),
      start,
      end: cursor,
      detail: definition ? (definition.topic ?? 'A custom step') : 'A flow',
      documentation: definition?.summary,
    };
  });
}

/** `cell` is where the cursor's cell begins and ends, and `lines` give ways to finish the row around it. */
export function completeCell(
  probe: Probe,
  line: CursorLine,
  cell: { start: number; end: number; allowsChains: boolean },
  lines: (cell: string) => string[],
): Completion[] {
  const [typed, after] = [line.text.slice(cell.start, line.cursor), line.text.slice(line.cursor, cell.end)];
  const namesIn = (text: string): NameChoice[] => lines(text).flatMap((each) => namesAtCursor(probe, each));
  const opening = typed.indexOf('"', UP_TO_LAST_QUOTED.exec(typed)![0].length);
  if (opening >= 0) {
    const closing = closingMark(after);
    const place = { start: cell.start + opening + 1, end: line.cursor + Math.max(0, closing) };
    return namesIn(`${typed.slice(0, opening)}"${CURSOR}"${after.slice(closing + 1)}`).map((name) =>
      nameCompletion(name, place, (text) => text.slice(1, closing < 0 ? undefined : -1)),
    );
  }
  const place = { start: cell.start, end: line.cursor + after.trimEnd().length };
  return (typed.includes('"') ? [] : namesIn(CURSOR))
    .filter(({ chain }) => cell.allowsChains || chain === '')
    .map((name) =>
      nameCompletion(name, place, (text) => (name.chain === '' ? name.name.replace(/[\\|]/g, '\\$&') : text)),
    );
}
