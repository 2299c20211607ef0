// What the runner, the runtime and the tracker say to each other about the page's answer. Plain JSON throughout.
import type { Locator } from '../../model/locator.js';
import type { Facts } from './facts.js';
import type { QuerySegment } from './query.js';

/** Something that the page is still doing. */
export interface Work {
  kind: 'request' | 'timer' | 'script' | 'load' | 'animation' | 'busy';
  /** The same for the same work in another scenario. */
  key: string;
  /** A request's method, or the name of a `busy` element. */
  name?: string;
  /** What is requested, or the script that began the work. */
  url?: string;
  /** Milliseconds since it began. */
  age: number;
}

/** Which work counts. */
export interface Filter {
  /** Address patterns. */
  ignore: string[];
  /** The keys of work that recurs or never ends. */
  skip: string[];
  busy: { key: string; name: string; segments: QuerySegment[]; locator: Locator }[];
  /** Something that is ignored holds up the load event. */
  skipLoad?: boolean;
  /** The browser tells of no requests, so scripts and frames are followed by their elements. */
  elements?: boolean;
  /** Transitions of colour count too. */
  colours?: boolean;
  /** So do writes from polling that began at least this many milliseconds ago. */
  writesOlderThan?: number;
}

export interface LoggedRequest {
  id: string;
  method: string;
  url: string;
  /** The step that set it off; left out for one that a page made as it loaded. */
  step?: number;
  /** The status, or "failed"; left out until it has ended. */
  outcome?: string;
  milliseconds?: number;
}

/** Each of these is told once. */
export interface Events {
  requests: LoggedRequest[];
  /** The keys of loops that the page starts whenever it loads. */
  recurring: string[];
  downloads: number;
  leaving: boolean;
}

export interface TrackerRequest {
  filter?: Filter;
  /** An action of this step is about to begin. */
  step?: number;
}

export interface TrackerReport extends Events {
  pending: Work[];
  /** Requests that are still under way, and were given up on. */
  abandoned: Work[];
  /** Milliseconds since any of the answer last ran. */
  idle: number;
}

/** Of a document and the frames that it can read. */
export interface Activity extends TrackerReport {
  /** The handles of frames of other origins, which are asked on their own. */
  frames: number[];
  /** Nothing has been loaded or written into it yet. */
  blank: boolean;
}

/** What a look does while the answer is outstanding. */
export type Gate =
  /** It reads nothing. */
  | 'closed'
  /** It goes on only to a target that has appeared since an action, and is not named by position. */
  | 'target'
  /** It reads, and says how that differs from before the action. */
  | 'changes'
  | 'open';

export interface SettleRequest {
  gate: Gate;
  /** Left out in an inner frame of another origin. */
  filter?: Filter;
  /** The runner knows of outstanding work. */
  unsettled: boolean;
  /** The number of the latest action. */
  action: number;
  step: number;
  /** A document in which nothing has been done was opened by that action. */
  mayBeNew: boolean;
}

/** How what a look reads differs from before the latest action. What is not known is left out. */
export interface Since {
  /** The page was just opened, or the element was not to be seen. */
  appeared?: boolean;
  /** Those that differ, as they were. */
  facts?: Partial<Facts>;
  /** The indexes of the items that are new, or in which a cell that is read has changed. */
  rows?: number[];
  /** As it was. */
  page?: { url: string; title: string; text?: string };
}
