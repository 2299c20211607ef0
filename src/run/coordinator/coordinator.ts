import type { Envelope } from '@cucumber/messages';
import type { RepairNotes } from '../../repair/format.js';
import { Attempt, evidenceOf, NOT_RUN } from '../../report/attempt.js';
import type { Results } from '../../report/results.js';
import { placeOf, type Scenario } from '../../report/scenario.js';
import type { Terminal } from '../../report/terminal.js';
import type { Vocabulary } from '../../vocabulary/vocabulary.js';
import { needsBrowser } from '../scenario/written-step.js';
import { countScenario } from '../worker/heap.js';
import type { Job, RunOptions } from '../worker/protocol.js';
import type { TestCases } from './test-cases.js';
import type { WorkerPool } from './worker-pool.js';
import type { WorkerSlot } from './worker-slot.js';

export interface CoordinatorDeps {
  pool: WorkerPool;
  vocabulary: Vocabulary;
  testCases: TestCases;
  results: Results;
  terminal: Terminal;
  options: RunOptions;
}

/** Hands scenarios to whichever worker is free, and sees that each one ends up in the results, run or not. */
export class Coordinator {
  /** What the scenarios have found out about locators. */
  readonly repairNotes: RepairNotes[] = [];
  private readonly waiting: Job[];
  private readonly running = new Set<Scenario>();
  private readonly total: number;
  private readonly needsBrowser: boolean;
  private failed = 0;
  /** The keys of the pages' work that recurs or never ends. Every worker is told of them. */
  private readonly skip = new Set<string>();
  private readonly warnings = new Set<string>();

  constructor(
    scenarios: readonly Scenario[],
    private readonly deps: CoordinatorDeps,
  ) {
    const runStart = Date.now();
    this.waiting = scenarios.map((scenario) => ({
      scenario,
      attempt: 0,
      runStart,
      needsBrowser: needsBrowser(scenario.pickle.steps, deps.vocabulary),
    }));
    this.total = scenarios.length;
    this.needsBrowser = this.waiting.some((job) => job.needsBrowser);
  }

  async run(): Promise<void> {
    const { pool, testCases, results, terminal } = this.deps;
    terminal.status('Starting…');
    await Promise.all(pool.slots.slice(0, this.total).map((slot) => this.drain(slot)));
    for (const warning of this.warnings) terminal.warning(warning);
    for (const { scenario } of this.waiting) {
      const testCase = testCases.of(scenario);
      results.add(scenario, [{ testCase }, ...this.notRun(new Attempt(testCase))]);
    }
  }

  private get stopped(): boolean {
    return this.deps.pool.interrupted || (Boolean(this.deps.options.bail) && this.failed > 0);
  }

  private async drain(slot: WorkerSlot): Promise<void> {
    const next = (): number => {
      if (this.stopped || slot.lost?.what === 'everything') return -1;
      return this.waiting.findIndex((job) => !job.needsBrowser || !slot.lost);
    };
    while (next() >= 0) {
      await this.startWorker(slot);
      const index = next();
      if (index >= 0) await this.runScenario(slot, this.waiting.splice(index, 1)[0]!);
    }
  }

  private startWorker(slot: WorkerSlot): Promise<void> {
    return this.deps.pool.startWorker(slot, this.needsBrowser && !slot.lost);
  }

  private async runScenario(slot: WorkerSlot, job: Job): Promise<void> {
    const { testCases, results, terminal } = this.deps;
    const { scenario } = job;
    this.running.add(scenario);
    this.showProgress();
    const testCase = testCases.of(scenario);
    const attempts = await this.tryUntilPassed(slot, job, (number) => new Attempt(testCase, number, slot.number));
    this.running.delete(scenario);
    // Another slot may still be able to run it.
    if (attempts.length === 0) return void this.waiting.unshift(job);
    const messages = attempts.flatMap((attempt) => attempt.messages(attempt !== attempts.at(-1)));
    const outcome = results.add(scenario, [{ testCase }, ...messages]);
    if (outcome.verdict === 'failed') this.failed++;
    terminal.finished(outcome);
    countScenario();
  }

  private async tryUntilPassed(
    slot: WorkerSlot,
    job: Job,
    newAttempt: (number: number) => Attempt,
  ): Promise<Attempt[]> {
    const { pool, options } = this.deps;
    const attempts: Attempt[] = [];
    for (let number = 0; number <= (options.retry ?? 0); number++) {
      if (number > 0) await this.startWorker(slot);
      const attempt = newAttempt(number);
      const result = await slot.run({ ...job, attempt: number, skip: [...this.skip] }, attempt);
      if (!result) break;
      if (result.repair) this.repairNotes.push(result.repair);
      for (const { key, warning } of result.skipped ?? []) {
        if (warning && !this.skip.has(key)) this.warnings.add(`${placeOf(job.scenario)}  ${warning}`);
        this.skip.add(key);
      }
      for (const warning of result.warnings ?? []) this.warnings.add(`${placeOf(job.scenario)}  ${warning}`);
      const earlier = attempts.at(-1)?.failure;
      attempts.push(attempt);
      if (attempt.failure === undefined && earlier !== undefined) {
        const note = `Flaky: passed on attempt ${number + 1}. The attempt before failed:\n${earlier}`;
        attempt.attach(-1, evidenceOf(note, 'text/x.cucumber.log+plain'));
      }
      if (attempt.failure === undefined || pool.interrupted || slot.lost?.what === 'everything') break;
    }
    return attempts;
  }

  /** Where something could not be had, the scenario counts as failed in the reports, so that they do not look clean. */
  private notRun(attempt: Attempt): Envelope[] {
    const { pool } = this.deps;
    const loss = this.stopped ? undefined : pool.slots.find((slot) => slot.lost)?.lost?.error.message;
    const cause = loss ?? (pool.interrupted ? 'The run was interrupted.' : 'The run stopped at its first failure.');
    attempt.cutShort({ status: loss ? 'FAILED' : 'SKIPPED', failure: { type: NOT_RUN, message: `Not run. ${cause}` } });
    return attempt.messages(false);
  }

  private showProgress(): void {
    const begun = this.total - this.waiting.length;
    const names = [...this.running].map(({ pickle }) => pickle.name).join(' | ');
    this.deps.terminal.status(`[${begun}/${this.total}${this.failed ? `, ${this.failed} failed` : ''}] ${names}`);
  }
}
