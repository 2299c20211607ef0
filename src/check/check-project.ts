import type { Diagnostic } from '../common/source.js';
import type { WrittenStep } from '../model/model.js';
import type { Cache, CacheTask } from '../project/cache.js';
import { DiagnosticCollector } from '../project/diagnostics.js';
import { ProjectFolder } from '../project/folder.js';
import type { FeatureFile } from '../project/gherkin/read-feature.js';
import type { Project } from '../project/project.js';
import type { Vocabulary } from '../vocabulary/vocabulary.js';
import { FeatureChecker } from './check-feature.js';
import type { CapabilityChecks, CheckContext } from './context.js';
import { findEndlessFlows } from './flows.js';
import { checkBeforeScenarios, checkDetectors, checkUnused, warnOfUnused } from './outside-scenarios.js';
import { SymbolTable } from './symbol-table.js';

/** A capability's part in a check. */
export interface Checker {
  checks?(
    project: CheckContext['project'],
    folder: ProjectFolder,
    collector: DiagnosticCollector,
  ): Promise<CapabilityChecks>;
}

interface CheckInput {
  project: Project;
  features: FeatureFile[];
  vocabulary: Vocabulary;
  capabilities: readonly Checker[];
  schedule?: CheckSchedule;
}

/** Lets an editor show what a change has led to before all features are checked, and answer requests meanwhile. */
export interface CheckSchedule {
  /** Features are checked from the lowest rank up. */
  rankOf(path: string): number;
  /**
   * Is called before each feature, and may throw to end the check. `found` gives the diagnostics so far. It checks
   * detectors and unused flows too, with the names that an earlier check has gathered.
   */
  pause(next: string, found: (gathered: SymbolTable) => Diagnostic[]): Promise<void> | undefined;
}

/** What is needed to walk through steps again, as the check did. */
export interface CheckReplay {
  /** What it finds is added to no other check. */
  context(observer: CheckContext['observer']): CheckContext;
  /** What every scenario begins with, and what any of them comes to know. */
  initial: SymbolTable;
  gathered: SymbolTable;
  /** Those that use any of these pages, flows and datasets. */
  featuresUsing(parts: object[]): FeatureFile[];
}

type Shared = Omit<CheckContext, 'collector' | 'folder'> & { initial: SymbolTable };

type CheckedFeature = Pick<FeatureChecker, 'scenarios' | 'gathered' | 'exampleSteps'> & {
  feature: FeatureFile;
  used: Set<object>;
};

export interface CheckedScenarios {
  /** Each row of an outline's examples counts as one. */
  scenarios: number;
  /** The steps that examples have filled in, by the ids of the step and the row. */
  exampleSteps: ReadonlyMap<string, WrittenStep>;
  replay: CheckReplay;
}

/** Finds all that can be known without a browser or a database. */
export async function checkScenarios(
  input: CheckInput,
  cache: Cache,
  collector: DiagnosticCollector,
): Promise<CheckedScenarios> {
  const { project, features, vocabulary, schedule } = input;
  const inputs = [project.written, project.model, vocabulary];
  const shared = await cache.getAsync('prepare checks', inputs, collector, (task) => prepare(input, task));
  const checkFeature = (feature: FeatureFile): CheckedFeature =>
    cache.get(`check ${feature.path}`, [shared, feature], collector, (task) => {
      const context = contextFor(shared, task, new Set());
      const checker = new FeatureChecker(context, shared.initial);
      checker.check(feature);
      return {
        feature,
        scenarios: checker.scenarios,
        gathered: checker.gathered,
        exampleSteps: checker.exampleSteps,
        used: context.used,
      };
    });
  const results: CheckedFeature[] = [];
  const checkTheRest = (gathered: SymbolTable, into: DiagnosticCollector): CheckContext => {
    const used = new Set([shared, ...results].flatMap((each) => [...each.used]));
    const context = contextFor(shared, { source: cache.source, collector: into }, used);
    checkDetectors(context, gathered);
    checkUnused(context, gathered);
    return context;
  };
  const found = (gathered: SymbolTable): Diagnostic[] => {
    const copy = new DiagnosticCollector();
    copy.include(collector);
    return checkTheRest(gathered, copy).collector.diagnostics;
  };
  const ordered = schedule ? features.toSorted((a, b) => schedule.rankOf(a.path) - schedule.rankOf(b.path)) : features;
  for (const feature of ordered) {
    if (schedule) await schedule.pause(feature.path, found);
    results.push(checkFeature(feature));
  }
  const gathered = new SymbolTable();
  for (const result of results) gathered.absorb(result.gathered);
  const context = checkTheRest(gathered, collector);
  // A mistake often hides the very step that uses something.
  if (!hasErrors(collector.diagnostics)) warnOfUnused(context);
  return {
    scenarios: results.reduce((sum, { scenarios }) => sum + scenarios, 0),
    exampleSteps: new Map(results.flatMap(({ exampleSteps }) => [...exampleSteps])),
    replay: {
      context: (observer) => ({ ...context, collector: new DiagnosticCollector(collector), used: new Set(), observer }),
      initial: shared.initial,
      gathered,
      featuresUsing: (parts) =>
        results.filter(({ used }) => parts.some((part) => used.has(part))).map(({ feature }) => feature),
    },
  };
}

async function prepare({ project, vocabulary, capabilities }: CheckInput, task: CacheTask): Promise<Shared> {
  const folder = new ProjectFolder(project.root, task.source);
  const checks: CapabilityChecks[] = [];
  for (const capability of capabilities)
    checks.push((await capability.checks?.(project, folder, task.collector)) ?? {});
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
    endless: findEndlessFlows(vocabulary, task.collector),
  };
  return { ...shared, initial: checkBeforeScenarios(contextFor(shared, task, shared.used)) };
}

function contextFor(
  shared: Omit<Shared, 'initial'>,
  { source, collector }: CacheTask,
  used: Set<object>,
): CheckContext {
  return { ...shared, collector, used, folder: new ProjectFolder(shared.project.root, source) };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
