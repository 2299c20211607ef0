// What each locator matched during a look, so that nothing has to be looked for a second time.
import type { Locator } from '../model/locator.js';
import type { Root } from './dom/tree.js';

export interface LocatorMatches {
  root: Root;
  elements: Element[];
}

let noted: Map<Locator, LocatorMatches> | undefined;

export function beginNotingMatches(): void {
  noted = new Map();
}

/** Keeps the first container in which the locator matched. Gives `elements` back. */
export function noteMatches(locator: Locator, root: Root, elements: Element[]): Element[] {
  if (noted && !noted.get(locator)?.elements.length) noted.set(locator, { root, elements });
  return elements;
}

export function takeMatches(): Map<Locator, LocatorMatches> {
  const all = noted ?? new Map();
  noted = undefined;
  return all;
}
