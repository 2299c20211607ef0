// Fills an outline's steps in. A run takes its steps from here too, since Gherkin's own filling lets a cell end a text.
import type { Location, Step, TableRow } from '@cucumber/messages';
import { escapeRegExp } from '../common/escape-regexp.js';
import type { Source } from '../common/source.js';
import { enquote } from '../model/target.js';
import type { CheckContext, CheckedStep } from './context.js';

/** A cell in which the tester has written each `"` as `\"`, or one that goes on with a target, as in `remove" of "Hat`. */
const WRITTEN_FOR_QUOTES = /^(?=.*\\")(?:[^"\\]|\\.)*$|^[^"]+(?:" (?:of|in) "[^"]+)+$/s;

type Escape = (cell: string, before: string) => string;

export function sourceIn(file: string, { line, column = 1 }: Location, shift = 0): Source {
  return { file, line, column: column + shift };
}

export function checkedStep(file: string, { text, keyword, location, dataTable, docString }: Step): CheckedStep {
  return {
    text,
    source: sourceIn(file, location, keyword.length),
    table: dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)),
    cellSources: dataTable?.rows.map(({ cells }) => cells.map((cell) => sourceIn(file, cell.location))),
    docString: docString?.content,
    docStringSource: docString && { ...sourceIn(file, docString.location), line: docString.location.line + 1 },
  };
}

/** With one row of Examples filled in. What a cell holds is never searched for further placeholders. */
export function withExample(
  step: CheckedStep,
  { heading, row }: { heading: TableRow; row: TableRow },
  { vocabulary, capabilities, settings }: CheckContext,
): CheckedStep {
  const names = heading.cells.map(({ value }) => `<${value}>`);
  const placeholder = new RegExp(names.map(escapeRegExp).join('|') || '(?!)', 'g');
  if (textsOf(step).every((text) => text.search(placeholder) < 0)) return step;
  const fill = (text: string, escape: Escape = (cell) => cell): string =>
    text.replace(placeholder, (name, at: number) => escape(row.cells[names.indexOf(name)]!.value, text.slice(0, at)));
  const [plain, escaped] = [fill(step.text), fill(step.text, inStep)];
  // A custom step's own pattern may take any text as it is.
  const text = plain === escaped || vocabulary.fitsCustomStep(plain) ? plain : escaped;
  const inDocString: Escape = (cell, before) => {
    const { definition, arguments: given = [] } = vocabulary.find(text)[0] ?? {};
    if (!definition || definition.source) return cell;
    const texts = given.map((argument) => argument.text?.slice(1, -1) ?? '');
    return (
      capabilities.flatMap(({ escapeCell }) => escapeCell?.(cell, before, definition, settings, texts) ?? [])[0] ?? cell
    );
  };
  return {
    ...step,
    text,
    table: step.table?.map((cells) => cells.map((cell) => fill(cell))),
    docString: step.docString && fill(step.docString, inDocString),
    example: sourceIn(step.source.file, row.location),
  };
}

export function textsOf({ text, table = [], docString }: CheckedStep): string[] {
  return [text, ...table.flat(), ...(docString === undefined ? [] : [docString])];
}

/** A backslash is doubled only where it would be read as an escape, so that reports show `\d` as it was typed. */
function inStep(cell: string, before: string): string {
  const isQuoted = before.replace(/\\./gs, '').split('"').length % 2 === 0;
  return isQuoted && /"|\\(\\|\n|$)/.test(cell) && !WRITTEN_FOR_QUOTES.test(cell) ? enquote(cell).slice(1, -1) : cell;
}
