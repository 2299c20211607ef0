import type { Source } from '../common/source.js';
import type { StepDefinition } from './definition.js';
import type { DetectorOptions } from './detectors.js';
import type { Hook } from './hooks.js';
import { BUILT_IN_TYPES, type ParameterType } from './parameter-types.js';

/** What code has defined, in the order of its definition. */
export class Registry {
  readonly steps: StepDefinition[];
  readonly parameterTypes: Map<string, ParameterType> = new Map(BUILT_IN_TYPES);
  readonly hooks: Hook[] = [];
  readonly detectors: DetectorOptions[] = [];
  /** While a project's own files are loaded, it tells where a step is being defined. */
  locate?: () => Source;

  constructor(builtInSteps: readonly StepDefinition[] = []) {
    this.steps = [...builtInSteps];
  }

  addStep(definition: StepDefinition): void {
    this.steps.push(this.locate ? { ...definition, source: this.locate() } : definition);
  }
}

/** It takes the steps in steps/, which are imported before any project is loaded. */
export const BROWSER_STEPS = new Registry();

let current = BROWSER_STEPS;
let queue: Promise<unknown> = Promise.resolve();

/** The one that `defineStep` and the rest add to: that of the project which is being loaded, or was loaded last. */
export function currentRegistry(): Registry {
  return current;
}

/** Projects take turns, since `defineStep` is not told which project calls it. */
export function registerInto<Result>(registry: Registry, load: () => Promise<Result>): Promise<Result> {
  const loading = queue.then(() => {
    current = registry;
    return load();
  });
  queue = loading.catch(() => {});
  return loading;
}
