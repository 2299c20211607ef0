// One look at the page, with one call for each frame of another origin that it has to enter.
import type { Frame } from '../../browser/browser.js';
import type {
  Aim,
  CellResult,
  Level,
  LookRequest,
  Query,
  Question,
  Sighting,
  Step,
  Trouble,
  Verdict,
} from '../../in-page/protocol.js';
import type { SettleRequest } from '../../in-page/protocol/settle.js';
import { withEvents } from '../../in-page/settle/events.js';

/** While the way ends in an inner frame, the outer ones are looked at again this often. */
const LONGEST_INNER_WAIT = 100;
const MOST_QUESTION_ROUNDS = 5;

export type Result<Found> = { found: Found; trouble?: undefined } | { trouble: Trouble; found?: undefined };

/** The part of the way that lies in one frame. */
export interface Leg {
  frame: Frame;
  from: number;
  to: number;
  answers?: LookRequest['answers'];
  witnesses?: LookRequest['witnesses'];
  /** The frame element through which the way goes on. */
  exit?: number;
  /** What the guard that this look put on duty reports as the input arrives. */
  verdict?: Promise<Verdict | null>;
}

type Glance = LookRequest & { watch?: boolean };

export type Seen<Found> = Omit<Sighting, 'outcome'> & Result<Found> & { legs: Leg[] };

export async function glance<Found>(top: Frame, request: Glance, timeout: number): Promise<Seen<Found>> {
  const legs: Leg[] = [];
  const levels: Level[] = [];
  let first: Sighting | undefined;
  let leg: Leg = { frame: top, from: 0, to: request.steps.length };
  for (;;) {
    const inner = first && {
      detectors: undefined,
      bystanders: undefined,
      settle: request.settle && {
        ...request.settle,
        filter: undefined,
        unsettled: first.unsettled === true,
        mayBeNew: first.since?.appeared === true,
      },
      wait: Math.min(request.wait, LONGEST_INNER_WAIT),
    };
    const { from, witnesses } = leg;
    const { sighting, asked } = await ask<Found>(
      leg,
      { ...request, ...inner, steps: request.steps.slice(from), witnesses },
      timeout,
    );
    first ??= sighting;
    legs.push(leg);
    levels.push(...sighting.levels.map((level) => ({ ...level, step: level.step + from })));
    const { outcome, token, since } = sighting;
    if ('found' in outcome) return { ...first, token, since, levels, legs, found: outcome.found };
    if (!('beyond' in outcome)) {
      const trouble: Trouble = 'trouble' in outcome ? outcome.trouble : { kind: 'moving', step: 0 };
      return { ...first, token, since, levels, legs, trouble: { ...trouble, step: trouble.step + from } };
    }
    const { handle, step } = outcome.beyond;
    Object.assign(leg, { to: from + step, exit: handle });
    const keyParts = asked.filter((question) => question.handle === handle);
    const inside = keyParts.map(({ id, query }) => ({ query, value: leg.answers![id]! }));
    leg = { frame: await leg.frame.child(handle), from: leg.to, to: request.steps.length, witnesses: inside };
  }
}

/** Asks one frame, fetching for it whatever it cannot read itself. */
async function ask<Found>(
  leg: Leg,
  { watch, ...request }: Glance,
  timeout: number,
): Promise<{ sighting: Sighting<Found>; asked: Question[] }> {
  const asked: Question[] = [];
  let earlier: Sighting['activity'];
  for (let round = 0; ; round++) {
    const wait = round === 0 ? request.wait : Math.min(request.wait, LONGEST_INNER_WAIT);
    // Input can overtake a call, but calls keep their order: once the look has answered, the watch is in place.
    if (watch) leg.verdict = leg.frame.call<Verdict | null>('watch', null, timeout).catch(() => null);
    const sighting = await leg.frame.call<Sighting<Found>>('look', { ...request, wait, answers: leg.answers }, timeout);
    // A page tells each of its events once.
    if (earlier && sighting.activity) sighting.activity = withEvents(sighting.activity, earlier);
    earlier = sighting.activity;
    if (!('questions' in sighting.outcome) || round === MOST_QUESTION_ROUNDS) return { sighting, asked };
    for (const question of sighting.outcome.questions) {
      asked.push(question);
      (leg.answers ??= {})[question.id] = await answer(leg.frame, question, request.patience, timeout);
    }
  }
}

async function answer(
  outer: Frame,
  { handle, query }: Question,
  patience: number,
  timeout: number,
): Promise<CellResult> {
  const { found, trouble } = await glance<CellResult>(
    await outer.child(handle),
    { ...query, wait: 0, patience },
    timeout,
  );
  if (!trouble) return found;
  return trouble.kind === 'missing' && isOptional(query) ? '' : { trouble };
}

function isOptional({ read }: Query): boolean {
  return read.kind === 'value' && read.optional;
}

/** Carries an aim taken in an inner frame out to the tab, and sets each outer frame to watch over it. */
export async function aimOutwards(
  seen: Seen<Aim>,
  pinned: Step[],
  timeout: number,
  settle?: SettleRequest,
): Promise<Seen<Aim>> {
  let aim = seen.found;
  if (!aim || aim.needless) return seen;
  for (const { frame, from, to, exit, answers, witnesses } of seen.legs.slice(0, -1).reverse()) {
    const read = { kind: 'aim', gesture: { kind: 'through', handle: exit!, point: aim.point }, hurry: true } as const;
    const request: LookRequest = { steps: pinned.slice(from, to), read, answers, witnesses, wait: 0, patience: 0 };
    request.settle = settle && { ...settle, gate: 'open', filter: undefined, unsettled: seen.unsettled === true };
    const { outcome } = await frame.call<Sighting<Aim>>('look', request, timeout);
    if (!('found' in outcome)) {
      const trouble: Trouble = 'trouble' in outcome ? outcome.trouble : { kind: 'moving', step: to - from };
      return {
        ...seen,
        found: undefined,
        trouble: { ...trouble, step: trouble.step < to - from ? trouble.step + from : pinned.length },
      };
    }
    aim = { ...aim, point: outcome.found.point, viewport: outcome.found.viewport };
  }
  return { ...seen, found: aim, trouble: undefined };
}
