// What the runner and the page say to each other. Types only, and plain JSON throughout.
import type { Locator } from '../model/locator.js';
import type { DetectorCondition } from '../model/model.js';
import type { Gesture, InputProblem } from './input/protocol.js';
import type { Activity, SettleRequest, Since } from './settle/protocol.js';

export type { Aim, Change, Click, Gesture, Verdict } from './input/protocol.js';

export interface Point {
  x: number;
  y: number;
}

export interface Loaded {
  ready: Locator[];
  busy: Locator[];
}

export interface Items {
  item: Locator;
  /** The parts of an item's key or identity; none means its whole text. */
  identity: Query[];
  scroll: boolean;
  /** The model does not say `scroll`; the page has shown that it is needed. */
  undeclared?: boolean;
  /** What stands in the list while it has no items. */
  empty?: Locator;
  /** The elements of an item. A row that is one cell across its table is an item only if it has one of them. */
  elements?: Locator[];
  loaded?: Loaded;
  /** The items of collections inside an item. */
  nested: Locator[];
  /** The collection holds itself. */
  tree: boolean;
}

export type Choice =
  | { by: 'position'; position: number | 'last' }
  | {
      by: 'identity';
      identity: string;
      /** A key as the tester wrote it, which no item further down a virtual list may share. */
      unique?: boolean;
      /** What the step's own typing has made of the identity so far. */
      renamedTo?: string;
      /** The item had a twin, so it can be told only by its place in a list that is just as it was. */
      twin?: { index: number; among: readonly (string | null)[] };
    };

export type OptionChoice = { text: string } | { value: string } | { position: number };

export type Step =
  /** With `radios`, the buttons of one radio group count as one match. */
  | { kind: 'element'; locator?: Locator; loaded?: Loaded; radios?: boolean }
  | { kind: 'item'; items: Items; choice: Choice }
  | { kind: 'option'; options?: Locator; choice: OptionChoice };

export interface ValueSource {
  attribute?: string;
  options?: Locator;
  screenReader?: boolean;
}

export type Read =
  | ({ kind: 'value'; optional: boolean } & ValueSource)
  /** The value is read only with `text`, or with `field` for that of the field that the element stands for. */
  | ({
      kind: 'facts';
      text?: boolean;
      field?: boolean;
      askAttribute?: string;
      askStyle?: { name: string; like: string };
      /** `all` scrolls through a dropdown that draws only some. */
      askOptions?: 'drawn' | 'all';
    } & ValueSource)
  | { kind: 'items'; items: Items; columns: Query[] }
  | { kind: 'page'; loaded?: Loaded; text?: boolean }
  /** With `hurry`, something that never stops moving is aimed at all the same. */
  | { kind: 'aim'; gesture: Gesture; hurry: boolean };

export interface Query {
  steps: Step[];
  read: Read;
}

export type Control = 'text' | 'preset' | 'checkbox' | 'radio' | 'radios' | 'select' | 'dropdown' | 'file' | 'none';

export interface Option {
  text: string;
  selected: boolean;
  disabled: boolean;
}

export interface Facts {
  description: string;
  /** Null where the element is hidden, or lacks the attribute that its value is read from. */
  value: string | null;
  /** The value is a field's content or an attribute, with its white space as it is. */
  verbatim: boolean;
  /** For a group of radio buttons, the label of the chosen one. */
  chosen?: string;
  /** For something that holds a control, what else it can be said to read: its label too, say. */
  readings?: string[];
  /** It has no words, but shows a picture. */
  picture?: boolean;
  secret: boolean;
  control: Control;
  /** A built dropdown that says it holds a value, as a menu of commands does not. */
  isCombobox?: boolean;
  /** It takes several choices, or is an option of something that does. */
  multiple: boolean;
  selected: boolean;
  visible: boolean;
  enabled: boolean;
  focused: boolean;
  checked: boolean | 'mixed' | null;
  attribute?: string | null;
  /** `like` is the expected value, as the browser spells it. */
  style?: { actual: string; like: string };
  options?: Option[];
}

/** A cell is text, the facts that were asked for, or what stood in the way. */
export type CellResult = string | Facts | { trouble: Trouble };

export interface Rows {
  rows: CellResult[][];
  language: string;
}

export interface PageFacts {
  text?: string;
  /** Some frames are of another origin; their text is fetched on its own. */
  foreignFrames?: number[];
}

export type Problem =
  | InputProblem
  | { kind: 'missing'; similar?: string[]; elsewhere?: string }
  | { kind: 'ambiguous'; matches: string[]; count: number; visible: number }
  | { kind: 'bad locator'; message: string }
  | { kind: 'page loading' | 'no item' | 'twins' | 'moving' | 'out of reach' }
  /** The look was held back, since the page's answer is outstanding. */
  | { kind: 'unanswered' }
  | { kind: 'not loaded'; list: 'ready' | 'busy'; index: number }
  /** The part `part` of the identity of the item `index` cannot be read. */
  | { kind: 'no identity'; index: number; part: number; cause: Trouble }
  /** A virtual list could not be read to its end. */
  | { kind: 'not rendered'; seen: number; why: 'stalled' | 'endless' | 'undeclared' }
  /** Not all that may show on scrolling could be scrolled to in time. */
  | { kind: 'not scrolled through'; what: 'columns' | 'fades' }
  | { kind: 'hidden' | 'disabled' | 'read-only' | 'unfocusable'; description: string }
  | { kind: 'covered'; by: string }
  | { kind: 'wrong kind'; description: string; needs: string }
  | { kind: 'no option' | 'several options' | 'disabled option'; wanted: OptionChoice; offered: string[] };

/** `step` is the index of the step at which the way ended. */
export type Trouble = Problem & { step: number };

/** A collection on the way, as it stood. `step` is the item's step, or one past the last for a collection that is read. */
export interface Level {
  step: number;
  identities: (string | null)[];
  index?: number;
  /** Only part of a virtual list. */
  partial?: boolean;
}

/** Something to be read in a frame of another origin. */
export interface Question {
  id: string;
  handle: number;
  query: Query;
}

export type Outcome<Found> =
  | { found: Found }
  | { trouble: Trouble }
  /** The way goes on, from `step`, in a frame of another origin. */
  | { beyond: { handle: number; step: number } }
  | { questions: Question[] };

export interface LookRequest extends Query {
  detectors?: DetectorCondition[];
  answers?: Record<string, CellResult>;
  /** Parts of an outer item's key that lie in this frame, and must stay as they are. */
  witnesses?: { query: Query; value: CellResult }[];
  /** Collections whose items are noted before an action. */
  bystanders?: Query[];
  /** Holds the answer back, for up to `wait` milliseconds, while it equals the one that bore this token. */
  unless?: string;
  wait: number;
  /** How long a virtual list may take to draw its next rows. */
  patience: number;
  /** Look for near misses too. */
  explain?: boolean;
  settle?: SettleRequest;
}

export interface Sighting<Found = unknown> {
  token: string;
  url: string;
  title: string;
  levels: Level[];
  outcome: Outcome<Found>;
  /** With `statusUnknown`, all else about the detector holds, and its status cannot be checked. */
  detected?: { index: number; text: string; statusUnknown?: boolean };
  bystanders?: ((string | null)[] | null)[];
  /** With `explain`: what is found if `texts`, which nobody sees, count too. */
  withUnseen?: { found: Found; levels: Level[]; texts: string[] };
  /** The page's answer is outstanding. */
  unsettled?: boolean;
  since?: Since;
  activity?: Activity;
}
