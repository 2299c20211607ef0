// Says in a tester's words why the path to a target ended.
import { fileAndLine } from '../../common/source.js';
import { duration, likelyMeant, nearestFirst, plural, quote, quoteAll } from '../../common/wording.js';
import type { OptionChoice, ResolutionError } from '../../in-page/protocol.js';
import { describeLocator, type Locator } from '../../model/locator.js';
import { containerOf, describePath, elementAt, type Path, whereDefined } from '../../model/path.js';
import { explainInput } from './explain-input.js';
import { type ExplainContext, explainItem, explainUntold } from './explain-item.js';
import { explainDoubt, explainUnlabelled } from './explain-label.js';
import { presenceOf } from './wire.js';

export function explain(resolutionError: ResolutionError, around: ExplainContext): string {
  const { path } = around;
  const upTo = path.slice(0, resolutionError.segment + 1);
  const name = nameAndPlace(upTo);
  switch (resolutionError.kind) {
    case 'missing':
      return explainMissing(resolutionError, path);
    case 'ambiguous':
      return explainAmbiguous(resolutionError, upTo);
    case 'doubtful':
      return explainDoubt(resolutionError.doubt, describePath(upTo));
    case 'no item':
    case 'several items':
    case 'duplicates':
      return explainItem(resolutionError, around);
    case 'no identity':
      return explainUntold(resolutionError, path);
    case 'bad locator':
      return `${name} cannot be looked for: ${resolutionError.message}.`;
    case 'page loading':
      return resolutionError.segment > 0
        ? `${describePath(path.slice(0, resolutionError.segment))} is still loading.`
        : 'The page is still loading.';
    case 'not loaded':
      return explainNotLoaded(resolutionError, around);
    case 'not scrolled through':
      return resolutionError.what === 'columns'
        ? `${name} is in a grid that draws only the columns in view, and did not draw them all as it was scrolled.\nSo nothing can be said of the rest.${modelAdvice(upTo)}`
        : `${name} has transparent parts that may fade in on scrolling, and there was no time to scroll to them all.`;
    case 'not rendered': {
      if (resolutionError.why === 'undeclared')
        return `${nameAndPlace(path.slice(0, resolutionError.segment))} draws only the items in view, and is too long to be read in this step's time.${modelAdvice(upTo) || '\nGive its collection "scroll: true".'}`;
      const why =
        resolutionError.why === 'endless'
          ? 'it seems to have no end'
          : `it drew no more within ${duration(around.timeout)}`;
      const list = nameAndPlace(path.slice(0, resolutionError.segment));
      return `${list} could not be read to its end: after ${plural(resolutionError.seen, 'item')}, ${why}.\nThe rest is not rendered, so nothing can be said of it.`;
    }
    case 'no option':
    case 'several options':
    case 'disabled option':
      return explainOption(resolutionError, name);
    default:
      return explainState(resolutionError, name);
  }
}

function modelAdvice(path: Path): string {
  const last = path.at(-1);
  return last && containerOf(last).unmodelled ? '\nDescribe it as a collection, with a key and "scroll: true".' : '';
}

/** Such as `"save" in "form" (pages/edit.yaml:7)`. */
export function nameAndPlace(path: Path): string {
  const last = path.at(-1);
  return last ? describePath(path) + whereDefined(containerOf(last)) : 'The page';
}

function explainState(resolutionError: ResolutionError, name: string): string {
  switch (resolutionError.kind) {
    case 'hidden':
      return `${name} is on the page, but hidden: ${resolutionError.description}.`;
    case 'disabled':
    case 'read-only':
      return `${name} is ${resolutionError.kind}: ${resolutionError.description}.`;
    case 'unfocusable':
      return `${name} does not take the keyboard's focus: ${resolutionError.description}.`;
    case 'covered':
      return `${name} is covered by ${resolutionError.by}.`;
    case 'out of reach':
      return `${name} lies outside the window, and scrolling does not bring it in.`;
    case 'wrong kind':
      return `${name} is ${resolutionError.description}. This step needs ${resolutionError.needs}.`;
    default:
      return explainInput(resolutionError, name);
  }
}

