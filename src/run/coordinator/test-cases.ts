import type { Envelope, Hook, SourceMediaType, StepDefinition, TestCase, TestStep } from '@cucumber/messages';
import { CLEAN_UP, SET_UP } from '../../report/attempt.js';
import type { Feature, Scenario } from '../../report/scenario.js';
import type { StepMatch, Vocabulary } from '../../vocabulary/vocabulary.js';

export const RUN_ID = 'run';
const BUILT_IN = { uri: 'spec-run' };

const HOOKS = [
  { id: SET_UP, name: 'Set-up', type: 'BEFORE_TEST_CASE', sourceReference: BUILT_IN },
  { id: CLEAN_UP, name: 'Clean-up', type: 'AFTER_TEST_CASE', sourceReference: BUILT_IN },
] as Hook[];

/** Describes the features and the steps of a run in Cucumber's messages. */
export class TestCases {
  private readonly definitions = new Map<unknown, StepDefinition>();

  constructor(private readonly vocabulary: Vocabulary) {
    for (const definition of vocabulary.definitions) this.define(definition, definition.wording, definition.source);
    for (const flow of vocabulary.flows) this.define(flow, flow.name, flow.source);
  }

  *opening(features: readonly Feature[], scenarios: readonly Scenario[]): Generator<Envelope> {
    const used = new Set(scenarios.map(({ pickle }) => pickle.uri));
    for (const { path, text, document } of features.filter((feature) => used.has(feature.path))) {
      yield { source: { uri: path, data: text, mediaType: 'text/x.cucumber.gherkin+plain' as SourceMediaType } };
      yield { gherkinDocument: { ...document, uri: path } };
    }
    for (const { pickle } of scenarios) yield { pickle };
    for (const stepDefinition of this.definitions.values()) yield { stepDefinition };
    for (const hook of HOOKS) yield { hook };
  }

  of({ pickle }: Scenario): TestCase {
    const id = `case-${pickle.id}`;
    const own = pickle.steps.map((step) => ({ pickleStepId: step.id, ...this.matchOf(step.text) }));
    const testSteps = [{ hookId: SET_UP }, ...own, { hookId: CLEAN_UP }];
    const numbered = testSteps.map((step, index) => ({ id: `${id}-${index}`, ...step }));
    return { id, pickleId: pickle.id, testRunStartedId: RUN_ID, testSteps: numbered };
  }

  private matchOf(text: string): Partial<TestStep> {
    const match: StepMatch = this.vocabulary.match(text);
    // The offsets count in the tidied text.
    const written = match.arguments.filter((each) => each.text && text.startsWith(each.text, each.offset));
    const stepMatchArguments = written.map(({ text: value, offset, type }) => ({
      group: { start: offset, value, children: [] },
      parameterTypeName: type.name,
    }));
    const { id } = this.definitions.get(match.flow ?? match.definition)!;
    return { stepDefinitionIds: [id], stepMatchArgumentsLists: [{ stepMatchArguments }] };
  }

  private define(key: unknown, wording: string | RegExp, source?: { file: string; line: number }): void {
    const type = typeof wording === 'string' ? 'CUCUMBER_EXPRESSION' : 'REGULAR_EXPRESSION';
    this.definitions.set(key, {
      id: `step-${this.definitions.size}`,
      pattern: { source: typeof wording === 'string' ? wording : wording.source, type },
      sourceReference: source ? { uri: source.file, location: { line: source.line } } : BUILT_IN,
    } as StepDefinition);
  }
}
