import { StepFailure } from '../common/errors.js';
import { fileAndLine } from '../common/source.js';
import { shorten } from '../common/wording.js';
import type { FlowModel } from '../model/model.js';
import { tidyStep } from '../model/step-text.js';
import { MODELLED_TARGET, QUOTED, TARGET } from '../model/target.js';
import { type Advice, adviceAsText, Adviser } from './advice.js';
import type { StepDefinition } from './definition.js';
import type { DetectorOptions } from './detectors.js';
import { type Endings, saysShould, withoutEndings } from './endings.js';
import type { Hook } from './hooks.js';
import { MaskedStep } from './masked.js';
import { BUILT_IN_TYPES, type ParameterTypes, WHOLE_NUMBER } from './parameter-types.js';
import { flowPattern, lazyPattern, type Pattern, wordingPattern, type WrittenArgument } from './pattern.js';
import { Registry } from './registry.js';
import { inPlainCase, rewrite } from './rewrites.js';
import { flowSpelling, shownWording, spellingsOf } from './spellings.js';

type Step = { definition: StepDefinition; flow?: undefined } | { flow: FlowModel; definition?: undefined };

export type StepMatch = Step &
  Endings & {
    /** The text that matched: tidied, rewritten and without its endings. The arguments' offsets count in it. */
    text: string;
    arguments: WrittenArgument[];
    /** It was written in another wording than the step's own. */
    rewritten?: true;
  };

/** A text that is no step, or more than one. */
export class StepMatchError extends StepFailure {
  constructor(
    readonly problem: string,
    readonly fix: string,
  ) {
    super(`${problem}\n${fix}`.trim());
  }
}

export const LONGEST_STEP = 10_000;

/** What each text fits among a list of definitions. It outlives a vocabulary, which any change to a model replaces. */
const FITTING_DEFINITIONS = new WeakMap<readonly StepDefinition[], Map<string, StepMatch[]>>();
const MOST_REMEMBERED = 200_000;

/** Every step that a project can use: built-in ones, its own, and its flows. It also holds what else its code defines. */
export class Vocabulary {
  readonly parameterTypes: ParameterTypes;
  readonly detectors: readonly DetectorOptions[];
  private readonly hooks: readonly Hook[];
  private readonly steps: { step: Step; pattern: Pick<Pattern, 'match'> }[];
  private readonly found = new Map<string, StepMatch[]>();
  private readonly refused = new Map<string, StepMatchError>();
  private readonly fittingDefinitions: Map<string, StepMatch[]>;
  private adviser?: Adviser;

  constructor(
    readonly definitions: readonly StepDefinition[],
    readonly flows: readonly FlowModel[] = [],
    { parameterTypes, detectors, hooks } = new Registry(),
  ) {
    this.parameterTypes = parameterTypes;
    this.detectors = detectors;
    this.hooks = hooks;
    this.fittingDefinitions = FITTING_DEFINITIONS.get(definitions) ?? new Map();
    if (this.fittingDefinitions.size > MOST_REMEMBERED) this.fittingDefinitions.clear();
    FITTING_DEFINITIONS.set(definitions, this.fittingDefinitions);
    const builtInTypes = new Map([...parameterTypes, ...BUILT_IN_TYPES]);
    this.steps = [
      ...definitions.map((definition) => ({
        step: { definition },
        pattern:
          !definition.source && typeof definition.wording === 'string'
            ? lazyPattern(definition.wording, builtInTypes)
            : wordingPattern(definition.wording, definition.source ? parameterTypes : builtInTypes),
      })),
      ...flows.map((flow) => ({ step: { flow }, pattern: flowPattern(flow.name) })),
    ];
  }

  /** The one step that this text, given without its keyword, is. Throws a StepMistake if there is none, or several. */
  match(text: string): StepMatch {
    const [first, ...others] = this.find(text);
    if (!first) {
      if (!this.refused.has(text)) this.refused.set(text, this.unknown(text));
      const { problem, fix } = this.refused.get(text)!;
      throw new StepMatchError(problem, fix);
    }
    if (others.length === 0) return first;
    const fits = [first, ...others].map((match) => `\n  ${describeStep(match, this.parameterTypes)}`).join('');
    throw new StepMatchError(`This step is ambiguous. It fits:${fits}`, 'Reword one of them, so that only one fits.');
  }

