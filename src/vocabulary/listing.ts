// The steps as people look them up: in a terminal, and in docs/reference/steps.md.
import { fileAndLine } from '../common/source.js';
import type { ParameterTypes } from './parameter-types.js';
import { wordingPattern } from './pattern.js';
import { flowSpelling, shownWording } from './spellings.js';
import type { Vocabulary } from './vocabulary.js';

export interface ListedStep {
  topic: string;
  spellings: string[];
  summary?: string;
  example?: string;
}

export function listSteps({ definitions, flows, parameterTypes }: Vocabulary): ListedStep[] {
  return [
    ...definitions.map(({ wording, topic, summary, example, source }) => ({
      topic: topic ?? "This project's own steps",
      spellings: [shownWording(withWordsOf(example, wording, parameterTypes), parameterTypes)],
      summary: [summary, source && `(${fileAndLine(source)})`].filter(Boolean).join(' '),
      example,
    })),
    ...flows.map((flow) => ({
      topic: "This project's flows",
      spellings: [flowSpelling(flow)],
      summary: `(${fileAndLine(flow.source)})`,
    })),
  ];
}

/** "POST" tells more than a stand-in for any word does. */
function withWordsOf(example = '', wording: string | RegExp, types: ParameterTypes): string | RegExp {
  if (typeof wording !== 'string' || !wording.includes('{word}')) return wording;
  const written = wordingPattern(wording, types).match(example.split('\n')[0]!.replace(/^\S+ /, ''));
  const words = written?.filter(({ type }) => type.name === 'word') ?? [];
  return wording.replaceAll('{word}', (same) => words.shift()?.text ?? same);
}

/** Those whose wording or topic holds the word; or else, whose summary does. */
export function stepsAbout(word: string, steps: ListedStep[]): ListedStep[] {
  const holds = (text = ''): boolean => text.toLowerCase().includes(word.toLowerCase());
  const named = steps.filter(({ topic, spellings }) => holds(topic) || spellings.some(holds));
  return named.length > 0 ? named : steps.filter(({ summary }) => holds(summary));
}

export function stepsAsText(steps: ListedStep[], bold: (text: string) => string): string {
  const indented = (text: string, depth: number): string => text.replace(/^/gm, ' '.repeat(depth));
  const entry = ({ spellings, summary, example }: ListedStep): string =>
    [indented(spellings.map(bold).join('\n'), 2), summary && indented(summary, 6), example && indented(example, 8)]
      .filter(Boolean)
      .join('\n');
  return byTopic(steps)
    .map(([topic, listed]) => [bold(topic), ...listed.map(entry)].join('\n\n'))
    .join('\n\n');
}

export function stepsAsMarkdown(steps: ListedStep[]): string {
  const entry = ({ spellings, summary = '', example }: ListedStep): string => {
    const wordings = spellings.map((spelling) => `**\`${spelling}\`**`).join('\\\n');
    const prose = summary.replace(/\$\{[^}]*\}|<[^>]*>/g, '`$&`');
    return [wordings, prose, example && `\`\`\`gherkin\n${example}\n\`\`\``].filter(Boolean).join('\n\n');
  };
  return byTopic(steps)
    .map(([topic, listed]) => [`## ${topic}`, ...listed.map(entry)].join('\n\n'))
    .join('\n\n');
}

function byTopic(steps: ListedStep[]): [string, ListedStep[]][] {
  const topics = [...new Set(steps.map(({ topic }) => topic))];
  return topics.map((topic) => [topic, withVariantsJoined(steps.filter((step) => step.topic === topic))]);
}

/** Steps with the same summary, such as a check and its opposite, are listed as one. */
function withVariantsJoined(steps: ListedStep[]): ListedStep[] {
  const joined: ListedStep[] = [];
  for (const step of steps) {
    const first = joined.find(({ summary }) => summary && summary === step.summary);
    if (first) first.spellings = [...first.spellings, ...step.spellings];
    else joined.push({ ...step });
  }
  return joined;
}
