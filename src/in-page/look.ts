// One look at the page: follow the segments, read or take aim, and say which collections lie on the path.
import { forgetUntriedFades, hasUntriedFades } from './dom/fade-in.js';
import { handleOf } from './dom/handles.js';
import { beginPass } from './dom/pass.js';
import { placeOf } from './dom/place.js';
import { gatherUnseenText } from './dom/text.js';
import { nextChange, nextFrame, pause } from './dom/timing.js';
import { CrossOriginFrame, Unresolved } from './find/errors.js';
import { locateAll } from './find/locate.js';
import { nearMisses } from './find/near-misses.js';
import { resolutionErrorOf, Resolver } from './find/resolver.js';
import { enter } from './find/scope.js';
import { isVirtual } from './find/undrawn-rows.js';
import { takeAim } from './input/aim.js';
import { removeGuard } from './input/guards/guard.js';
import type { CollectionLevel, Query, QueryOutcome, QueryRequest, QueryResponse, ResolutionError } from './protocol.js';
import type { Gate } from './protocol/settle.js';
import { readFacts, readValue } from './read/facts.js';
import { optionsOf } from './read/options.js';
import { addressOfPage, detect, readPage } from './read/page.js';
import { bringItemsIntoView, type Brought, readRows, readVirtualRows } from './read/rows.js';
import { mustScrollFirst, type ReadAttempt, withScrolling } from './read/scrolling.js';
import { bringOptionIntoView, scanOptions } from './read/virtual-options.js';
import { beginNotingMatches } from './matches.js';
import { recordLook } from './repair/record.js';
import { beginAction, POLL_INTERVAL, readActivity } from './settle/activity.js';
import { hasEvents } from './settle/events.js';
import { isNewTarget, sinceAction } from './settle/since.js';

/** Fields, styles and layout can change with no mutation to tell of it. */
const LONGEST_NAP = 40;

/** A collection that no step has looked at is not worth slowing every action for, past this size. */
const LARGEST_COLLECTION_BEFORE = 500;

const DOCUMENT_ID = Math.random().toString(36).slice(2);
let previous = { token: '', json: '', serial: 0 };

/** Gives a QueryResponse, as JSON. */
export async function look(request: QueryRequest): Promise<string> {
  const { read, unless, wait, settle } = request;
  if (!(read.kind === 'aim' && read.gesture.kind === 'drop')) removeGuard();
  const end = performance.now() + wait;
  for (;;) {
    const activity = settle?.filter && (await readActivity(settle.filter, settle.gate === 'closed'));
    const began = performance.now();
    if (!activity) beginPass();
    const unsettled = settle?.unsettled || (activity && (activity.pending.length > 0 || activity.leaving));
    if (request.recording) beginNotingMatches();
    const response = await lookOnce(request, unsettled === true);
    const { outcome } = response;
    const mustAnswer =
      (!('resolutionError' in outcome) && (read.kind === 'aim' || !('found' in outcome))) ||
      (activity && hasEvents(activity));
    const json = JSON.stringify(response);
    if (json !== previous.json)
      previous = { json, serial: previous.serial + 1, token: `${DOCUMENT_ID} ${previous.serial}` };
    const left = end - performance.now();
    if (mustAnswer || previous.token !== unless || left <= 0) {
      const recorded = request.recording && recordLook(request, request.recording);
      // The runner counts back from the reply, and an aim takes a frame or more.
      if (activity) activity.idle += performance.now() - began;
      return `${JSON.stringify({ token: previous.token, activity, recorded }).slice(0, -1)},${json.slice(1)}`;
    }
    // A look at a large page must leave the page time of its own.
    const cost = performance.now() - began;
    if (cost > 8) await pause(Math.min(cost, left));
    else if (unsettled) await pause(POLL_INTERVAL);
    else if (await nextChange(Math.min(LONGEST_NAP, left))) await nextFrame();
  }
}

async function lookOnce(request: QueryRequest, unsettled: boolean): Promise<Omit<QueryResponse, 'token'>> {
  const { read, settle } = request;
  const gate = unsettled ? settle!.gate : 'open';
  const detected = detect(request.detectors ?? []);
  const page = { url: addressOfPage(), title: document.title, unsettled };
  if (detected)
    return { ...page, detected, levels: [], outcome: { resolutionError: { kind: 'page loading', segment: 0 } } };
  if (gate === 'closed')
    return { ...page, levels: [], outcome: { resolutionError: { kind: 'unanswered', segment: 0 } } };
  const collectionsBefore = request.collectionsBefore?.map(identitiesOf);
  const attempt = await withScrolling(request, (asked) => readOnce(asked, gate));
  const { resolver, outcome } = attempt;
  const levels = levelsOf(attempt);
  const found = 'found' in outcome ? outcome.found : undefined;
  if (settle && found && read.kind === 'aim' && read.gesture.kind !== 'drop') beginAction({ ...settle, unsettled });
  const since = gate === 'changes' ? sinceAction(request, resolver, found) : undefined;
  const withUnseen = request.explain ? await readWithUnseen(request, attempt) : undefined;
  return { ...page, levels, outcome, collectionsBefore, since, withUnseen };
}

