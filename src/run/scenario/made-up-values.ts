import type { ScenarioContext } from '../../common/scenario-context.js';
import type { Scenario } from '../../report/scenario.js';

/** The `${fake.*}` values of one scenario, for its report. */
export class MadeUpValues {
  /** Each scenario has values of its own, whichever others are run, and wherever in its file it stands. */
  readonly seed: string;
  private readonly lines: string[] = [];

  constructor(
    private readonly runSeed: number,
    { pickle, namesakes }: Scenario,
    private readonly context: Pick<ScenarioContext, 'attach'>,
  ) {
    this.seed = JSON.stringify([runSeed, pickle.uri, pickle.name, namesakes]);
  }

  onMadeUp(name: string, value: string): void {
    this.lines.push(`\${${name}} is ${JSON.stringify(value)}`);
    this.context.attach(`${this.lines.at(-1)}. ${this.advice()}`, 'text/plain', 'Made-up value');
  }

  /** For the end of a failure. */
  describe(): string[] {
    return this.lines.length > 0 ? [`${this.lines.join(', ')}. ${this.advice()}`] : [];
  }

  private advice(): string {
    return `To have the same again, add: --seed ${this.runSeed}`;
  }
}
