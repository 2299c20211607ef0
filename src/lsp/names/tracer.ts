// Follows a name back to where it is written: through a flow's parameter to its caller, and through an outline to its cell.
import type { Examples, Scenario, TableRow } from '@cucumber/messages';
import type { CheckedStep } from '../../check/context.js';
import type { NameSlot } from '../../check/observer.js';
import { checkedStep } from '../../check/outlines.js';
import { nameKey } from '../../model/names.js';
import { tidyStep } from '../../model/step-text.js';
import { QUOTED, unquote } from '../../model/target.js';
import type { ProjectSnapshot } from '../project/snapshot.js';
import type { RecordedStep } from './recording.js';
import {
  derive,
  type FileSpan,
  locate,
  locateCells,
  slice,
  substitute,
  type TextTrace,
  untraced,
  writtenSpan,
} from './trace.js';
import type { NameUse } from './uses.js';

const EACH_QUOTED = new RegExp(QUOTED, 'g');
export const EACH_PARAMETER = /(?<!\$)\$\{\s*([^}]*?)\s*\}/g;

export interface StepTraces {
  /** With its `<placeholders>`. */
  written: TextTrace;
  filled: TextTrace;
  cells(): TextTrace[];
}

/** The index in the step's arguments that a slot means. */
export function argumentAt({ match }: RecordedStep, slot: NameSlot): number | undefined {
  if ('row' in slot) return undefined;
  if ('argument' in slot) return slot.argument;
  return match!.arguments.flatMap(({ type }, index) => (/^(string|value)$/.test(type.name) ? index : []))[slot.text];
}

export class Tracer {
  private readonly traces = new Map<CheckedStep, StepTraces>();

  constructor(private readonly snapshot: ProjectSnapshot) {}

  /** Nothing where the name is not written in one piece. */
  spanOf({ step, slot, part, name }: NameUse): FileSpan | undefined {
    if (!slot) return writtenSpan(this.step(step).written);
    const argument = argumentAt(step, slot);
    const isChain = 'argument' in slot;
    let trace = argument === undefined ? this.cell(step, slot) : this.argument(step, argument, isChain ? part : 0);
    if (!isChain && trace.text !== name) trace = quotedTexts(trace)[part] ?? trace;
    return nameKey(trace.text) === nameKey(name) ? writtenSpan(trace) : undefined;
  }

  step({ place: { step } }: RecordedStep): StepTraces {
    if (!this.traces.has(step)) this.traces.set(step, this.traceStep(step));
    return this.traces.get(step)!;
  }

  private traceStep(step: CheckedStep): StepTraces {
    const text = this.snapshot.text(step.source.file);
    const { template = step, heading, row } = this.outlineOf(step) ?? {};
    const values = ({ cells }: TableRow): string[] => cells.map(({ value }) => value);
    const rowStart = row ? text.offsetAt({ line: row.location.line - 1, character: 0 }) : 0;
    const examples = row ? locateCells(values(row), text, rowStart) : [];
    const fill = (trace: TextTrace): TextTrace =>
      heading ? substitute(trace, /<([^<>]*)>/g, ([, name]) => examples[values(heading).indexOf(name!)]) : trace;
    const written = locate(template.text, text, step.source) ?? untraced(template.text);
    const end = written.origins.at(-1)?.start ?? text.spanOfLine(step.source.line - 1).end;
    let cells: TextTrace[] | undefined;
    return {
      written,
      filled: derive(step.text, fill(written)),
      cells: () => (cells ??= locateCells(template.table?.flat() ?? [], text, end).map(fill)),
    };
  }

  private outlineOf({
    source,
    example,
  }: CheckedStep): { template: CheckedStep; heading?: TableRow; row?: TableRow } | undefined {
    const children = (example && this.snapshot.feature(source.file)?.document.feature?.children) ?? [];
    const isRow = ({ location }: TableRow): boolean => location.line === example!.line;
    const hasRow = ({ tableBody }: Examples): boolean => tableBody.some(isRow);
    const scenario = children
      .flatMap(
        (child): (Scenario | undefined)[] => child.rule?.children.map((each) => each.scenario) ?? [child.scenario],
      )
      .find((each) => each?.examples.some(hasRow));
    if (!scenario) return undefined;
    const { tableHeader: heading, tableBody } = scenario.examples.find(hasRow)!;
    const step = scenario.steps.find(({ location }) => location.line === source.line)!;
    return { template: checkedStep(source.file, step), heading, row: tableBody.find(isRow) };
  }

  private cell(step: RecordedStep, slot: NameSlot): TextTrace {
    const width = step.place.step.table?.[0]?.length ?? 0;
    const trace = 'row' in slot ? this.step(step).cells()[slot.row * width + slot.column] : undefined;
    return this.withParameters(trace ?? untraced(''), step);
  }

  /** One of the quoted texts of an argument, as the check reads it. */
  private argument(step: RecordedStep, index: number, part: number): TextTrace {
    const { text: matched, arguments: given, rewritten } = step.match!;
    const { text = '', offset } = given[index]!;
    if (!text.includes('"')) return untraced(text);
    const { filled } = this.step(step);
    const tidy = matched === filled.text ? filled : derive(tidyStep(filled.text), filled);
    const nth = (matched.slice(0, offset).match(EACH_QUOTED)?.length ?? 0) + part;
    const trace = quotedTexts(tidy)[rewritten ? this.beforeRewording(tidy.text, nth) : nth];
    return this.withParameters(trace ?? untraced(''), step);
  }

  /** A rewording may swap texts that are alike, as in `I fill "name" with "name"`. Numbered texts show where each goes. */
  private beforeRewording(text: string, nth: number): number {
    let count = 0;
    const numbered = text.replace(EACH_QUOTED, (own) => `"${/^"(\/|https?:\/\/)/.test(own) ? '/' : ''}${count++}"`);
    const moved = this.snapshot.checked.vocabulary.find(numbered)[0]?.text.match(EACH_QUOTED)?.[nth];
    return moved === undefined ? nth : Number(moved.replace(/\D/g, ''));
  }

  private withParameters(trace: TextTrace, { caller }: RecordedStep): TextTrace {
    if (!caller) return trace;
    return substitute(trace, EACH_PARAMETER, ([, name]) => {
      const index = caller.match!.flow!.parameters.indexOf(name!);
      return index < 0 ? undefined : this.argument(caller, index, 0);
    });
  }
}

function quotedTexts(trace: TextTrace): TextTrace[] {
  return [...trace.text.matchAll(EACH_QUOTED)].map(({ 0: quoted, index }) =>
    derive(unquote(quoted), slice(trace, index + 1, index + quoted.length - 1)),
  );
}
