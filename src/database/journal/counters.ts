import type { Session } from '../dialects/dialect.js';
import type { Counters } from './format.js';

export interface ResetOptions {
  /** Rows may have been added that stay, so no counter goes below an id that is in use. */
  cautious?: boolean;
  /** A counter that has moved on from here has been used for rows that stay, and is left alone. */
  onlyIfStill?: Counters;
  /** No others can have moved. */
  among?: string[];
}

/** Sets those counters back that have moved. */
export async function resetCounters(
  session: Session,
  wanted: Counters,
  ignored: string[],
  options: ResetOptions,
): Promise<void> {
  const { catalog } = session.dialect;
  const among = options.among?.filter((name) => Object.hasOwn(wanted, name));
  if ((among ?? Object.keys(wanted)).length === 0) return;
  const now = await (among ? catalog.countersNamed(session, among) : catalog.counters(session, ignored));
  const { cautious = false, onlyIfStill = now } = options;
  const moved = Object.keys(now)
    .filter((name) => Object.hasOwn(wanted, name) && now[name] !== wanted[name] && now[name] === onlyIfStill[name])
    .map((name) => [name, wanted[name]]);
  if (moved.length > 0) await catalog.setCounters(session, Object.fromEntries(moved), cautious);
}
