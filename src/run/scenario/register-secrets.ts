import { addSecret } from '../../common/secrets.js';
import { QUOTED, unquote } from '../../model/target.js';
import type { Scenario } from '../../report/scenario.js';
import type { StepMatch, Vocabulary } from '../../vocabulary/vocabulary.js';
import type { AnyStep } from './step-runner.js';
import { withFlowSteps, writtenStep } from './written-step.js';

const PASSWORD = /pass(word|phrase)[ _-]?(field|again|repeat|confirm(ation)?)?$/i;
const TYPING = new RegExp(`^I (?:type|paste) (${QUOTED}) (?:into|at the end of) (?:the )?(${QUOTED})`);
const ONE_TIME_KEY = new RegExp(`^I type the one-time code for (${QUOTED})`);

/**
 * A password is known for certain only once it is typed into a password field. But reports show whole features, with
 * scenarios that were not selected or that failed sooner, so a text that is meant for a "password" is masked from the start.
 */
export function registerSecrets(scenarios: readonly Scenario[], vocabulary: Vocabulary): void {
  const steps = scenarios.flatMap(({ pickle }) => pickle.steps.map(writtenStep));
  for (const { step, match } of withFlowSteps(steps, vocabulary)) {
    for (const [name = '', value = ''] of namedValues(step, match)) {
      if (PASSWORD.test(name) && !value.includes('${')) addSecret(value);
    }
  }
}

function namedValues(step: AnyStep, { flow, definition, text, arguments: given }: StepMatch): string[][] {
  const bare = (written = ''): string => (written.startsWith('"') ? unquote(written) : written);
  if (flow) return flow.parameters.map((name, index) => [name, bare(given[index]?.text)]);
  if (definition.effect === 'fills in') return step.table ?? [];
  const [, key] = ONE_TIME_KEY.exec(text) ?? [];
  if (key) return [['password', bare(key)]];
  const [, value, name] = TYPING.exec(text) ?? [];
  return name ? [[bare(name), bare(value)]] : [];
}
