import type { Kind } from './kinds.js';

/** How to find something inside a container. Plain data: it is sent into the page as it is. */
export type Locator =
  | { kind: 'css' | 'xpath' | 'testid' | 'label' | 'placeholder' | 'text' | 'column'; value: string }
  /** `value` is CSS for the frame; whatever it contains is looked for in the frame's document. */
  | { kind: 'frame'; value: string }
  | { kind: 'role'; value: string; name?: string }
  /** By what a person calls it. With no `value`, any of its kind. */
  | { kind: 'labelled'; as: Kind; value?: string }
  /** A table's rows, without those of its heading and its foot. */
  | { kind: 'rows' }
  | { kind: 'self' }
  | { kind: 'anyOf'; choices: Locator[] };

/** A locator as a tester would have written it. */
export function describeLocator(locator: Locator): string {
  if (locator.kind === 'self') return 'self: true';
  if (locator.kind === 'rows') return 'a row';
  if (locator.kind === 'labelled') return `${locator.as}: ${locator.value ?? 'any'}`;
  if (locator.kind === 'anyOf') return locator.choices.map(describeLocator).join(' or ');
  const name = locator.kind === 'role' && locator.name !== undefined ? `, name: ${locator.name}` : '';
  return `${locator.kind}: ${locator.value}${name}`;
}
