import type { Pickle, PickleStep } from '@cucumber/messages';
import { setTimeout as sleep } from 'node:timers/promises';
import { DialogOpen } from '../../browser/errors.js';
import { BrowserSession } from '../../browsing/session.js';
import type { ScenarioCapability } from '../../capabilities/capability.js';
import { StepFailure, Unavailable } from '../../common/errors.js';
import type { ScenarioContext } from '../../common/scenario-context.js';
import { Values } from '../../model/values.js';
import type { Project } from '../../project/project.js';
import { ScenarioRepair } from '../../repair/scenario-repair.js';
import { evidenceOf } from '../../report/attempt.js';
import type { Hook } from '../../vocabulary/hooks.js';
import type { StepMatch, Vocabulary } from '../../vocabulary/vocabulary.js';
import type { ScenarioDriver } from '../cucumber/bridge.js';
import type { Job, JobResult, Listener, RunOptions } from '../worker/protocol.js';
import type { WorkerResources } from '../worker/resources.js';
import { codeDetectors } from './code-detectors.js';
import { Interrupted, unlessCutShort } from './cut-short.js';
import { describeError } from './describe-error.js';
import { screenshotName, withEvidence } from './evidence.js';
import { MadeUpValues } from './made-up-values.js';
import { StepRunner } from './step-runner.js';
import { Worlds } from './world.js';
import { actsBehindThePage, anyStepUses, mayAct, writtenStep } from './written-step.js';

export interface ScenarioRunDeps {
  project: Project;
  vocabulary: Vocabulary;
  resources: WorkerResources;
  options: RunOptions;
  listener: Listener;
  /** Resolves when the person has looked at the failure. */
  paused(): Promise<void>;
}

/** One try at one scenario, from its set-up to its rollback. */
export class ScenarioRun implements ScenarioDriver {
  readonly pickle: Pickle;
  readonly result: JobResult = {};
  private readonly stopper = new AbortController();
  private readonly context: ScenarioContext;
  readonly session: BrowserSession;
  private readonly steps: StepRunner;
  private readonly worlds: Worlds;
  private readonly madeUp: MadeUpValues;
  private readonly repair?: ScenarioRepair;
  /** Under `@all-checks`, the failures that the scenario has gone on after, by step. */
  readonly failedChecks = new Map<number, string[]>();
  private readonly capabilities: ScenarioCapability[] = [];
  /** From the set-up, at 0, to the clean-up. */
  private step = 0;
  private actions = 0;
  private failedStep: number | undefined;
  private ready = false;
  private over = false;

  constructor(
    private readonly job: Job,
    private readonly deps: ScenarioRunDeps,
  ) {
    const { project, vocabulary, resources, listener } = deps;
    const { settings } = resources;
    const context = (this.context = this.makeContext());
    this.madeUp = new MadeUpValues(deps.options.seed ?? 0, job.scenario, context);
    const values = new Values(project.env, this.madeUp);
    this.pickle = job.scenario.pickle;
    if (job.runStart)
      this.repair = new ScenarioRepair({ model: project.model, settings, context, runStart: job.runStart });
    this.result.repair = this.repair?.notes;
    const session = (this.session = new BrowserSession({
      model: project.model,
      settings,
      values,
      context,
      browser: () => resources.browser.get(),
      skip: job.skip,
      observer: this.repair,
      usesClipboard: anyStepUses('clipboard', this.pickle.steps, vocabulary),
      detectors: codeDetectors(vocabulary.detectors, () => this.worlds.custom),
      runWritten: async (step) => void (await this.steps.runWritten(step)),
    }));
    this.worlds = new Worlds({ browser: session.browsing, values, runStep: context.runStep, attach: context.attach });
    this.steps = new StepRunner({
      vocabulary,
      worlds: this.worlds,
      timeout: settings.timeout,
      signal: context.signal,
      around: (match, work) => this.aroundStep(match, work),
      goOnAfter: (failure) => this.goOnAfter(failure),
      onCustomCode: (limit) => this.over || listener({ type: 'deadline', limit }),
    });
  }

  /** Fails the scenario with this error, at once. Gives false where it is too late for that. */
  cutShort(error: unknown): boolean {
    this.stopper.abort(error);
    return !this.over;
  }

