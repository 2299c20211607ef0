// What the runner and the page say to each other. Types only, and plain JSON throughout.
import type { Kind } from '../model/kinds.js';
import type { DetectorCondition } from '../model/model.js';
import type { Facts, OptionChoice } from './protocol/facts.js';
import type { InputProblem } from './protocol/input.js';
import type { Query } from './protocol/query.js';
import type { RecordRequest, RecordResponse } from './protocol/repair.js';
import type { Activity, SettleRequest, Since } from './protocol/settle.js';

export type * from './protocol/facts.js';
export type { Aim, Change, Click, Gesture } from './protocol/input.js';
export type * from './protocol/query.js';

/** A cell is text, the facts that were asked for, or why it could not be read. */
export type CellResult = string | Facts | { resolutionError: ResolutionError };

export interface CollectionRows {
  rows: CellResult[][];
  language: string;
}

export interface PageFacts {
  text?: string;
  /** The rest of `text` is the same page, read in another way. */
  shownLength?: number;
  /** The addresses of the images that have not come. */
  images?: { broken: string[]; loading: string[] };
  status?: number;
  /** Some frames are of another origin; their text is fetched on its own. */
  foreignFrames?: number[];
}

export interface NearMisses {
  similar?: string[];
  elsewhere?: string;
  /** For a label: the kinds of thing that do bear it. */
  otherKinds?: Kind[];
  hasForeignFrames?: boolean;
}

/** Why something with no model that was not found may be there all the same. */
export type Doubt =
  /** `text` is seen. It differs only in capitals or signs, holds the words among others, or is an item that is new. */
  | { why: 'spelling' | 'part' | 'changed'; text: string }
  | { why: 'kind'; as: Kind }
  /** Its words are seen, and label nothing, or are in no item. */
  | { why: 'untied' | 'outside' }
  | { why: 'offered' | 'frame' | 'undrawn' };

export type ResolutionCause =
  | InputProblem
  | ({ kind: 'missing' } & NearMisses)
  | { kind: 'doubtful'; doubt: Doubt }
  | { kind: 'several items'; identities: (string | null)[] }
  | { kind: 'ambiguous'; matches: string[]; count: number; visible: number }
  | { kind: 'bad locator'; message: string }
  | { kind: 'page loading' | 'no item' | 'duplicates' | 'moving' | 'out of reach' }
  /** The look was held back, since the page's answer is outstanding. */
  | { kind: 'unanswered' }
  | { kind: 'not loaded'; list: 'ready' | 'busy'; index: number }
  /** The part `part` of the identity of the item `index` cannot be read. */
  | { kind: 'no identity'; index: number; part: number; cause: ResolutionError }
  /** A virtual list could not be read to its end. */
  | { kind: 'not rendered'; seen: number; why: 'stalled' | 'endless' | 'undeclared' }
  /** Not all that may show on scrolling could be scrolled to in time. */
  | { kind: 'not scrolled through'; what: 'columns' | 'fades' }
  | { kind: 'hidden' | 'disabled' | 'read-only' | 'unfocusable'; description: string }
  | { kind: 'covered'; by: string }
  | { kind: 'wrong kind'; description: string; needs: string }
  | { kind: 'no option' | 'several options' | 'disabled option'; wanted: OptionChoice; offered: string[] };

/** `segment` is the index of the segment at which the path ended. */
export type ResolutionError = ResolutionCause & { segment: number };

/** A collection on the path, as it stood. `segment` is the item's segment, or one past the last for a collection that is read. */
export interface CollectionLevel {
  segment: number;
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

export type QueryOutcome<Found> =
  | { found: Found }
  | { resolutionError: ResolutionError }
  /** The path goes on, from `segment`, in a frame of another origin. */
  | { beyond: { handle: number; segment: number } }
  | { questions: Question[] };

export interface QueryRequest extends Query {
  detectors?: DetectorCondition[];
  answers?: Record<string, CellResult>;
  /** Parts of an outer item's key that lie in this frame, and must stay as they are. */
  keysInFrame?: { query: Query; value: CellResult }[];
  /** Collections whose items are noted before an action. */
  collectionsBefore?: Query[];
  /** Holds the answer back, for up to `wait` milliseconds, while it equals the one that bore this token. */
  unless?: string;
  wait: number;
  /** How long a virtual list may take to draw its next rows. */
  maxWait: number;
  /** Look for near misses too. */
  explain?: boolean;
  settle?: SettleRequest;
  recording?: RecordRequest;
}

export interface QueryResponse<Found = unknown> {
  token: string;
  url: string;
  title: string;
  levels: CollectionLevel[];
  outcome: QueryOutcome<Found>;
  /** With `statusUnknown`, all else about the detector holds, and its status cannot be checked. */
  detected?: { index: number; text: string; statusUnknown?: boolean };
  collectionsBefore?: ((string | null)[] | null)[];
  /** With `explain`: what is found if `texts`, which nobody sees, count too. */
  withUnseen?: { found: Found; levels: CollectionLevel[]; texts: string[] };
  /** The page's answer is outstanding. */
  unsettled?: boolean;
  since?: Since;
  recorded?: RecordResponse;
  activity?: Activity;
}

export interface GuardVerdict {
  /** `unseen`: no event of the gesture reached this frame. */
  state: 'delivered' | 'missed' | 'unseen';
  /** When it was delivered or, for a frame that was watched over, when its item changed. */
  at?: number;
  seen?: string[];
  /** What the input would have hit. */
  instead?: string;
  /** How many keys reached the field. */
  landed?: number;
  /** The target's value and state afterwards, where it is still there. */
  value?: string;
  checked?: boolean | 'mixed' | null;
  /** What the field held once the page had handled the last key. */
  afterKey?: string;
  /** The page moved the focus to the next box of a row. */
  passedOn?: boolean;
  /** What a dropdown has gone back to. */
  undone?: string;
  /** The target is no drop zone. */
  declined?: boolean;
  /** By segment: identities that the gesture itself changed. */
  renamed?: Record<number, string>;
  /** The tab has begun to load another page. */
  leaving?: boolean;
  activity?: Activity;
}
