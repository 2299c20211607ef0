// Ranks the steps by how near they are to what a tester wrote.
import { distance } from 'fastest-levenshtein';
import { TARGET } from '../model/target.js';
import { fill } from './filling.js';
import { areOpposite, contraryOf, type Lexicon, takesSides } from './meaning.js';
import { RELATED } from './synonyms.js';

export interface Suggestion {
  /** Masked, as the tester's words were. */
  words: string;
  /** 1 where the ideas are the same and every place is filled. */
  score: number;
  step: SpeltStep;
}

export interface SpeltStep {
  spellings: string[];
  isOwn: boolean;
}

/** Filling in is the costly part, so only this many are filled. */
const SHORTLIST = 40;
const UNKNOWN_WEIGHT = 1;
const KIND_OF_STEP = 'should';

export class Ranking {
  private readonly entries: { step: SpeltStep; spelling: string; ideas: string[] }[];
  /** An idea that few steps share tells more. */
  private readonly weights = new Map<string, number>();

  constructor(
    steps: SpeltStep[],
    private readonly lexicon: Lexicon,
  ) {
    this.entries = steps.flatMap((step) =>
      step.spellings.map((spelling) => ({ step, spelling, ideas: this.ideasIn(spelling) })),
    );
    const counts = new Map<string, number>();
    for (const idea of this.entries.flatMap(({ ideas }) => ideas)) counts.set(idea, (counts.get(idea) ?? 0) + 1);
    for (const [idea, count] of counts) this.weights.set(idea, Math.max(2, 4.5 - Math.log(count) * 0.7));
    this.weights.set(KIND_OF_STEP, 3).set('not', 0.3);
  }

  /** The nearest of the built-in steps, or of the project's own. None says the opposite of `words`. */
  nearest(words: string, isOwn: boolean): Suggestion[] {
    const ideas = this.ideasIn(words);
    return this.entries
      .filter((entry) => entry.step.isOwn === isOwn && !areOpposite(ideas, entry.ideas))
      .filter((entry) => isOwn || !takesSides(entry.ideas, ideas))
      .map((entry) => ({ ...entry, shared: this.likeness(ideas, entry.ideas) }))
      .sort((a, b) => b.shared - a.shared)
      .slice(0, SHORTLIST)
      .map(({ step, spelling, shared }) => {
        const filled = fill(spelling, words);
        const spelt = distance(filled.words, words) / Math.max(filled.words.length, words.length);
        return {
          words: filled.words,
          score: shared - 0.25 * filled.misfit - 0.05 * spelt - (spelling.endsWith(':') ? 0.05 : 0),
          step,
        };
      });
  }

  /** A target's words say nothing of the step, and "be" means "equal" only before a value. */
  private ideasIn(text: string): string[] {
    const outline = text.replace(new RegExp(`(?!the dialog)(?:${TARGET})`, 'g'), '""');
    const ideas = this.lexicon.ideasIn(outline.replace(/\bbe (?!"|\d|exactly)/g, '').replace(' set to ', ' equal '));
    return [...new Set(ideas)];
  }

  /** From 0 to 1: the share of both sides' ideas that the other has too. */
  private likeness(written: string[], own: string[]): number {
    const isFlipped = written.includes('not') !== own.includes('not');
    const strength = (idea: string, others: string[]): number => {
      if (others.includes(idea)) return 1;
      if (isFlipped && others.includes(contraryOf(idea) ?? '')) return 0.9;
      return RELATED.some((pair) => pair.includes(idea) && pair.some((other) => others.includes(other))) ? 0.6 : 0;
    };
    let [shared, all] = [0, 0];
    for (const [ideas, others] of [
      [written, own],
      [own, written],
    ] as const) {
      for (const idea of ideas) {
        const weight = this.weights.get(idea) ?? UNKNOWN_WEIGHT;
        all += weight;
        shared += weight * strength(idea, others);
      }
    }
    return all && shared / all;
  }
}