  async setUp(): Promise<void> {
    const { resources, vocabulary } = this.deps;
    const { context, session, worlds } = this;
    await this.attempt(async () => {
      await resources.restartDead(this.context.signal);
      resources.app?.takeOutput();
      if (this.job.needsBrowser) await resources.browser.get();
      this.context.signal.throwIfAborted();
      for (const [name, capability] of resources.capabilities) {
        const isUsed = anyStepUses(name, this.pickle.steps, vocabulary);
        const begun = await capability.beginScenario({ context, session, values: worlds.custom.values, isUsed });
        this.capabilities.push(begun);
        worlds.provide(name, begun.api);
      }
      this.ready = true;
      for (const hook of vocabulary.hooksFor('before', this.context.tags)) await this.runHook(hook);
    });
  }

  async nextStep(): Promise<'skipped' | undefined> {
    const written: PickleStep = this.pickle.steps[this.step++]!;
    const returned = await this.attempt(async () => {
      const result = await this.steps.run(writtenStep(written), []);
      if (this.step === this.pickle.steps.length) await this.session.finish();
      return result;
    });
    if (this.deps.options.trace) await this.trace();
    return returned === 'skipped' ? returned : undefined;
  }

  /** Each part is tried whatever became of the one before, so that the database is always rolled back. */
  async cleanUp(): Promise<void> {
    this.step = this.pickle.steps.length + 1;
    this.failedStep ??= [...this.failedChecks.keys()].at(-1);
    const failures: string[] = [];
    const note = (error: unknown): void => void failures.push(this.describe(error));
    const failed = (): boolean => this.failedStep !== undefined || failures.length > 0;
    const hooks = this.ready ? this.deps.vocabulary.hooksFor('after', this.context.tags) : [];
    for (const hook of hooks) await this.runHook(hook).catch(note);
    await this.beforeClosing();
    await this.session.close().catch((error) => this.deps.resources.browser.died || note(error));
    for (const capability of this.capabilities.toReversed()) {
      await capability.end?.({ failed: failed() }).catch((error) => {
        this.noteLoss(error);
        note(error);
      });
    }
    if (this.context.signal.aborted && !failed()) note(this.context.signal.reason);
    this.result.tainted ||= this.steps.tainted;
    this.over = true;
    this.cutShort(new StepFailure('The scenario is over.'));
    if (failures.length > 0) throw new Error(failures.join('\n'));
  }

  /** Closing a page does not stop the application from carrying out what the page has asked of it. */
  private async beforeClosing(): Promise<void> {
    const { session, deps } = this;
    const writes = this.capabilities.some(({ undoesWrites }) => undoesWrites);
    session.announceClosing();
    // A browser that has gone, or a run that is interrupted, has been reported already.
    await session.untilSettled({ writes }).catch(() => {});
    for (const [step, requests] of session.requestsByStep())
      deps.listener({ type: 'evidence', step, evidence: evidenceOf(requests, 'text/plain', 'Requests') });
    this.result.skipped = session.skipped;
  }

  private makeContext(): ScenarioContext {
    const { scenario } = this.job;
    const timeout = (): number => this.steps.timeout;
    const line = (): number => scenario.steps[this.step - 1]?.line ?? scenario.line;
    const step = (): number => this.step;
    const actions = (): number => this.actions;
    const hold = (): ScenarioContext['hold'] => this.steps.hold;
    return {
      get hold() {
        return hold();
      },
      get step() {
        return step();
      },
      get actions() {
        return actions();
      },
      get timeout() {
        return timeout();
      },
      get line() {
        return line();
      },
      tags: scenario.pickle.tags.map((tag) => tag.name),
      signal: this.stopper.signal,
      abort: (failure) => void this.cutShort(failure),
      attach: (content, mediaType, name) => {
        // What the clean-up finds, such as changed rows, belongs beside the step that failed.
        const step = this.failedStep ?? this.step;
        const evidence = evidenceOf(content, mediaType, name);
        if (!this.over) this.deps.listener({ type: 'evidence', step, evidence });
      },
      warn: (text) => void (this.result.warnings ??= []).push(text),
      untilSettled: (isEnough) => this.session.untilSettled({ isEnough }),
      runStep: async (text, extras) => void (await this.steps.run({ ...extras, text })),
    };
  }

