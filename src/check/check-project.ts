import type { Mistake } from '../common/source.js';
import type { Cache, Task } from '../project/cache.js';
import type { Findings } from '../project/findings.js';
import { ProjectFolder } from '../project/folder.js';
import type { FeatureFile } from '../project/gherkin/read-feature.js';
import type { Project } from '../project/project.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { FeatureChecker } from './check-feature.js';
import type { CapabilityChecks, Checking } from './context.js';
import { findEndlessFlows } from './flows.js';
import { Memory } from './memory.js';
import { checkBeforeScenarios, checkDetectors, checkUnused, warnOfUnused } from './outside-scenarios.js';

/** A capability's part in a check. */
export interface Checker {
  checks?(project: Checking['project'], folder: ProjectFolder, findings: Findings): Promise<CapabilityChecks>;
}

interface CheckInput {
  project: Project;
  features: FeatureFile[];
  vocabulary: Vocabulary;
  capabilities: readonly Checker[];
}

type Shared = Omit<Checking, 'findings' | 'folder'> & { initial: Memory };

/** Finds all that can be known without a browser or a database. Gives the number of scenarios. */
export async function checkScenarios(input: CheckInput, cache: Cache, findings: Findings): Promise<number> {
  const { project, features, vocabulary } = input;
  const inputs = [project.written, project.model, vocabulary];
  const shared = await cache.getAsync('prepare checks', inputs, findings, (task) => prepare(input, task));
  const results = features.map((feature) =>
    cache.get(`check ${feature.path}`, [shared, feature], findings, (task) => {
      const checking = contextFor(shared, task, new Set());
      const checker = new FeatureChecker(checking, shared.initial);
      checker.check(feature);
      return { scenarios: checker.scenarios, gathered: checker.gathered, used: checking.used };
    }),
  );
  const used = new Set([shared, ...results].flatMap((each) => [...each.used]));
  const checking = contextFor(shared, { source: cache.source, findings }, used);
  const gathered = new Memory();
  for (const result of results) gathered.absorb(result.gathered);
  checkDetectors(checking, gathered);
  checkUnused(checking, gathered);
  // A mistake often hides the very step that uses something.
  if (!hasErrors(findings.mistakes)) warnOfUnused(checking);
  return results.reduce((sum, { scenarios }) => sum + scenarios, 0);
}

async function prepare({ project, vocabulary, capabilities }: CheckInput, task: Task): Promise<Shared> {
  const folder = new ProjectFolder(project.root, task.source);
  const checks: CapabilityChecks[] = [];
  for (const capability of capabilities) checks.push((await capability.checks?.(project, folder, task.findings)) ?? {});
  const shared = {
    project,
    vocabulary,
    settings: project.settingsFor({ worker: 0, port: 3000 }),
    capabilities: checks,
    customCode: project.stepFiles
      .map((path) => folder.textOf(path))
      .join('\n')
      .toLowerCase(),
    used: new Set<object>(),
    endless: findEndlessFlows(vocabulary, task.findings),
  };
  return { ...shared, initial: checkBeforeScenarios(contextFor(shared, task, shared.used)) };
}

function contextFor(shared: Omit<Shared, 'initial'>, { source, findings }: Task, used: Set<object>): Checking {
  return { ...shared, findings, used, folder: new ProjectFolder(shared.project.root, source) };
}

export function hasErrors(mistakes: readonly Mistake[]): boolean {
  return mistakes.some(({ severity }) => severity === 'error');
}
