import type { World } from './capabilities/list.js';
import type { StepHandler, StepOptions } from './vocabulary/definition.js';
import { type DetectorOptions, validDetector } from './vocabulary/detectors.js';
import { type Hook, hookRegistrar, type HookRegistrar } from './vocabulary/hooks.js';
import { customParameterType, type ParameterTypeOptions } from './vocabulary/parameter-types.js';
import { currentRegistry } from './vocabulary/registry.js';

export { StepFailure } from './common/errors.js';
export type { Browsing } from './browsing/browsing.js';
export type { State } from './browsing/checks/states.js';
export type { CollectionChange } from './browsing/query/history.js';
export type { PageCollection } from './browsing/page-collection.js';
export type { PageElement } from './browsing/page-element.js';
export type { Target } from './model/target.js';
export { ANY, type Cell } from './model/values.js';
export type { World } from './capabilities/list.js';
export type { StepOptions } from './vocabulary/definition.js';
export type { Table } from './vocabulary/table.js';

export function defineStep(wording: string | RegExp, handler: StepHandler<World>): void;
export function defineStep(wording: string | RegExp, options: StepOptions, handler: StepHandler<World>): void;
export function defineStep(
  wording: string | RegExp,
  ...rest: [StepHandler<World>] | [StepOptions, StepHandler<World>]
): void {
  const [options, handler] = rest.length === 1 ? [{}, rest[0]] : rest;
  currentRegistry().addStep({ ...options, wording, handler });
}

export { defineStep as Given, defineStep as Then, defineStep as When };

/** Adds a `{name}` that the wordings of custom steps can use. */
export const defineParameterType: (options: ParameterTypeOptions<World>) => void = (options) =>
  void currentRegistry().parameterTypes.set(options.name, customParameterType(options));

const addHook = (hook: Hook): void => void currentRegistry().hooks.push(hook);

/** Runs before each scenario, once its database is ready. */
export const Before: HookRegistrar<World> = hookRegistrar('before', addHook);
/** Runs after each scenario, passed or failed, before its pages close and its database is rolled back. */
export const After: HookRegistrar<World> = hookRegistrar('after', addHook);

/** Adds a detector, which is looked for whenever a step waits, as those in YAML are. */
export const defineDetector: (detector: DetectorOptions<World>) => void = (detector) =>
  void currentRegistry().detectors.push(validDetector(detector));
