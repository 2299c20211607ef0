import { CAPABILITIES } from '../capabilities/list.js';
import { checkScenarios } from '../check/check-project.js';
import type { Mistake } from '../common/source.js';
import { Cache } from '../project/cache.js';
import { Catalogue } from '../project/compile/catalogue.js';
import { compileModel } from '../project/compile/model.js';
import { readDocuments } from '../project/documents.js';
import { DISK, type FileSource } from '../project/file-source.js';
import { findProjectFiles } from '../project/files.js';
import { Findings } from '../project/findings.js';
import { ProjectFolder } from '../project/folder.js';
import { type FeatureFile, FeatureReader } from '../project/gherkin/read-feature.js';
import { type LoadedSettings, type LoadOptions, readSettings } from '../project/load-settings.js';
import type { Project } from '../project/project.js';
import { Vocabulary } from '../vocabulary/vocabulary.js';
import { loadCode, type LoadedCode } from './load-code.js';

export interface LoadedProject {
  project: Project;
  vocabulary: Vocabulary;
}

export interface CheckedProject extends LoadedProject {
  project: Project & { features: FeatureFile[] };
  /** Errors and warnings, in the order of files and lines. */
  mistakes: Mistake[];
  /** Each row of an outline's examples counts as one. */
  scenarios: number;
  /** The work that this check could not take over from the one before, such as "check features/cart.feature". */
  redone: string[];
}

/**
 * One project: its files, settings, model and code. Each call reads the files as they are then, and redoes only the work
 * that depends on what has changed. All throw a UsageError where there is no settings file, or no such environment.
 */
export class Workspace {
  private readonly cache: Cache;
  private lastId = 0;

  constructor(
    private readonly options: LoadOptions,
    source: FileSource = DISK,
  ) {
    this.cache = new Cache(source);
  }

  settings(findings = new Findings()): LoadedSettings {
    return this.cache.get('settings', [], findings, (task) => readSettings(this.options, CAPABILITIES, task));
  }

  /** The settings and the model. None of the project's code is run. */
  project(findings = new Findings()): Project {
    const { cache } = this;
    const settings = this.settings(findings);
    const { root } = settings;
    const files = findProjectFiles(new ProjectFolder(root, cache.source), findings);
    const documents = files.models.map((path) =>
      cache.get(`read ${path}`, [root], findings, (task) =>
        readDocuments(new ProjectFolder(root, task.source), path, task.findings),
      ),
    );
    const compiled = cache.get('model', [root, ...documents], findings, (task) => {
      const catalogue = new Catalogue(documents, task.findings);
      return { catalogue, model: compileModel(catalogue, new ProjectFolder(root, task.source), task.findings) };
    });
    return {
      ...settings,
      ...compiled,
      featureFiles: files.features,
      stepFiles: files.steps,
      mistakes: findings.mistakes,
    };
  }

  /** All that is needed to run a scenario. */
  async load(): Promise<LoadedProject & { mistakes: Mistake[] }> {
    const findings = new Findings();
    const { project, vocabulary } = await this.loadInto(findings);
    return { project, vocabulary, mistakes: findings.mistakes };
  }

  /** Reads the features too, and finds all that can be known without a browser or a database. */
  async check(): Promise<CheckedProject> {
    const { cache } = this;
    const findings = new Findings();
    const { project, vocabulary, code } = await this.loadInto(findings);
    const newId = (): string => String(this.lastId++);
    const features = project.featureFiles.flatMap(
      (path) =>
        cache.get(`read ${path}`, [code], findings, (task) => {
          const folder = new ProjectFolder(project.root, task.source);
          return new FeatureReader(folder, (step) => vocabulary.fitsCustomStep(step), task.findings, newId).read(path);
        }) ?? [],
    );
    const scenarios = await checkScenarios(
      { project, features, vocabulary, capabilities: CAPABILITIES },
      cache,
      findings,
    );
    const { mistakes } = findings;
    return { project: { ...project, features, mistakes }, vocabulary, mistakes, scenarios, redone: cache.sweep() };
  }

  private async loadInto(findings: Findings): Promise<LoadedProject & { code: LoadedCode }> {
    const { cache } = this;
    const project = this.project(findings);
    const { root, stepFiles, model } = project;
    const code = await cache.getAsync('code', [root, ...stepFiles], findings, (task) =>
      loadCode(new ProjectFolder(root, task.source), stepFiles, task.findings),
    );
    // A module that was missing is no input that the cache knows of.
    if (!code.isComplete) cache.forget('code');
    const vocabulary = cache.get('vocabulary', [code, model], findings, (task) => {
      const made = new Vocabulary(code.definitions, model.flows, code.registry);
      if (!code.isComplete) task.findings.incomplete.add(made);
      return made;
    });
    return { project, vocabulary, code };
  }
}
