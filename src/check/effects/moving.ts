import { messageOf } from '../../common/errors.js';
import { fileAndLine } from '../../common/source.js';
import { quote, quoteAll, suggest } from '../../common/wording.js';
import { KEYS, parseKeys, parseModifiers } from '../../model/keys.js';
import { nameKey } from '../../model/names.js';
import { elementAt } from '../../model/path.js';
import type { EffectCheck, Place, ResolvedArguments } from '../context.js';
import { containersIn } from '../elsewhere.js';
import { ANY_PAGE } from '../page-tracker.js';

/** Steps that go to a page, a tab or a user. */
export const MOVING = {
  'opens page': opensPage,
  'lands on page': ({ page }, { pass }) => pass.pageTracker.land(page ?? ANY_PAGE),
  'goes to address': ({ texts: [address] }, place) => {
    place.pass.pageTracker.hasVisited = true;
    needsBaseUrl(address, place);
  },
  'switches tab': ({ page }, { pass }) => pass.pageTracker.switchTo(page ?? ANY_PAGE),
  'closes tab': (_, { pass }) => pass.pageTracker.closeTab(),
  'follows opens': followsOpens,
  'presses keys': pressesKeys,
  'holds keys': ({ texts: [keys] }, place) => void readKeys(parseModifiers, keys, place),
  'dismisses dialog': (_, { pass: { pageTracker } }) => {
    if (pageTracker.leaving) pageTracker.land(ANY_PAGE);
  },
  'changes user': changesUser,
} satisfies Record<string, EffectCheck>;

function opensPage({ page, table }: ResolvedArguments, place: Place): void {
  const { pageTracker, context } = place.pass;
  pageTracker.land(page ?? ANY_PAGE);
  if (!page || context.collector.incomplete.has(page)) return;
  const source = place.sourceOf('"');
  if (page.url === undefined) {
    return place.error(
      source,
      `The ${quote(page.name)} page has no address, so it cannot be opened.`,
      `Give it "url:" at ${fileAndLine(page.source)}.`,
    );
  }
  checkParameters(page.name, page.url, table, place);
  needsBaseUrl(page.url, place);
}

function checkParameters(page: string, url: string, table: ResolvedArguments['table'], place: Place): void {
  if (table.some((row) => row.length !== 2)) {
    const cause = 'This table needs two columns, a name and a value, and no heading.';
    return place.error(place.cellSource(0, 0), cause, 'Give each value a row: | id | 7 |');
  }
  const needed = [...url.matchAll(/\{([^{}]+)\}/g)].map(([, name]) => name!);
  const given = table.map(([name]) => name);
  const strays = given.filter((name) => name !== undefined && !needed.includes(name)) as string[];
  for (const name of strays) {
    const cause = `The address of this page, ${url}, has no {${name}}.`;
    place.error(place.cellSource(given.indexOf(name), 0), cause, suggest(name, needed, 'It has') || 'Add it there.');
  }
  const missing = needed.filter((name) => !given.includes(name));
  if (missing.length === 0 || strays.length > 0 || given.includes(undefined)) return;
  const fix = `Write:\n  I open the ${quote(page)} page with:${needed.map((name) => `\n    | ${name} | … |`).join('')}`;
  place.error(
    place.sourceOf('"'),
    `The address of this page is ${url}, so it needs a value for ${quoteAll(missing)}.`,
    fix,
  );
}

function needsBaseUrl(address: string | undefined, place: Place): void {
  const { project, collector } = place.pass.context;
  if (address === undefined || /^[a-z]+:/i.test(address)) return;
  if (project.written.baseUrl !== undefined || collector.incomplete.has(project.written)) return;
  const fix = 'Add one to spec-run.yaml, as in: baseUrl: http://127.0.0.1:3000';
  place.lacks(place.sourceOf('"'), `The settings have no "baseUrl", so ${address} leads nowhere.`, fix);
}

function followsOpens({ path }: ResolvedArguments, { pass: { pageTracker, context } }: Place): void {
  const { opens, newTab } = (path && elementAt(path)) ?? {};
  const { page } = pageTracker;
  pageTracker.leaving = opens !== undefined;
  if (opens) context.used.add(opens);
  if (opens && newTab) pageTracker.openTab(opens);
  else if (opens) pageTracker.land(opens);
  if (path || typeof page !== 'object') return;
  // Which element is meant cannot be told, so it may be one that leads away.
  const leadsAway = containersIn(page).some(({ container }) =>
    [...container.elements].some((element) => element.opens),
  );
  if (leadsAway) pageTracker.land(ANY_PAGE);
}

function pressesKeys(given: ResolvedArguments, place: Place): void {
  const [name] = given.texts;
  const keys = readKeys(parseKeys, name, place, `To press a button, write: I click the ${quote(name ?? '')} button`);
  if (!('path' in given) || (keys && keys.join() !== KEYS.Enter)) return;
  // Keys that only a run can tell may or may not be Enter.
  followsOpens(keys ? given : { ...given, path: undefined }, place);
}

function readKeys(
  parse: (text: string) => string[],
  text: string | undefined,
  place: Place,
  fix?: string,
): string[] | undefined {
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    return void place.error(place.sourceOf(quote(text!)), messageOf(error), text!.includes('+') ? undefined : fix);
  }
}

function changesUser({ texts: [user, profile] }: ResolvedArguments, place: Place): void {
  const { pageTracker, context } = place.pass;
  pageTracker.actAs(user);
  const profiles = Object.keys(context.settings.profiles);
  if (profile === undefined || profiles.some((name) => nameKey(name) === nameKey(profile))) return;
  if (context.collector.incomplete.has(context.project.written)) return;
  const fix = suggest(profile, profiles) || 'Add it to spec-run.yaml, under "profiles:".';
  place.error(place.sourceOf(quote(profile)), `There is no profile ${quote(profile)}.`, fix);
}
