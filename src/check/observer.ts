// Lets an editor hear what each written name was bound to, so that it needs no second way to look names up.
import type { Source } from '../common/source.js';
import type { NameScope } from '../model/path.js';
import type { Target } from '../model/target.js';
import type { StepMatch } from '../vocabulary/vocabulary.js';

/** Where in a step a name stands: one of its arguments, one of its quoted texts alone, or a cell. All count from 0. */
export type NameSlot = { argument: number } | { text: number } | { row: number; column: number };

/** Every other call is about the step of the latest call to `step`. A name is missing where only a run can tell it. */
export interface CheckObserver<Place> {
  step(place: Place, match: StepMatch | undefined): void;
  /** A target has been read. A column is looked up in the step's collection, and any other on the page. */
  target?(slot: NameSlot, target: Target | undefined, isColumn?: boolean): void;
  /** A target is looked up in this scope. Where the page is not known, that happens for each page that could be meant. */
  bind?(target: Target, scope: NameScope): void;
  document?(
    slot: NameSlot,
    kind: 'page' | 'dataset',
    name: string | undefined,
    found: { name: string; source: Source } | undefined,
  ): void;
}
