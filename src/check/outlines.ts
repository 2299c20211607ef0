import type { Examples, Location, Scenario, Step, TableRow } from '@cucumber/messages';
import type { Source } from '../common/source.js';
import { likelyMeant, quote, quoteAll } from '../common/wording.js';
import type { DiagnosticCollector } from '../project/diagnostics.js';
import type { CheckedStep } from './context.js';

/** What stands between angle brackets in a text without being a placeholder. */
const NO_PLACEHOLDER =
  /[@=/!?]|^\s|\s$|^(a|b|i|u|p|s|br|hr|em|h\d|ul|ol|li|td|tr|div|span|img|svg|pre|strong|script|style|iframe|html|body|table|input)$/i;

export function sourceIn(file: string, { line, column = 1 }: Location, shift = 0): Source {
  return { file, line, column: column + shift };
}

/** A feature's step, with one row of its Examples filled in where it has some. */
export function checkedStep(file: string, step: Step, example?: { heading: TableRow; row: TableRow }): CheckedStep {
  const fill = (text: string): string =>
    example?.heading.cells.reduce(
      (filled, { value }, index) => filled.replaceAll(`<${value}>`, () => example.row.cells[index]!.value),
      text,
    ) ?? text;
  const { dataTable, docString } = step;
  const usesExample = example && textsOf(step).some((text) => fill(text) !== text);
  return {
    text: fill(step.text),
    source: sourceIn(file, step.location, step.keyword.length),
    table: dataTable?.rows.map(({ cells }) => cells.map(({ value }) => fill(value))),
    cellSources: dataTable?.rows.map(({ cells }) => cells.map(({ location }) => sourceIn(file, location))),
    docString: docString && fill(docString.content),
    docStringSource: docString && { ...sourceIn(file, docString.location), line: docString.location.line + 1 },
    example: usesExample ? sourceIn(file, example.row.location) : undefined,
  };
}

/** Gives the steps whose `<placeholders>` are wrong, which cannot be checked any further. */
export function checkExamples(
  file: string,
  scenario: Scenario,
  examples: Examples,
  collector: DiagnosticCollector,
): Set<Step> {
  const cells = examples.tableHeader?.cells ?? [];
  const columns = cells.map(({ value }) => value);
  if (examples.tableBody.length === 0) {
    const fix = 'Give them a heading row, and a row for each time that the scenario is to run.';
    collector.error(sourceIn(file, examples.location), 'These examples have no rows, so they test nothing.', fix);
    return new Set(scenario.steps);
  }
  cells.forEach(({ value, location }, index) => {
    if (value !== '' && columns.indexOf(value) < index)
      collector.error(sourceIn(file, location), `Two columns are called ${quote(value)}.`, 'Rename one.');
  });
  return new Set(scenario.steps.filter((step) => !placeholdersFit(file, step, columns, collector)));
}

function placeholdersFit(file: string, step: Step, columns: string[], collector: DiagnosticCollector): boolean {
  const unknown = textsOf(step).flatMap((text) => {
    const names = [...text.matchAll(/<([^<>\n]+)>/g)]
      .map(([, name]) => name!)
      .filter((name) => !columns.includes(name));
    const isProse = text === step.docString?.content;
    return names.filter(
      (name) => !NO_PLACEHOLDER.test(name) && !text.includes(`</${name}>`) && (!isProse || likelyMeant(name, columns)),
    );
  });
  for (const name of unknown) {
    const meant = likelyMeant(name, columns);
    const source = sourceIn(file, step.location, step.keyword.length + Math.max(0, step.text.indexOf(`<${name}>`)));
    collector.error(
      source,
      `The examples have no column ${quote(name)}.`,
      meant ? `Did you mean <${meant}>?` : `They have: ${quoteAll(columns)}.`,
    );
  }
  return unknown.length === 0;
}

function textsOf({ text, dataTable, docString }: Step): string[] {
  const cells = dataTable?.rows.flatMap((row) => row.cells.map(({ value }) => value)) ?? [];
  return [text, ...cells, ...(docString ? [docString.content] : [])];
}
