// A page may take a choice back some time after it was made, as when its server refuses it.
import type { HeldTarget } from './target.js';

let latest: { target: HeldTarget; undoneTo(field: Element): string | undefined } | undefined;

/** `undoneTo` says what the field shows, if that is what it showed before the choice. */
export function noteChoice(target: HeldTarget, undoneTo: (field: Element) => string | undefined): void {
  latest = { target, undoneTo };
}

/** What the field of the latest choice has gone back to, if it has. */
export function undoneChoice(): string | undefined {
  if (!latest) return undefined;
  const { target, undoneTo } = latest;
  const found = target.isIntact() ? target : target.refind();
  return 'element' in found ? undoneTo(found.element) : undefined;
}
