import { createHash } from 'node:crypto';
import type { Model } from '../../model/model.js';
import { unquote } from '../../model/target.js';
import type { Scenario } from '../../report/scenario.js';
import type { StepMatch } from '../../vocabulary/vocabulary.js';
import type { LoadedProject } from '../../workspace/workspace.js';
import { withFlowSteps, writtenStep } from '../scenario/written-step.js';

/** A hash of all that can be reached from the value, apart from where it is written. */
export function fingerprint(value: unknown): string {
  const hash = createHash('sha1');
  const numbers = new Map<unknown, number>();
  for (const pending = [value]; pending.length > 0;) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) hash.update(`${JSON.stringify(next)},`);
    else if (numbers.has(next)) hash.update(`#${numbers.get(next)},`);
    else {
      numbers.set(next, numbers.size);
      const entries = next instanceof Map ? [...next] : Object.entries(next).filter(([key]) => key !== 'source');
      hash.update(`{${entries.length}`);
      for (const entry of entries) pending.push(...entry);
    }
  }
  return hash.digest('base64');
}

/** Gives a function whose answer for a scenario changes when its steps do, or any model that it may use. */
export function scenarioFingerprints({
  project: { model },
  vocabulary,
}: LoadedProject): (scenario: Scenario) => string {
  const known = new Map<unknown, string>();
  const once = (part: unknown): string => known.get(part) ?? known.set(part, fingerprint(part)).get(part)!;
  const recoveries = [...model.detectors].flatMap((detector) => detector.recover ?? []);
  return ({ pickle }) => {
    const own = [...withFlowSteps(pickle.steps.map(writtenStep), vocabulary)];
    const browses = own.some(({ match }) => match.definition?.uses?.includes('browser'));
    const steps = browses ? [...own, ...withFlowSteps(recoveries, vocabulary)] : own;
    const models = [browses && model.detectors, ...steps.flatMap(({ match }) => modelsNamedIn(match, model))];
    const tags = pickle.tags.map((tag) => tag.name);
    return fingerprint([pickle.uri, pickle.name, tags, steps.map(({ step }) => step), models.map(once)]);
  };
}

function modelsNamedIn({ definition, arguments: given }: StepMatch, model: Model): unknown[] {
  // There is no telling what custom code uses.
  if (definition?.source) return [model];
  return given.flatMap(({ type, text = '' }): unknown[] => {
    const among = type.name === 'page' ? model.pages : definition?.effect === 'loads data' && model.datasets;
    return among ? [among.get(unquote(text)) ?? among] : [];
  });
}
