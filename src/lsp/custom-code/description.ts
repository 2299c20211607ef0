// What a project's step files define, as plain data: all that a check needs of them, and none of their functions.
import type { Diagnostic } from '../../common/source.js';
import type { StepDefinition } from '../../vocabulary/definition.js';
import { hookRegistrar } from '../../vocabulary/hooks.js';
import { BUILT_IN_TYPES, type ParameterType } from '../../vocabulary/parameter-types.js';
import { Registry } from '../../vocabulary/registry.js';
import { BUILT_IN_STEPS, type LoadedCode } from '../../workspace/load-code.js';

export interface CodeDescription {
  steps: Omit<StepDefinition, 'handler'>[];
  parameterTypes: Omit<ParameterType, 'convert'>[];
  /** The tag expression of each Before hook. */
  beforeHooks: string[];
  detectors: string[];
  isComplete: boolean;
  diagnostics: Diagnostic[];
  /** The step files, and the project's own modules that they import. */
  files: string[];
}

export function describeCode({
  definitions,
  registry,
  isComplete,
}: LoadedCode): Omit<CodeDescription, 'diagnostics' | 'files'> {
  return {
    steps: definitions
      .filter(({ source }) => source)
      .map((step) => ({ ...(JSON.parse(JSON.stringify(step)) as StepDefinition), wording: step.wording })),
    parameterTypes: [...registry.parameterTypes.values()]
      .filter((type) => BUILT_IN_TYPES.get(type.name) !== type)
      .map(({ name, pattern, shown }) => ({ name, pattern, shown })),
    beforeHooks: registry.hooks.filter(({ when }) => when === 'before').map(({ tags }) => tags),
    detectors: registry.detectors.map(({ name }) => name),
    isComplete,
  };
}

export function codeFrom({ steps, parameterTypes, beforeHooks, detectors, isComplete }: CodeDescription): LoadedCode {
  const registry = new Registry(BUILT_IN_STEPS);
  for (const step of steps) registry.addStep({ ...step, handler: neverCalled });
  for (const type of parameterTypes) registry.parameterTypes.set(type.name, { ...type, convert: neverCalled });
  for (const tags of beforeHooks) hookRegistrar('before', (hook) => registry.hooks.push(hook))(tags, neverCalled);
  for (const name of detectors) registry.detectors.push({ name, when: neverCalled });
  return { registry, definitions: registry.steps, isComplete };
}

function neverCalled(): never {
  throw new Error('The language server runs no steps.');
}
