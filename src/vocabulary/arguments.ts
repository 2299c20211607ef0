import type { WrittenStep } from '../model/model.js';
import type { Values } from '../model/values.js';
import { Table } from './table.js';
import { StepMatchError, type StepMatch } from './vocabulary.js';

/** What stands under a step. */
export type StepAttachment = Pick<WrittenStep, 'table' | 'docString'>;

/** What the step's handler is called with: its arguments, then its table or doc string. */
export async function handlerArguments(
  match: StepMatch,
  attachment: StepAttachment,
  values: Values,
  world?: unknown,
): Promise<unknown[]> {
  checkAttachment(match, attachment);
  const converted: unknown[] = [];
  for (const { type, text, groups } of match.arguments) {
    converted.push(text === undefined ? undefined : await type.convert(text, values, groups, world));
  }
  const { table, docString } = attachment;
  if (table) converted.push(new Table(table.map((row) => row.map((cell) => values.cell(cell)))));
  if (docString === undefined) return converted;
  return [...converted, match.definition?.takes?.endsWith('template') ? docString : values.fill(docString)];
}

/** For `Values.withParameters`, where the match is a flow. */
export function flowParameters(match: StepMatch, values: Values): Map<string, string> {
  const names = match.flow?.parameters ?? [];
  const texts = match.arguments.map(({ type, text = '' }) => String(type.convert(text, values, [], undefined)));
  return new Map(names.map((name, index) => [name, texts[index]!]));
}

/** Throws where a table or doc string is missing, or would be passed over. */
export function checkAttachment({ definition }: StepMatch, { table, docString }: StepAttachment): void {
  const takes = definition?.takes;
  if (definition?.source && !takes) return;
  const given = table ? 'table' : docString === undefined ? undefined : 'doc string';
  const wanted = takes && (takes === 'table' ? 'table' : 'doc string');
  if (given === wanted || (!given && takes === 'optional template')) return;
  if (!wanted) throw new StepMatchError(`This step takes no ${given}, so that one would be passed over.`, 'Remove it.');
  const shape = wanted === 'table' ? 'Write each row as: | a | b |' : 'Put the text between two lines of """.';
  const fix = definition?.example ? `For example:\n${definition.example.replace(/^/gm, '  ')}` : shape;
  throw new StepMatchError(`This step needs a ${wanted} under it${given ? `, not a ${given}` : ''}.`, fix);
}
