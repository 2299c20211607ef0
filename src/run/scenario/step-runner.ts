import { StepFailure } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import { fileAndLine } from '../../common/source.js';
import { duration } from '../../common/wording.js';
import type { WrittenStep } from '../../model/model.js';
import { within } from '../../system/time-limit.js';
import { flowParameters, handlerArguments } from '../../vocabulary/arguments.js';
import { isCheck, type StepMatch, type Vocabulary } from '../../vocabulary/vocabulary.js';
import { holdFor } from './hold.js';
import type { Worlds } from './world.js';

/** A step from a feature, a flow, a detector or code. */
export type AnyStep = Omit<WrittenStep, 'source'> & { timeout?: number };

export interface StepRunnerDeps {
  vocabulary: Vocabulary;
  worlds: Worlds;
  /** The `timeout` setting. */
  timeout: number;
  signal: AbortSignal;
  /** Wraps each step that is not a flow. */
  around<T>(match: StepMatch, work: () => Promise<T>): Promise<T>;
  /** Is told of a check that has failed, in the feature or in a flow. Gives true where the scenario is to go on. */
  goOnAfter(failure: StepFailure): Promise<boolean>;
  /** Is told how long custom code may take as it is entered, and nothing as it is left. */
  onCustomCode(limit?: number): void;
}

const DEEPEST_NESTING = 100;

/** Runs the steps of one scenario, and the steps inside them. */
export class StepRunner {
  /** How long the current step may wait. */
  timeout: number;
  /** Custom code was given up on, and may still be running. */
  tainted = false;
  hold: ScenarioContext['hold'];
  private depth = 0;
  private customDepth = 0;
  private readonly trails = new Map<unknown, WrittenStep[]>();

  constructor(private readonly deps: StepRunnerDeps) {
    this.timeout = deps.timeout;
  }

  get inCustomCode(): boolean {
    return this.customDepth > 0;
  }

  /**
   * Gives what the step's handler returned. `route` is given for a feature's step, and for one that flows alone have led to:
   * their steps so far, the innermost first.
   */
  async run(step: AnyStep, route?: WrittenStep[]): Promise<unknown> {
    const { vocabulary, signal } = this.deps;
    signal.throwIfAborted();
    if (this.depth >= DEEPEST_NESTING) throw new StepFailure(`Steps call one another without end, at: ${step.text}`);
    const match = vocabulary.match(step.text);
    const outer = this.timeout;
    this.timeout = match.within ?? step.timeout ?? outer;
    this.depth++;
    try {
      return await this.runMatch(match, step, route);
    } catch (error) {
      if (!route || !(error instanceof StepFailure) || !mayBeLeftBehind(match)) throw error;
      const trail = this.trailOf(error);
      this.trails.set(error, [...trail, ...route]);
      if (await this.deps.goOnAfter(error)) return undefined;
      this.trails.set(error, trail);
      throw error;
    } finally {
      this.timeout = outer;
      this.depth--;
    }
  }

  async runWritten(step: WrittenStep, route?: WrittenStep[]): Promise<unknown> {
    try {
      return await this.run(step, route && [step, ...route]);
    } catch (error) {
      this.trails.set(error, [...this.trailOf(error), step]);
      throw error;
    }
  }

  /** Where in flows the error arose, and how the feature's step led there; nothing for an error outside a flow. */
  whereItFailed(error: unknown, featureLine: string): string[] {
    const [innermost, ...callers] = this.trailOf(error).map(({ source, text }) => `${fileAndLine(source)}  ${text}`);
    return innermost ? [`At ${innermost}`, ...[...callers, featureLine].map((place) => `  from ${place}`)] : [];
  }

  /** Built-in steps bound their own waits. Nothing else stops custom code that never ends. */
  async custom(what: string, own: number | undefined, work: () => unknown): Promise<unknown> {
    const limit = own === undefined || own <= 0 ? Math.max(10_000, 6 * this.timeout) : own;
    if (this.customDepth++ === 0) this.deps.onCustomCode(limit);
    try {
      return await within(limit, (async () => work())(), () => {
        this.tainted = true;
        throw new StepFailure(
          `${what} did not finish within ${duration(limit)}.\nIf it needs longer, give it a limit of its own, in milliseconds: { timeout: ${2 * limit} }.`,
        );
      });
    } finally {
      if (--this.customDepth === 0) this.deps.onCustomCode();
    }
  }

  private trailOf(error: unknown): WrittenStep[] {
    return this.trails.get(error) ?? [];
  }

  private runMatch(match: StepMatch, step: AnyStep, route?: WrittenStep[]): Promise<unknown> {
    const { around, signal } = this.deps;
    const time = match.holdFor;
    const once = (): Promise<unknown> =>
      match.flow ? this.runFlow(match, step, time === undefined ? route : undefined) : this.runHandler(match, step);
    const work =
      time === undefined || this.hold ? once : () => holdFor(time, (hold) => this.holding(hold, once), signal);
    return match.flow ? work() : around(match, work);
  }

  private async holding(hold: ScenarioContext['hold'], work: () => Promise<unknown>): Promise<unknown> {
    this.hold = hold;
    try {
      return await work();
    } finally {
      this.hold = undefined;
    }
  }

  private runFlow(match: StepMatch, step: AnyStep, route?: WrittenStep[]): Promise<unknown> {
    const { vocabulary, worlds } = this.deps;
    const { values } = worlds.custom;
    if (step.table || step.docString !== undefined) throw new StepFailure('A flow takes no table or doc string.');
    return values.withParameters(flowParameters(match, values), async () => {
      const action = this.hold && match.flow!.steps.find(({ text }) => !isCheck(vocabulary.match(text)));
      if (action)
        throw new StepFailure(
          `A step that ends in "for … seconds" is run again and again, so it cannot hold: ${action.text}`,
        );
      for (const inner of match.flow!.steps) if ((await this.runWritten(inner, route)) === 'skipped') return 'skipped';
      return undefined;
    });
  }

  private async runHandler(match: StepMatch, step: AnyStep): Promise<unknown> {
    const { handler, source, timeout } = match.definition!;
    const world = this.deps.worlds[source ? 'custom' : 'builtIn'];
    const call = async (): Promise<unknown> =>
      handler.apply(world as never, await handlerArguments(match, step, world.values, world));
    if (!source) return void (await call());
    const what = `The custom step at ${fileAndLine(source)}`;
    const result = await this.custom(what, timeout, call);
    // As in Cucumber, where it marks a step that is still to be written.
    if (result === 'pending') throw new StepFailure(`${what} is not written yet: it returned "pending".`);
    return result;
  }
}

/** Later steps would mean nothing on the wrong page. A flow's steps are judged one by one, unless it is to hold as a whole. */
function mayBeLeftBehind(match: StepMatch): boolean {
  return isCheck(match) && (match.flow ? match.holdFor !== undefined : match.definition.effect !== 'lands on page');
}