async function readOnce(request: QueryRequest, gate: Gate): Promise<ReadAttempt> {
  const resolver = new Resolver(request.answers);
  const brought: Brought = { segments: [...request.segments], levels: [] };
  let outcome: QueryOutcome<unknown>;
  try {
    if (request.segments.some((segment) => segment.kind === 'item' && segment.items.scroll))
      await bringItemsIntoView(brought, request);
    if (request.segments.at(-1)?.kind === 'option') await bringOptionIntoView(brought.segments, request);
    const mayGoOn = (): boolean => gate !== 'target' || isNewTarget(request, resolver);
    outcome = { found: await arrive({ ...request, segments: brought.segments }, resolver, brought.levels, mayGoOn) };
  } catch (thrown) {
    outcome = outcomeOf(thrown, request, resolver);
  }
  if (resolver.questions.length > 0) outcome = { questions: resolver.questions };
  return { resolver, scanned: brought.levels, outcome };
}

function levelsOf({ resolver, scanned }: ReadAttempt): CollectionLevel[] {
  const crossed = resolver.resolvedLevels.map(({ segment, identities, index, partial }) => ({
    segment,
    identities,
    index,
    partial,
  }));
  return [...scanned, ...crossed.filter(({ segment }) => !scanned.some((level) => level.segment === segment))];
}

async function readWithUnseen(request: QueryRequest, { scanned }: ReadAttempt): Promise<QueryResponse['withUnseen']> {
  if (request.read.kind === 'aim' || scanned.length > 0) return undefined;
  const texts = new Set<string>();
  gatherUnseenText(texts);
  beginPass();
  const attempt = await readOnce({ ...request, explain: false }, 'open').finally(() => gatherUnseenText(undefined));
  beginPass();
  if (texts.size === 0 || !('found' in attempt.outcome)) return undefined;
  return { found: attempt.outcome.found, levels: levelsOf(attempt), texts: [...texts] };
}

async function arrive(
  request: QueryRequest,
  resolver: Resolver,
  scanned: CollectionLevel[],
  mayGoOn: () => boolean,
): Promise<unknown> {
  const { segments, read } = request;
  const scope = resolver.follow(segments);
  if (resolver.questions.length > 0 || (read.kind === 'aim' && mustScrollFirst(request, resolver))) return undefined;
  if (!mayGoOn()) throw new Unresolved({ kind: 'unanswered' });
  if (read.kind === 'page') return readPage(read);
  if (read.kind === 'words') return resolver.readCell(scope, { segments: [], read });
  if (read.kind === 'place') return placeOf(scope.node);
  if (read.kind === 'value') return readValue(scope, read);
  if (read.kind === 'facts' && read.askOptions === 'all' && read.options) {
    const facts = readFacts(scope, read);
    const all = await scanOptions(optionsOf(scope, read.options), read.options, request.maxWait);
    return { ...facts, options: all ?? facts.options };
  }
  if (read.kind === 'facts') return readFacts(scope, read);
  if (read.kind === 'aim') return takeAim(request, resolver, read.gesture, read.hurry);
  if (!read.items.scroll) return readRows(resolver, scope, read, segments.length);
  const { found, level } = await readVirtualRows(request, read);
  scanned.push(level);
  return found;
}

function outcomeOf(thrown: unknown, { segments, explain }: QueryRequest, resolver: Resolver): QueryOutcome<never> {
  if (thrown instanceof CrossOriginFrame)
    return { beyond: { handle: handleOf(thrown.frame), segment: thrown.segment ?? segments.length } };
  const resolutionError: ResolutionError = resolutionErrorOf(thrown, segments.length);
  const segment = segments[resolutionError.segment];
  if (!explain || resolutionError.kind !== 'missing' || segment?.kind !== 'element' || !segment.locator)
    return { resolutionError };
  return { resolutionError: { ...resolutionError, ...nearMisses(enter(resolver.reached), segment.locator) } };
}

function identitiesOf({ segments, read }: Query): (string | null)[] | null {
  try {
    const resolver = new Resolver();
    const scope = resolver.follow(segments);
    if (read.kind !== 'items' || locateAll(enter(scope), read.items.item).length > LARGEST_COLLECTION_BEFORE)
      return null;
    forgetUntriedFades();
    const { nodes, identities } = resolver.resolveLevel(scope, read.items, 0);
    return resolver.questions.length === 0 && !isVirtual(nodes) && !hasUntriedFades() ? identities : null;
  } catch (thrown) {
    if (thrown instanceof Unresolved || thrown instanceof CrossOriginFrame) return null;
    throw thrown;
  }
}
