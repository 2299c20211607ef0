// Finds the wordings that begin as a half-typed step does.
import { QUOTED, TARGET } from '../../model/target.js';
import type { StepDefinition } from '../../vocabulary/definition.js';
import { flowSpelling, spellingsOf } from '../../vocabulary/spellings.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';

export interface WordingRest {
  /** The stand-in that was typed last, such as `"element"`. Empty at the start of a wording. */
  standIn: string;
  /** What follows it. */
  rest: string;
  /** Missing for a flow. */
  definition?: StepDefinition;
}

const EACH_QUOTED = new RegExp(QUOTED, 'g');
const EACH_TARGET = new RegExp(TARGET, 'g');
const indexes = new WeakMap<Vocabulary, Map<string, WordingRest[]>>();

/** `typed` is empty, or ends with a quoted text. */
export function wordingsAfter(typed: string, vocabulary: Vocabulary): WordingRest[] {
  if (!indexes.has(vocabulary)) indexes.set(vocabulary, indexOf(vocabulary));
  const withShortChains = typed.replace(EACH_TARGET, (target) => (target.includes('"') ? '""' : target));
  return [...new Set([typed, withShortChains].map(keyOf))].flatMap((key) => indexes.get(vocabulary)!.get(key) ?? []);
}

function keyOf(start: string): string {
  return start
    .replace(EACH_QUOTED, '""')
    .replace(/\d+(\.\d+)?/g, '0')
    .toLowerCase();
}

function indexOf({ definitions, flows, parameterTypes }: Vocabulary): Map<string, WordingRest[]> {
  const index = new Map<string, WordingRest[]>();
  const add = (spelling: string, definition?: StepDefinition): void => {
    const cuts = [...spelling.matchAll(EACH_QUOTED)].map(({ 0: standIn, index: at }) => ({
      standIn,
      end: at + standIn.length,
    }));
    for (const { standIn, end } of [{ standIn: '', end: 0 }, ...cuts]) {
      const key = keyOf(spelling.slice(0, end));
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push({ standIn, rest: spelling.slice(end), definition });
    }
  };
  for (const flow of flows) add(flowSpelling(flow));
  for (const definition of definitions.toSorted((a, b) => Number(!a.source) - Number(!b.source)))
    for (const spelling of spellingsOf(definition.wording, parameterTypes)) add(spelling, definition);
  return index;
}
