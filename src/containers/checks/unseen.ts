// Where a check fails only because it counts on text that nobody sees, the failure says so.
import { quoteAll } from '../../common/wording.js';
import type { Seen } from '../looking/glance.js';
import { NotYet, notYet, type Probe, type Wait } from '../looking/wait.js';

const ADVICE = 'To check text that is there for screen readers, give its element "screenReader: true".';

/** `wait.until`, for a check. Its last look also tells how the page reads with all such text counted. */
export function untilSeen<Found, Result>(wait: Wait, probe: Probe<Found, Result>): Promise<Result> {
  const withHint = (verdict: NotYet, seen: Seen<Found>, isMet: boolean): NotYet => {
    if (!isMet) return verdict;
    const reason = verdict.reason();
    const { texts } = seen.withUnseen!;
    const quoted = texts.length > 3 ? texts.filter((text) => reason.includes(text)) : texts;
    const which = quoted.length > 0 ? `: ${quoteAll(quoted, 3)}` : '';
    const why = 'It is transparent, clipped away, off the page, or only for screen readers.';
    return notYet(`${reason}\nThis would hold if text that nobody sees counted${which}. ${why}\n${ADVICE}`);
  };
  const judgeUnseen = (seen: Seen<Found>): ReturnType<typeof probe.judge> => {
    const { found, levels } = seen.withUnseen as { found: Found; levels: Seen<Found>['levels'] };
    return probe.judge(found, { ...seen, levels, found, trouble: undefined });
  };
  return wait.until<Found, Result>({
    ...probe,
    async judge(found, seen) {
      const verdict = await probe.judge(found, seen);
      if (!(verdict instanceof NotYet) || !seen.withUnseen) return verdict;
      return withHint(verdict, seen, !((await judgeUnseen(seen)) instanceof NotYet));
    },
    excuse(trouble, seen) {
      const verdict = probe.excuse?.(trouble, seen);
      if (!seen.withUnseen || (verdict !== undefined && !(verdict instanceof NotYet))) return verdict;
      const failure =
        verdict instanceof NotYet ? verdict : notYet(() => wait.explain(trouble, probe.path, seen, probe.page));
      return withHint(failure, seen, !(judgeUnseen(seen) instanceof NotYet));
    },
  });
}