  private async aroundStep<T>(match: StepMatch, work: () => Promise<T>): Promise<T> {
    const { slow } = this.deps.options;
    if (slow) await sleep(slow, undefined, { signal: this.context.signal });
    if (mayAct(match)) this.actions++;
    this.session.beginStep();
    this.repair?.beginStep();
    const [outcome] = await Promise.allSettled([work()]);
    if (outcome.status === 'rejected' && outcome.reason instanceof StepFailure && !this.context.signal.aborted)
      await this.session.addPendingWork(outcome.reason);
    if (actsBehindThePage(match)) this.session.noteAction();
    const [ending] = await Promise.allSettled([this.session.endStep()]);
    if (outcome.status === 'rejected') throw outcome.reason;
    if (ending.status === 'rejected') throw ending.reason;
    return outcome.value;
  }

  private async runHook({ when, timeout, handler }: Hook): Promise<void> {
    const scenario = { name: this.pickle.name, tags: this.context.tags, failed: this.failedStep !== undefined };
    const call = (): unknown => handler.call(this.worlds.custom as never, scenario);
    await this.steps.custom(when === 'before' ? 'A Before hook' : 'An After hook', timeout, call);
  }

  private async trace(): Promise<void> {
    const screenshot = await this.session.screenshot();
    if (screenshot) this.context.attach(screenshot, 'image/png', 'Screenshot');
  }

  /** Throws an error whose message is all that the reports should say. */
  private async attempt<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await unlessCutShort(work(), this.context.signal, () => (this.result.tainted = this.steps.inCustomCode));
    } catch (error) {
      this.failedStep = this.step;
      throw new Error(await this.report(error), { cause: error });
    }
  }

  private async goOnAfter(failure: StepFailure): Promise<boolean> {
    // An open dialog would fail every later check too.
    if (!this.context.tags.includes('@all-checks') || this.context.signal.aborted || failure instanceof DialogOpen)
      return false;
    const message = await this.report(failure);
    this.failedChecks.set(this.step, [...(this.failedChecks.get(this.step) ?? []), message]);
    return true;
  }

  private async report(error: unknown): Promise<string> {
    const message = await this.explain(error);
    if (this.deps.options.pause && this.ready && !this.context.signal.aborted) {
      this.deps.listener({ type: 'paused', step: this.step, message });
      await this.deps.paused();
    }
    return message;
  }

  private async explain(error: unknown): Promise<string> {
    const { app, settings } = this.deps.resources;
    const { signal, attach, line } = this.context;
    this.noteLoss(error);
    let described = this.describe(error);
    if (!this.ready || error instanceof Interrupted) return described;
    if (this.repair && error instanceof StepFailure && !signal.aborted) described = await this.repair.addTo(described);
    const death = signal.aborted ? undefined : await app?.causeOfFailure();
    const output = app?.takeOutput();
    if (output) attach(output, 'text/plain', 'App output');
    const caller = `${this.pickle.uri}:${line}  ${this.pickle.steps[this.step - 1]?.text ?? this.pickle.name}`;
    const message = [...this.steps.whereItFailed(error, caller), death ?? described, ...this.madeUp.describe()].join(
      '\n',
    );
    const file = {
      root: settings.root,
      name: screenshotName(this.job, this.step, this.failedChecks.get(this.step)?.length),
    };
    return withEvidence(message, this.session, this.context, file);
  }

  private noteLoss(error: unknown): void {
    const { browser } = this.deps.resources;
    const noBrowser = browser.failure !== undefined && error === browser.failure;
    // A browser that dies is no loss: the next scenario gets another.
    if (!noBrowser && (!(error instanceof Unavailable) || (browser.died && this.step <= this.pickle.steps.length)))
      return;
    const what = noBrowser ? 'browser' : 'everything';
    this.result.lost = { what, cause: this.describe(error), beforeSteps: !this.ready };
  }

  private describe(error: unknown): string {
    return describeError(error, this.deps.resources.settings.root);
  }
}
