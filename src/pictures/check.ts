// What `spec-run check` can tell of a step that compares a picture.
import type { EffectCheck, Place, ResolvedArguments } from '../check/context.js';
import { checkTarget, readNamed, readTarget } from '../check/targets.js';
import { looksSecret } from '../common/secrets.js';
import type { Source } from '../common/source.js';
import { QUOTED, TARGET, type Target } from '../model/target.js';
import { problemWithLocator, problemWithName, problemWithSubject } from './problems.js';
import { ONE_COLUMN } from './steps.js';

const NAME = new RegExp(`should look like (${QUOTED})(?:,? ignoring (${TARGET}))?`);

export const PICTURE_EFFECTS: Record<string, EffectCheck> = {
  'pictures page': checkPicture,
  'pictures element': (given, place) => {
    const problem = given.path && problemWithSubject(given.path);
    if (problem) place.error(place.sourceOf(), problem);
    checkPicture(given, place);
  },
};

function checkPicture({ texts: [name], table }: ResolvedArguments, place: Place): void {
  const [, written = '', ignored] = NAME.exec(place.step.text) ?? [];
  if (ignored) checkIgnored(readTarget(ignored, place), place);
  const problem = name === undefined ? undefined : problemWithName(name);
  if (problem) place.error(place.sourceOf(written), problem);
  for (const [whole, value = ''] of written.matchAll(/\$\{\s*(.*?)\s*\}/g)) {
    const isSecret = value.startsWith('env.') && looksSecret(value.slice('env.'.length));
    if (isSecret || /^(fake\.|unique\b|today\b|now\b)/.test(value)) {
      const why = isSecret ? 'is a secret, and the name becomes that of a file' : 'changes from run to run';
      place.error(place.sourceOf(whole), `A picture cannot be named after ${whole}: it ${why}.`);
    }
  }
  if (table.some((row) => row.length !== 1)) return place.error(place.cellSource(0, 0), ONE_COLUMN);
  table.forEach(([cell], row) => {
    const source = place.cellSource(row, 0);
    const target = cell === undefined ? undefined : readNamed(cell, place, source);
    place.pass.context.observer?.target?.({ row, column: 0 }, target);
    checkIgnored(target, place, source);
  });
}

function checkIgnored(target: Target | undefined, place: Place, source?: Source): void {
  const path = target && checkTarget(target, place, source);
  const problem = path && problemWithLocator(path);
  if (problem) place.error(source ?? place.sourceOf('ignoring'), problem);
}
