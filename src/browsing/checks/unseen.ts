// Where a check fails only because it counts on text that nobody sees, the failure says so.
import { quoteAll } from '../../common/wording.js';
import type { PageQueryResult } from '../query/run-query.js';
import { NotYet, notYet, type WaitCondition, type Wait } from '../query/wait.js';

const ADVICE = 'To check text that is there for screen readers, give its element "screenReader: true".';

/** `wait.until`, for a check. Its last look also tells how the page reads with all such text counted. */
export function untilSeen<Found, Result>(wait: Wait, condition: WaitCondition<Found, Result>): Promise<Result> {
  const withHint = (verdict: NotYet, seen: PageQueryResult<Found>, isMet: boolean): NotYet => {
    if (!isMet) return verdict;
    const reason = verdict.reason();
    const { texts } = seen.withUnseen!;
    const quoted = texts.length > 3 ? texts.filter((text) => reason.includes(text)) : texts;
    const which = quoted.length > 0 ? `: ${quoteAll(quoted, 3)}` : '';
    const why = 'It is transparent, clipped away, off the page, or only for screen readers.';
    return notYet(`${reason}\nThis would hold if text that nobody sees counted${which}. ${why}\n${ADVICE}`);
  };
  const predicateOnUnseen = (seen: PageQueryResult<Found>): ReturnType<typeof condition.predicate> => {
    const { found, levels } = seen.withUnseen as { found: Found; levels: PageQueryResult<Found>['levels'] };
    return condition.predicate(found, { ...seen, levels, found, resolutionError: undefined });
  };
  return wait.until<Found, Result>({
    ...condition,
    async predicate(found, seen) {
      const verdict = await condition.predicate(found, seen);
      if (!(verdict instanceof NotYet) || !seen.withUnseen) return verdict;
      return withHint(verdict, seen, !((await predicateOnUnseen(seen)) instanceof NotYet));
    },
    onError(resolutionError, seen) {
      const verdict = condition.onError?.(resolutionError, seen);
      if (!seen.withUnseen || (verdict !== undefined && !(verdict instanceof NotYet))) return verdict;
      const failure =
        verdict instanceof NotYet
          ? verdict
          : notYet(() => wait.explain(resolutionError, condition.path, seen, condition.page));
      return withHint(failure, seen, !(predicateOnUnseen(seen) instanceof NotYet));
    },
  });
}
