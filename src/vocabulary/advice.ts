// What to say of a text that is no step.
import { plural, shorten } from '../common/wording.js';
import { type Endings, saysShould } from './endings.js';
import { guess } from './guesses.js';
import { HINTS, noteOn } from './hints.js';
import { LONGEST_MASKED, MaskedStep } from './masked.js';
import { areOpposite, Lexicon } from './meaning.js';
import { withAddressesAndKeysQuoted, withNamesQuoted } from './quoting.js';
import { Ranking, type SpeltStep, type Suggestion } from './suggestions.js';

export interface Advice {
  /** Steps to write instead, the likeliest first. */
  suggestions: string[];
  note?: string;
}

const MOST_SHOWN = 3;
const LONGEST_SHOWN = 200;
/** Below this score, a step has too little in common with the text to be offered. */
const FAR = 0.1;
const LIKELY = 0.6;
const CLOSE = 0.75;
const NOTHING_NEAR = 'No step comes near it. To make it a step of your own, write a flow with this wording.';
const QUOTES = 'Names and values go in quotation marks.';

export class Adviser {
  private readonly lexicon: Lexicon;
  private readonly ranking: Ranking;

  constructor(
    steps: SpeltStep[],
    /** The step that a text is, in its listed wording. */
    private readonly stepOf: (text: string) => string | undefined,
  ) {
    this.lexicon = new Lexicon(steps.flatMap(({ spellings }) => spellings));
    this.ranking = new Ranking(steps, this.lexicon);
  }

  adviseOn(text: string, endings: Endings): Advice {
    if (new MaskedStep(text).words.length > LONGEST_MASKED) return { suggestions: [] };
    const marked = withAddressesAndKeysQuoted(text);
    const [plain, guessed] = [marked, withNamesQuoted(marked, this.lexicon)].map((each) => this.read(each));
    const isBetter = guessed!.score > Math.max(LIKELY, plain!.score + (marked.includes('"') ? 0.2 : 0.05));
    const { suggestions, note } = isBetter ? guessed! : plain!;
    const lacksQuotes = isBetter || marked !== text;
    return {
      suggestions: suggestions.map((step) => withEndings(step, endings, noteOn(text) !== undefined)),
      note: note ?? noteOn(text) ?? (lacksQuotes && suggestions.length > 0 ? QUOTES : undefined),
    };
  }

  private read(text: string): Advice & { score: number } {
    const masked = new MaskedStep(text);
    const words = guess(masked.words);
    const own = this.ranking.nearest(masked.words, true);
    const sure = own.some(({ score }) => score > CLOSE)
      ? undefined
      : (this.fromTables(words, masked) ?? this.fromTables(guess(this.lexicon.respell(masked.words)), masked));
    if (sure) return { ...sure, score: 1 };
    const ranked = best([...own, ...this.ranking.nearest(withNumbersShown(words, masked), false)]);
    const suggestions = ranked.map((each) => masked.restore(each.words, shortened).replace(/"#(?=-?[\d.]+")/g, '"'));
    return { suggestions, score: ranked[0]?.score ?? 0 };
  }

  /** The step that the words are once they are mended, or those that a hint names. */
  private fromTables(words: string, masked: MaskedStep): Advice | undefined {
    const ideas = this.lexicon.ideasIn(words);
    const stepsIn = (candidates: string[]): string[] =>
      candidates
        .map((candidate) => masked.restore(candidate, shortened))
        .flatMap((step) =>
          / (within|for) \d+ seconds$/.test(step) ? (this.stepOf(step) && step) || [] : (this.stepOf(step) ?? []),
        );
    const mended = stepsIn([words]);
    if (mended.length > 0) return { suggestions: mended };
    for (const { phrase, templates, note } of HINTS.filter((hint) => hint.phrase.isIn(words))) {
      const steps = stepsIn(templates.map((template) => phrase.replace(words, template)));
      const suggestions = steps.filter((step) => note || !areOpposite(ideas, this.lexicon.ideasIn(step)));
      if (suggestions.length > 0) return { suggestions, note };
    }
    return undefined;
  }
}

export function adviceAsText({ suggestions, note }: Advice): string {
  if (suggestions.length === 0) return note ?? NOTHING_NEAR;
  const lead = suggestions.length === 1 ? 'The nearest wording:' : 'The nearest wordings:';
  return [note, lead, ...suggestions.map((step) => `  ${step}`)].filter(Boolean).join('\n');
}

/** A check keeps the tester's ending. After "wait", "for 5 seconds" is a time limit. */
function withEndings(step: string, { within, holdFor }: Endings, isWait: boolean): string {
  if (!saysShould(step) || / seconds$/.test(step)) return step;
  const times = isWait ? { within: within ?? holdFor } : { within, for: holdFor };
  const ending = Object.entries(times).map(([word, time]) =>
    time === undefined ? '' : ` ${word} ${plural(time / 1000, 'second')}`,
  );
  return step.replace(/:?$/, `${ending.join('')}$&`);
}

function best(suggestions: Suggestion[]): Suggestion[] {
  const ranked = suggestions.filter(({ score }) => score > FAR).sort((a, b) => b.score - a.score);
  const margin = (ranked[0]?.score ?? 0) > CLOSE ? 0.08 : 0.15;
  return ranked
    .filter(
      ({ score, step }, at) =>
        score >= ranked[0]!.score - margin && ranked.findIndex((each) => each.step === step) === at,
    )
    .slice(0, MOST_SHOWN);
}

/** A quoted number is shown as `"#6"`, so that it can also fill a place for digits. */
function withNumbersShown(words: string, masked: MaskedStep): string {
  return words.replace(/"\d+"/g, (mask) =>
    masked.restore(mask).replace(/^"(\d+)"$|^.*$/s, (_, digits?: string) => (digits ? `"#${digits}"` : mask)),
  );
}

function shortened(quoted: string): string {
  return quoted.length > LONGEST_SHOWN ? `${shorten(quoted, LONGEST_SHOWN)}"` : quoted;
}
