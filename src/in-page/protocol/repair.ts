// What the runner and the page say to each other about locators that find nothing. Types only, and plain JSON throughout.
import type { Locator } from '../../model/locator.js';
import type { Items, QuerySegment } from './query.js';

/** What an element is like. All but `kind` are runs of short hashes, so no text of the page leaves it. */
export interface Fingerprint {
  kind?: 'button' | 'link' | 'field' | 'choice' | 'frame';
  tag?: string;
  role?: string;
  /** Its label, or its first words. Never what a field holds. */
  words?: string;
  /** Its placeholder, its title, or the heading of its column. */
  hint?: string;
  id?: string;
  testid?: string;
  name?: string;
  href?: string;
  classes?: string;
  /** The order of letters, digits and signs in its text, which a price or a date keeps as it changes. */
  shape?: string;
  /** The first tags in it. */
  inside?: string;
  /** The nearest words on either side. */
  before?: string;
  after?: string;
  /** The ids and classes of its ancestors. */
  around?: string;
  /** Which of how many of its kind it is. */
  ordinal?: string;
}

/** An element as it was when a step that used it passed. */
export interface ElementRecord {
  element: Fingerprint;
  /** The nearest and the most similar other elements, which must not be taken for it later. */
  neighbours: Fingerprint[];
  /** One hash for each other element of its sort near it, made of all that one's names. */
  others: string;
  /** How many others had the same words. */
  twins: number;
  /** There were too many others to look at them all. */
  partial?: boolean;
  /** It was a whole group of radio buttons. */
  group?: boolean;
  page: PageFingerprint;
}

export interface PageFingerprint {
  title: string;
  heading: string;
}

/** Locators are given by their index in `locatorsIn`. */
export interface RecordRequest {
  record: number[];
  /** For a check of absence: what these found when they last passed. */
  expected: Record<number, ElementRecord>;
}

export interface RecordResponse {
  records: Record<number, ElementRecord>;
  /** They were tried, and matched nothing anywhere. */
  unfound: number[];
  /** Of those, the ones for which something like the expected element is shown. */
  suspects: number[];
}

/** One locator of the model. */
export interface PageEntry {
  name: string;
  /** The names of its page and its containers. */
  outerNames: string[];
  locator: Locator;
  /** The ways to its containers. An item segment stands for every item. */
  routes: QuerySegment[][];
  optional: boolean;
  /** Given where the locator is a collection's `item`. */
  items?: Items;
  /** What the model expects inside it. */
  inner: Locator[];
}

export interface ProposalRequest {
  broken: PageEntry;
  others: PageEntry[];
  record?: ElementRecord;
  /** The step wanted to type into it. */
  isTypedInto?: boolean;
  /** Only an element that is shown counts. */
  shownOnly: boolean;
  timeout: number;
}

export interface PageProposal {
  /** Such as `the button "Save"`. */
  description: string;
  /** Each has been tried, and finds just that element. The best comes first. */
  locators: Locator[];
}
