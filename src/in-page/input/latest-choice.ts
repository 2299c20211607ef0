// A page may take a choice back some time after it was made, as when its server refuses it.
import { Resolver } from '../find/resolver.js';
import type { QueryRequest, QuerySegment } from '../protocol.js';
import { elementIn } from '../read/options.js';
import { valueOf } from '../read/value.js';
import { HeldTarget } from './target.js';

interface Choice {
  target: HeldTarget;
  /** What the field shows, if that is what it showed before the choice. */
  undoneTo(field: Element): string | undefined;
  /** The runner may drop an aim and take another, so a choice that was only aimed at is none yet. */
  isMade(): boolean;
}

let choices: Choice[] = [];

function latestMade(): Choice | undefined {
  return choices.findLast((choice) => choice.isMade());
}

export function noteChoice(target: HeldTarget, undoneTo: Choice['undoneTo'], isMade = (): boolean => true): void {
  choices = [latestMade() ?? [], { target, undoneTo, isMade }].flat();
}

/** `request` leads to an option of a built dropdown, which shows `before`. */
export function noteChoiceInBuilt(request: QueryRequest, before: string, isMade: Choice['isMade']): void {
  const { options } = request.segments.at(-1) as QuerySegment & { kind: 'option' };
  const segments = request.segments.slice(0, -1);
  const resolver = new Resolver(request.answers);
  resolver.follow(segments);
  noteChoice(
    new HeldTarget({ ...request, segments }, resolver, elementIn),
    (dropdown) => (valueOf(dropdown, options).text === before ? before : undefined),
    isMade,
  );
}

/** What the field of the latest choice has gone back to, if it has. */
export function undoneChoice(): string | undefined {
  const latest = latestMade();
  if (!latest) return undefined;
  const { target, undoneTo } = latest;
  const found = target.isIntact() ? target : target.refind();
  return 'element' in found ? undoneTo(found.element) : undefined;
}