  /** Every step that fits. Slips that leave no doubt, such as a full stop or a missing colon, are let through. */
  find(text: string): StepMatch[] {
    if (!this.found.has(text)) {
      // Judging a flow's ending looks up its steps, and one of those may be this very text.
      this.found.set(text, []);
      try {
        if (text.length <= LONGEST_STEP) this.found.set(text, this.search(text));
      } catch (error) {
        this.found.delete(text);
        throw error;
      }
    }
    return this.found.get(text)!;
  }

  /** Whether the text fits one of the project's own steps just as it is, odd marks and all. */
  fitsCustomStep(text: string): boolean {
    return text.length <= LONGEST_STEP && this.fitting(text).some(({ definition }) => definition?.source);
  }

  /** The steps to write in place of a text that is none, the likeliest first. */
  nearestWordings(written: string): string[] {
    const { text, endings } = splitEndings(written);
    return this.adviceOn(text, endings).suggestions;
  }

  /** Before hooks in the order of their definition, and After hooks the other way round. */
  hooksFor(when: Hook['when'], tags: readonly string[]): Hook[] {
    const chosen = this.hooks.filter((hook) => hook.when === when && hook.appliesTo(tags));
    return when === 'before' ? chosen : chosen.reverse();
  }

  private search(text: string): StepMatch[] {
    const matches = this.asWritten(text);
    return matches.length > 0 ? matches : this.asRewritten(text);
  }

  /** A text keeps the meaning that it had before there was a newer step to fit it, slips and all. */
  private asWritten(text: string): StepMatch[] {
    let best: StepMatch[] = [];
    for (const reading of readingsOf(text)) {
      best = foremost(best, this.fitting(reading));
      if (best[0] && isEstablished(best[0])) break;
    }
    return best;
  }

  private asRewritten(written: string): StepMatch[] {
    const { text, endings } = splitEndings(written);
    // A step with an ending that it cannot take is a mistake, and no other step.
    if (endings && this.asWritten(text).length > 0) return [];
    const masked = new MaskedStep(text);
    const own = this.ownWithSlips(masked);
    const matches = own.length > 0 ? own : this.builtInOrOverride(masked.restore(rewrite(masked.words)), text);
    return matches
      .filter((match) => !endings || this.mayEndIn(endings, match))
      .map((match) => ({ ...match, ...endings, rewritten: true }));
  }

  /** One of the project's steps, but for its "I" or its capitals. */
  private ownWithSlips(masked: MaskedStep): StepMatch[] {
    const plain = inPlainCase(masked.words);
    const withSubject = /^(?!(I|the|an?|there) )\p{L}/u.test(plain) ? [`I ${masked.words}`, `I ${plain}`] : [];
    const readings = [...new Set([plain, ...withSubject])].map((words) => masked.restore(words));
    const own = this.steps.filter(({ step }) => isOwn(step));
    return this.firstFitting(readings, own);
  }

  /** The rewrites know only the built-in steps. They reach one of the project's where it has taken the place of one. */
  private builtInOrOverride(text: string, written: string): StepMatch[] {
    const builtIn = this.steps.filter(({ step }) => !isOwn(step));
    return text === written ? [] : this.firstFitting([text], builtIn);
  }

  /** What the first of the texts that fits one of `steps` is, as if it had been written so. */
  private firstFitting(texts: string[], steps: { pattern: Pick<Pattern, 'match'> }[]): StepMatch[] {
    const text = texts
      .flatMap((each) => [each, `${each}:`])
      .find((each) => steps.some(({ pattern }) => pattern.match(each)));
    return text === undefined ? [] : this.asWritten(text);
  }

  private fitting(text: string): StepMatch[] {
    let best = this.exactly(text);
    for (const { text: shorter, endings } of withoutEndings(text)) {
      const matches = this.exactly(shorter).filter((match) => this.mayEndIn(endings, match));
      best = foremost(
        best,
        matches.map((match) => ({ ...match, ...endings })),
      );
    }
    return best;
  }

  private exactly(text: string): StepMatch[] {
    const { fittingDefinitions, definitions, steps } = this;
    if (!fittingDefinitions.has(text)) fittingDefinitions.set(text, this.matchesAmong(0, definitions.length, text));
    const matches = [...fittingDefinitions.get(text)!, ...this.matchesAmong(definitions.length, steps.length, text)];
    if (matches.length < 2) return matches;
    const lowest = Math.min(...matches.map(rankOf));
    return matches.filter((match) => rankOf(match) === lowest);
  }

