// Asks the page what a locator that found nothing most likely meant. It is loaded only then.
import { readFileSync } from 'node:fs';
import type { Frame } from '../browser/browser.js';
import { mismatch } from '../browsing/landing.js';
import type { ObservedLook } from '../browsing/query/observer.js';
import { itemsOf, presenceOf, segmentsOf } from '../browsing/query/wire.js';
import { packagePath } from '../common/package-root.js';
import type { ElementRecord, PageEntry, PageProposal, ProposalRequest } from '../in-page/protocol/repair.js';
import { describeLocator, type Locator } from '../model/locator.js';
import type { ContainerModel } from '../model/model.js';
import { containerOf, elementAt, type Path } from '../model/path.js';
import { collapse } from '../model/text.js';
import { within } from '../system/time-limit.js';
import type { RepairNotes } from './format.js';
import { inlineLocator, pairsOf } from './locator-text.js';
import { holdsSecret } from './secrets.js';
import { basisOf, describeUse, type LocatorUse, usesOn } from './uses.js';

/** For all the proposals of one step. */
const TIME_LIMIT = 4000;
const MOST_PER_STEP = 5;

export interface AskOptions {
  shownOnly: boolean;
  /** What the scenario has typed. */
  typed: readonly string[];
  baseUrl?: string;
  recordOf(use: LocatorUse): ElementRecord | undefined;
}

export interface PageAnswer {
  use: LocatorUse;
  proposal: RepairNotes['proposals'][number];
  /** For a step that failed. */
  advice: string;
  /** For a check of absence that passed. */
  warning: string;
}

let script: string | undefined;

/** What cannot be had in time, or from a page in a bad state, is left out. */
export async function askPage(look: ObservedLook, options: AskOptions): Promise<PageAnswer[]> {
  const { page } = look;
  // A page may change its title as it is used, so that counts only where there is no address.
  if (mismatch(page.url === undefined ? page : { ...page, title: undefined }, look, options.baseUrl)) return [];
  const end = performance.now() + TIME_LIMIT;
  const unfound = new Map(look.unfound.map((each) => [each.locator, each]));
  const answers: PageAnswer[] = [];
  for (const { locator, frame, from } of [...unfound.values()].slice(0, MOST_PER_STEP)) {
    const [use, left] = [usesOn(page).get(locator), end - performance.now()];
    if (!use || left <= 0) continue;
    const record = options.recordOf(use);
    const entryOf = (each: LocatorUse): PageEntry => toEntry(each, look.path.slice(0, from));
    const request: ProposalRequest = {
      broken: entryOf(use),
      others: [...usesOn(page).values()]
        .filter((other) => other !== use)
        .map(entryOf)
        .filter(({ routes }) => routes.length > 0),
      record,
      isTypedInto: locator === elementAt(look.path)?.locator && isTyping(look),
      shownOnly: options.shownOnly,
      timeout: left * 0.75,
    };
    const found = await within(
      left,
      call(frame, request, left).catch(() => null),
      () => null,
    );
    const proposal = found && withoutData(found, use, options.typed);
    if (proposal) answers.push(answerOf(use, proposal, record !== undefined));
  }
  return answers;
}

/** A page may repeat what was typed, as in "Delete Ada". That must be neither stored nor written into a model. */
function withoutData(
  { description, locators }: PageProposal,
  { element, locator }: LocatorUse,
  typed: readonly string[],
): PageProposal | undefined {
  const known = `${element.name} ${describeLocator(locator)}`.toLowerCase();
  const data = typed
    .map((text) => collapse(text).toLowerCase())
    .filter((text) => text.length > 2 && !known.includes(text));
  const holdsData = (text = ''): boolean => data.some((each) => text.replaceAll('\\', '').toLowerCase().includes(each));
  const kept = locators.filter((each) => !holdsSecret(each) && !holdsData(pairsOf(each).at(-1)![1]));
  const [, quoted] = /"(.*)"/.exec(description) ?? [];
  return kept.length > 0
    ? { locators: kept, description: holdsData(quoted) ? description.replace(/".*"/, '"…"') : description }
    : undefined;
}

async function call(frame: Frame, request: ProposalRequest, timeout: number): Promise<PageProposal | null> {
  script ??= readFileSync(packagePath('dist', 'in-page-repair.js'), 'utf8');
  if (!(await frame.call('has', 'propose', timeout))) await frame.extendRuntime(script);
  return frame.call<PageProposal | null>('propose', request, timeout);
}

function isTyping({ read }: ObservedLook): boolean {
  return read.kind === 'aim' && read.gesture.kind === 'type';
}

/** `outer` leads to the frame that is asked, so routes begin after it. */
function toEntry({ page, element, collection, locator, routes }: LocatorUse, outer: Path): PageEntry {
  const isInFrame = (route: Path): boolean =>
    outer.every((segment, index) => route[index] && containerOf(route[index]) === containerOf(segment));
  const held = element.collection && [element.collection.item, ...requiredIn(element.collection)];
  return {
    name: element.name,
    outerNames: [page, ...routes[0]!.map(containerOf), collection ?? page].map(({ name }) => name),
    locator,
    routes: routes.filter(isInFrame).map((route) => segmentsOf(route.slice(outer.length))),
    optional: element.optional,
    items: collection && { ...itemsOf(collection), loaded: undefined },
    inner: collection ? requiredIn(collection) : (held ?? requiredIn(element)),
  };
}

function requiredIn({ elements, busy }: ContainerModel): Locator[] {
  return [...elements]
    .filter((element) => !element.optional && !element.collection && !busy.includes(element))
    .map(presenceOf)
    .filter(({ kind }) => kind !== 'self');
}

function answerOf(use: LocatorUse, { description, locators }: PageProposal, hasRecord: boolean): PageAnswer {
  const name = describeUse(use);
  const change = `The locator ${inlineLocator(locators[0]!)} finds that. To review this change, run: spec-run repair`;
  const ground = hasRecord ? 'what was there when it last passed' : 'the name and the old locator';
  return {
    use,
    proposal: { key: use.key, basis: basisOf(use), description, locators, from: hasRecord ? 'last pass' : 'name' },
    advice: `Going by ${ground}, ${name} most likely ${use.collection ? 'mean' : 'means'} ${description}.\n${change}`,
    warning: `A check passed while nothing matched ${describeLocator(use.locator)}, for ${name}. But the page shows ${description}, like what was there when it last passed, so the check may prove nothing.\n${change}`,
  };
}
