import type { Envelope } from '@cucumber/messages';
import { messageMasker } from './mask-messages.js';
import { outcomeOf, type ScenarioOutcome, type ScenarioStatus } from './outcome.js';
import type { Scenario } from './scenario.js';
import { Spool } from './spool.js';

/** A run's Cucumber messages. They are read back at the end, since a secret may become known only late in the run. */
export class Results {
  private readonly spool = new Spool<Envelope>();
  private readonly outcomeByPickle = new Map<string, ScenarioOutcome>();
  /** What follows the last scenario. */
  readonly closing: Envelope[] = [];

  constructor(
    /** What comes before the first scenario: sources, pickles, definitions, the start of the run. */
    private readonly opening: readonly Envelope[],
    private readonly scenarios: readonly Scenario[],
  ) {}

  /** `messages` are the scenario's test case, then each attempt. */
  add(scenario: Scenario, messages: readonly Envelope[]): ScenarioOutcome {
    const outcome = outcomeOf(scenario, messages);
    this.spool.add(scenario.pickle.id, messages);
    this.outcomeByPickle.set(scenario.pickle.id, outcome);
    return outcome;
  }

  /** In the order of the features, whichever worker was quickest. */
  outcomes(...verdicts: ScenarioStatus[]): ScenarioOutcome[] {
    const all = this.scenarios.flatMap(({ pickle }) => this.outcomeByPickle.get(pickle.id) ?? []);
    return verdicts.length === 0 ? all : all.filter(({ verdict }) => verdicts.includes(verdict));
  }

  /** The whole stream, masked, with each scenario's messages together. */
  *messages(): Generator<Envelope> {
    const masked = messageMasker();
    for (const envelope of this.opening) yield masked(envelope);
    for (const { pickle } of this.scenarios) yield* this.spool.get(pickle.id).map(masked);
    yield* this.closing.map(masked);
  }

  close(): void {
    this.spool.close();
  }
}
