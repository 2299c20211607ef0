// Gherkin reads some slips without complaint and passes over what they hold, so that a scenario would pass on less.
import type { Location, Step, TableRow } from '@cucumber/messages';
import { likelyMeant } from '../common/wording.js';
import { writeInstead } from '../project/diagnostics.js';
import { Keywords } from '../project/gherkin/keywords.js';
import { isEstablished, type StepMatch, type Vocabulary } from '../vocabulary/vocabulary.js';
import type { CheckContext } from './context.js';

export interface FeatureText {
  file: string;
  lines: string[];
  language: string;
}

interface Described {
  description: string;
  location: Location;
  /** Missing for a feature, a rule or examples. */
  steps?: readonly Step[];
}

/** Bullets, numbers, check boxes, quoting and emphasis, as documents, tickets and chats put them before a line. */
const DECORATION =
  /^(?:\[[xX]\]|[^\p{L}\p{N}"“„'‘@<|]|(?:\d[\d.]*|[a-z]|[ivx]{1,4}|h\d)[.):](?!\d)|\d+\s|o\s|step ?\d+\b|<\/?(?:b|i|li|p|em|strong)>)*/iu;
const EMPHASIS_AFTER_KEYWORD = /^([\p{L}\p{N}#' ]+?:?)(?:[*_`\]]+|<\/\w+>)(:?)/u;

const STEP_SHAPE = /^(I [\w-]+ (the |on )?["“]|(the )?["“][^"”]*["”] (\w+ )?should )/;

interface LostLine {
  cause: string;
  fix: string;
  /** It could be prose, so it is only warned of. */
  doubtful?: boolean;
}

/** Reports what was read as part of a description but is none, and says whether any of it is a mistake for sure. */
export function checkDescription(
  node: Described,
  { file, lines, language }: FeatureText,
  { vocabulary, collector }: CheckContext,
): boolean {
  const keywords = Keywords.of(language);
  const written = node.description.split('\n').filter((each) => each.trim() !== '');
  let index = node.location.line - 1;
  let found = false;
  for (const [at, line] of written.entries()) {
    index = lines.indexOf(line, index + 1);
    const source = { file, line: Math.max(index + 1, node.location.line), column: line.search(/\S/) + 1 };
    const lost = node.steps
      ? lostStep(line, written[at - 1], keywords, vocabulary)
      : lostOutsideScenario(written.slice(at), keywords, vocabulary, 'tableBody' in node);
    if (!lost) continue;
    collector[lost.doubtful ? 'warn' : 'error'](source, lost.cause, lost.fix);
    found ||= !lost.doubtful;
    // The lines after it are lost by the same slip.
    if (found && !node.steps) break;
  }
  return found;
}

function undecorated(line: string): string {
  return line
    .trim()
    .replace(DECORATION, '')
    .replace(EMPHASIS_AFTER_KEYWORD, '$1$2')
    .replace(/[*_`]+$/, '');
}

/** A keyword in any letter case, with or without a colon, and what follows it. */
function keywordOf(bare: string, keywords: Keywords): { keyword: string; rest: string } | undefined {
  const keyword = keywords.stepKeywords.find(
    (each) =>
      each !== '*' &&
      bare.toLowerCase().startsWith(each.toLowerCase()) &&
      /^[\s:,]|^[^\p{ASCII}\p{Script=Latin}\p{Script=Cyrillic}]/u.test(bare.slice(each.length)),
  );
  return keyword ? { keyword, rest: bare.slice(keyword.length).replace(/^[\s:,–—-]+/, '') } : undefined;
}

function lostStep(
  line: string,
  before: string | undefined,
  keywords: Keywords,
  vocabulary: Vocabulary,
): LostLine | undefined {
  const bare = undecorated(line);
  const cause = 'This step does not begin with a keyword, so it is read as a description and would never run.';
  const instead = (step: string): string => writeInstead(/^\s*/.exec(line)![0] + step);
  // A line that only a later release reads as a step was a valid description, and must stay one.
  const sure = stepMeant(bare, keywords, (text) => stepsFitting(text, vocabulary).some(isEstablished));
  if (sure) return { cause, fix: instead(sure) };
  const { keyword, rest } = keywordOf(bare, keywords) ?? {};
  const isProse = /^\p{Ll}/u.test(bare);
  // A sentence of the description may just have been broken before such a word.
  if (isProse && bare === line.trim() && before !== undefined && !/[.:!?]$/.test(before.trim())) return undefined;
  const fix = (step: string): string => `${instead(step)}\nIf it is no step, put a # before it.`;
  const doubt = 'This line looks like a step, but is read as a description and would never run.';
  if (keyword) return { cause: isProse ? doubt : cause, fix: fix(`${keyword} ${rest}`), doubtful: isProse };
  const likely = STEP_SHAPE.test(bare)
    ? `${anyKeyword(keywords)} ${bare}`
    : stepMeant(bare, keywords, (text) => stepsFitting(text, vocabulary).length > 0);
  return likely ? { cause: doubt, fix: fix(likely), doubtful: true } : undefined;
}

/** `lines` begin with the one in question. */
function lostOutsideScenario(
  lines: string[],
  keywords: Keywords,
  vocabulary: Vocabulary,
  inExamples: boolean,
): LostLine | undefined {
  const [bare = '', next = ''] = lines.slice(0, 2).map(undecorated);
  const steps = stepsFitting(keywordOf(bare, keywords)?.rest ?? '', vocabulary);
  if (steps.length > 0) {
    const fix = 'Put a line that begins with "Scenario:" above it, or see that the one there is spelt right.';
    return {
      cause: 'This step is not in a scenario, so it would never run.',
      fix: inExamples ? 'Move it above "Examples:".' : fix,
      doubtful: !steps.some(isEstablished),
    };
  }
  if (/^(@[^\s@]+[\s,]*)+$/.test(bare.replace(/^tags?: */i, '')) && !inExamples) {
    const tags = bare.slice(bare.indexOf('@'));
    return {
      cause: 'These tags are read as a description, so no scenario has them.',
      fix: writeInstead(tags),
      doubtful: true,
    };
  }
  const heading = keywords.heading(bare.replace(/ ?#?\d[\d.]*(?=:)/, ''));
  if (!heading?.hasColon || !/^(scenario|background)/.test(heading.kind) || !keywordOf(next, keywords))
    return undefined;
  return {
    cause: 'This heading is read as a description, so the steps under it would never run.',
    fix: writeInstead(`${heading.keyword}: ${heading.rest}`),
  };
}

function anyKeyword({ language }: Keywords): string {
  return language === 'en' ? 'Given' : '*';
}

/** The step that a line is, once its keyword is spelt right or added. */
function stepMeant(line: string, keywords: Keywords, isStep: (text: string) => boolean): string | undefined {
  const [, word = '', rest = ''] = /^(\S*)\s*(.*)$/s.exec(line)!;
  const keyword = word.length > 2 ? likelyMeant(word.replace(/:$/, ''), keywords.stepKeywords) : undefined;
  // It may hold a second slip, and fit no wording.
  if (keyword && (isStep(rest) || STEP_SHAPE.test(rest))) return `${keyword} ${rest}`;
  return isStep(line) ? `${anyKeyword(keywords)} ${line}` : undefined;
}

/** A regular expression with no anchor would also fit much prose. */
function stepsFitting(text: string, vocabulary: Vocabulary): StepMatch[] {
  return vocabulary
    .find(text)
    .filter(({ definition }) => !(definition?.wording instanceof RegExp) || definition.wording.source.startsWith('^'));
}

/** Whatever follows the last `|` of a row is dropped. */
export function checkRows(rows: readonly TableRow[], { file, lines }: FeatureText, { collector }: CheckContext): void {
  if (rows[1]?.cells.length === 1 && /^-{3,}$/.test(rows[1].cells[0]!.value)) {
    const fix = 'If it is only a line under the heading, remove it.';
    collector.warn(
      { file, line: rows[1].location.line, column: 1 },
      'These dashes are read as a row of the table.',
      fix,
    );
  }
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