  private matchesAmong(start: number, end: number, text: string): StepMatch[] {
    const matches: StepMatch[] = [];
    for (let index = start; index < end; index++) {
      const { step, pattern } = this.steps[index]!;
      const written = pattern.match(text);
      if (written) matches.push({ ...step, text, arguments: written });
    }
    return matches;
  }

  /** A step that is to hold is run again and again, which no action may be. */
  private mayEndIn({ holdFor }: Endings, step: Step): boolean {
    const checks = ({ text }: { text: string }): boolean =>
      saysShould(text) || saysShould(this.find(text)[0]?.text ?? '');
    return isCheck(step) && (holdFor === undefined || (step.flow?.steps ?? []).every(checks));
  }

  private unknown(written: string): StepMatchError {
    if (written.length > LONGEST_STEP) {
      return new StepMatchError(`A step has at most ${LONGEST_STEP} characters.`, 'Put long text in a doc string.');
    }
    const text = tidyStep(written);
    const problem = `There is no step like: ${shorten(text, 200)}`;
    const { text: bare, endings } = splitEndings(text);
    const [plain] = endings ? this.find(bare) : [];
    if (plain?.flow && isCheck(plain))
      return new StepMatchError(
        'This flow acts, so it cannot end in "for … seconds".',
        'Put the ending on its checks.',
      );
    if (plain && !isCheck(plain)) {
      const fix = 'Take the ending off, and put a "should" step with it before or after this one.';
      const word = endings!.within === undefined ? 'for' : 'within';
      return new StepMatchError(`Only a step with "should" in it can end in "${word} … seconds".`, fix);
    }
    if (text.replace(new RegExp(QUOTED, 'g'), '').includes('"')) {
      return new StepMatchError(problem, 'A quotation mark has no partner. Close the text, or write \\" inside one.');
    }
    return new StepMatchError(
      problem,
      `${adviceAsText(this.adviceOn(bare, endings))}\n"spec-run steps" lists all the steps.`,
    );
  }

  private adviceOn(text: string, endings: Endings = {}): Advice {
    this.adviser ??= new Adviser(
      this.steps.map(({ step }) => ({
        spellings: step.flow ? [flowSpelling(step.flow)] : spellingsOf(step.definition.wording, this.parameterTypes),
        isOwn: isOwn(step),
      })),
      (step) => this.find(step)[0]?.text,
    );
    return this.adviser.adviseOn(text, endings);
  }
}

/** The text with no slips, final mark or endings. */
function splitEndings(written: string): { text: string; endings?: Endings } {
  const text = tidyStep(written).replace(/ ?[.:]$/, '');
  return [...withoutEndings(text)].at(-1) ?? { text };
}

function isOwn({ definition }: Step): boolean {
  return !definition || definition.source !== undefined;
}

function* readingsOf(text: string): Generator<string> {
  yield text;
  const bare = tidyStep(text).replace(/ ?[.:]$/, '');
  const otherCase = bare.replace(/^\p{L}/u, (first) =>
    first === first.toLowerCase() ? first.toUpperCase() : first.toLowerCase(),
  );
  yield* [...new Set([text, tidyStep(text), bare, `${bare}:`, otherCase, `${otherCase}:`])].slice(1);
}

export function isCheck({ definition, flow }: Step): boolean {
  return /\bshould\b/.test(String(definition?.wording ?? flow?.name));
}

/** Of the steps that fit a text, those with the lowest rank are meant. */
function rankOf({ definition, holdFor, arguments: written }: StepMatch): number {
  const hasNewForm = written.some(({ type, text = '' }) =>
    type.pattern === TARGET ? !MODELLED_TARGET.test(text) : type === WHOLE_NUMBER && text.startsWith('"'),
  );
  return (holdFor === undefined ? 0 : 4) + (hasNewForm ? 2 : 0) + (definition?.overridable ? 1 : 0);
}

/** The text has been a step since the first release, or is one of the project's own as it stands. */
export function isEstablished(match: StepMatch): boolean {
  return rankOf(match) === 0 && !match.rewritten;
}

function foremost(first: StepMatch[], second: StepMatch[]): StepMatch[] {
  return !first[0] || (second[0] && rankOf(second[0]) < rankOf(first[0])) ? second : first;
}

function describeStep({ definition, flow }: Step, types: ParameterTypes): string {
  if (flow) return `${flow.name}  (the flow at ${fileAndLine(flow.source)})`;
  return `${shownWording(definition.wording, types)}  (${definition.source ? fileAndLine(definition.source) : 'built in'})`;
}
