// What a step is about, whatever its words: the ideas in it, and which way it points.
import { distance } from 'fastest-levenshtein';
import { QUOTED } from '../model/target.js';
import { FILLERS, OPPOSITES, SYNONYMS, UNMARKED } from './synonyms.js';

const LONGEST_PHRASE = 4;
const SYMBOLS: Record<string, string> = { '==': 'equal', '!=': 'not equal', '*=': 'contain' };

const IDEAS = new Map(
  Object.entries(SYNONYMS).flatMap(([idea, others]) =>
    [idea, ...others.split(', ').filter(Boolean)].map((words) => [words, idea] as const),
  ),
);

const ENDS = new Map(
  OPPOSITES.flatMap((ends, scale) =>
    ends.flatMap((ideas, end) => ideas.map((idea) => [idea, { scale, end }] as const)),
  ),
);

/** Reads words as ideas. It knows the synonyms, and the words of a project's steps. */
export class Lexicon {
  private readonly known: Set<string>;
  private readonly recognised = new Map<string, string | undefined>();

  constructor(spellings: string[]) {
    const listed = [...IDEAS.keys()].flatMap(wordsOf);
    this.known = new Set([...listed, ...FILLERS, ...spellings.flatMap(wordsOf)]);
  }

  /** The known word that this one is, is a form of, or is a slip for. */
  recognise(written: string): string | undefined {
    const word = written.toLowerCase();
    if (!this.recognised.has(word)) this.recognised.set(word, this.formOf(word) ?? this.meantBy(word));
    return this.recognised.get(word);
  }

  /** The text with its slips mended. */
  respell(words: string): string {
    return words.replace(/"[^"]*"|\p{L}[\p{L}'’]*/gu, (word) => {
      const meant = /["'’]/.test(word) || this.known.has(word.toLowerCase()) ? undefined : this.recognise(word);
      return meant && !word.toLowerCase().startsWith(meant) ? meant : word;
    });
  }

  ideasIn(text: string): string[] {
    const words = wordsOf(text).map((word) => this.recognise(word) ?? word);
    const ideas: string[] = [];
    for (let at = 0, length = 1; at < words.length; at += length) {
      const phrase = (): string => words.slice(at, at + length).join(' ');
      for (length = LONGEST_PHRASE; length > 1 && !IDEAS.has(phrase());) length--;
      if (IDEAS.has(phrase()) || !FILLERS.has(phrase())) ideas.push(IDEAS.get(phrase()) ?? phrase());
    }
    return ideas;
  }

  private formOf(word: string): string | undefined {
    const forms = [word, word.replace(/s$/, ''), word.replace(/(es|ing)$/, ''), word.replace(/ing$/, 'e')];
    return forms.find((form) => IDEAS.has(form)) ?? forms.find((form) => this.known.has(form));
  }

  private meantBy(word: string): string | undefined {
    const slips = [...this.known].map((known) => ({ known, cost: costOfSlip(word, known) }));
    return slips.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost)[0]?.known;
  }
}

/** Whether following the one would do or prove the contrary of the other. */
export function areOpposite(a: string[], b: string[]): boolean {
  const isFlipped = a.includes('not') !== b.includes('not');
  const [endsOfA, endsOfB] = [a, b].map((ideas) => new Map(ideas.flatMap((idea) => pairOf(idea))));
  const shared = [...endsOfA!].filter(([scale]) => endsOfB!.has(scale));
  if (shared.length > 0) return shared.some(([scale, end]) => (end !== endsOfB!.get(scale)) !== isFlipped);
  // "Hidden" denies as "not" does.
  return isFlipped !== (a.includes('hidden') !== b.includes('hidden'));
}

/** Whether a step goes one way, such as to the top, where the tester's words name neither. */
export function takesSides(step: string[], written: string[]): boolean {
  const named = new Set(written.map((idea) => ENDS.get(idea)?.scale));
  return step.some((idea) => ENDS.has(idea) && !UNMARKED.includes(idea) && !named.has(ENDS.get(idea)!.scale));
}

/** The idea at the other end of its scale, which says the same after "not". */
export function contraryOf(idea: string): string | undefined {
  const { scale, end } = ENDS.get(idea) ?? {};
  return scale === undefined ? undefined : OPPOSITES[scale]![1 - end!]![OPPOSITES[scale]![end!]!.indexOf(idea)];
}

function pairOf(idea: string): [number, number][] {
  const found = ENDS.get(idea);
  return found ? [[found.scale, found.end]] : [];
}

function wordsOf(text: string): string[] {
  const plain = text
    .replace(new RegExp(QUOTED, 'g'), ' ')
    .toLowerCase()
    .replace(/n['’]t\b/g, ' not')
    .replace(/[=!*]=/g, (sign) => ` ${SYMBOLS[sign]} `)
    .replace(/\b(double|right)-/g, '$1 ');
  return plain.match(/\p{L}[\p{L}-]*|[<>]=?/gu) ?? [];
}

/** Swapped, doubled and dropped letters are the likeliest slips, so "nvalid" is "invalid" and "vvalid" is "valid". */
function costOfSlip(word: string, known: string): number {
  if (Math.abs(word.length - known.length) > 2 || word.length < 2 || known.length < 3) return Infinity;
  const edits = distance(word, known);
  if (edits > 2) return Infinity;
  if (hasSwap(word, known)) return 1;
  if (edits === 2) return known.length >= 9 ? 4 : Infinity;
  if (word.length < known.length || word.replace(/(.)\1+/g, '$1') === known.replace(/(.)\1+/g, '$1')) return 2;
  // Too many short words are one letter away from another.
  return known.length > 4 ? 3 : Infinity;
}

function hasSwap(word: string, known: string): boolean {
  const at = [...word].findIndex((letter, index) => letter !== known[index]);
  return word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2) === known;
}
