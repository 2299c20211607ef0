/** What the parts of a running scenario (browser, database, HTTP) know of the run. */
export interface ScenarioContext {
  /** How long the current step may wait, in milliseconds: the `timeout` setting, or its own `within`. */
  readonly timeout: number;
  /**
   * Is set while a check that ends in `for 2 seconds` is run again and again. It does not wait for the page's answer, of
   * which it is to miss nothing; and once it has `begun` to hold, it does not wait at all.
   */
  readonly hold?: 'awaited' | 'begun';
  /** The line in the feature file of the step that is running. */
  readonly line: number;
  /** Its place in the scenario, from the set-up, at 0, to the clean-up. */
  readonly step: number;
  /** How many steps have begun, in flows too, that neither check nor remember anything. */
  readonly actions: number;
  /** With their `@`. */
  readonly tags: readonly string[];
  /** Aborted when the run is interrupted; every wait ends then. */
  readonly signal: AbortSignal;
  /** Fails the scenario at once, for what goes wrong beside its steps. */
  abort(failure: Error): void;
  /** Puts evidence in the report, beside the current step. */
  attach(content: string | Buffer, mediaType: string, name?: string): void;
  /** Is shown at the end of the run, with the scenario's place, and fails nothing. */
  warn(text: string): void;
  /**
   * Waits for the pages' answer to the actions so far, which costs nothing where they have been seen quiet.
   * `isEnough` is asked at once and then again and again, while there may be something to wait for.
   */
  untilSettled(isEnough?: () => Promise<boolean>): Promise<void>;
  /** Runs one step, given without its keyword. */
  runStep(text: string, extras?: StepExtras): Promise<void>;
}

/** What stands under a step that is run from code, and how long it may wait, in milliseconds. */
export interface StepExtras {
  table?: string[][];
  docString?: string;
  timeout?: number;
}
