// One look at the page: follow the steps, read or take aim, and say what stood on the way.
import { forgetUntriedFades, hasUntriedFades } from './dom/fade-in.js';
import { handleOf } from './dom/handles.js';
import { beginPass } from './dom/pass.js';
import { gatherUnseenText } from './dom/text.js';
import { nextChange, nextFrame, pause } from './dom/timing.js';
import { locateAll } from './find/locate.js';
import { nearMisses } from './find/near-misses.js';
import { enter } from './find/scope.js';
import { Beyond, Stuck } from './find/stuck.js';
import { isVirtual } from './find/undrawn-rows.js';
import { troubleOf, Walk } from './find/walk.js';
import { takeAim } from './input/aim.js';
import { dismissGuard } from './input/gate.js';
import type { Level, LookRequest, Outcome, Query, Sighting, Trouble } from './protocol.js';
import type { Gate } from './protocol/settle.js';
import { readFacts, readValue } from './read/facts.js';
import { optionsOf } from './read/options.js';
import { addressOfPage, detect, readPage } from './read/page.js';
import { bringItemsIntoView, type Brought, readRows, readVirtualRows } from './read/rows.js';
import { type Attempt, mustScrollFirst, withScrolling } from './read/scrolling.js';
import { bringOptionIntoView, scanOptions } from './read/virtual-options.js';
import { beginAction, POLL_INTERVAL, readActivity } from './settle/activity.js';
import { hasEvents } from './settle/events.js';
import { isNewTarget, sinceAction } from './settle/since.js';

/** Fields, styles and layout can change with no mutation to tell of it. */
const LONGEST_NAP = 40;

/** A collection that no step has looked at is not worth slowing every action for, past this size. */
const LARGEST_BYSTANDER = 500;

const DOCUMENT_ID = Math.random().toString(36).slice(2);
let previous = { token: '', json: '', serial: 0 };

/** Gives a Sighting, as JSON. */
export async function look(request: LookRequest): Promise<string> {
  const { read, unless, wait, settle } = request;
  if (!(read.kind === 'aim' && read.gesture.kind === 'drop')) dismissGuard();
  const end = performance.now() + wait;
  for (;;) {
    const activity = settle?.filter && (await readActivity(settle.filter, settle.gate === 'closed'));
    const began = performance.now();
    if (!activity) beginPass();
    const unsettled = settle?.unsettled || (activity && (activity.pending.length > 0 || activity.leaving));
    const sighting = await lookOnce(request, unsettled === true);
    const { outcome } = sighting;
    const mustAnswer =
      (!('trouble' in outcome) && (read.kind === 'aim' || !('found' in outcome))) || (activity && hasEvents(activity));
    const json = JSON.stringify(sighting);
    if (json !== previous.json)
      previous = { json, serial: previous.serial + 1, token: `${DOCUMENT_ID} ${previous.serial}` };
    const left = end - performance.now();
    if (mustAnswer || previous.token !== unless || left <= 0)
      return `${JSON.stringify({ token: previous.token, activity }).slice(0, -1)},${json.slice(1)}`;
    // A look at a large page must leave the page time of its own.
    const cost = performance.now() - began;
    if (cost > 8) await pause(Math.min(cost, left));
    else if (unsettled) await pause(POLL_INTERVAL);
    else if (await nextChange(Math.min(LONGEST_NAP, left))) await nextFrame();
  }
}

async function lookOnce(request: LookRequest, unsettled: boolean): Promise<Omit<Sighting, 'token'>> {
  const { read, settle } = request;
  const gate = unsettled ? settle!.gate : 'open';
  const detected = detect(request.detectors ?? []);
  const page = { url: addressOfPage(), title: document.title, unsettled };
  if (detected) return { ...page, detected, levels: [], outcome: { trouble: { kind: 'page loading', step: 0 } } };
  if (gate === 'closed') return { ...page, levels: [], outcome: { trouble: { kind: 'unanswered', step: 0 } } };
  const bystanders = request.bystanders?.map(identitiesOf);
  const attempt = await withScrolling(request, (asked) => readOnce(asked, gate));
  const { walk, outcome } = attempt;
  const levels = levelsOf(attempt);
  const found = 'found' in outcome ? outcome.found : undefined;
  if (settle && found && read.kind === 'aim' && read.gesture.kind !== 'drop') beginAction({ ...settle, unsettled });
  const since = gate === 'changes' ? sinceAction(request, walk, found) : undefined;
  const withUnseen = request.explain ? await readWithUnseen(request, attempt) : undefined;
  return { ...page, levels, outcome, bystanders, since, withUnseen };
}

