// What the runner asks of the page: a path through it, and what to do at its end.
import type { Locator } from '../../model/locator.js';
import type { AskedState, OptionChoice } from './facts.js';
import type { Gesture } from './input.js';

export interface LoadConditions {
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
  loaded?: LoadConditions;
  /** The items of collections inside an item. */
  nested: Locator[];
  /** The collection holds itself. */
  tree: boolean;
  /** Its items are told by the parts of their text. */
  unmodelled?: boolean;
}

/** With `whole`, a part of the item has just these words. */
export interface ItemWords {
  words: string;
  whole: boolean;
  anyCase?: boolean;
}

export type ItemSelector =
  | ({ by: 'words' } & ItemWords)
  | { by: 'position'; position: number | 'last' }
  | {
      by: 'identity';
      identity: string;
      /** A key as the tester wrote it, which no item further down a virtual list may share. */
      unique?: boolean;
      /** What the step's own typing has made of the identity so far. */
      renamedTo?: string;
      /** For a check of absence: all the items that there were when it was chosen. */
      among?: readonly (string | null)[];
      /** The item had a duplicate, so it can be told only by its place in a list that is just as it was. */
      duplicate?: { index: number; among: readonly (string | null)[] };
    };

export type QuerySegment =
  /** With `radios`, the buttons of one radio group count as one match. With `absent`, a check wants it gone, and it has no model. */
  | { kind: 'element'; locator?: Locator; loaded?: LoadConditions; radios?: boolean; absent?: boolean }
  | { kind: 'item'; items: Items; choice: ItemSelector; absent?: boolean }
  | { kind: 'option'; options?: Locator; choice: OptionChoice };

export interface ValueSource {
  attribute?: string;
  options?: Locator;
  screenReader?: boolean;
  without?: Locator;
}

export type Read =
  | ({ kind: 'value'; optional: boolean } & ValueSource)
  /** The value is read only with `text`, or with `field` for that of the field that the element stands for. */
  | ({
      kind: 'facts';
      text?: boolean;
      field?: boolean;
      askAttribute?: string;
      askState?: AskedState;
      askValidation?: boolean;
      askHandle?: boolean;
      askStyle?: { name: string; like: string };
      /** `all` scrolls through a dropdown that draws only some. */
      askOptions?: 'drawn' | 'all';
    } & ValueSource)
  /** Gives an empty text unless the item has the words. */
  | ({ kind: 'words' } & ItemWords)
  | { kind: 'place' }
  | { kind: 'items'; items: Items; columns: Query[] }
  | { kind: 'page'; loaded?: LoadConditions; text?: boolean; images?: boolean; status?: boolean }
  /** With `hurry`, something that never stops moving is aimed at all the same. */
  | { kind: 'aim'; gesture: Gesture; hurry: boolean };

export interface Query {
  segments: QuerySegment[];
  read: Read;
}
