import { StepFailure } from '../common/errors.js';
import { fileAndLine } from '../common/source.js';
import { shorten } from '../common/wording.js';
import type { FlowModel } from '../model/model.js';
import { tidyStep } from '../model/step-text.js';
import { MODELLED_TARGET, QUOTED, TARGET } from '../model/target.js';
import type { StepDefinition } from './definition.js';
import type { DetectorOptions } from './detectors.js';
import { type Endings, saysShould, withoutEndings } from './endings.js';
import { adviceOnHabit } from './habits.js';
import type { Hook } from './hooks.js';
import { BUILT_IN_TYPES, type ParameterTypes, WHOLE_NUMBER } from './parameter-types.js';
import { flowPattern, type Pattern, wordingPattern, type WrittenArgument } from './pattern.js';
import { Registry } from './registry.js';
import { flowSpelling, nearestSpellings, shownWording, spellingsOf } from './spellings.js';

type Step = { definition: StepDefinition; flow?: undefined } | { flow: FlowModel; definition?: undefined };

export type StepMatch = Step &
  Endings & {
    /** The text that matched, tidied and without its endings. */
    text: string;
    arguments: WrittenArgument[];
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

/** Every step that a project can use: built-in ones, its own, and its flows. It also holds what else its code defines. */
export class Vocabulary {
  readonly parameterTypes: ParameterTypes;
  readonly detectors: readonly DetectorOptions[];
  private readonly hooks: readonly Hook[];
  private readonly steps: { step: Step; pattern: Pattern }[];
  private readonly found = new Map<string, StepMatch[]>();
  private readonly refused = new Map<string, StepMatchError>();
  private spellings?: string[][];

  constructor(
    readonly definitions: readonly StepDefinition[],
    readonly flows: readonly FlowModel[] = [],
    { parameterTypes, detectors, hooks } = new Registry(),
  ) {
    this.parameterTypes = parameterTypes;
    this.detectors = detectors;
    this.hooks = hooks;
    const builtInTypes = new Map([...parameterTypes, ...BUILT_IN_TYPES]);
    this.steps = [
      ...definitions.map((definition) => ({
        step: { definition },
        pattern: wordingPattern(definition.wording, definition.source ? parameterTypes : builtInTypes),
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
    let matches = this.found.get(text);
    if (!matches) this.found.set(text, (matches = text.length > LONGEST_STEP ? [] : this.search(text)));
    return matches;
  }

  /** Whether the text fits one of the project's own steps just as it is, odd marks and all. */
  fitsCustomStep(text: string): boolean {
    return text.length <= LONGEST_STEP && this.fitting(text).some(({ definition }) => definition?.source);
  }

  /** Before hooks in the order of their definition, and After hooks the other way round. */
  hooksFor(when: Hook['when'], tags: readonly string[]): Hook[] {
    const chosen = this.hooks.filter((hook) => hook.when === when && hook.appliesTo(tags));
    return when === 'before' ? chosen : chosen.reverse();
  }

  /** A text keeps the meaning that it had before there was a newer step to fit it, slips and all. */
  private search(text: string): StepMatch[] {
    let best: StepMatch[] = [];
    for (const reading of readingsOf(text)) {
      best = foremost(best, this.fitting(reading));
      if (best[0] && isEstablished(best[0])) break;
    }
    return best;
  }

  private fitting(text: string): StepMatch[] {
    let best = this.exactly(text);
    for (const { text: shorter, endings } of withoutEndings(text)) {
      const matches = this.exactly(shorter).filter((match) => mayEndIn(endings, match));
      best = foremost(
        best,
        matches.map((match) => ({ ...match, ...endings })),
      );
    }
    return best;
  }

  private exactly(text: string): StepMatch[] {
    const matches: StepMatch[] = [];
    for (const { step, pattern } of this.steps) {
      const written = pattern.match(text);
      if (written) matches.push({ ...step, text, arguments: written });
    }
    const lowest = Math.min(...matches.map(rankOf));
    return matches.filter((match) => rankOf(match) === lowest);
  }

  private unknown(written: string): StepMatchError {
    if (written.length > LONGEST_STEP) {
      return new StepMatchError(`A step has at most ${LONGEST_STEP} characters.`, 'Put long text in a doc string.');
    }
    const text = tidyStep(written);
    const problem = `There is no step like: ${shorten(text, 200)}`;
    const { text: bare = text, endings } = [...withoutEndings(text)].at(-1) ?? {};
    const [plain] = endings ? this.find(bare) : [];
    if (plain && isCheck(plain))
      return new StepMatchError(
        'This flow acts, so it cannot end in "for … seconds".',
        'Put the ending on its checks.',
      );
    if (plain) {
      const fix = 'Take the ending off, and put a "should" step with it before or after this one.';
      const word = endings!.within === undefined ? 'for' : 'within';
      return new StepMatchError(`Only a step with "should" in it can end in "${word} … seconds".`, fix);
    }
    if (text.replace(new RegExp(QUOTED, 'g'), '').includes('"')) {
      return new StepMatchError(problem, 'A quotation mark has no partner. Close the text, or write \\" inside one.');
    }
    return new StepMatchError(problem, `${this.adviceOn(bare)}\n"spec-run steps" lists all the steps.`);
  }

  private adviceOn(text: string): string {
    this.spellings ??= [
      ...this.definitions.map(({ wording }) => spellingsOf(wording, this.parameterTypes)),
      ...this.flows.map((flow) => [flowSpelling(flow)]),
    ];
    const nearest = nearestSpellings(text, this.spellings);
    const habit = adviceOnHabit(text);
    const isOwn =
      this.flows.some((flow) => flowSpelling(flow) === nearest[0]) ||
      this.definitions.some(
        ({ source, wording }) => source && spellingsOf(wording, this.parameterTypes).includes(nearest[0]!),
      );
    if (habit && !isOwn) return habit;
    const hint =
      text.split('"').length >= (nearest[0] ?? '').split('"').length ? '' : '\nNames and values go in quotation marks.';
    return `The nearest wordings:${nearest.map((spelling) => `\n  ${spelling}`).join('')}${hint}`;
  }
}

function* readingsOf(text: string): Generator<string> {
  yield text;
  const bare = tidyStep(text).replace(/ ?[.:]$/, '');
  const otherCase = bare.replace(/^\p{L}/u, (first) =>
    first === first.toLowerCase() ? first.toUpperCase() : first.toLowerCase(),
  );
  yield* new Set([tidyStep(text), bare, `${bare}:`, otherCase, `${otherCase}:`]);
}

export function isCheck({ definition, flow }: Step): boolean {
  return /\bshould\b/.test(String(definition?.wording ?? flow?.name));
}

/** A step that is to hold is run again and again, which no action may be. */
function mayEndIn({ holdFor }: Endings, step: Step): boolean {
  return isCheck(step) && (holdFor === undefined || (step.flow?.steps ?? []).every(({ text }) => saysShould(text)));
}

/** Of the steps that fit a text, those with the lowest rank are meant. */
function rankOf({ definition, holdFor, arguments: written }: StepMatch): number {
  const hasNewForm = written.some(({ type, text = '' }) =>
    type.pattern === TARGET ? !MODELLED_TARGET.test(text) : type === WHOLE_NUMBER && text.startsWith('"'),
  );
  return (holdFor === undefined ? 0 : 4) + (hasNewForm ? 2 : 0) + (definition?.overridable ? 1 : 0);
}

/** The text has been a step since the first release, or is one of the project's own. */
export function isEstablished(match: StepMatch): boolean {
  return rankOf(match) === 0;
}

function foremost(first: StepMatch[], second: StepMatch[]): StepMatch[] {
  return !first[0] || (second[0] && rankOf(second[0]) < rankOf(first[0])) ? second : first;
}

function describeStep({ definition, flow }: Step, types: ParameterTypes): string {
  if (flow) return `${flow.name}  (the flow at ${fileAndLine(flow.source)})`;
  return `${shownWording(definition.wording, types)}  (${definition.source ? fileAndLine(definition.source) : 'built in'})`;
}
