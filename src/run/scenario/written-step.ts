import type { PickleStep } from '@cucumber/messages';
import { CAPABILITIES } from '../../capabilities/list.js';
import { saysShould } from '../../vocabulary/endings.js';
import type { StepMatch, Vocabulary } from '../../vocabulary/vocabulary.js';
import type { AnyStep } from './step-runner.js';

export function writtenStep({ text, argument }: PickleStep): AnyStep {
  const table = argument?.dataTable?.rows.map((row) => row.cells.map((cell) => cell.value));
  return { text, table, docString: argument?.docString?.content };
}

/** Each step with what it matches, followed by the steps of its flow. A flow's steps are given once. */
export function* withFlowSteps(
  steps: readonly AnyStep[],
  vocabulary: Vocabulary,
  seen = new Set<unknown>(),
): Generator<{ step: AnyStep; match: StepMatch }> {
  for (const step of steps) {
    const [match] = vocabulary.find(step.text);
    if (!match) continue;
    yield { step, match };
    if (match.flow && !seen.has(match.flow)) yield* withFlowSteps(match.flow.steps, vocabulary, seen.add(match.flow));
  }
}

/** A custom step that does not say gets its browser when it asks for one. */
export function needsBrowser(steps: readonly PickleStep[], vocabulary: Vocabulary): boolean {
  return anyStepUses('browser', steps, vocabulary);
}

export function anyStepUses(what: string, steps: readonly PickleStep[], vocabulary: Vocabulary): boolean {
  for (const { match } of withFlowSteps(steps.map(writtenStep), vocabulary)) {
    if (match.definition?.uses?.includes(what)) return true;
  }
  return false;
}

export function mayAct({ definition, text }: StepMatch): boolean {
  return !saysShould(text) && !definition?.effect?.startsWith('remembers ');
}

/** Whether the step may change what a page shows without going through the browser. A check never does. */
export function actsBehindThePage({ definition, text }: StepMatch): boolean {
  const { effect, source } = definition ?? {};
  if (saysShould(text)) return false;
  return effect === undefined ? source !== undefined : CAPABILITIES.some(({ actions }) => actions?.includes(effect));
}
