// One look at the page, with one call for each frame of another origin that it has to enter.
import type { Frame } from '../../browser/browser.js';
import type {
  Aim,
  CellResult,
  CollectionLevel,
  QueryRequest,
  Query,
  Question,
  QueryResponse,
  QuerySegment,
  ResolutionError,
  GuardVerdict,
} from '../../in-page/protocol.js';
import type { SettleRequest } from '../../in-page/protocol/settle.js';
import { locatorsIn } from '../../in-page/repair/query-locators.js';
import { withEvents } from '../../in-page/settle/events.js';
import { type LocatorQuestions, type LocatorReport, recordRequest, reportOf } from './observer.js';

/** While the path ends in an inner frame, the outer ones are looked at again this often. */
const LONGEST_INNER_WAIT = 100;
const MOST_QUESTION_ROUNDS = 5;

export type FoundOrError<Found> =
  { found: Found; resolutionError?: undefined } | { resolutionError: ResolutionError; found?: undefined };

/** The part of the path that lies in one frame. */
export interface FrameSpan {
  frame: Frame;
  from: number;
  to: number;
  answers?: QueryRequest['answers'];
  keysInFrame?: QueryRequest['keysInFrame'];
  /** The frame element through which the path goes on. */
  exit?: number;
  /** What the guard that this look installed reports as the input arrives. */
  verdict?: Promise<GuardVerdict | null>;
  report?: LocatorReport;
}

type QueryOptions = QueryRequest & { watch?: boolean; questions?: LocatorQuestions };

export type PageQueryResult<Found> = Omit<QueryResponse, 'outcome'> & FoundOrError<Found> & { spans: FrameSpan[] };

export async function runQuery<Found>(
  top: Frame,
  request: QueryOptions,
  timeout: number,
): Promise<PageQueryResult<Found>> {
  const spans: FrameSpan[] = [];
  const levels: CollectionLevel[] = [];
  let first: QueryResponse | undefined;
  let span: FrameSpan = { frame: top, from: 0, to: request.segments.length };
  for (;;) {
    const inner = first && {
      detectors: undefined,
      collectionsBefore: undefined,
      settle: request.settle && {
        ...request.settle,
        filter: undefined,
        unsettled: first.unsettled === true,
        mayBeNew: first.since?.appeared === true,
      },
      wait: Math.min(request.wait, LONGEST_INNER_WAIT),
    };
    const { from, keysInFrame } = span;
    const { response, asked } = await ask<Found>(
      span,
      { ...request, ...inner, segments: request.segments.slice(from), keysInFrame },
      timeout,
    );
    first ??= response;
    spans.push(span);
    levels.push(...response.levels.map((level) => ({ ...level, segment: level.segment + from })));
    const { outcome, token, since } = response;
    if ('found' in outcome) return { ...first, token, since, levels, spans, found: outcome.found };
    if (!('beyond' in outcome)) {
      const resolutionError: ResolutionError =
        'resolutionError' in outcome ? outcome.resolutionError : { kind: 'moving', segment: 0 };
      return {
        ...first,
        token,
        since,
        levels,
        spans,
        resolutionError: { ...resolutionError, segment: resolutionError.segment + from },
      };
    }
    const { handle, segment } = outcome.beyond;
    Object.assign(span, { to: from + segment, exit: handle });
    const keyParts = asked.filter((question) => question.handle === handle);
    const inside = keyParts.map(({ id, query }) => ({ query, value: span.answers![id]! }));
    span = { frame: await span.frame.child(handle), from: span.to, to: request.segments.length, keysInFrame: inside };
  }
}

/** Asks one frame, fetching for it whatever it cannot read itself. */
async function ask<Found>(
  span: FrameSpan,
  { watch, questions, ...request }: QueryOptions,
  timeout: number,
): Promise<{ response: QueryResponse<Found>; asked: Question[] }> {
  const asked: Question[] = [];
  const locators = questions ? locatorsIn(request) : [];
  if (locators.length > 0) request.recording = recordRequest(locators, questions!);
  let earlier: QueryResponse['activity'];
  for (let round = 0; ; round++) {
    const wait = round === 0 ? request.wait : Math.min(request.wait, LONGEST_INNER_WAIT);
    // Input can overtake a call, but calls keep their order: once the look has answered, the watch is in place.
    if (watch) span.verdict = span.frame.call<GuardVerdict | null>('watch', null, timeout).catch(() => null);
    const response = await span.frame.call<QueryResponse<Found>>(
      'look',
      { ...request, wait, answers: span.answers },
      timeout,
    );
    if (response.recorded) span.report = reportOf(response.recorded, locators, span);
    // A page tells each of its events once.
    if (earlier && response.activity) response.activity = withEvents(response.activity, earlier);
    earlier = response.activity;
    if (!('questions' in response.outcome) || round === MOST_QUESTION_ROUNDS) return { response, asked };
    for (const question of response.outcome.questions) {
      asked.push(question);
      (span.answers ??= {})[question.id] = await answer(span.frame, question, request.maxWait, timeout);
    }
  }
}

async function answer(
  outer: Frame,
  { handle, query }: Question,
  maxWait: number,
  timeout: number,
): Promise<CellResult> {
  const { found, resolutionError } = await runQuery<CellResult>(
    await outer.child(handle),
    { ...query, wait: 0, maxWait },
    timeout,
  );
  if (!resolutionError) return found;
  return resolutionError.kind === 'missing' && isOptional(query) ? '' : { resolutionError };
}

function isOptional({ read }: Query): boolean {
  return read.kind === 'value' && read.optional;
}

/** Carries an aim taken in an inner frame out to the tab, and sets each outer frame to watch over it. */
export async function aimOutwards(
  seen: PageQueryResult<Aim>,
  pinned: QuerySegment[],
  timeout: number,
  settle?: SettleRequest,
): Promise<PageQueryResult<Aim>> {
  let aim = seen.found;
  if (!aim || aim.needless) return seen;
  for (const { frame, from, to, exit, answers, keysInFrame } of seen.spans.slice(0, -1).reverse()) {
    const read = { kind: 'aim', gesture: { kind: 'through', handle: exit!, point: aim.point }, hurry: true } as const;
    const request: QueryRequest = { segments: pinned.slice(from, to), read, answers, keysInFrame, wait: 0, maxWait: 0 };
    request.settle = settle && { ...settle, gate: 'open', filter: undefined, unsettled: seen.unsettled === true };
    const { outcome } = await frame.call<QueryResponse<Aim>>('look', request, timeout);
    if (!('found' in outcome)) {
      const resolutionError: ResolutionError =
        'resolutionError' in outcome ? outcome.resolutionError : { kind: 'moving', segment: to - from };
      return {
        ...seen,
        found: undefined,
        resolutionError: {
          ...resolutionError,
          segment: resolutionError.segment < to - from ? resolutionError.segment + from : pinned.length,
        },
      };
    }
    aim = { ...aim, point: outcome.found.point, viewport: outcome.found.viewport };
  }
  return { ...seen, found: aim, resolutionError: undefined };
}
