import { type Step, StepKeywordType } from '@cucumber/messages';
import { tidyStep } from '../model/step-text.js';
import { saysShould } from '../vocabulary/endings.js';
import type { CheckContext } from './context.js';
import { sourceIn } from './outlines.js';

const BEING_ON = /^I( am|['’]m) on /i;

/** "I am on" opens a page. After "Then" it reads as a check, and would pass wherever the browser was. */
export function checkKeywords(steps: readonly Step[], file: string, { vocabulary, collector }: CheckContext): void {
  let isOutcome = false;
  for (const { keyword, keywordType, text, location } of steps) {
    if (keywordType !== StepKeywordType.CONJUNCTION) isOutcome = keywordType === StepKeywordType.OUTCOME;
    const [match] = isOutcome && BEING_ON.test(tidyStep(text)) ? vocabulary.find(text) : [];
    if (!match?.rewritten || saysShould(match.text) || BEING_ON.test(match.text)) continue;
    const check = match.text.replace(/^I open/, 'I should be on').replace(/^I go to/, 'the address should be');
    collector.error(
      sourceIn(file, location, keyword.length),
      'This step reads as a check here, but it would open the page.',
      `Write one of:\n  ${check}\n  ${match.text}`,
    );
  }
}
