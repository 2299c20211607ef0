import type { CapabilityChecks, EffectCheck, Place } from '../check/context.js';
import { messageOf } from '../common/errors.js';
import { cellInJson } from '../model/json-cell.js';
import { QUOTED } from '../model/target.js';
import { parseJson } from '../values/json.js';
import { mistakeInDelay, mistakeInMethod, mistakeInPattern, mistakeInStatus } from './mistakes.js';
import { STAGING_STEPS } from './steps.js';

const checkArguments: EffectCheck = ({ texts: [pattern] }, place) => {
  const { text, docString } = place.step;
  const words = text.replace(new RegExp(QUOTED, 'g'), '""');
  const check = (written: string | undefined, mistakeIn: (written: string) => string | undefined): void => {
    const mistake = written === undefined ? undefined : mistakeIn(written);
    if (mistake) place.error(place.sourceOf(written), mistake);
  };
  check(pattern, mistakeInPattern);
  check(/ sent an? ([a-z]+) /i.exec(words)?.[1], mistakeInMethod);
  check(/ status (-?\d+)/.exec(words)?.[1], (status) => mistakeInStatus(Number(status), docString !== undefined));
  check(/ delayed by ([-+\d.]+) /.exec(words)?.[1], (seconds) => mistakeInDelay(Number(seconds)));
  if (docString !== undefined) checkJson(docString, place);
};

/** A value never changes the shape of the JSON, so a number can stand in for each. */
function checkJson(template: string, place: Place): void {
  try {
    parseJson(template.replace(/(?<!\$)\$\{[^}]*\}/g, (value) => '1'.repeat(value.length)));
  } catch (error) {
    place.error(place.docStringSource(0, 0), `The text under the step is not JSON: ${messageOf(error)}`);
  }
}

const checkAnswer: EffectCheck = (given, place) => {
  checkArguments(given, place);
  if (/(?<!\$)\$\{\s*any\s*\}/.test(place.step.docString ?? ''))
    place.error(place.docStringSource(0, 0), 'An answer cannot hold ${any}. That is only for checks.');
};

export const STAGING_CHECKS: CapabilityChecks = {
  effects: { 'stages answer': checkAnswer, 'checks request': checkArguments },
  escapeCell: (cell, before, step) => (STAGING_STEPS.includes(step) ? cellInJson(cell, before) : undefined),
};
