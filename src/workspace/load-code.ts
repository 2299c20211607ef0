import '../../steps/index.js';
import { CAPABILITIES } from '../capabilities/list.js';
import { messageOf } from '../common/errors.js';
import type { DiagnosticCollector } from '../project/diagnostics.js';
import type { ProjectFolder } from '../project/folder.js';
import type { StepDefinition } from '../vocabulary/definition.js';
import { wordingPattern } from '../vocabulary/pattern.js';
import { BROWSER_STEPS, Registry } from '../vocabulary/registry.js';

export const BUILT_IN_STEPS: readonly StepDefinition[] = [
  ...BROWSER_STEPS.steps,
  ...CAPABILITIES.flatMap(({ steps }) => steps),
];

export interface LoadedCode {
  registry: Registry;
  /** The steps of the registry that can be used. */
  definitions: StepDefinition[];
  /** False where a file, or one of its steps, could not be loaded. */
  isComplete: boolean;
}

/** The built-in steps, and all that the project's step files define. */
export async function loadCode(
  folder: ProjectFolder,
  stepFiles: string[],
  collector: DiagnosticCollector,
): Promise<LoadedCode> {
  const registry = new Registry(BUILT_IN_STEPS);
  const loaded =
    stepFiles.length === 0 ||
    (await (await import('./custom-steps.js')).loadCustomSteps(folder, stepFiles, registry, collector));
  const definitions = registry.steps.filter((definition) => isUsable(definition, registry, collector));
  return { registry, definitions, isComplete: loaded && definitions.length === registry.steps.length };
}

function isUsable(
  { wording, handler, source }: StepDefinition,
  registry: Registry,
  collector: DiagnosticCollector,
): boolean {
  if (!source) return true;
  if (typeof handler !== 'function' || !(typeof wording === 'string' || wording instanceof RegExp)) {
    collector.error(
      source,
      'A step needs a wording and a function.',
      `For example:\n  When('I wave', async function () { … });`,
    );
    return false;
  }
  try {
    return wordingPattern(wording, registry.parameterTypes) !== undefined;
  } catch (error) {
    const lines = messageOf(error).split('\n');
    collector.error(source, 'The wording of this step cannot be read.', lines.slice(-2).join('\n'));
    return false;
  }
}
