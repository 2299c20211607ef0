// Tells what each line of a feature is, by itself. Gherkin's parser gives nothing for a file that is half typed.
import { type HeadingKind, Keywords, languages } from '../project/gherkin/keywords.js';

export interface FeatureLine {
  kind: HeadingKind | 'step' | 'row' | 'doc string' | 'tags' | 'blank' | 'other';
  /** What follows its keyword. */
  rest: string;
  /** Where `rest` begins. */
  start: number;
}

const FENCE = /^(?:["“”„]{3}|```)/;

export function featureLines(written: readonly string[]): { lines: FeatureLine[]; keywords: Keywords } {
  const trimmed = written.map((line) => line.replace(/^[\s\p{Cf}]+/u, ''));
  const header = trimmed.find((line) => /^(#\s*language\s*:|[^#])/.test(line)) ?? '';
  const [, language = ''] = /^#\s*language\s*:\s*([\w-]+)\s*$/.exec(header) ?? [];
  const keywords = languages().includes(language) ? Keywords.of(language) : Keywords.fitting(trimmed);
  let fence: string | undefined;
  let previous: FeatureLine['kind'] = 'feature';
  const classify = (text: string): Pick<FeatureLine, 'kind' | 'rest'> => {
    const mark = FENCE.exec(text)?.[0].replace(/[“”„]/g, '"');
    if (fence !== undefined || (mark && previous === 'step')) {
      fence = fence === undefined ? mark : mark === fence ? undefined : fence;
      return { kind: 'doc string', rest: text };
    }
    const kind = /^(#|$)/.test(text) ? 'blank' : text[0] === '|' ? 'row' : text[0] === '@' ? 'tags' : undefined;
    if (kind) return { kind, rest: text };
    const step = keywords.step(text);
    if (step) return { kind: 'step', rest: step.rest.trimStart() };
    const heading = keywords.heading(text);
    return heading && (heading.hasColon || /^(step|row|doc string)$/.test(previous))
      ? heading
      : { kind: 'other', rest: text };
  };
  const lines = trimmed.map((text, index) => {
    const { kind, rest } = classify(text);
    if (kind !== 'blank') previous = kind;
    return { kind, rest: rest.trimEnd(), start: written[index]!.length - rest.length };
  });
  return { lines, keywords };
}

export function isScenario({ kind }: FeatureLine): boolean {
  return kind === 'scenario' || kind === 'scenarioOutline';
}

/** The cells of a row as they are written, with their padding, and what follows the last `|`. */
export function splitRow(row: string): { indent: string; cells: string[]; tail: string } {
  const first = row.indexOf('|');
  const cells: string[] = [];
  let start = first + 1;
  for (let index = start; index < row.length; index++) {
    if (row[index] === '\\') index++;
    else if (row[index] === '|') {
      cells.push(row.slice(start, index));
      start = index + 1;
    }
  }
  return { indent: row.slice(0, first), cells, tail: row.slice(start) };
}
