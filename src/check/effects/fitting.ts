import { quote, suggest } from '../../common/wording.js';
import { aOrAn, type Kind } from '../../model/kinds.js';
import { describePath, elementAt } from '../../model/path.js';
import { MEASURE_FORMATS } from '../../values/measures.js';
import type { EffectCheck, Place, ResolvedArguments } from '../context.js';

/** No page makes one of these into a field. */
const NO_FIELDS: Kind[] = ['link', 'image', 'table', 'tab'];

/** Steps that need a certain kind of target, or of value. */
export const FITTING = {
  types: refusing('type into', [...NO_FIELDS, 'button', 'checkbox', 'radio button', 'switch', 'option', 'menu item']),
  ticks: refusing('tick', [...NO_FIELDS, 'dropdown', 'slider', 'heading']),
  selects: refusing('choose from', [...NO_FIELDS, 'checkbox', 'switch', 'slider', 'heading', 'option']),
  compares,
} satisfies Record<string, EffectCheck>;

function refusing(verb: string, kinds: Kind[]): EffectCheck {
  return ({ path }, place) => {
    const locator = path && elementAt(path)?.locator;
    if (locator?.kind !== 'labelled' || !kinds.includes(locator.as)) return;
    const own = describePath(path!.slice(-1));
    const instead = /checkbox|radio|switch/.test(locator.as)
      ? 'I check'
      : locator.as === 'dropdown'
        ? 'I select "…" from'
        : locator.as === 'slider'
          ? 'I type "…" into'
          : 'I click';
    place.error(
      place.sourceOf(own),
      `There is nothing to ${verb} in ${aOrAn(locator.as)}.`,
      `Did you mean: ${instead} ${own}`,
    );
  };
}

function compares({ texts: [wanted, format] }: ResolvedArguments, place: Place): void {
  // A month's name may be in the page's language, which only a run can tell.
  if (wanted !== undefined && !/\p{Nd}/u.test(wanted))
    place.error(
      place.sourceOf(quote(wanted)),
      `${quote(wanted)} is neither an amount nor a date.`,
      'To compare words, use "should be".',
    );
  if (format !== undefined && !MEASURE_FORMATS.some((known) => known === format))
    place.error(
      place.sourceOf(quote(format)),
      `Values cannot be read as ${quote(format)}.`,
      suggest(format, MEASURE_FORMATS, 'They can as'),
    );
}
