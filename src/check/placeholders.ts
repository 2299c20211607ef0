// Gherkin leaves a <placeholder> that has no column as it is, and a check of absence then passes on those very signs.
import type { Examples } from '@cucumber/messages';
import type { Source } from '../common/source.js';
import { likelyMeant, quote, quoteAll } from '../common/wording.js';
import { nameKey } from '../model/names.js';
import type { DiagnosticCollector } from '../project/diagnostics.js';
import type { CheckedStep } from './context.js';
import { sourceIn, textsOf } from './outlines.js';

/** What stands between angle brackets in a text without being a placeholder. */
const NO_PLACEHOLDER =
  /[@=/!?]|^\s|\s$|^(a|b|i|u|p|s|br|hr|em|h\d|ul|ol|li|td|tr|div|span|img|svg|pre|strong|script|style|iframe|html|body|table|input)$/i;
const IN_ANGLES = /<([^<>\n]+)>/g;
/** Other tools' brackets, and what a web page or an input method makes of ours. */
const IN_OTHER_BRACKETS =
  /(?:&lt;|[＜‹〈⟨[]|(?<!\$)\{\{?)([^<>{}[\]\n"]{1,80}?)(?:&gt;|[＞›〉⟩\]]|\}\}?)|<([^<>\n"]+)(?=")|(?<=")([^<>\n"]+)>/g;

const keyOf = (name: string): string => nameKey(name).replace(/[_-]/g, '');

/** Gives the steps whose placeholders are wrong, which cannot be checked any further. */
export function checkExamples(
  file: string,
  { steps, background }: Record<'steps' | 'background', CheckedStep[]>,
  examples: Examples,
  collector: DiagnosticCollector,
): Set<CheckedStep> {
  const cells = examples.tableHeader?.cells ?? [];
  const columns = cells.map(({ value }) => value);
  if (examples.tableBody.length === 0) {
    const fix = 'Give them a heading row, and a row for each time that the scenario is to run.';
    collector.error(sourceIn(file, examples.location), 'These examples have no rows, so they test nothing.', fix);
    return new Set(steps);
  }
  cells.forEach(({ value, location }, index) => {
    if (value !== '' && columns.indexOf(value) < index)
      collector.error(sourceIn(file, location), `Two columns are called ${quote(value)}.`, 'Rename one.');
  });
  for (const step of background) refuseInBackground(step, columns, collector);
  const unused = columns.filter((name) => !steps.flatMap(textsOf).some((text) => text.includes(`<${name}>`)));
  return new Set(steps.filter((step) => !placeholdersFit(step, columns, unused, collector)));
}

/** For a step that no examples will fill in. */
export function warnOfPlaceholder(step: CheckedStep, collector: DiagnosticCollector): void {
  const [, name] = /"<([\p{L}\d _-]+)>"/u.exec(step.text) ?? [];
  if (name === undefined || NO_PLACEHOLDER.test(name)) return;
  const fix = 'If it is a placeholder, move the step to a scenario that has "Examples:".';
  collector.warn(sourceOf(step, `<${name}>`), `No examples fill <${name}> in, so these very signs are used.`, fix);
}

function refuseInBackground(step: CheckedStep, columns: string[], collector: DiagnosticCollector): void {
  for (const name of namesInAngles(step).filter((each) => columns.map(keyOf).includes(keyOf(each)))) {
    const cause = `A background is not filled in from the examples, so <${name}> would stay as it is.`;
    collector.error(sourceOf(step, `<${name}>`), cause, 'Move this step into the outline.');
  }
}

function placeholdersFit(
  step: CheckedStep,
  columns: string[],
  unused: string[],
  collector: DiagnosticCollector,
): boolean {
  const sameAs = (name: string, among: string[]): string | undefined =>
    among.find((column) => column !== '' && keyOf(column) === keyOf(name));
  const wrong = namesInAngles(step).flatMap((name) => {
    const meant = sameAs(name, columns) ?? likelyMeant(name, columns);
    const isProse = !textsOf({ ...step, docString: undefined }).some((text) => text.includes(`<${name}>`));
    const isPlaceholder = sameAs(name, columns) ?? (!NO_PLACEHOLDER.test(name) && (!isProse || meant));
    if (columns.includes(name) || !isPlaceholder) return [];
    return { written: `<${name}>`, cause: `The examples have no column ${quote(name)}.`, meant };
  });
  // A column that no step uses gives these away.
  for (const [written, ...names] of textsOf(step).flatMap((text) => [...text.matchAll(IN_OTHER_BRACKETS)])) {
    const meant = sameAs(names.join(''), unused);
    if (meant) wrong.push({ written, cause: `${written} is not filled in from the examples.`, meant });
  }
  for (const { written, cause, meant } of wrong)
    collector.error(
      sourceOf(step, written),
      cause,
      meant ? `Did you mean <${meant}>?` : `They have: ${quoteAll(columns)}.`,
    );
  return wrong.length === 0;
}

/** An HTML or XML tag that is closed again is none. */
function namesInAngles(step: CheckedStep): string[] {
  return textsOf(step).flatMap((text) =>
    [...text.matchAll(IN_ANGLES)].map(([, name]) => name!).filter((name) => !text.includes(`</${name}>`)),
  );
}

function sourceOf({ source, text }: CheckedStep, part: string): Source {
  return { ...source, column: source.column + Math.max(0, text.indexOf(part)) };
}