async function readOnce(request: LookRequest, gate: Gate): Promise<Attempt> {
  const walk = new Walk(request.answers);
  const brought: Brought = { steps: [...request.steps], levels: [] };
  let outcome: Outcome<unknown>;
  try {
    if (request.steps.some((step) => step.kind === 'item' && step.items.scroll))
      await bringItemsIntoView(brought, request);
    if (request.steps.at(-1)?.kind === 'option') await bringOptionIntoView(brought.steps, request);
    const mayGoOn = (): boolean => gate !== 'target' || isNewTarget(request, walk);
    outcome = { found: await arrive({ ...request, steps: brought.steps }, walk, brought.levels, mayGoOn) };
  } catch (thrown) {
    outcome = outcomeOf(thrown, request, walk);
  }
  if (walk.questions.length > 0) outcome = { questions: walk.questions };
  return { walk, scanned: brought.levels, outcome };
}

function levelsOf({ walk, scanned }: Attempt): Level[] {
  const crossed = walk.crossings.map(({ step, identities, index, partial }) => ({ step, identities, index, partial }));
  return [...scanned, ...crossed.filter(({ step }) => !scanned.some((level) => level.step === step))];
}

async function readWithUnseen(request: LookRequest, { scanned }: Attempt): Promise<Sighting['withUnseen']> {
  if (request.read.kind === 'aim' || scanned.length > 0) return undefined;
  const texts = new Set<string>();
  gatherUnseenText(texts);
  beginPass();
  const attempt = await readOnce({ ...request, explain: false }, 'open').finally(() => gatherUnseenText(undefined));
  beginPass();
  if (texts.size === 0 || !('found' in attempt.outcome)) return undefined;
  return { found: attempt.outcome.found, levels: levelsOf(attempt), texts: [...texts] };
}

async function arrive(request: LookRequest, walk: Walk, scanned: Level[], mayGoOn: () => boolean): Promise<unknown> {
  const { steps, read } = request;
  const scope = walk.follow(steps);
  if (walk.questions.length > 0 || (read.kind === 'aim' && mustScrollFirst(request, walk))) return undefined;
  if (!mayGoOn()) throw new Stuck({ kind: 'unanswered' });
  if (read.kind === 'page') return readPage(read);
  if (read.kind === 'value') return readValue(scope, read);
  if (read.kind === 'facts' && read.askOptions === 'all' && read.options) {
    const facts = readFacts(scope, read);
    const all = await scanOptions(optionsOf(scope, read.options), read.options, request.patience);
    return { ...facts, options: all ?? facts.options };
  }
  if (read.kind === 'facts') return readFacts(scope, read);
  if (read.kind === 'aim') return takeAim(request, walk, read.gesture, read.hurry);
  if (!read.items.scroll) return readRows(walk, scope, read, steps.length);
  const { found, level } = await readVirtualRows(request, read);
  scanned.push(level);
  return found;
}

function outcomeOf(thrown: unknown, { steps, explain }: LookRequest, walk: Walk): Outcome<never> {
  if (thrown instanceof Beyond)
    return { beyond: { handle: handleOf(thrown.frame), step: thrown.step ?? steps.length } };
  const trouble: Trouble = troubleOf(thrown, steps.length);
  const step = steps[trouble.step];
  if (!explain || trouble.kind !== 'missing' || step?.kind !== 'element' || !step.locator) return { trouble };
  return { trouble: { ...trouble, ...nearMisses(enter(walk.reached), step.locator) } };
}

function identitiesOf({ steps, read }: Query): (string | null)[] | null {
  try {
    const walk = new Walk();
    const scope = walk.follow(steps);
    if (read.kind !== 'items' || locateAll(enter(scope), read.items.item).length > LARGEST_BYSTANDER) return null;
    forgetUntriedFades();
    const { nodes, identities } = walk.cross(scope, read.items, 0);
    return walk.questions.length === 0 && !isVirtual(nodes) && !hasUntriedFades() ? identities : null;
  } catch (thrown) {
    if (thrown instanceof Stuck || thrown instanceof Beyond) return null;
    throw thrown;
  }
}
