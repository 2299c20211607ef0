import { distance } from 'fastest-levenshtein';
import { splitFlowWording } from '../model/flow-wording.js';
import type { FlowModel } from '../model/model.js';
import { QUOTED, TARGET } from '../model/target.js';
import type { ParameterTypes } from './parameter-types.js';

const MOST_SPELLINGS = 24;
const LONGEST_COMPARED = 200;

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

/** The wordings that `text` may be a slip for, nearest first. Each of `steps` holds the spellings of one step. */
export function nearestSpellings(text: string, steps: string[][], most = 3): string[] {
  const start = text.slice(0, LONGEST_COMPARED);
  // Between two quoted texts, "in" may join a target or be a word of the step.
  const readings = [outline(start, TARGET), outline(start, QUOTED)];
  const byGap = (a: { gap: number }, b: { gap: number }): number => a.gap - b.gap;
  const measure = (spelling: string): { spelling: string; gap: number } => {
    const own = outline(spelling, QUOTED);
    return { spelling, gap: Math.min(...readings.map((reading) => gapBetween(reading, own))) };
  };
  const ranked = steps.map((spellings) => spellings.map(measure).sort(byGap)[0]!).sort(byGap);
  const close = ranked.filter(({ gap }) => gap <= ranked[0]!.gap + (ranked[0]!.gap < 0.25 ? 0.08 : 0.2));
  return close.slice(0, most).map(({ spelling }) => spelling);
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

/** A step's own words, with each argument as one sign. */
function outline(text: string, argument: string): string {
  return text.replace(new RegExp(argument, 'g'), '"').replace(/\d+/g, '3').replace(/[.:]$/, '').toLowerCase();
}

/** From 0 to 1: half for the letters that differ, half for the words that have no likeness in the other text. */
function gapBetween(a: string, b: string): number {
  const [wordsOfA, wordsOfB] = [a.split(' '), b.split(' ')];
  const unlike = (words: string[], others: string[]): number =>
    words.filter((word) => !others.some((other) => distance(word, other) <= word.length / 4)).join('').length;
  const words = (unlike(wordsOfA, wordsOfB) + unlike(wordsOfB, wordsOfA)) / (a.length + b.length);
  return (distance(a, b) / Math.max(a.length, b.length, 1) + words) / 2;
}