function explainMissing(resolutionError: ResolutionError & { kind: 'missing' }, path: Path): string {
  const upTo = path.slice(0, resolutionError.segment + 1);
  const element = elementAt(upTo);
  if (resolutionError.segment >= path.length || !element)
    return `${nameAndPlace(upTo)} has no attribute ${quote(element?.attribute ?? '')}.`;
  const locator = presenceOf(element);
  const inside = upTo.length < path.length ? `, so ${describePath(path)} cannot be looked for` : '';
  if (element.unmodelled)
    return [`${describePath(upTo)} is not on the page${inside}.`, ...explainUnlabelled(locator, resolutionError)].join(
      '\n',
    );
  const lines = [
    `${describePath(upTo)} is not on the page${inside}.`,
    `Nothing matches ${describeLocator(locator)} (${fileAndLine(element.source)}).`,
  ];
  const near = nearMisses(locator, resolutionError.similar ?? []);
  if (near.length > 0)
    lines.push(
      `The page does have: ${near.map((text) => `{ ${text} }`).join(', ')}. If that is the one, change that line.`,
    );
  if (resolutionError.elsewhere) lines.push(`There is a match ${resolutionError.elsewhere}.`);
  return lines.join('\n');
}

function nearMisses(locator: Locator, similar: string[]): string[] {
  if (locator.kind === 'anyOf')
    return [...new Set(locator.choices.flatMap((choice) => nearMisses(choice, similar)))].slice(0, 3);
  if (locator.kind === 'self') return [];
  const wordsOf = (text: string): string => text.replace(/^(role: \S+, name|\w+): /, '').toLowerCase();
  const wanted = wordsOf(describeLocator(locator));
  const isSelector = locator.kind === 'css' || locator.kind === 'frame';
  const parts = isSelector ? (wanted.match(/[#.][\w-]+|\w*\[name=[^\]]*\]/g) ?? []) : [wanted];
  const absent = isSelector ? parts.filter((part) => !similar.some((text) => wordsOf(text) === part)) : parts;
  const isNear = (words: string): boolean =>
    absent.some(
      (part) =>
        likelyMeant(part, [words]) !== undefined ||
        (Math.min(part.length, words.length) > 2 && (words.includes(part) || part.includes(words))),
    );
  const near = locator.kind === 'column' ? similar : similar.filter((text) => isNear(wordsOf(text)));
  return nearestFirst(describeLocator(locator), near).slice(0, locator.kind === 'column' ? 20 : 3);
}

export function explainAmbiguous(
  { matches, count, visible }: ResolutionError & { kind: 'ambiguous' },
  path: Path,
): string {
  const listed = matches.map((match) => `  ${match}`);
  const unlisted = (visible || count) - matches.length;
  if (unlisted > 0) listed.push(`  and ${unlisted} more`);
  if (visible === 0) return [`${nameAndPlace(path)} matches ${count} elements, all hidden:`, ...listed].join('\n');
  const { unmodelled, locator } = elementAt(path) ?? {};
  const fix = !unmodelled
    ? 'Narrow its locator to one of them, or describe them as a collection.'
    : locator?.kind === 'column'
      ? 'Name one row, and a heading that stands over one column.'
      : `Say which, as in: ${describePath(path.slice(-1))} of the row containing "…", or: in the "…" form, section or dialog.`;
  return [`${nameAndPlace(path)} matches ${visible} visible elements:`, ...listed, fix].join('\n');
}

function explainNotLoaded(
  { segment, list, index }: ResolutionError & { kind: 'not loaded' },
  { path, page }: ExplainContext,
): string {
  const outer = path.slice(0, segment);
  const last = outer.at(-1);
  const own = last ? containerOf(last) : page;
  // Past a collection's own, it is the readiness of its items that is meant.
  const element = own?.[list][index] ?? elementAt(outer)?.collection?.[list][index];
  const name = last ? describePath(outer) : `The ${quote(page?.name ?? '')} page`;
  if (!element) return `${name} has not finished loading.`;
  const state = list === 'ready' ? 'is not visible yet' : 'is still visible';
  return `${name} has not finished loading: ${quote(element.name)} ${state} (${describeLocator(presenceOf(element))}, ${fileAndLine(element.source)}).`;
}

export function describeOptionChoice(choice: OptionChoice): string {
  if ('position' in choice) return `option ${choice.position}`;
  return 'text' in choice ? `option ${quote(choice.text)}` : `option with the value ${quote(choice.value)}`;
}

function explainOption(
  { kind, wanted, offered }: ResolutionError & { wanted: OptionChoice; offered: string[] },
  name: string,
): string {
  const option = describeOptionChoice(wanted);
  if (kind === 'disabled option') return `The ${option} of ${name} is disabled.`;
  if (kind === 'several options')
    return `${name} has more than one ${option}. Choose by position, as in: I select option 2 from …`;
  const inOrder = 'text' in wanted && offered.length > 20 ? nearestFirst(wanted.text, offered) : offered;
  return `${name} has no ${option}.\n${offered.length > 0 ? `It offers: ${quoteAll(inOrder)}.` : 'It shows no options.'}`;
}
