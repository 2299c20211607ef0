import { splitFlowWording } from '../model/flow-wording.js';
import type { FlowModel } from '../model/model.js';
import type { ParameterTypes } from './parameter-types.js';

const MOST_SPELLINGS = 24;

/** The ways to write a wording, as a tester would: `I click "element"`. */
export function spellingsOf(wording: string | RegExp, types: ParameterTypes): string[] {
  if (typeof wording !== 'string') return [wording.source.replace(/^\^|\$$/g, '')];
  const tokens = wording.match(/\\.|\((?:\\.|[^)\\])*\)|\{[^}]*\}|./gs) ?? [];
  const words: string[][][] = [[[]]];
  for (const token of tokens) {
    if (token === ' ' || token.startsWith('{')) words.push([[token]], [[]]);
    else if (token === '/') words.at(-1)!.push([]);
    else words.at(-1)!.at(-1)!.push(token);
  }
  return combine(
    words.map((choices) => choices.flatMap((choice) => combine(choice.map((token) => spellToken(token, types))))),
  );
}

export function flowSpelling({ name }: FlowModel): string {
  const { words, parameters } = splitFlowWording(name);
  return words.map((text, index) => (index === 0 ? text : `"${parameters[index - 1]}"${text}`)).join('');
}

/** A wording with examples in place of its `{parameters}`. */
export function shownWording(wording: string | RegExp, types: ParameterTypes): string {
  if (typeof wording !== 'string') return spellingsOf(wording, types)[0]!;
  return wording.replace(/\\(.)|\{[^}]*\}/g, (token, escaped?: string) => escaped ?? spellToken(token, types)[0]!);
}

function spellToken(token: string, types: ParameterTypes): string[] {
  if (token.startsWith('(') && token.length > 1) return ['', token.slice(1, -1).replace(/\\(.)/g, '$1')];
  if (token.startsWith('{')) return [types.get(token.slice(1, -1))?.shown ?? token];
  return [token.replace(/^\\/, '')];
}

function combine(parts: string[][]): string[] {
  const join = (starts: string[], ends: string[]): string[] =>
    starts.flatMap((start) => ends.map((end) => start + end)).slice(0, MOST_SPELLINGS);
  return parts.reduce(join, ['']);
}
