// Gherkin reads some slips without complaint and passes over what they hold, so that a scenario would pass on less.
import type { Location, Step, TableRow } from '@cucumber/messages';
import { likelyMeant } from '../common/wording.js';
import { writeInstead } from '../project/diagnostics.js';
import { Keywords } from '../project/gherkin/keywords.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import type { CheckContext } from './context.js';

export interface FeatureText {
  file: string;
  lines: string[];
  language: string;
}

interface Described {
  description: string;
  location: Location;
  /** Missing for a feature or a rule. */
  steps?: readonly Step[];
}

/** Reports steps that were read as part of a description, and says whether there were any. */
export function checkDescription(
  node: Described,
  { file, lines, language }: FeatureText,
  { vocabulary, collector }: CheckContext,
): boolean {
  const keywords = Keywords.of(language);
  let index = node.location.line - 1;
  let found = false;
  for (const line of node.description.split('\n').filter((each) => each.trim() !== '')) {
    index = lines.indexOf(line, index + 1);
    const source = { file, line: Math.max(index + 1, node.location.line), column: line.search(/\S/) + 1 };
    if (node.steps) {
      const step = stepMeant(line.trim(), keywords, vocabulary);
      if (step === undefined) continue;
      const cause = 'This step does not begin with a keyword, so it is read as a description and would never run.';
      collector.error(source, cause, writeInstead(line.slice(0, source.column - 1) + step));
      found = true;
    } else if (isStep(keywords.step(line.trim())?.rest ?? '', vocabulary)) {
      const fix = 'Put a line that begins with "Scenario:" above it, or see that the one there is spelt right.';
      collector.error(source, 'This step is not in a scenario, so it would never run.', fix);
      return true;
    }
  }
  return found;
}

/** The step that a line is, once its keyword is spelt right, added, or put in place of a bullet. */
function stepMeant(line: string, keywords: Keywords, vocabulary: Vocabulary): string | undefined {
  const [, word = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(line)!;
  const keyword = word.length > 2 ? likelyMeant(word.replace(/:$/, ''), keywords.stepKeywords) : undefined;
  const any = keywords.language === 'en' ? 'Given' : '*';
  // It may hold a second slip, and fit no wording.
  if (keyword && (isStep(rest, vocabulary) || /^(I \w+ (the )?"|"[^"]*" should )/.test(rest)))
    return `${keyword} ${rest}`;
  if (/^(\W+|\d+\.)$/.test(word) && isStep(rest, vocabulary)) return `${any} ${rest}`;
  return isStep(line, vocabulary) ? `${any} ${line}` : undefined;
}

/** A regular expression with no anchor would also fit much prose. */
function isStep(text: string, vocabulary: Vocabulary): boolean {
  return vocabulary
    .find(text)
    .some(({ definition }) => !(definition?.wording instanceof RegExp) || definition.wording.source.startsWith('^'));
}

/** Whatever follows the last `|` of a row is dropped. */
export function checkRows(rows: readonly TableRow[], { file, lines }: FeatureText, { collector }: CheckContext): void {
  for (const { location } of rows) {
    const line = lines[location.line - 1]!;
    const rest = line.slice(line.lastIndexOf('|') + 1).trim();
    if (rest === '' || /^#( |$)/.test(rest)) continue;
    const source = { file, line: location.line, column: line.length };
    collector.error(
      source,
      'This row does not end with a |, so its last cell would be passed over.',
      writeInstead(`${line} |`),
    );
  }
}
