import { quote } from '../common/wording.js';
import { containerOf, describePath } from '../model/path.js';
import type { StepMatch } from '../vocabulary/vocabulary.js';
import type { Place, ResolvedArguments } from './context.js';
import { pagesWith } from './elsewhere.js';
import { ANY_PAGE } from './page-tracker.js';

/** `I should not see "spinner"` looks for the word. If the element was meant, it would pass while that shows. */
export function checkWordsOrElement(match: StepMatch, { texts: [name], path }: ResolvedArguments, place: Place): void {
  const isAboutWords =
    match.rewritten && / should not contain "/.test(match.text) && /^[^"]*\bsee\b/i.test(place.step.text);
  if (!isAboutWords || name === undefined) return;
  const { page } = place.pass.pageTracker;
  const container = path ? containerOf(path.at(-1)!) : page === ANY_PAGE ? pagesWith(name, place)[0] : page;
  if (!container?.elements.get(name) || container.unmodelled) return;
  place.error(
    place.sourceOf(quote(name)),
    `${quote(name)} may mean those words, or the element of that name.`,
    `Write one of:\n  ${match.text}\n  ${quote(name)}${path ? ` in ${describePath(path)}` : ''} should be hidden`,
  );
}
