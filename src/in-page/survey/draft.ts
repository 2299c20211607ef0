// What a survey of a page gives back. Types only, and plain JSON throughout.
import type { Locator } from '../../model/locator.js';

export interface DraftElement {
  /** What to call it; not yet unique. */
  name: string;
  /** Such as "button" or "link": it tells namesakes apart. */
  noun: string;
  /** Such as the legend above it: it tells namesakes of one noun apart. */
  context?: string;
  /** What its authors called it: the last resort before a number. */
  code?: string;
  locator: Locator;
  attribute?: string;
  without?: Locator;
  options?: Locator;
  optional?: boolean;
  /** It is on the page, but cannot be seen now. */
  unseen?: boolean;
  elements?: DraftElement[];
  collection?: DraftCollection;
  /** The handle of a frame of another origin, which is surveyed by itself. */
  foreign?: number;
  /** The handles of what it finds. */
  nodes?: number[];
  /** The id of the model's entry for it. Its `elements` are then those that the model lacks. */
  known?: number;
  /** It is this component, which has these names. Its `elements` are then the page's own additions. */
  component?: { name: string; names: string[] };
  /** It stands around the page's own content, as a menu does. */
  outside?: boolean;
}

export interface DraftCollection {
  item: Locator;
  elements: DraftElement[];
  /** Indexes into `elements`; none for a list. */
  key: number[];
  scroll: boolean;
  /** It is a tree: each item may hold more of the same, in what this locator finds. */
  twigs?: Locator;
  count: number;
  /** The keys of the first few items. */
  examples: string[];
  /** The items have names, which no locator can part from the buttons or badges beside them. */
  hasMixedNames?: boolean;
  /** The handles of its first items. */
  nodes?: number[];
}

/** An element of the project's model. */
export interface KnownEntry {
  id: number;
  locator?: Locator;
  optional?: boolean;
  ready?: boolean;
  /** For a collection. `elements` are then those of an item. */
  item?: Locator;
  tree?: boolean;
  elements: KnownEntry[];
}

export interface UnfoundEntry {
  id: number;
  found: 'nothing' | 'several' | 'no items';
}

export interface SurveyRequest {
  /** What was typed on the way to the page, such as a user's name. */
  typed: string[];
  /** What the page's model has already. */
  entries: KnownEntry[];
  /** The project's components, which the page may or may not have. */
  components: KnownEntry[];
}

export type SurveyObstacle =
  'not html' | 'password' | 'canvas' | 'closed shadow root' | 'frame' | 'loading' | 'only text';

export interface Survey {
  url: string;
  /** Empty where it holds today's data. */
  title: string;
  /** What its heading and its title call it. */
  names: string[];
  status: number;
  /** Those that the model lacks. */
  elements: DraftElement[];
  /** The kinds of all that is seen, whether the model has it or not. */
  nouns: string[];
  unfound: UnfoundEntry[];
  /** The ids of the components that it has. */
  reused: number[];
  /** How many were past the limit for one container. */
  leftOut: number;
  obstacles: SurveyObstacle[];
}
