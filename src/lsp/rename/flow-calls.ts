// Rewords the steps that use a flow, and keeps their arguments and endings as they are written.
import { escapeRegExp } from '../../common/escape-regexp.js';
import { splitFlowWording } from '../../model/flow-wording.js';
import { tidyStep } from '../../model/step-text.js';
import { FLOW_PARAMETER } from '../../vocabulary/parameter-types.js';
import { spelledInStep } from '../names/spelling.js';
import { derive, type FileSpan, slice, type TextTrace, writtenSpan } from '../names/trace.js';
import type { StepTraces } from '../names/tracer.js';

export function rewordCall(
  { written, filled }: StepTraces,
  from: string,
  to: string,
): { span: FileSpan; text: string } | undefined {
  // The wording may stand in the outline, or in a cell of its examples.
  return reword(written, from, to) ?? reword(filled, from, to);
}

function reword(trace: TextTrace, from: string, to: string): { span: FileSpan; text: string } | undefined {
  const [before, after] = [splitFlowWording(from), splitFlowWording(to)];
  const tidy = derive(tidyStep(trace.text), trace);
  // A flow is also found without its "I", in other capitals, and with its words run together.
  const loosely = (words: string): string => escapeRegExp(words).replaceAll(' ', '[ _]?');
  const source = before.words.map(loosely).join(`(${FLOW_PARAMETER.pattern}|<[^<>]+>)`);
  const found = new RegExp(`^${source.replace(/^I\[ _\]\?/, '(?:I[ _]?)?')}`, 'di').exec(tidy.text);
  const [whole, ...given] = found?.indices!.map(([start, end]) => writtenSpan(slice(tidy, start, end))) ?? [];
  if (!whole || given.includes(undefined)) return undefined;
  const texts = after.words.map((words, index) => {
    const argument = given[before.parameters.indexOf(after.parameters[index] ?? '')];
    return spelledInStep(whole, words) + (argument ? whole.text.text.slice(argument.start, argument.end) : '');
  });
  return { span: whole, text: texts.join('') };
}
