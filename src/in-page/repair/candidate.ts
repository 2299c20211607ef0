import type { Locator } from '../../model/locator.js';
import type { Root } from '../dom/tree.js';
import type { ProposalRequest } from '../protocol/repair.js';

/** One container of the broken entry, which is being searched. */
export interface CandidateSearch extends ProposalRequest {
  root: Root;
  elements: Element[];
  /** What other entries of the model find. */
  named: ReadonlySet<Element>;
  /** It lies in an item, where text is data. */
  inItem: boolean;
  /** Throws once the time is up. */
  checkTime(): void;
}

export interface ScoredElement {
  element: Element;
  score: number;
}

export function isRelated(one: Element, other: Element): boolean {
  return one.contains(other) || other.contains(one);
}

/** For `anyOf`, its first choice stands for all. */
export function firstChoice(locator: Locator): Locator {
  return locator.kind === 'anyOf' && locator.choices[0] ? firstChoice(locator.choices[0]) : locator;
}

export function isWorded(locator: Locator): boolean {
  return /^(label|placeholder|text|column)$/.test(locator.kind) || (locator.kind === 'role' && !!locator.name);
}
