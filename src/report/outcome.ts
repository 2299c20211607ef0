import type { Envelope, TestStepFinished } from '@cucumber/messages';
import { millisecondsOf, NOT_RUN } from './attempt.js';
import { placeOf, type Scenario } from './scenario.js';

export type ScenarioStatus = 'passed' | 'flaky' | 'failed' | 'skipped' | 'not run';

export interface Failure {
  /** Such as `features/cart.feature:14  When I click "remove"`. */
  heading: string;
  message: string;
}

export interface ScenarioOutcome {
  scenario: Scenario;
  verdict: ScenarioStatus;
  attempts: number;
  milliseconds: number;
  /** Those of the latest attempt that had any. */
  failures: Failure[];
  /** What that attempt did to the database. */
  changes?: string;
}

/** `messages` are one scenario's: its test case, then each attempt. */
export function outcomeOf(scenario: Scenario, messages: readonly Envelope[]): ScenarioOutcome {
  const attempts: TestStepFinished[][] = [];
  let changes: string | undefined;
  for (const { testCaseStarted, testStepFinished, attachment } of messages) {
    if (attachment?.fileName === 'Database changes') changes = attachment.body;
    if (testCaseStarted) attempts.push([]);
    if (testStepFinished) attempts.at(-1)?.push(testStepFinished);
  }
  const testSteps = messages[0]?.testCase?.testSteps ?? [];
  const failures = (attempts.findLast((steps) => steps.some(hasFailed)) ?? []).filter(hasFailed).map((step) => ({
    heading: headingOf(scenario, testSteps.find(({ id }) => id === step.testStepId)?.pickleStepId),
    message: step.testStepResult.message ?? step.testStepResult.status,
  }));
  const durations = attempts.flat().map((step) => millisecondsOf(step.testStepResult.duration));
  const milliseconds = durations.reduce((sum, each) => sum + each, 0);
  return { scenario, verdict: verdictOf(attempts), attempts: attempts.length, milliseconds, failures, changes };
}

function hasFailed({ testStepResult: { status } }: TestStepFinished): boolean {
  return status !== 'PASSED' && status !== 'SKIPPED';
}

function verdictOf(attempts: TestStepFinished[][]): ScenarioStatus {
  const last = attempts.at(-1) ?? [];
  if (last.length === 0 || last[0]!.testStepResult.exception?.type === NOT_RUN) {
    return attempts.length > 1 ? 'failed' : 'not run';
  }
  if (last.some(hasFailed)) return 'failed';
  if (last.some((step) => step.testStepResult.status === 'SKIPPED')) return 'skipped';
  return attempts.length > 1 ? 'flaky' : 'passed';
}

export function headingOf(scenario: Scenario, pickleStepId: string | undefined): string {
  const { pickle, steps } = scenario;
  const index = pickle.steps.findIndex((step) => step.id === pickleStepId);
  if (index < 0) return `${placeOf(scenario)}  Before or after its steps`;
  return `${pickle.uri}:${steps[index]!.line}  ${steps[index]!.keyword}${pickle.steps[index]!.text}`;
}
