import type { Source } from '../common/source.js';

/** What a step does to, or needs from, the scenario. It lets `spec-run check` follow along without running it. */
export type CoreEffect =
  /** Its {page} becomes the current page. */
  | 'opens page'
  | 'lands on page'
  /** Its first text is a path or a whole address. */
  | 'goes to address'
  | 'switches tab'
  | 'closes tab'
  /** The action that the dialog held up may lead nowhere after all. */
  | 'dismisses dialog'
  /** The `opens` of its {target} becomes the current page. */
  | 'follows opens'
  /** The same, where its first text is "Enter". */
  | 'presses keys'
  /** Its first text names keys such as Shift. */
  | 'holds keys'
  /** Its first text is a user, its second a profile. */
  | 'changes user'
  /** Its last text is the name. */
  | 'remembers value'
  | 'remembers item'
  /** Its table is `| element | value |`, with no heading. */
  | 'fills in'
  /** Its table's heading holds elements of its {collection}. */
  | 'names columns'
  /** Its first text is an element of its {collection}; a second says how to read the values. */
  | 'sorts by'
  /** Its first text is a key of its {collection}, which must be a map. */
  | 'names key'
  /** Its first text is a file; its table, where it has one, lists files. */
  | 'uploads'
  /** Its first text is a regular expression. */
  | 'matches pattern'
  /** Its {target} must be something to type into, to tick, or to choose from. */
  | 'types'
  | 'ticks'
  | 'selects'
  /** Its first text is an amount or a date; a second says how to read the page's. */
  | 'compares'
  /** It changes nothing that `check` follows. Custom steps that do not say so are taken to change anything. */
  | 'none';

/** Any other is one that a capability names, such as the database's "loads data". */
export type Effect = CoreEffect | (string & {});

export interface StepOptions {
  /** The heading that it stands under in `spec-run steps`. */
  topic?: string;
  summary?: string;
  /** The step as written in a feature, with its keyword, and its table or doc string on further lines. */
  example?: string;
  /**
   * What stands under the step; it is the handler's last argument. A `template` is a doc string whose `${...}` are left
   * for the step to deal with. Custom steps that do not say are given whatever is there.
   */
  takes?: 'table' | 'doc string' | 'template' | 'optional template';
  /** The browser, its clipboard, which then starts empty, and the names of capabilities. */
  uses?: readonly ('browser' | 'clipboard' | 'database' | (string & {}))[];
  effect?: Effect;
  /** @deprecated It lets a built-in step take `every item`. A custom step always may. */
  everyItem?: boolean;
  /** Where another step fits the same text, that one is meant. It keeps a new step from breaking a project. */
  overridable?: boolean;
  /** How long a custom step may take, in milliseconds. By default, six times the `timeout` setting, and at least 10s. */
  timeout?: number;
}

// A handler's arguments follow from its wording, which the type checker cannot read.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type StepHandler<World> = (this: World, ...args: any[]) => unknown;

export interface StepDefinition<World = never> extends StepOptions {
  /** A Cucumber expression. One that holds the word "should" may end in `within 30 seconds` and `for 2 seconds`. */
  wording: string | RegExp;
  handler: StepHandler<World>;
  /** Where a custom step is defined. Built-in steps have none. */
  source?: Source;
}
